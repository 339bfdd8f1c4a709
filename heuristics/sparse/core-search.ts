import { maxDegree } from "../../core/graph.js";
import { fading, STALLED } from "../../core/priority.js";
import { type Stage, type StageContext, type StageEnd, WAIT, type Work } from "../../core/stage.js";
import { balance } from "./chain-balance.js";
import { colorThroughCore } from "./core-coloring.js";
import { Kernel } from "./kernel.js";

/** Steady gains soon settle the easy counts. Compound interest starts more gently, and does better on the hard ones. */
const LEARNING = [
  { gain: 0.05, interest: 0 },
  { gain: 0, interest: 0.001 },
  { gain: 0.3, interest: 0 },
  { gain: 0, interest: 0.002 },
];
/** A greedy colouring of a sparse graph commonly has this share of its colours to spare. */
const FIRST_LEAP = 1 / 3;
/** The first patience, in passes over the graph, and its growth with each failure at the highest open count. */
const PATIENCE_PASSES = 4;
const LEAST_PATIENCE = 5000;
const PATIENCE_GROWTH = 1.6;
/** After so many colourings at one count that could not be balanced, the sizes are the difficulty, not the conflicts. */
const MAX_UNBALANCED = 4;
/** Every step prices every colour. */
const MAX_COLORS = 2000;
/** While it gains, no search is quicker on a large sparse graph. */
const FRESH_PRIORITY = 8;
/** Once the highest open count has resisted, `weighted-tabu` is as likely to get there. */
const RESISTED_PRIORITY = 2;
/** For the first attempt, the claim grows by as much again for so many vertices: other stages are slower still there. */
const HUGE_VERTICES = 300_000;
/** The claim on time has halved with this many vertices left uncoloured, or after this many failures. */
const NEAR_MISS = 30;
const HALVING_FAILURES = 10;

function priorityAfter(failures: number, uncolored: number): number {
  const promise = failures === 1 ? 1 : fading(uncolored, NEAR_MISS);
  return Math.max(RESISTED_PRIORITY * promise * fading(failures, HALVING_FAILURES, 3), STALLED);
}

function* run(context: StageContext): Work<StageEnd> {
  const { graph, known, random, replica, statistics } = context;
  if (!Kernel.fits(graph)) return Kernel.TOO_LARGE;
  Object.assign(statistics, { attempts: 0, coreVertices: 0, unbalanced: 0 });
  context.priority = FRESH_PRIORITY * (1 + graph.vertexCount / HUGE_VERTICES);
  const kernel = yield* new Kernel(graph).load(random);
  const firstPatience = Math.max(PATIENCE_PASSES * kernel.passWork, LEAST_PATIENCE);
  // The Hajnal-Szemerédi theorem says that this count works, so there is no need to start above it.
  const certain = maxDegree(graph) + 1;

  // Replicas start at different depths and learn in different ways, so that none repeats another's work.
  const top = Math.min(known.highestOpen, certain);
  let stride = replica + Math.max(Math.round(Math.min(FIRST_LEAP * top, (top + 1 - known.lowestOpen) / 2)), 1);
  for (let ceiling = 0, failures = 0, unbalanced = 0, stalledAt = 0; ;) {
    if (known.highestOpen !== ceiling) [ceiling, failures, unbalanced] = [known.highestOpen, 0, 0];
    if (unbalanced >= MAX_UNBALANCED || Math.min(ceiling, certain) > MAX_COLORS || known.lowestOpen > MAX_COLORS) {
      yield WAIT;
      continue;
    }
    let k = Math.max(Math.min(ceiling + 1 - stride, certain), known.lowestOpen);
    while (!known.isOpen(k)) k++;
    if (k !== stalledAt) kernel.colorOf.set(known.best!.colorOf);
    statistics.attempts++;
    const coloring = yield* colorThroughCore(context, kernel, k, {
      ...LEARNING[(replica + failures) % LEARNING.length],
      patience: firstPatience * PATIENCE_GROWTH ** failures,
    });
    statistics.coreVertices = graph.vertexCount - kernel.exports.peeledCount.value;
    stalledAt = coloring ? 0 : k;
    if (coloring && known.isOpen(k) && (yield* balance(graph, coloring))) {
      context.reportColoring(coloring);
      context.priority = FRESH_PRIORITY;
      stride = statistics.attempts === 1 ? 1 : 2 * stride;
    } else if (known.isOpen(k)) {
      if (coloring) statistics.unbalanced++;
      if (coloring && stride === 1) unbalanced++;
      context.priority = stride > 1 ? FRESH_PRIORITY : priorityAfter(++failures, kernel.exports.fewestUncolored.value);
      stride = Math.max(stride >> 2, 1);
    }
    context.priority = Math.min(context.priority, FRESH_PRIORITY);
    yield 1;
  }
}

export const coreSearch: Stage = {
  name: "core-search",
  summary: "Peels the easy vertices and searches only the core, in linear memory: for large sparse graphs",
  run,
};
