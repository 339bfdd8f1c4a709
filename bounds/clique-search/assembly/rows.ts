// Bitsets over the vertices of the subgraph being searched, each a whole number of 128-bit blocks.
export let rowBytes: usize = 0;
/** Blocks of bitsets visited, which is the measure of work. */
export let steps: i32 = 0;

export function bytesFor(bits: i32): usize {
  return usize((bits + 127) >> 7) << 4;
}

export function setRowWidth(bits: i32): void {
  rowBytes = bytesFor(bits);
}

@inline
export function charge(count: i32): void {
  steps += count;
}

export function takeSteps(): i32 {
  const taken = steps;
  steps = 0;
  return taken;
}

@inline
export function rowAt(table: usize, index: i32): usize {
  return table + usize(index) * rowBytes;
}

@inline
export function addBit(set: usize, bit: i32): void {
  const word = set + (usize(bit >> 6) << 3);
  store<u64>(word, load<u64>(word) | (u64(1) << u64(bit)));
}

@inline
export function removeBit(set: usize, bit: i32): void {
  const word = set + (usize(bit >> 6) << 3);
  store<u64>(word, load<u64>(word) & ~(u64(1) << u64(bit)));
}

/** The lowest member among `bits`, the word at byte `offset` of a set. */
@inline
export function firstMember(offset: usize, bits: u64): i32 {
  return i32(offset << 3) + i32(ctz(bits));
}

/** -1 for the empty set. */
@inline
export function lastMember(set: usize): i32 {
  for (let offset = isize(rowBytes) - 8; offset >= 0; offset -= 8) {
    const bits = load<u64>(set + offset);
    if (bits) return i32(offset << 3) + 63 - i32(clz(bits));
  }
  return -1;
}

@inline
export function intersect(target: usize, first: usize, second: usize): void {
  for (let offset: usize = 0; offset < rowBytes; offset += 16) {
    v128.store(target + offset, v128.and(v128.load(first + offset), v128.load(second + offset)));
  }
}

@inline
export function copy(target: usize, source: usize): void {
  for (let offset: usize = 0; offset < rowBytes; offset += 16) v128.store(target + offset, v128.load(source + offset));
}

@inline
export function areDisjoint(first: usize, second: usize): bool {
  let common = i64x2.splat(0);
  for (let offset: usize = 0; offset < rowBytes; offset += 16) {
    common = v128.or(common, v128.and(v128.load(first + offset), v128.load(second + offset)));
  }
  return !v128.any_true(common);
}

@inline
export function commonCount(first: usize, second: usize): i32 {
  let count: u64 = 0;
  for (let offset: usize = 0; offset < rowBytes; offset += 16) {
    count += popcnt(load<u64>(first + offset) & load<u64>(second + offset));
    count += popcnt(load<u64>(first + offset, 8) & load<u64>(second + offset, 8));
  }
  return i32(count);
}

/** Makes the set hold the vertices below `count`. */
export function fillFirst(set: usize, count: i32): void {
  for (let offset: usize = 0; offset < rowBytes; offset += 8) {
    const left = count - i32(offset << 3);
    store<u64>(set + offset, left >= 64 ? u64.MAX_VALUE : left > 0 ? (u64(1) << u64(left)) - 1 : 0);
  }
}
