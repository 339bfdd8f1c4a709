// Depth-first search for a partition of the vertices into sets of the family, so many of each size.
import * as ascent from "./ascent";
import { chooseSet } from "./branching";
import {
  allocateFamily,
  effort,
  largeCount,
  liveCount,
  remove,
  revive,
  slotOf,
  smallCount,
  spend,
  vertexCount,
} from "./family";
import { allocateProbing, beginProbing, bestGain, bestSet, probe } from "./probing";
import { allocatePropagation, propagate, scarcestVertex, take } from "./propagation";
import * as simplex from "./simplex";
import { allocateWeights, pruneByWeights } from "./weights";

export { effort, slots } from "./family";
export { pivots } from "./simplex";
export { weights } from "./weights";

const PAUSED = 0;
const COVERED = 1;
const EXHAUSTED = 2;
const OUTWEIGHED = 3;
const DESCENDED = 4;
const BACKTRACKED = 5;

/** Nodes too deep to save their basis within this many bytes start afresh on the way back. */
const SAVED_BASES_BYTES: usize = 64 << 20;
const PIVOTS_PER_VERTEX = 50;

/** A set that was taken, with the node to return to for banning it. */
@unmanaged
class Level {
  set: i32;
  liveCount: i32;
  savedBasis: usize;
}

let levels: usize = 0;
/** Whether the ascent and its probes stand in for the simplex method, and whether probes are under way. */
let isProbing = false;
let isChoosing = false;
/** What a node saves of either method. */
let state: usize = 0;
let stateBytes: usize = 0;
let depth = 0;
let pivotsLeft = 0;
export let nodes: f64 = 0;
/** Whether the weights of the last node ruled out any set. */
export let haveWeightsPruned = false;
/** By how much the root's LP falls short of ruling it out, and what the chosen branches have gained. */
let rootGap: f64 = 0;
let gainSum: f64 = 0;
let gainCount: f64 = 0;

export function allocate(vertices: i32, classes: i32, large: i32, width: i32, setCount: i32, probes: bool): void {
  allocateFamily(vertices, classes, large, width, setCount);
  isProbing = probes;
  if (probes) {
    ascent.allocateAscent();
    allocateProbing();
  } else simplex.allocateSimplex();
  state = probes ? ascent.state : simplex.state;
  stateBytes = probes ? ascent.stateBytes : simplex.stateBytes;
  allocateWeights();
  allocatePropagation();
  levels = heap.alloc((classes + 1) * offsetof<Level>());
}

/** Begins a node. Its LP comes before any propagation, so that weights that refute the root hold for every set. */
export function start(): void {
  if (isProbing) ascent.beginAscent();
  else simplex.beginSolve();
  pivotsLeft = PIVOTS_PER_VERTEX * vertexCount;
}

@inline
function levelAt(index: i32): Level {
  return changetype<Level>(levels + index * offsetof<Level>());
}

function descend(): void {
  const level = levelAt(depth++);
  level.set = isProbing ? bestSet : chooseSet();
  gainSum += bestGain;
  gainCount++;
  level.liveCount = liveCount;
  const maySave = usize(depth) <= SAVED_BASES_BYTES / stateBytes;
  if (maySave && level.savedBasis == 0) level.savedBasis = heap.alloc(stateBytes);
  if (level.savedBasis != 0) memory.copy(level.savedBasis, state, stateBytes);
  spend(i32(stateBytes >> 4));
  take(level.set);
}

function backtrack(): void {
  const level = levelAt(--depth);
  revive(level.liveCount);
  if (level.savedBasis != 0) memory.copy(state, level.savedBasis, stateBytes);
  else if (!isProbing) simplex.resetBasis();
  spend(i32(stateBytes >> 4));
  remove(slotOf(level.set));
}

/** After DESCENDED, the slot of the set that was taken. */
export function takenSlot(): i32 {
  return slotOf(levelAt(depth - 1).set);
}

/** The depth of the tree, if every branch gains the mean so far. Infinity without probes. */
export function forecastDepth(): f64 {
  return gainSum > 0 ? (rootGap * gainCount) / gainSum : Infinity;
}

function improveWeights(limit: f64): bool {
  return isProbing ? ascent.ascend(limit, nodes == 0) : pivotsLeft-- > 0 && simplex.pivot(limit);
}

/** Goes on to the end of the node at most, and tells what came of it. */
export function advance(budget: f64): i32 {
  const effortLimit = effort + budget;
  const limit = f64(smallCount + largeCount);
  if (!isChoosing) {
    while (improveWeights(limit)) if (effort >= effortLimit) return PAUSED;
    if (nodes++ == 0) rootGap = limit - ascent.estimate;
    const countBefore = liveCount;
    const withstandsWeights = pruneByWeights(isProbing ? ascent.duals : simplex.duals);
    haveWeightsPruned = !withstandsWeights || liveCount < countBefore;
    if (!withstandsWeights && nodes == 1) return OUTWEIGHED;
    if (!withstandsWeights || !propagate()) {
      if (depth == 0) return EXHAUSTED;
      backtrack();
      start();
      return BACKTRACKED;
    }
    if (scarcestVertex < 0) return COVERED;
    isChoosing = isProbing;
    if (isChoosing) beginProbing();
  }
  while (isChoosing && probe(limit)) if (effort >= effortLimit) return PAUSED;
  isChoosing = false;
  descend();
  start();
  return DESCENDED;
}
