// Conflict-driven clause learning over clauses, places and linear constraints. Variable 0 is always true.
import { growAnalysis, learned } from "./analysis";
import { growWatches, storeClause } from "./clauses";
import { growLinears, lowerBound } from "./linear";
import { List } from "./memory";
import { enlist, growOrder } from "./order";
import { growPhases } from "./phases";
import { backtrack, propagate } from "./propagation";
import { assumptions, REFUTED, searchFor } from "./search";
import { assign, DECIDED, growTrail, levelStarts, spend, trailLength, TRUE, values } from "./trail";

export { openFlow, setFlowLimits, setFlowLiteral } from "./hall";
export { addTerm, openLinear } from "./linear";
export { suggest } from "./phases";
export { addPlace, addRival, reservePlaces } from "./places";
export { clauseCount, lastUseOf, recordAddress, setRecording, takeRecord } from "./record";
export { alsoSeek, conflicts, usualGlue } from "./search";
export { backtrack, values };
export { takeSteps } from "./trail";

let variableCount = 0;
let capacity = 0;
let isRefuted = false;
const draft = List.empty();

/** Returns the number of the first. */
export function addVariables(count: i32): i32 {
  const first = variableCount;
  variableCount += count;
  if (variableCount > capacity) {
    capacity = max(variableCount + (variableCount >> 3) + 64, 2 * capacity);
    growTrail(first, capacity);
    growWatches(first, capacity);
    growLinears(first, capacity);
    growOrder(first, capacity);
    growPhases(first, capacity);
    growAnalysis(capacity);
  }
  if (first == 0) assign(TRUE, DECIDED);
  for (let variable = max(first, 1); variable < variableCount; variable++) enlist(variable);
  spend(20 * count);
  return first;
}

/** Takes back every decision, and draws the consequences of what is left. Constraints are added in that state. */
export function settle(): void {
  backtrack(0);
  if (!isRefuted && !propagate()) isRefuted = true;
}

export function valueOf(literal: i32): i32 {
  return values[literal];
}

export function addLiteral(literal: i32): void {
  draft.push(literal);
}

/** Requires one of the literals added since the last clause, which are of different variables or constant. */
export function closeClause(): void {
  settle();
  const literals = draft.items;
  let size = 0;
  let isTrue = false;
  for (let i = 0; i < draft.length; i++) {
    if (values[literals[i]] > 0) isTrue = true;
    else if (values[literals[i]] == 0) literals[size++] = literals[i];
  }
  spend(30 + 4 * draft.length);
  draft.length = 0;
  if (isTrue) return;
  if (size == 0) isRefuted = true;
  else if (size == 1) assign(literals[0], DECIDED);
  else storeClause(literals, size, 0, 0, 0);
}

export function tighten(linear: usize, by: f64): void {
  settle();
  if (!isRefuted && !lowerBound(linear, by)) isRefuted = true;
}

/** Opens a level with this literal, unless that leads to a conflict. Nothing is learned. Call `settle` first. */
export function tryDecision(literal: i32): bool {
  if (isRefuted || values[literal] < 0) return false;
  levelStarts.push(trailLength);
  if (values[literal] == 0) assign(literal, DECIDED);
  if (propagate()) return true;
  backtrack(levelStarts.length - 1);
  return false;
}

export function clearAssumptions(): void {
  backtrack(0);
  assumptions.length = 0;
}

/** Of different variables. */
export function assume(literal: i32): void {
  assumptions.push(literal);
}

export function coreSize(): i32 {
  return learned.length;
}

export function coreLiteral(index: i32): i32 {
  return learned.items[index];
}

export function search(budget: i32): i32 {
  const outcome = isRefuted ? REFUTED : searchFor(budget, variableCount);
  isRefuted = outcome == REFUTED;
  return outcome;
}
