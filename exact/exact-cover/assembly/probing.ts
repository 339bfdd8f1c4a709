// Strong branching: a few steps of the ascent on each side of a few sets show which raises the LP most on both.
// What the sides gained is remembered for each set, and picks the sets to try at later nodes.
import { beginAscent, estimate, state, stateBytes, step, valueOf } from "./ascent";
import { get, liveCount, put, remove, revive, setAt, slotOf, spend } from "./family";
import { isTaken, scarcestVertex, someSetHolding, take } from "./propagation";
import { poorestProspectsIn } from "./branching";

const MOST_PROBES = 16;
/** The probes end once so many in a row have not beaten the best. */
const PATIENCE = 8;
const PROBE_STEPS = 4;
/** What a set is taken to gain before it is probed. */
const FIRST_RATE: f64 = 0.25;
/** A gain counts only up to this much more than what ends the branch. */
const USEFUL_EXCESS: f64 = 0.02;
const FRACTIONAL: f64 = 0.05;
const LEAST_GAIN: f64 = 0.003;

/** By set: what taking it and banning it gained, for each unit that its value changed. 0 until it is probed. */
let takeRates: usize = 0;
let banRates: usize = 0;
/** By set, at the present node. */
let promises: usize = 0;
let savedState: usize = 0;
let baseline: f64 = 0;
let probesLeft = 0;
let sinceBest = 0;
export let bestSet = -1;
/** The geometric mean of what its two sides gained, and 0 if no set was probed. */
export let bestGain: f64 = 0;

export function allocateProbing(): void {
  takeRates = heap.alloc(liveCount << 3);
  banRates = heap.alloc(liveCount << 3);
  promises = heap.alloc(liveCount << 3);
  savedState = heap.alloc(stateBytes);
}

@inline
function scoreOf(take: f64, ban: f64): f64 {
  return max(take, LEAST_GAIN) * max(ban, LEAST_GAIN);
}

/** Before it is probed, a set looks good if it has a member with few other sets. */
function promiseOf(slot: i32): f64 {
  const set = setAt(slot);
  const value = valueOf(set);
  if (value < FRACTIONAL || value > 1 - FRACTIONAL) return 0;
  if (get(takeRates, set) > 0) return scoreOf(get(takeRates, set) * (1 - value), get(banRates, set) * value);
  return scoreOf(FIRST_RATE * (1 - value), (FIRST_RATE * value) / max(poorestProspectsIn(slot), 1));
}

export function beginProbing(): void {
  bestSet = someSetHolding(scarcestVertex);
  let largestValue: f64 = 0;
  for (let slot = 0; slot < liveCount; slot++) {
    put(promises, setAt(slot), promiseOf(slot));
    // With nothing to probe, the search follows the LP.
    if (valueOf(setAt(slot)) <= largestValue || isTaken(slot)) continue;
    largestValue = valueOf(setAt(slot));
    bestSet = setAt(slot);
  }
  spend(10 * liveCount);
  memory.copy(savedState, state, stateBytes);
  baseline = estimate;
  probesLeft = MOST_PROBES;
  bestGain = 0;
  sinceBest = 0;
}

/** What the LP gains from the sets that were just removed, which then come back. */
function measure(countBefore: i32): f64 {
  beginAscent();
  for (let steps = 0; steps < PROBE_STEPS; steps++) step();
  revive(countBefore);
  memory.copy(state, savedState, stateBytes);
  return max(estimate - baseline, LEAST_GAIN);
}

/** Tries one more set. Returns false instead once `bestSet` is the choice. */
export function probe(limit: f64): bool {
  let set = -1;
  let promise: f64 = 0;
  for (let slot = 0; slot < liveCount; slot++) {
    if (get(promises, setAt(slot)) <= promise || isTaken(slot)) continue;
    set = setAt(slot);
    promise = get(promises, set);
  }
  spend(2 * liveCount);
  if (set < 0 || probesLeft-- == 0 || sinceBest++ == PATIENCE) return false;
  put(promises, set, 0);
  const count = liveCount;
  take(set);
  const ofTaking = measure(count);
  remove(slotOf(set));
  const ofBanning = measure(count);
  learn(takeRates, set, ofTaking / (1 - valueOf(set)));
  learn(banRates, set, ofBanning / valueOf(set));
  const useful = max(limit - baseline, 0) + USEFUL_EXCESS;
  const gain = sqrt(scoreOf(min(ofTaking, useful), min(ofBanning, useful)));
  if (gain <= bestGain) return true;
  bestGain = gain;
  bestSet = set;
  sinceBest = 0;
  return true;
}

@inline
function learn(rates: usize, set: i32, rate: f64): void {
  put(rates, set, get(rates, set) > 0 ? (get(rates, set) + rate) / 2 : rate);
}
