// The steps of a `coloring-tree`, which the caller collects after each call of the search.
import { classOf, colorCount, vertexCount } from "./state";

const STEP_BYTES = 4;
const STEPS_AT_ONCE = 8192;

export let isRecording = false;
let record: usize = 0;
let length = 0;
let collected = 0;

export function createRecord(): void {
  // Before the search and in its last node come up to one step for each vertex.
  record = heap.alloc(STEP_BYTES * (STEPS_AT_ONCE + 2 * vertexCount + 2));
  length = collected = 0;
}

export function setRecording(isOn: bool): void {
  isRecording = isOn;
}

@inline
export function hasRoom(): bool {
  return length < STEPS_AT_ONCE;
}

@inline
function note(step: i32): void {
  store<i32>(record + STEP_BYTES * length++, step);
}

/** To be called before the move. The checker finds a vertex's last option itself, unless that opens a class. */
export function noteChoice(v: i32, color: i32, isLast: bool): void {
  const step = 1 + v * colorCount + color;
  if (!isLast) note(step);
  else if (classOf(color).size === 0) note(-step);
}

@inline
export function noteDeadEnd(): void {
  note(0);
}

@inline
export function stepsNoted(): i32 {
  return collected + length;
}

export function recordAddress(): usize {
  return record;
}

export function takeRecordLength(): i32 {
  const taken = length;
  collected += taken;
  length = 0;
  return taken;
}
