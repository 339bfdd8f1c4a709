import { degree } from "../../core/graph.js";
import { fading } from "../../core/priority.js";
import type { Stage, StageContext, StageEnd, Work } from "../../core/stage.js";
import { withWork } from "../../core/supervise.js";
import { finishPattern } from "./finish.js";
import { Kernel } from "./kernel.js";

/** The colours left to a vertex are the bits of one word. */
const MAX_COLORS = 64;
const CLIQUE_BYTES_PER_EDGE = 24;
const SAMPLE_COUNT = 32;
/** The largest cliques that grow from sampled edges, but for a few flukes, are a pattern if this many edges lead to one. */
const FLUKES = 2;
const PATTERN_QUORUM = 8;
/** There is no pattern if more of the sampled edges than this lie in no triangle. */
const MAX_BARE_EDGES = 5;
/** A pattern is of no use when so many more colours are known to be needed. */
const MAX_SHORTFALL = 2;
/** A pass is dropped once this share of the vertices so far are stuck. */
const STRICT_TOLERANCE = 0.01;
const LOOSE_TOLERANCE = 0.05;
/** One pass in so many is loose, since a pattern that cannot close up on itself leaves a seam. */
const LOOSE_PERIOD = 5;
/** Every other pass makes this many choices for each colour at random, in case the likeliest start leads nowhere. */
const BLIND_CHOICES = 4;
/** In a regular graph, the lower quartile of the degrees is at least this share of the upper one. */
const REGULARITY = 0.6;
/** On a mesh one pass finds what the searches never do, so it all but runs alone. */
const PATTERN_PRIORITY = 300;
/** Without a pattern, a pass is only a better greedy colouring. */
const PLAIN_PRIORITY = 0.3;
/** The claim on time has halved when passes have wasted this much work beyond one colouring of the graph. */
const HALVING_WORK = 5000;
/** The pattern is given up after this many times as much. */
const PATIENCE = 60;

/** Meshes have much the same degree everywhere. Elsewhere large cliques seldom fix a colouring. */
function isRegular({ graph, random }: StageContext): boolean {
  const degrees = Int32Array.from({ length: SAMPLE_COUNT }, () =>
    degree(graph, random.below(graph.vertexCount)),
  ).sort();
  return degrees[SAMPLE_COUNT / 4] >= REGULARITY * degrees[(3 * SAMPLE_COUNT) / 4];
}

function* patternSize(kernel: Kernel): Work<number> {
  const sizes = Int32Array.from({ length: SAMPLE_COUNT }, kernel.exports.sampleCliqueSize).sort().reverse();
  yield kernel.takeWork();
  const isWoven = sizes[SAMPLE_COUNT - 1 - MAX_BARE_EDGES] >= 3;
  return isWoven && sizes[FLUKES] === sizes[PATTERN_QUORUM - 1] ? sizes[FLUKES] : 0;
}

/** One pass from a random start, and what can be made of it. Tells whether it got through. */
function* pass(context: StageContext, kernel: Kernel, k: number, tolerance: number, blind: number): Work<boolean> {
  const { exports } = kernel;
  context.statistics.passes++;
  exports.beginSaturation(blind);
  yield* kernel.complete(() => exports.saturate(tolerance));
  if (exports.doneCount.value < context.graph.vertexCount) return false;
  const pattern = { colorCount: k, colorOf: kernel.colorOf.slice() };
  yield* finishPattern(context, kernel, pattern, kernel.view(exports.reached).slice());
  return true;
}

/** Passes with as many colours as the cliques have vertices. Those that start wrongly mostly fail within a few steps. */
function* followPattern(context: StageContext, kernel: Kernel, k: number): Work {
  const { known, statistics } = context;
  const halvingWork = HALVING_WORK + kernel.passWork;
  const { priority } = context;
  kernel.exports.allocateSaturation(k, true);
  const isOfUse = (): boolean => k <= known.highestOpen && known.lowestOpen - k < MAX_SHORTFALL;
  for (let wasted = 0; wasted < PATIENCE * halvingWork && isOfUse();) {
    context.priority = priority * fading(wasted, halvingWork, 2);
    const tolerance = (statistics.passes + 1) % LOOSE_PERIOD === 0 ? LOOSE_TOLERANCE : STRICT_TOLERANCE;
    const steps = pass(context, kernel, k, tolerance, (statistics.passes % 2) * BLIND_CHOICES * k);
    const [isThrough, work] = yield* withWork(steps);
    wasted += work;
    if (isThrough && kernel.exports.stuckCount.value === 0) return;
  }
}

function* run(context: StageContext): Work<StageEnd> {
  const { graph, known, random, statistics } = context;
  if (!Kernel.fits(graph, CLIQUE_BYTES_PER_EDGE)) return Kernel.TOO_LARGE;
  context.priority = isRegular(context) ? PATTERN_PRIORITY : PLAIN_PRIORITY;
  statistics.passes = 0;
  const kernel = yield* new Kernel(graph).load(random);
  const { exports } = kernel;
  exports.allocateCliqueSearch();
  const memoryMark = exports.mark();
  const size = (statistics.patternSize = yield* patternSize(kernel));
  if (size > 0 && size <= MAX_COLORS) yield* followPattern(context, kernel, size);

  context.priority = PLAIN_PRIORITY;
  for (yield 1; known.lowestOpen <= MAX_COLORS; yield 1) {
    const k = Math.min(known.highestOpen, MAX_COLORS);
    exports.releaseTo(memoryMark);
    exports.allocateSaturation(k, false);
    yield* pass(context, kernel, k, LOOSE_TOLERANCE, 0);
    if (known.highestOpen >= k) break;
  }
  return undefined;
}

export const dsatur: Stage = {
  name: "dsatur",
  summary: "DSATUR in near-linear time, guided by cliques and balanced by Kempe chains: for meshes and stencils",
  run,
};
