import type { Coloring } from "../../core/coloring.js";
import { degreeVariance, density, type Graph, meanDegree } from "../../core/graph.js";
import type { StageContext } from "../../core/stage.js";
import { Attempt, type Mode } from "./attempt.js";
import { type Lane, probes } from "./lanes.js";

/** So many of the highest open counts are under siege, because the very highest may be hard or impossible. */
const SIEGE_DEPTH = 3;
const DEPTH_DISCOUNT = 0.2;
const PROBE_SHARE = 0.05;
const SMALLEST_SHARE = 0.005;
/** The weighted mode may leave this many times more vertices uncoloured, and still count as the better one. */
const MODE_TOLERANCE = 1.2;
/** Above this degree dispersion weights are trusted to pay, though they may trail while they are being learned. */
const IRREGULAR_DISPERSION = 10;
/** The patience of the first probes, in shortest turns. Without weights, a gain takes longer to come. */
const PROBE_PATIENCE = { weighted: 4, plain: 30 };

interface Siege {
  readonly attempt: Attempt;
  /** How many open counts lay above it when it began. */
  readonly depth: number;
  pass: number;
}

interface Probe {
  readonly lane: Lane<never>;
  pass: number;
}

/** An attempt's turn. `finish` takes the work that it used. */
export interface Turn {
  readonly attempt: Attempt;
  finish(work: number): void;
}

/** The variance of the degrees, as a multiple of that in a uniform random graph of the same density. */
function degreeDispersion(graph: Graph): number {
  const variance = degreeVariance(graph);
  return variance && variance / (meanDegree(graph) * (1 - density(graph)));
}

function closestOf(sieges: readonly Siege[]): Attempt {
  return sieges.reduce((a, b) => (b.attempt.recentFewest < a.attempt.recentFewest ? b : a)).attempt;
}

/**
 * Shares time by stride scheduling between sieges, which stay on the highest open counts until the very highest is
 * decided, and probes in each mode. A siege's share falls steeply with the vertices it leaves uncoloured.
 */
export class Portfolio {
  /** Whether the weighted mode is the one to count on for this graph. */
  weightsHelp: boolean;
  private readonly comparesModes: boolean;
  /** By falling colour count. */
  private sieges: Siege[] = [];
  private readonly probes: Probe[];
  private pass = 0;

  constructor(
    private readonly context: StageContext<unknown>,
    private readonly modes: readonly Mode[],
    shortestTurn: number,
  ) {
    this.weightsHelp = modes.includes("weighted");
    this.comparesModes = modes.length > 1 && degreeDispersion(context.graph) < IRREGULAR_DISPERSION;
    this.probes = modes.map((mode) => ({
      lane: probes(context, mode, PROBE_PATIENCE[mode] * shortestTurn),
      pass: 0,
    }));
  }

  /** The siege that leaves the fewest vertices uncoloured. */
  get leader(): Attempt {
    return closestOf(this.sieges);
  }

  nextTurn(): Turn {
    const { known } = this.context;
    if (this.sieges[0]?.attempt.colorCount !== known.highestOpen) this.laySieges();
    this.sieges = this.sieges.filter(({ attempt }) => known.isOpen(attempt.colorCount));
    const entry = [...this.sieges, ...this.probes].reduce((a, b) => (b.pass < a.pass ? b : a));
    this.pass = entry.pass;
    return {
      attempt: "lane" in entry ? entry.lane.next().value : entry.attempt,
      finish: (work) => {
        if (this.comparesModes) this.compareModes();
        const share = "lane" in entry ? PROBE_SHARE : this.siegeShare(entry);
        entry.pass += (work + 1) / Math.max(share, SMALLEST_SHARE);
      },
    };
  }

  /** The vertices that were hard to place stay so with fewer colours, and their weights are handed down. */
  private laySieges(): void {
    const { known } = this.context;
    const weights = this.sieges.find(({ attempt }) => attempt.weightOf)?.attempt.weightOf;
    this.sieges = [];
    for (let k = known.highestOpen, depth = 0; k >= known.lowestOpen && depth < SIEGE_DEPTH; k--) {
      if (!known.isOpen(k)) continue;
      for (const mode of this.modes) {
        const attempt = new Attempt(k, mode, known.best as Coloring);
        if (mode === "weighted") attempt.weightOf = weights?.slice();
        this.sieges.push({ attempt, depth, pass: this.pass });
      }
      depth++;
    }
  }

  /** Takes a geometric mean over all the counts, since the modes differ little on one that both nearly solve. */
  private compareModes(): void {
    let handicap = 0;
    for (const { attempt, depth } of this.sieges) {
      const left = attempt.recentFewest + 2;
      handicap += Math.log(attempt.mode === "weighted" ? left / MODE_TOLERANCE : 1 / left) / 2 ** depth;
    }
    // It is not finite until every siege has had a turn.
    if (Number.isFinite(handicap)) this.weightsHelp = handicap <= 0;
  }

  /** Weighted sieges are measured against each other only, so that they get the time to learn their weights. */
  private siegeShare({ attempt, depth }: Siege): number {
    const isWeighted = attempt.mode === "weighted";
    const rival = closestOf(this.sieges.filter((siege) => !isWeighted || siege.attempt.mode === "weighted"));
    const closeness = (rival.recentFewest + 2) / (attempt.recentFewest + 2);
    const isFavored = isWeighted === this.weightsHelp;
    return (isFavored ? 1 : 0.2) * DEPTH_DISCOUNT ** depth * closeness ** 3;
  }
}
