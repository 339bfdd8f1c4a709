import { evenBipartition } from "../../core/bipartition.js";
import { ORDINARY } from "../../core/priority.js";
import type { Stage, StageContext, Work } from "../../core/stage.js";
import { firstFitColoring, type OrderedColoring } from "../construction/first-fit.js";
import { rebalance } from "../construction/rebalance.js";
import { smallestClassFirst } from "../construction/smallest-class-first.js";
import { scanWork } from "../construction/vertex-batches.js";
import { splitClasses } from "./split-classes.js";

/** Fruitless sweeps allowed at one colour count: as many as fit in this much work, within the limits below. */
const PATIENCE_WORK = 5000;
const MIN_PATIENCE = 2;
const MAX_PATIENCE = 10;
/** The count that the user asked for deserves more. */
const GOAL_PATIENCE = 20;
/** Above this many vertices and edges the smallest-last order is slow, so the first answer uses the input's order. */
const HASTY_START_SIZE = 1_000_000;
/** Until then nothing is as urgent as an answer. */
const HASTY_PRIORITY = 100;
/** The searches wait for the first colouring, so it goes before the first bounds. */
const FIRST_PRIORITY = 4;
/** After a hasty answer the searches have started, but a better start still saves them much of their descent. */
const SECOND_PRIORITY = 2;

/**
 * Tries for an equitable k-colouring from two starts: the classes of `base` cut into pieces, which suits dense parts
 * and hubs, then a fresh one, which suits many small parts. On failure, gives the size that a class was stuck at.
 */
function* attempt(context: StageContext, base: OrderedColoring, k: number): Work<number | "colored"> {
  const { graph, known, statistics } = context;
  const affordable = Math.floor(PATIENCE_WORK / scanWork(graph.vertexCount, graph.neighbors.length));
  const patience = k === known.goal.from ? GOAL_PATIENCE : Math.min(Math.max(affordable, MIN_PATIENCE), MAX_PATIENCE);
  statistics.attempts++;
  let stuckSize = 0;
  for (const fresh of [false, true]) {
    const coloring = fresh ? yield* smallestClassFirst(graph, k, base.order) : splitClasses(base, k);
    if (!coloring) break;
    const ranking = yield* rebalance(graph, coloring, patience);
    if (ranking.isEquitable) {
      context.reportColoring(coloring);
      return "colored";
    }
    stuckSize = Math.max(stuckSize, ranking.sizeOf[ranking.smallest]);
  }
  return stuckSize;
}

/**
 * Climbs from `first` colours until a count balances, as n always does. Returns it, and the last that failed.
 * A class stuck at s vertices is acceptable only with more than n / (s + 1) colours, so the climb jumps there.
 */
function* climb(context: StageContext, base: OrderedColoring, first: number): Work<[number, number]> {
  const { graph, known } = context;
  const n = graph.vertexCount;
  let failed = first - 1;
  let colored = first;
  for (let stride = 1; ; stride *= 2) {
    while (known.isRuledOut(colored)) failed = colored++;
    const outcome = yield* attempt(context, base, colored);
    if (outcome === "colored") return [colored, failed];
    failed = colored;
    colored = Math.min(Math.max(failed + stride, Math.floor(n / (outcome + 1)) + 1), n);
  }
}

/** Climbs, then bisects back down. */
function* searchUpFrom(context: StageContext, base: OrderedColoring, first: number): Work {
  const { graph, known } = context;
  const n = graph.vertexCount;
  let [colored, failed] = yield* climb(context, base, first);
  context.priority = ORDINARY;
  for (;;) {
    yield 1;
    failed = Math.max(failed, known.lowerBound - 1);
    colored = Math.min(colored, known.answer?.colorCount ?? n);
    if (colored - failed <= 1) return;
    const middle = (failed + colored) >> 1;
    if ((yield* attempt(context, base, middle)) === "colored") colored = middle;
    else failed = middle;
  }
}

export const greedy: Stage = {
  name: "greedy",
  summary: "smallest-last colouring evened out by sweeps: the first answer, in near-linear time",
  *run(context) {
    const { graph, known, statistics } = context;
    context.priority = FIRST_PRIORITY;
    statistics.attempts = 0;
    if (graph.vertexCount + graph.edgeCount > HASTY_START_SIZE) {
      context.priority = HASTY_PRIORITY;
      const hasty = yield* firstFitColoring(
        graph,
        new Int32Array(graph.vertexCount).map((_, v) => v),
      );
      yield* climb(context, hasty, Math.max(hasty.colorCount, known.lowestOpen));
      context.priority = SECOND_PRIORITY;
    }
    const base = (graph.edgeCount > 0 && (yield* evenBipartition(graph))) || (yield* firstFitColoring(graph));
    statistics.properColors = base.colorCount;

    const first = Math.max(base.colorCount, known.lowestOpen);
    yield* searchUpFrom(context, base, first);
    // The goal was missed, and the nearest count that works may lie below it.
    if (!known.answer && first > base.colorCount) yield* searchUpFrom(context, base, base.colorCount);
  },
};
