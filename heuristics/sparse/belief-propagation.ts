import type { Coloring } from "../../core/coloring.js";
import { degree, type Graph, meanDegree } from "../../core/graph.js";
import type { Stage, StageContext, StageEnd, Work } from "../../core/stage.js";
import { finishPattern } from "./finish.js";
import { Kernel } from "./kernel.js";

const MAX_COLORS = 32;
const SWEEPS_PER_LOOK = 3;
const MAX_SWEEPS = 150;
/** Polarisation runs from 0, with no preference for any colour, to 1, with every vertex sure of its own. */
const FADED = 0.001;
const EMERGED = 0.15;
/** Clashes are at first allowed just so far that noise dies down, as Zhang and Moore propose. Only structure grows. */
const NOISE_GROWTH = 0.98;
/** Once it has emerged, each look leaves this share of the softness. */
const COOLING = 0.6;
/** Beliefs have settled when, for so many looks in a row, neither the clashes fall nor the polarisation rises. */
const SETTLED_LOOKS = 2;
const CLASH_FALL = 0.9;
const POLARIZATION_RISE = 1.02;
/** Settled beliefs are worth repairing if no more than this share of the vertices clash. */
const REPAIRABLE = 0.1;
/** A few sweeps tell whether anything is hidden, so they are soon got over with. */
const SEARCHING_PRIORITY = 3;
/** For as long as the polarisation grows by this factor from look to look, which shows that something is hidden. */
const FOUND_PRIORITY = 30;
const TELLING_GROWTH = 1.15;
/** Otherwise the claim on time falls by this factor with each look. */
const FADING = 0.8;

/** The neighbours that a vertex has on average besides the one that it was reached from. */
function branchingOf(graph: Graph): number {
  let pairs = 0;
  for (let v = 0; v < graph.vertexCount; v++) pairs += degree(graph, v) * (degree(graph, v) - 1);
  return pairs && pairs / (2 * graph.edgeCount);
}

/** Two entries an edge, each with the place of its opposite and two bytes a colour. */
const bytesPerEdge = (k: number): number => 2 * (4 + 8 * Math.ceil(k / 4));

/** Sweeps from near-uniform messages until the beliefs fade or settle. Tells whether they spell a near-colouring. */
function* propagate(context: StageContext, kernel: Kernel, k: number, branching: number): Work<boolean> {
  const { graph, known, statistics } = context;
  const { exports } = kernel;
  exports.allocateBeliefs(k);
  yield* kernel.complete(exports.scatterMessages);
  let hardness = Math.min((NOISE_GROWTH * k) / (1 + Math.sqrt(branching)), 1);
  let polarization = NaN;
  for (let sweep = 1, mark = Infinity, idleLooks = 0; sweep <= MAX_SWEEPS && k <= known.highestOpen; sweep++) {
    statistics.sweeps++;
    yield* kernel.complete(() => exports.passMessages(hardness));
    if (sweep % SWEEPS_PER_LOOK !== 0) continue;
    const previous = polarization;
    polarization = ((k * exports.confidence.value) / graph.vertexCount - 1) / (k - 1);
    const growth = polarization / previous;
    context.priority = growth > TELLING_GROWTH ? FOUND_PRIORITY : FADING * context.priority;
    if (polarization < FADED && !(growth > 1)) return false;
    if (polarization < EMERGED) continue;

    hardness = 1 - COOLING * (1 - hardness);
    yield* kernel.complete(exports.dropClashes);
    const clashes = exports.clashCount.value;
    if (clashes < CLASH_FALL * mark) [mark, idleLooks] = [clashes, 0];
    else idleLooks = growth > POLARIZATION_RISE ? 0 : idleLooks + 1;
    if (clashes === 0 || idleLooks === SETTLED_LOOKS) return clashes <= REPAIRABLE * graph.vertexCount;
  }
  return false;
}

function* run(context: StageContext): Work<StageEnd> {
  const { graph, known, random, statistics } = context;
  // Kesten and Stigum: a preference among k colours spreads only if the branching exceeds (k - 1)².
  // Hubs raise the branching without carrying a preference far, so it counts for at most twice the mean degree.
  const branching = branchingOf(graph);
  const reach = Math.min(branching, 2 * meanDegree(graph));
  const most = Math.min(1 + Math.floor(Math.sqrt(reach)), MAX_COLORS);
  // A few edges may have spoilt the hidden colouring, and ruled out its count.
  const fewest = (): number => Math.max(known.lowestOpen - 1, 3);
  if (most < fewest()) return { skipped: "the graph has too few edges to reveal a hidden colouring" };
  if (!Kernel.fits(graph, bytesPerEdge(most))) return Kernel.TOO_LARGE;

  statistics.sweeps = 0;
  context.priority = SEARCHING_PRIORITY;
  const kernel = yield* new Kernel(graph).load(random);
  const memoryMark = kernel.exports.mark();
  let found: Coloring | undefined;
  // Spare colours only split the hidden classes, so the count falls for as long as the beliefs settle on a colouring.
  for (let k = most; (k = Math.min(k, known.highestOpen)) >= fewest(); k--) {
    const isFound = yield* propagate(context, kernel, k, branching);
    kernel.exports.releaseTo(memoryMark);
    if (!isFound) break;
    found = { colorCount: k, colorOf: kernel.colorOf.slice() };
    statistics.clashes = kernel.exports.clashCount.value;
    context.priority = FOUND_PRIORITY;
    if (k <= known.lowestOpen) break;
  }
  if (found) yield* finishPattern(context, kernel, found);
  return undefined;
}

export const beliefPropagation: Stage = {
  name: "belief-propagation",
  summary: "Message passing, which recovers a colouring hidden in a sparse graph that looks random",
  run,
};
