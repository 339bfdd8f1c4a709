// Enumerates the stable sets of one size that weigh more than a floor. Vertices are numbered by falling weight.
// Weights are integers, whose sums a double holds exactly.

const PAUSED = 0;
const FOUND = 1;
const EXHAUSTED = 2;

let rowBytes: usize = 0;
export let adjacency: usize = 0;
export let weights: usize = 0;
/** The vertex chosen at each depth. */
export let chosen: usize = 0;
/** For each depth: the weight chosen so far, the vertices that may join, and those of them due to be tried. */
let carried: usize = 0;
let candidates: usize = 0;
let pending: usize = 0;
let uncovered: usize = 0;
let joinable: usize = 0;

let size = 0;
let depth = 0;
let hasEqualWeights = false;
/** Bitset operations done by the last call of `advance`. */
export let steps = 0;

export function allocate(vertexCount: i32, wordsPerRow: i32): void {
  rowBytes = wordsPerRow * 8;
  adjacency = heap.alloc(vertexCount * rowBytes);
  weights = heap.alloc(vertexCount * 8);
  chosen = heap.alloc(vertexCount * 4);
  carried = heap.alloc((vertexCount + 1) * 8);
  candidates = heap.alloc((vertexCount + 1) * rowBytes);
  pending = heap.alloc((vertexCount + 1) * rowBytes);
  uncovered = heap.alloc(rowBytes);
  joinable = heap.alloc(rowBytes);
}

/** Starts on the first `vertexCount` vertices. */
export function start(vertexCount: i32, setSize: i32): void {
  size = setSize;
  depth = 0;
  hasEqualWeights = weightOf(0) == weightOf(vertexCount - 1);
  store<f64>(carried, 0);
  memory.fill(candidates, 0, rowBytes);
  memory.fill(pending, 0, size * rowBytes);
  for (let v = 0; v < vertexCount; v++) flip(candidates, v);
}

@inline
function weightOf(v: i32): f64 {
  return load<f64>(weights + (v << 3));
}

@inline
function flip(set: usize, v: i32): void {
  const word = set + ((v >> 6) << 3);
  store<u64>(word, load<u64>(word) ^ (u64(1) << v));
}

@inline
function firstOf(set: usize): i32 {
  let first = -1;
  for (let at: usize = 0; at < rowBytes; at += 8) {
    const word = load<u64>(set + at);
    if (word == 0) continue;
    first = i32(at << 3) + i32(ctz(word));
    break;
  }
  return first;
}

@inline
function copySet(target: usize, source: usize): void {
  for (let at: usize = 0; at < rowBytes; at += 8) store<u64>(target + at, load<u64>(source + at));
}

/** Takes a greedy clique out of `uncovered`, heaviest vertex first. */
@inline
function removeClique(): void {
  copySet(joinable, uncovered);
  for (let at: usize = 0; at < rowBytes; at += 8) {
    let word = load<u64>(joinable + at);
    while (word != 0) {
      const row = adjacency + ((at << 3) + usize(ctz(word))) * rowBytes;
      store<u64>(uncovered + at, load<u64>(uncovered + at) ^ (word & -word));
      word &= load<u64>(row + at);
      for (let later = at + 8; later < rowBytes; later += 8) {
        store<u64>(joinable + later, load<u64>(joinable + later) & load<u64>(row + later));
      }
      steps++;
    }
  }
}

/**
 * A stable set meets a clique at most once, so the heaviest vertices of the first greedy cliques bound what the
 * missing vertices can add. With equal weights only the vertices outside all but the last of those cliques have to be
 * tried. Otherwise the heaviest goes first, since the bound falls most without it.
 */
function planBranches(open: usize, due: usize, floor: f64): bool {
  let bound = load<f64>(carried + (depth << 3));
  copySet(uncovered, open);
  for (let missing = size - depth; missing > 0; missing--) {
    const leader = firstOf(uncovered);
    if (leader < 0) return false;
    bound += weightOf(leader);
    if (missing > 1) removeClique();
  }
  if (bound <= floor) return false;
  if (hasEqualWeights) copySet(due, uncovered);
  else flip(due, firstOf(open));
  return true;
}

/** Goes on to the next set heavier than `floor`, which may rise between calls. */
export function advance(stepLimit: i32, floor: f64): i32 {
  for (steps = 0; steps < stepLimit; steps += 3) {
    const open = candidates + depth * rowBytes;
    const due = pending + depth * rowBytes;
    if (firstOf(due) < 0 && !planBranches(open, due, floor)) {
      if (depth == 0) return EXHAUSTED;
      depth--;
      continue;
    }
    const v = firstOf(due);
    flip(due, v);
    flip(open, v);
    store<i32>(chosen + (depth << 2), v);
    const weight = load<f64>(carried + (depth << 3)) + weightOf(v);
    if (depth + 1 == size) {
      if (weight > floor) return FOUND;
      continue;
    }
    const row = adjacency + v * rowBytes;
    for (let at: usize = 0; at < rowBytes; at += 8) {
      store<u64>(open + rowBytes + at, load<u64>(open + at) & ~load<u64>(row + at));
    }
    store<f64>(carried + (++depth << 3), weight);
  }
  return PAUSED;
}
