import { density, type Graph } from "../../core/graph.js";
import { inducedSubgraph } from "../../core/graph-builder.js";
import { fading, LONG_SHOT } from "../../core/priority.js";
import { smallestLastOrder } from "../../core/smallest-last.js";
import type { Stage, StageContext, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { priorityToReach } from "../pursue.js";
import { VectorColoring } from "./vector-coloring.js";
import { certificateOf, FACTOR_PRODUCTS_PER_UNIT, refutes, roundExcesses } from "./weighting.js";

/** A larger graph gives way to its densest part. */
const MAX_VERTICES = 2048;
/** On G(n, p) the bound is near 1 plus this times the root of np/(1 - p). */
const RANDOM_GRAPH_FACTOR = 0.7;
/** The first count tried keeps this far below that guess, and counts further above it are long shots. */
const GUESS_MARGIN = 0.03;
/** Below this strain the bound is taken not to pass the count. */
const LEAST_STRAIN = 0.002;
/** What a count usually takes, and when the lowest open one is given up. A higher one gets only the usual. */
const USUAL_SWEEPS = 200;
const MAX_SWEEPS = 3000;
/** The weights are tested after this many sweeps, and then each time that the sweeps have grown by the factor. */
const FIRST_TEST = 20;
const TEST_GROWTH = 1.3;

const guessBound = (graph: Graph): number =>
  1 + RANDOM_GRAPH_FACTOR * Math.sqrt((2 * graph.edgeCount) / graph.vertexCount / (1 - density(graph)));

interface Attempt {
  readonly part: Graph;
  /** The part's vertices in the whole graph. */
  readonly originals: Int32Array;
  readonly vectors: VectorColoring;
}

/** Returns the new guess of the bound. */
function* refute(context: StageContext, attempt: Attempt, k: number, guess: number): Work<number> {
  const { known, statistics } = context;
  const { part, originals, vectors } = attempt;
  const isLikely = k <= (1 + GUESS_MARGIN) * guess;
  const mostSweeps = k > Math.max(known.lowestOpen, 2) ? USUAL_SWEEPS : MAX_SWEEPS;
  const testWork = part.vertexCount ** 3 / 6 / FACTOR_PRODUCTS_PER_UNIT;
  // No more time goes to the tests than to the sweeps.
  const leastInterval = Math.min(testWork / vectors.sweepWork, USUAL_SWEEPS / 2);
  vectors.aimAt(k);
  for (let sweeps = 1, nextTest = FIRST_TEST; vectors.strain > LEAST_STRAIN; sweeps++) {
    const claim = isLikely ? priorityToReach(known, k, USUAL_SWEEPS * vectors.sweepWork) : LONG_SHOT;
    context.priority = claim * fading(sweeps, USUAL_SWEEPS, 3);
    yield* vectors.sweep();
    statistics.sweeps = (statistics.sweeps ?? 0) + 1;
    if (sweeps < nextTest) continue;
    nextTest = Math.max(TEST_GROWTH * sweeps, sweeps + leastInterval);
    const weighting = yield* roundExcesses(part, yield* vectors.measure(), k);
    if (yield* refutes(vectors.kernel, weighting, k)) {
      context.ruleOut(1, k, yield* certificateOf(weighting, originals));
      return k * (1 + vectors.strain);
    }
    // Vectors that neither fit nor fail to are near the bound.
    if (sweeps >= mostSweeps) return k - 1;
  }
  return 0;
}

export const theta: Stage = {
  name: "theta",
  summary: "Lovász's theta bound: rules out counts for which not even vectors can keep the conflicts apart",
  *run(context) {
    const { graph, known, random } = context;
    context.priority = LONG_SHOT;
    const originals = (yield* smallestLastOrder(graph)).slice(0, MAX_VERTICES);
    const part = inducedSubgraph(graph, originals);
    if (part.edgeCount === 0) return { skipped: "the graph has no edge" };
    yield (graph.vertexCount + part.neighbors.length) / 30;
    const attempt = { part, originals, vectors: new VectorColoring(part, random) };
    yield attempt.vectors.sweepWork / 2;

    let guess = guessBound(part);
    // Vectors that fit a count fit all larger ones.
    for (let firstFitting = part.vertexCount; ;) {
      const lowest = Math.max(known.lowestOpen, 2);
      const highest = Math.min(known.highestOpen, firstFitting - 1);
      if (lowest > highest) return undefined;
      const k = Math.max(lowest, Math.min(Math.floor((1 - GUESS_MARGIN) * guess), highest));
      const isWanted = (): boolean => known.lowestOpen <= k && k <= known.highestOpen;
      guess = (yield* supervise(refute(context, attempt, k, guess), isWanted)) ?? guess;
      if (isWanted()) firstFitting = k;
    }
  },
};
