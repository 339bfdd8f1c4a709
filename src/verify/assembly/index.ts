// The checker's own enumeration of the stable sets of one size that weigh more than a floor. Vertices are numbered by
// falling weight, and a set of them is a row of bits.

const PAUSED = 0;
const FOUND = 1;
const EXHAUSTED = 2;

@unmanaged
class Level {
  /** Of the vertices chosen above this level. */
  weight: i64;
  /** The vertices that may join those, and the ones among them to be tried next. */
  free: usize;
  branches: usize;
  /** Whether the free vertices need another look when these branches have been tried. */
  isToBePlanned: bool;
}

/** The caller fills these two, and reads the third. */
export let neighbors: usize = 0;
export let weights: usize = 0;
export let members: usize = 0;
export let rowBytes: usize = 0;
let levels: usize = 0;
let common: usize = 0;
let size = 0;
let depth = 0;

/** Forgets the last search, and makes room for the next. */
export function reset(count: i32, setSize: i32): void {
  heap.reset();
  size = setSize;
  depth = 0;
  rowBytes = usize((count + 127) >> 7) << 4;
  neighbors = zeroed(usize(count) * rowBytes);
  weights = zeroed(count << 3);
  members = zeroed(size << 2);
  common = zeroed(rowBytes);
  levels = zeroed(size * offsetof<Level>());
  for (let index = 0; index < size; index++) {
    levelAt(index).free = zeroed(rowBytes);
    levelAt(index).branches = zeroed(rowBytes);
  }
  for (let v = 0; v < count; v++) toggle(levelAt(0).free, v);
  levelAt(0).isToBePlanned = true;
}

function zeroed(bytes: usize): usize {
  const block = heap.alloc(bytes);
  memory.fill(block, 0, bytes);
  return block;
}

@inline
function levelAt(index: i32): Level {
  return changetype<Level>(levels + index * offsetof<Level>());
}

@inline
function weightOf(v: i32): i64 {
  return load<i64>(weights + (v << 3));
}

@inline
function toggle(set: usize, v: i32): void {
  store<u8>(set + (v >> 3), load<u8>(set + (v >> 3)) ^ u8(u32(1) << u32(v & 7)));
}

/** -1 for the empty set. */
@inline
function lowest(set: usize): i32 {
  let at: usize = 0;
  while (at < rowBytes && load<u64>(set + at) == 0) at += 8;
  return at < rowBytes ? i32(at << 3) + i32(ctz(load<u64>(set + at))) : -1;
}

@inline
function highest(set: usize): i32 {
  let end = rowBytes;
  while (end > 0 && load<u64>(set + end - 8) == 0) end -= 8;
  return end > 0 ? i32(end << 3) - 1 - i32(clz(load<u64>(set + end - 8))) : -1;
}

@inline
function assign(target: usize, source: usize): void {
  for (let at: usize = 0; at < rowBytes; at += 16) v128.store(target + at, v128.load(source + at));
}

/** Takes out the lowest vertex, and then each next one that is adjacent to all those taken. */
@inline
function peelClique(set: usize): void {
  const width = rowBytes;
  const matrix = neighbors;
  const eligible = common;
  assign(eligible, set);
  for (let at: usize = 0; at < width; at += 8) {
    let kept = load<u64>(set + at);
    for (let word = load<u64>(eligible + at); word != 0;) {
      const row = matrix + ((at << 3) + usize(ctz(word))) * width;
      kept ^= word & -word;
      word &= load<u64>(row + at);
      for (let later = (at + 8) & ~15; later < width; later += 16) {
        v128.store(eligible + later, v128.and(v128.load(eligible + later), v128.load(row + later)));
      }
    }
    store<u64>(set + at, kept);
  }
}

/**
 * With m vertices missing, it peels m - 1 cliques off the free ones. A stable set meets each at most once, so one of
 * the m comes from the rest, and the j-th heaviest weighs no more than the first vertex of the j-th clique.
 */
function plan(level: Level, floor: i64): void {
  const rest = level.branches;
  let reach = level.weight;
  level.isToBePlanned = false;
  assign(rest, level.free);
  for (let missing = size - depth; missing > 0; missing--) {
    const first = lowest(rest);
    if (first < 0) return;
    reach += weightOf(first);
    if (missing > 1) peelClique(rest);
  }
  const heaviest = lowest(level.free);
  if (reach > floor && weightOf(heaviest) == weightOf(highest(rest))) return;
  // Where weights differ, the bound falls soonest by trying the heaviest vertex and planning again without it.
  memory.fill(rest, 0, rowBytes);
  level.isToBePlanned = reach > floor;
  if (level.isToBePlanned) toggle(rest, heaviest);
}

/** Goes on to the next set that weighs more than `floor`, which may rise from call to call. */
export function advance(floor: f64, steps: i32): i32 {
  while (steps-- > 0) {
    const level = levelAt(depth);
    const v = highest(level.branches);
    if (v < 0) {
      if (level.isToBePlanned) plan(level, i64(floor));
      else if (depth-- == 0) return EXHAUSTED;
      continue;
    }
    toggle(level.branches, v);
    toggle(level.free, v);
    store<i32>(members + (depth << 2), v);
    if (depth + 1 == size) {
      if (level.weight + weightOf(v) > i64(floor)) return FOUND;
      continue;
    }
    const below = levelAt(++depth);
    const row = neighbors + usize(v) * rowBytes;
    for (let at: usize = 0; at < rowBytes; at += 16) {
      v128.store(below.free + at, v128.andnot(v128.load(level.free + at), v128.load(row + at)));
    }
    below.weight = level.weight + weightOf(v);
    below.isToBePlanned = true;
  }
  return PAUSED;
}
