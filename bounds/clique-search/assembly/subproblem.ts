// Deep in the search the candidates are few and scattered over long rows. A node with many branches therefore copies
// them into a matrix of their own, by falling degree, which makes the rows short and the colourings tight.
import { Table, allocate, unallocated } from "../../../core/assembly/arena";
import { bytesFor, charge, commonCount, firstMember, rowAt, rowBytes } from "./rows";

/** Rows that are transposed at once: one for each byte of a vector. */
const GROUP = 16;

let members = unallocated<i32>();
let degrees = unallocated<i32>();
let sorted = unallocated<i32>();
let bucketStart = unallocated<i32>();
let group: usize = 0;
let spare: usize = 0;

export function allocateSubproblems(capacity: i32): void {
  members = Table.of<i32>(capacity);
  degrees = Table.of<i32>(capacity);
  sorted = Table.of<i32>(capacity);
  bucketStart = Table.of<i32>(capacity + 1);
  group = allocate(usize(GROUP) * bytesFor(capacity));
  spare = allocate(usize(GROUP) * bytesFor(capacity));
}

/** Writes the rows of the `count` candidates to `target`, and what `names` calls them to `targetNames`. */
export function extract(
  matrix: usize,
  names: Table<i32>,
  candidates: usize,
  count: i32,
  target: usize,
  targetNames: Table<i32>,
): void {
  sortByDegree(matrix, candidates, count);
  const targetBytes = bytesFor(count);
  memory.fill(target, 0, usize(count) * targetBytes);
  for (let i = 0; i < count; i++) targetNames[i] = names[sorted[i]];
  for (let first = 0; first < count; first += GROUP) {
    transposeGroup(matrix, first, min(GROUP, count - first));
    // The matrix is symmetric, so a column of these rows is a piece of the row of the column's vertex.
    const columns = group;
    const order = sorted;
    for (let i = 0, piece = target + usize(first >> 3); i < count; i++, piece += targetBytes) {
      const v = order[i];
      store<u16>(piece, i8x16.bitmask(i16x8.shl(v128.load(columns + usize(v >> 3) * GROUP), ~v & 7)));
    }
    charge(count / 2 + 2 * i32(rowBytes));
  }
}

function sortByDegree(matrix: usize, candidates: usize, count: i32): void {
  memory.fill(changetype<usize>(bucketStart), 0, usize(count + 1) << 2);
  let found = 0;
  for (let offset: usize = 0; offset < rowBytes; offset += 8) {
    for (let bits = load<u64>(candidates + offset); bits; bits &= bits - 1) {
      members[found++] = firstMember(offset, bits);
    }
  }
  for (let i = 0; i < count; i++) {
    degrees[i] = commonCount(rowAt(matrix, members[i]), candidates);
    bucketStart[degrees[i]] += 1;
  }
  for (let degree = count - 1, start = 0; degree >= 0; degree--) {
    const size = bucketStart[degree];
    bucketStart[degree] = start;
    start += size;
  }
  for (let i = 0; i < count; i++) {
    sorted[bucketStart[degrees[i]]] = members[i];
    bucketStart[degrees[i]] += 1;
  }
  charge(count * (4 + i32(rowBytes >> 4)));
}

/** Leaves in each vector of `group` the same byte of all 16 rows. Four perfect shuffles of the bytes do that. */
function transposeGroup(matrix: usize, first: i32, rowCount: i32): void {
  const width = rowBytes;
  for (let i = 0; i < GROUP; i++) {
    const row = rowAt(matrix, sorted[first + min(i, rowCount - 1)]);
    const mask = i8x16.splat(i8(i < rowCount ? -1 : 0));
    for (let at: usize = 0; at < width; at += 16) {
      v128.store(group + usize(i) * width + at, v128.and(v128.load(row + at), mask));
    }
  }
  shuffle(spare, group);
  shuffle(group, spare);
  shuffle(spare, group);
  shuffle(group, spare);
}

@inline
function shuffle(target: usize, source: usize): void {
  const half = usize(GROUP / 2) * rowBytes;
  for (let at: usize = 0; at < half; at += 16) {
    const low = v128.load(source + at);
    const high = v128.load(source + half + at);
    const pair = target + 2 * at;
    v128.store(pair, i8x16.shuffle(low, high, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
    v128.store(pair, i8x16.shuffle(low, high, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31), 16);
  }
}
