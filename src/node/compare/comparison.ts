import type { Count, GraphSummary, Result } from "../../result/result.js";

/** Each bounding method on its own, on one graph. Later releases may add fields and methods. */
export interface Comparison {
  /** The version of this format. */
  schemaVersion: 1;
  /** The program that wrote the comparison. */
  solver: Result["solver"];
  /** The settings, with the defaults filled in. */
  options: ComparisonOptions;
  /** The graph that the methods ran on. */
  graph: GraphSummary;
  /** The highest of the lower bounds, or null when there is none. */
  lowerBound: Count | null;
  /** The number of colours of the best colouring that a method found, or null when none found one. */
  bestColoring: Count | null;
  /** The lower bounds, and then the upper bounds. */
  bounds: MethodBound[];
  /** What was dropped from the input. */
  warnings: string[];
}

/** The settings that all methods share. */
export interface ComparisonOptions {
  /** Wall-clock seconds for each method. */
  timeLimit: number;
  /** The seed of every random choice. */
  seed: Count;
  /** The solver of linear programs. */
  lpSolver: "highs" | "javascript-lp-solver";
}

/** What one method reached. */
export interface MethodBound {
  /** A stage's name, with a variant after a colon where there are several, or the name of a theorem or model. */
  method: string;
  /** Whether it bounds the fewest colours from below or from above. */
  side: "lower" | "upper";
  /** The bound, or null when the method reached none beyond the trivial one before it stepped aside or was stopped. */
  value: Count | null;
  /** For an LP, the exactly checked bound before rounding up. Otherwise null. */
  fractional: number | null;
  /**
   * How many colours the value is weaker than bestColoring, or null when either is missing. It is negative for a
   * theorem that promises fewer colours than any method found.
   */
  gap: number | null;
  /** Whether the method left a colouring or certificates for the whole value, and the checker accepted them. */
  certified: boolean;
  /**
   * finished: it did all that it can, or met a lower bound. stopped: the time limit or a signal came first.
   * skipped: it stepped aside. failed: it crashed or hung.
   */
  outcome: "finished" | "stopped" | "skipped" | "failed";
  /** Why it stepped aside or failed. */
  note?: string;
  /** Wall-clock seconds that it ran. */
  seconds: number;
  /** The size of its last LP, or null when it reports none. */
  model: {
    /** The number of variables. */
    columns: Count;
    /** The number of constraints. */
    rows: Count;
  } | null;
  /** The method's own counters, which may differ between releases. */
  statistics: { [name: string]: number };
}
