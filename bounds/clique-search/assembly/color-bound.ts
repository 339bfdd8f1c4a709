// A clique takes at most one vertex from each stable set. So if the search still needs more than c vertices, the
// members of c greedy colour classes cannot supply them alone, and only the other candidates need a branch.
import { allocate } from "../../../core/assembly/arena";
import { selectAmongFew } from "./narrow-bound";
import {
  areDisjoint,
  bytesFor,
  charge,
  commonCount,
  copy,
  firstMember,
  intersect,
  removeBit,
  rowAt,
  rowBytes,
} from "./rows";

/** Among more branches than this, saving a few is not worth the search for them. */
const MOST_ABSORBED = 12;

let matrix: usize = 0;
let classes: usize = 0;
let scratch: usize = 0;

export function allocateClasses(capacity: i32): void {
  classes = allocate(usize(capacity) * bytesFor(capacity));
  scratch = allocate(bytesFor(capacity));
}

/** Fills `branches` so that the other candidates hold no clique of more than `colorCount` vertices. */
export function selectBranches(rows: usize, branches: usize, candidates: usize, colorCount: i32): void {
  if (rowBytes == 16) return selectAmongFew(rows, classes, branches, candidates, colorCount);
  matrix = rows;
  copy(branches, candidates);
  for (let color = 0; color < colorCount; color++) {
    if (!extractClass(rowAt(classes, color), branches)) return;
  }
  if (commonCount(branches, branches) <= MOST_ABSORBED) absorbBranches(branches, colorCount);
}

/** Moves a greedy stable set from `uncolored` to `members`, and tells whether any vertex is left. */
@inline
function extractClass(members: usize, uncolored: usize): bool {
  const width = rowBytes;
  const rows = matrix;
  const eligible = scratch;
  let left: u64 = 0;
  let size = 0;
  copy(eligible, uncolored);
  for (let offset: usize = 0; offset < width; offset += 8) {
    let taken: u64 = 0;
    let bits = load<u64>(eligible + offset);
    while (bits) {
      const row = rows + usize(firstMember(offset, bits)) * width;
      taken |= bits & (0 - bits);
      bits &= (bits - 1) & ~load<u64>(row + offset);
      for (let block = (offset + 8) & ~15; block < width; block += 16) {
        v128.store(eligible + block, v128.andnot(v128.load(eligible + block), v128.load(row + block)));
      }
      size++;
    }
    const rest = load<u64>(uncolored + offset) ^ taken;
    store<u64>(members + offset, taken);
    store<u64>(uncolored + offset, rest);
    left |= rest;
  }
  charge((size + 1) * (4 + i32(width >> 4)));
  return left != 0;
}

/**
 * The infra-chromatic rule: when no triangle joins v to two classes, the three together give a clique at most two
 * vertices, so v needs no branch. A class may serve in one such triple only.
 */
function absorbBranches(branches: usize, colorCount: i32): void {
  let unused = colorCount;
  for (let offset: usize = 0; offset < rowBytes; offset += 8) {
    for (let bits = load<u64>(branches + offset); bits && unused >= 2; bits &= bits - 1) {
      const v = firstMember(offset, bits);
      if (!retireTwoClasses(rowAt(matrix, v), unused)) continue;
      removeBit(branches, v);
      unused -= 2;
    }
  }
}

/** Seeks two of the first `unused` classes that form no triangle with the owner of `row`, and drops them. */
@inline
function retireTwoClasses(row: usize, unused: i32): bool {
  const passCost = unused * (2 + i32(rowBytes >> 4));
  charge(passCost);
  for (let first = unused - 1; first >= 0; first--) {
    const neighbor = soleCommonMember(rowAt(classes, first), row);
    if (neighbor < 0) continue;
    intersect(scratch, row, rowAt(matrix, neighbor));
    charge(passCost);
    for (let second = unused - 1; second >= 0; second--) {
      if (second == first || !areDisjoint(scratch, rowAt(classes, second))) continue;
      copy(rowAt(classes, max(first, second)), rowAt(classes, unused - 1));
      copy(rowAt(classes, min(first, second)), rowAt(classes, unused - 2));
      return true;
    }
  }
  return false;
}

/** -1 unless the sets share exactly one member. */
@inline
function soleCommonMember(first: usize, second: usize): i32 {
  if (commonCount(first, second) != 1) return -1;
  let offset: usize = 0;
  while (!(load<u64>(first + offset) & load<u64>(second + offset))) offset += 8;
  return firstMember(offset, load<u64>(first + offset) & load<u64>(second + offset));
}
