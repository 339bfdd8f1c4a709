// Depth-first search for an equitable colouring with exactly k colours. The stack is explicit, so the search can
// pause after any node.
import { colorOfKey, optionKey } from "./color-order";
import { affordableCandidates, createCompletions } from "./completions";
import { allocate, createTrail, trailEnd, undoTo } from "./memory";
import { assign, demandedVertex, demandingClass, propagate } from "./propagate";
import { createRecord, hasRoom, isRecording, noteChoice, noteDeadEnd, stepsNoted } from "./record";
import { countFewOptions, createSelection, selectVertex } from "./select-vertex";
import {
  adjacency,
  choicesEnd,
  CLASS_BYTES,
  classAt,
  classes,
  classOf,
  colorAt,
  createState,
  openedEnd,
  resetSteps,
  setOpenedEnd,
  steps,
  uncolored,
  vertexCount,
} from "./state";
import { BLOCK_BYTES, contains, rowBytes } from "./vertex-set";

export { setColorOrder } from "./color-order";
export { listingStepsTaken } from "./completions";
export { recordAddress, setRecording, takeRecordLength } from "./record";

const PAUSED = 0;
const COLORED = 1;
const EXHAUSTED = 2;

/** One coloured vertex. Its options are keys that end in a colour, and the ones already tried come first. */
@unmanaged
class Level {
  vertex: i32;
  color: i32;
  options: usize;
  untried: usize;
  optionsEnd: usize;
  trailMark: usize;
  openedEnd: usize;
  /** Where its present colour stands in the record. */
  step: i32;
}

const LEVEL_BYTES: usize = 32;
let levels: usize = 0;
let depth = 0;
let nodes: f64 = 0;
let heedsSizes = true;

@inline
function levelAt(index: i32): Level {
  return changetype<Level>(levels + index * LEVEL_BYTES);
}

/** Forgets any earlier search. The caller then fills the adjacency rows and the table of affordable listings. */
export function reset(n: i32, k: i32, trailCapacity: i32, listingBudget: i32): void {
  heap.reset();
  createState(n, k);
  createTrail(trailCapacity);
  createCompletions(listingBudget);
  createSelection();
  createRecord();
  levels = allocate((n + 1) * i32(LEVEL_BYTES));
  levelAt(0).options = heap.alloc(4 * n * k);
  depth = 0;
  nodes = 0;
}

/** Without the sizes, the search is for an ordinary colouring with at most k colours. */
export function setHeedsSizes(heeds: bool): void {
  heedsSizes = heeds;
}

@inline
function openLevel(v: i32): Level {
  const level = levelAt(depth);
  level.vertex = v;
  level.untried = level.optionsEnd = level.options;
  level.trailMark = trailEnd;
  level.openedEnd = openedEnd;
  return level;
}

@inline
function addOption(level: Level, key: u32): void {
  store<u32>(level.optionsEnd, key);
  level.optionsEnd += 4;
}

@inline
function closeLevel(level: Level): void {
  levelAt(++depth).options = level.optionsEnd;
}

/** A move that is never taken back. The colour is an opened one that v has no neighbour in, or the next. */
export function precolor(v: i32, color: i32): void {
  const level = openLevel(v);
  level.color = color;
  closeLevel(level);
  if (isRecording) noteChoice(v, color, true);
  assign(v, classes + color * CLASS_BYTES);
}

/** Pushes a level for one of the vertices with the fewest options, unless they have none. */
@inline
function branch(fewestOptions: i32): void {
  if (fewestOptions === 0) return;
  const v = selectVertex(fewestOptions);
  const level = openLevel(v);
  for (let address = classes, end = choicesEnd(); address < end; address += CLASS_BYTES) {
    const colorClass = classAt(address);
    if (contains(colorClass.candidates, v)) addOption(level, optionKey(colorClass, colorAt(address), v));
  }
  closeLevel(level);
}

@inline
function meetDemand(): void {
  const level = openLevel(demandedVertex());
  addOption(level, colorAt(demandingClass));
  closeLevel(level);
}

/** Classes of one size with the same candidates can trade their completions, so only one of them need be tried. */
function areInterchangeable(firstColor: i32, secondColor: i32): bool {
  const first = classOf(firstColor);
  const second = classOf(secondColor);
  if (first.size !== second.size) return false;
  for (let at: usize = 0; at < rowBytes; at += BLOCK_BYTES) {
    const difference = v128.xor(v128.load(first.candidates + at), v128.load(second.candidates + at));
    if (v128.any_true(v128.and(difference, v128.load(uncolored + at)))) return false;
  }
  return true;
}

/** Makes the least untried option the level's colour. False if it is interchangeable with the one before. */
@inline
function takeOption(level: Level): bool {
  const front = level.untried;
  let least = load<u32>(front);
  for (let at = front + 4; at < level.optionsEnd; at += 4) {
    const key = load<u32>(at);
    store<u32>(at, max(key, least));
    least = min(key, least);
  }
  store<u32>(front, least);
  level.untried += 4;
  const previousColor = level.color;
  level.color = colorOfKey(least);
  return front === level.options || !areInterchangeable(previousColor, level.color);
}

/** Makes the next move in depth-first order, or returns false when there is none. */
@inline
function move(): bool {
  while (depth > 0) {
    const level = levelAt(depth - 1);
    if (level.untried === level.optionsEnd) {
      depth--;
      continue;
    }
    undoTo(level.trailMark);
    setOpenedEnd(level.openedEnd);
    const isNew = takeOption(level);
    if (isRecording) {
      const isLast = level.untried === level.optionsEnd;
      level.step = stepsNoted();
      if (isNew) noteChoice(level.vertex, level.color, isLast);
      else if (isLast) noteDeadEnd();
    }
    if (!isNew) continue;
    assign(level.vertex, classes + level.color * CLASS_BYTES);
    return true;
  }
  return false;
}

export function search(stepLimit: i32): i32 {
  resetSteps();
  while (steps < stepLimit && hasRoom()) {
    nodes++;
    const nodeDepth = depth;
    const fewestOptions = countFewOptions();
    const mark = trailEnd;
    // Forced vertices are cheap, so the dearer rules wait until a chain of them has run out.
    if (fewestOptions <= 1) branch(fewestOptions);
    else if (!heedsSizes || propagate()) {
      if (depth === vertexCount) return COLORED;
      if (heedsSizes && demandingClass) meetDemand();
      else branch(trailEnd === mark ? fewestOptions : countFewOptions());
    }
    if (isRecording && depth === nodeDepth) noteDeadEnd();
    if (!move()) return EXHAUSTED;
  }
  return PAUSED;
}

/** The share of the tree that lies behind the search, if the branches of every node were equally large. */
export function progress(): f64 {
  let share: f64 = 1;
  let done: f64 = 0;
  for (let index = 0; index < depth && share > 1e-30; index++) {
    const level = levelAt(index);
    if (level.options === level.optionsEnd) continue;
    share /= f64((level.optionsEnd - level.options) >> 2);
    done += share * f64(((level.untried - level.options) >> 2) - 1);
  }
  return done;
}

/** The first level with an option that is still to be tried, or -1. */
export function shallowestChoice(): i32 {
  for (let index = 0; index < depth; index++) {
    if (levelAt(index).untried < levelAt(index).optionsEnd) return index;
  }
  return -1;
}

/** Makes the moves down to this level final, as if they had been precoloured. */
export function commitThrough(last: i32): void {
  for (let index = 0; index <= last; index++) {
    const level = levelAt(index);
    level.options = level.untried = level.optionsEnd;
  }
}

export function optionsAtDepth(index: i32): i32 {
  return i32(levelAt(index).optionsEnd - levelAt(index).options) >> 2;
}

/** The options up to the level's present colour have been tried. */
export function optionAtDepth(index: i32, position: i32): i32 {
  return colorOfKey(load<u32>(levelAt(index).options + 4 * position));
}

export function stepAtDepth(index: i32): i32 {
  return levelAt(index).step;
}

export function vertexAtDepth(index: i32): i32 {
  return levelAt(index).vertex;
}

export function colorAtDepth(index: i32): i32 {
  return levelAt(index).color;
}

export function nodeCount(): f64 {
  return nodes;
}

export function stepsTaken(): i32 {
  return steps;
}

export function adjacencyAddress(): usize {
  return adjacency;
}

export function affordableCandidatesAddress(): usize {
  return affordableCandidates;
}
