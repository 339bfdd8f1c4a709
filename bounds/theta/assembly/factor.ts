// Shows that an integer matrix is positive definite, by a Cholesky factor L whose entries are rounded to integers.
// The diagonal is at most 2^50, and so is the squared length of a row of L, so that doubles hold every sum exactly.
// Off the diagonal, the matrix less L Lᵀ is below 2^25 either way. On it, twice that is kept for each row: once for
// the proof, and once so that a checker which rounds differently also succeeds.
import { allocate } from "../../../core/assembly/arena";

const LARGEST_ROOT: f64 = 33554432; // 2^25

let rows: usize = 0;
let rowBytes: usize = 0;
let reserve: f64 = 0;

export function allocateFactor(capacity: i32): void {
  // An odd number of cache lines.
  rowBytes = usize(((capacity + 7) >> 3) | 1) << 6;
  rows = allocate(usize(capacity) * rowBytes);
}

/** The caller then writes the entries up to the diagonal. */
export function beginFactor(count: i32): void {
  reserve = 2 * count * LARGEST_ROOT;
  memory.fill(rows, 0, usize(count) * rowBytes);
}

@inline
export function lowerRow(index: i32): usize {
  return rows + usize(index) * rowBytes;
}

@inline
function productAt(first: usize, second: usize, at: usize): v128 {
  return f64x2.mul(v128.load(first + at), v128.load(second + at));
}

/** Over the first `bytes` of both. */
@inline
function dot(first: usize, second: usize, bytes: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let at: usize = 0;
  for (; at + 64 <= bytes; at += 64) {
    even = f64x2.add(even, f64x2.add(productAt(first, second, at), productAt(first, second, at + 16)));
    odd = f64x2.add(odd, f64x2.add(productAt(first, second, at + 32), productAt(first, second, at + 48)));
  }
  const lanes = f64x2.add(even, odd);
  let sum = f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
  for (; at < bytes; at += 8) sum += load<f64>(first + at) * load<f64>(second + at);
  return sum;
}

/** Replaces the rows `from` up to `to` with those of L. False if the diagonal does not suffice. */
export function factorRows(from: i32, to: i32): bool {
  for (let i = from; i < to; i++) {
    const row = lowerRow(i);
    let left = load<f64>(row + (usize(i) << 3)) - reserve;
    for (let j = 0; j < i && left >= 1; j++) {
      const at = usize(j) << 3;
      const entry = nearest((load<f64>(row + at) - dot(row, lowerRow(j), at)) / load<f64>(lowerRow(j) + at));
      store<f64>(row + at, entry);
      left -= entry * entry;
    }
    if (!(left >= 1)) return false;
    store<f64>(row + (usize(i) << 3), floor(sqrt(left)));
  }
  return true;
}
