// Proposes vertex weights by the proximal method of bounds/set-weights, over the live sets. A step is linear in the
// sets where a pivot is quadratic in the vertices, and a few steps tell roughly what a branch would gain.
// Nothing here is trusted: weights.ts does the pruning.
import {
  addOver,
  get,
  isLarge,
  largeCount,
  liveCount,
  memberBytes,
  put,
  setAt,
  spend,
  spendOnPass,
  sumOver,
  vertexCount,
  vertexTable,
} from "./family";

/** What a step adds to the vertices of one class together. */
const RISE: f64 = 1;
const ACTIVE_SWEEPS = 3;
/** The steps at the root, at an ordinary node, and at one whose estimate is within `NEAR` of ruling it out. */
const FIRST_STEPS = 400;
const USUAL_STEPS = 16;
const MOST_STEPS = 100;
const NEAR: f64 = 0.02;
const STEPS_PER_TEST = 4;
/** How far past the limit the total is taken, so that rounding the weights keeps it there. */
const OVERSHOOT: f64 = 1e-4;

/** One block holds all that a node must save: the weights before the step, and what each set has taken off them. */
export let state: usize = 0;
export let stateBytes: usize = 0;
let center: usize = 0;
let taken: usize = 0;
let current: usize = 0;
/** Weights under which no live set weighs more than 1. */
export let duals: usize = 0;
/** The slots of the sets that have taken something. */
let active: usize = 0;
let rise: f64 = 0;
let width: f64 = 0;
let steps = 0;
/** After a step, about the optimum of the LP. */
export let estimate: f64 = 0;

export function allocateAscent(): void {
  const tableBytes = usize(vertexCount + 2) << 3;
  stateBytes = tableBytes + (usize(liveCount) << 3);
  center = state = heap.alloc(stateBytes);
  taken = state + tableBytes;
  current = vertexTable();
  duals = vertexTable();
  active = heap.alloc(liveCount << 2);
  width = f64(memberBytes >> 1);
  rise = RISE / width;
  for (let v = 0; v < vertexCount; v++) put(center, v, 1 / width);
}

/** About the set's value in a best fractional partition. */
@inline
export function valueOf(set: i32): f64 {
  return get(taken, set) / rise;
}

@inline
function sizeAt(slot: i32): f64 {
  return largeCount == 0 || isLarge(slot) ? width : width - 1;
}

@inline
function takeFrom(table: usize, slot: i32, amount: f64): void {
  addOver(slot, table, -amount);
  put(table, vertexCount, 0);
}

/** To be called whenever the live sets or the state have changed. */
export function beginAscent(): void {
  steps = 0;
  for (let v = 0; v < vertexCount; v++) put(current, v, get(center, v) + rise);
  for (let slot = 0; slot < liveCount; slot++) {
    const amount = get(taken, setAt(slot));
    if (amount > 0) takeFrom(current, slot, amount);
  }
  spendOnPass();
}

/** Brings the set down to a weight of 1, or gives back what it need not have taken. Tells whether it keeps any. */
@inline
function project(slot: i32): bool {
  const set = setAt(slot);
  const before = get(taken, set);
  const excess = sumOver(slot, current) - 1;
  if (excess <= 0 && before == 0) return false;
  const share = excess / sizeAt(slot);
  const change = select<f64>(share, -before, share > -before);
  takeFrom(current, slot, change);
  put(taken, set, before + change);
  return before + change > 0;
}

export function step(): void {
  let activeCount = 0;
  for (let slot = 0; slot < liveCount; slot++) if (project(slot)) store<i32>(active + (activeCount++ << 2), slot);
  for (let sweep = 0; sweep < ACTIVE_SWEEPS; sweep++) {
    for (let i = 0; i < activeCount; i++) project(load<i32>(active + (i << 2)));
  }
  let cost: f64 = 0;
  for (let i = 0; i < activeCount; i++) cost += get(taken, setAt(load<i32>(active + (i << 2))));
  let worthOfMisfit: f64 = 0;
  for (let v = 0; v < vertexCount; v++) {
    // This is `rise` times what the sets' values leave uncovered of v.
    const move = get(current, v) - get(center, v);
    worthOfMisfit += move * get(current, v);
    put(center, v, get(current, v));
    put(current, v, get(current, v) + move);
  }
  estimate = (cost + worthOfMisfit) / rise;
  spendOnPass();
  spend(8 * vertexCount + 3 * (ACTIVE_SWEEPS + 1) * activeCount * i32(memberBytes));
}

/** Fills `duals` from the last step, taking any excess off the members of each set. Returns their total. */
function settleDuals(): f64 {
  memory.copy(duals, center, vertexCount << 3);
  for (let slot = 0; slot < liveCount; slot++) {
    const excess = sumOver(slot, duals) - 1;
    if (excess > 0) takeFrom(duals, slot, excess / sizeAt(slot));
  }
  let total: f64 = 0;
  for (let v = 0; v < vertexCount; v++) total += get(duals, v);
  spendOnPass();
  spendOnPass();
  return total;
}

/** Makes a few steps. Returns false once `duals` are to be used, which is soonest if their total passes `limit`. */
export function ascend(limit: f64, isRoot: bool): bool {
  for (let i = 0; i < STEPS_PER_TEST; i++, steps++) step();
  if (estimate > limit && settleDuals() > limit + OVERSHOOT) return false;
  const allowed = isRoot ? FIRST_STEPS : estimate > limit - NEAR ? MOST_STEPS : USUAL_STEPS;
  if (steps < allowed) return true;
  settleDuals();
  return false;
}
