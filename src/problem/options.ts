/** What to solve and how. Every field is optional. */
export interface Options {
  /**
   * Wall-clock seconds for the whole run. The default is 10, or no limit when a work limit is given.
   * @exclusiveMinimum 0
   */
  timeLimit?: number;
  /**
   * Decide whether exactly this many colours work, instead of looking for the fewest.
   * @asType integer
   * @minimum 1
   */
  colors?: number;
  /**
   * Look for the fewest colours among colourings with no class larger than this.
   * @asType integer
   * @minimum 1
   */
  maxSize?: number;
  /**
   * Stop on reaching this many colours or fewer. It never steers the search.
   * @asType integer
   * @minimum 1
   */
  stopAt?: number;
  /** Go on until every step of the proof has a certificate, or the time is up. */
  certify?: boolean;
  /**
   * Stop after this much counted work, in units of about a microsecond. On one thread, such a run repeats exactly.
   * @exclusiveMinimum 0
   */
  workLimit?: number;
  /**
   * The seed of every random choice. The default is 1.
   * @asType integer
   * @minimum 0
   */
  seed?: number;
  /**
   * How many threads search at once. The default is the number of cores up to 8, or 1 when a work limit is given.
   * @asType integer
   * @minimum 1
   * @maximum 256
   */
  threads?: number;
  /**
   * Run only these stages.
   * @minItems 1
   */
  stages?: string[];
  /** Values for stages' parameters, each under a key of the form stage.name. */
  parameters?: { [stageAndName: string]: string | number };
  /** The solver of linear programs. The default is highs. */
  lpSolver?: "highs" | "javascript-lp-solver";
}

/** The options of a run, with the defaults filled in. */
export type ResolvedOptions = Options &
  Required<Pick<Options, "seed" | "threads" | "stages" | "parameters" | "lpSolver">>;
