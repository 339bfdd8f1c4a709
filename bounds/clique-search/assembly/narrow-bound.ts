// The colour bound for rows of 128 bits, where most nodes are. A set stays in two registers, and finding its first
// member takes no branch that the processor could mispredict.
import { charge } from "./rows";

@inline
function firstOf(low: u64, high: u64): usize {
  return usize(select<u64>(ctz(low), 64 + ctz(high), low != 0));
}

/** `classes` is room for the colour classes. */
export function selectAmongFew(rows: usize, classes: usize, branches: usize, candidates: usize, colorCount: i32): void {
  let restLow = load<u64>(candidates);
  let restHigh = load<u64>(candidates, 8);
  const count = i32(popcnt(restLow) + popcnt(restHigh));
  const end = classes + (usize(colorCount) << 4);
  for (let members = classes; members < end && (restLow | restHigh) != 0; members += 16) {
    let low = restLow;
    let high = restHigh;
    // A row does not hold its own vertex, so the members stay in the set while their neighbours leave it.
    let untriedLow = low;
    let untriedHigh = high;
    do {
      const row = rows + (firstOf(untriedLow, untriedHigh) << 4);
      low &= ~load<u64>(row);
      high &= ~load<u64>(row, 8);
      untriedHigh &= (untriedHigh - u64(untriedLow == 0)) & high;
      untriedLow &= (untriedLow - 1) & low;
    } while (untriedLow | untriedHigh);
    store<u64>(members, low);
    store<u64>(members, high, 8);
    restLow ^= low;
    restHigh ^= high;
  }
  charge(3 * count);
  store<u64>(branches, restLow);
  store<u64>(branches, restHigh, 8);
  // The infra-chromatic rule, as for long rows.
  for (let unused = end; (restLow | restHigh) != 0 && unused >= classes + 32; ) {
    const v = firstOf(restLow, restHigh);
    restHigh &= restHigh - u64(restLow == 0);
    restLow &= restLow - 1;
    charge(3 * (i32(unused - classes) >> 4));
    if (!retireTwoClasses(rows, rows + (v << 4), classes, unused)) continue;
    store<u8>(branches + (v >> 3), load<u8>(branches + (v >> 3)) ^ (1 << u8(v & 7)));
    unused -= 32;
  }
}

@inline
function retireTwoClasses(rows: usize, row: usize, classes: usize, end: usize): bool {
  const rowLow = load<u64>(row);
  const rowHigh = load<u64>(row, 8);
  for (let first = end - 16; first >= classes; first -= 16) {
    const low = load<u64>(first) & rowLow;
    const high = load<u64>(first, 8) & rowHigh;
    if (popcnt(low) + popcnt(high) != 1) continue;
    const common = v128.and(v128.load(row), v128.load(rows + (firstOf(low, high) << 4)));
    charge(i32(end - classes) >> 4);
    for (let second = end - 16; second >= classes; second -= 16) {
      if (v128.any_true(v128.and(common, v128.load(second))) || second == first) continue;
      v128.store(max(first, second), v128.load(end - 16));
      v128.store(min(first, second), v128.load(end - 32));
      return true;
    }
  }
  return false;
}
