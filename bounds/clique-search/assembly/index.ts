// Visits the cliques of a given size in a bit matrix, by depth-first search on an explicit stack.
import { Table, allocate as allocateBytes, unallocated } from "../../../core/assembly/arena";
import { randomBelow } from "../../../core/assembly/random";
import { allocateClasses, selectBranches } from "./color-bound";
import { allocateMatrices, input, keptCount, matrix, original } from "./ordering";
import {
  bytesFor,
  charge,
  commonCount,
  fillFirst,
  intersect,
  lastMember,
  removeBit,
  rowAt,
  setRowWidth,
  steps,
} from "./rows";
import { allocateSubproblems, extract } from "./subproblem";

export { seedRandom } from "../../../core/assembly/random";
export { beginOrdering, endOrdering, removeLeastDegree, renumberRow } from "./ordering";
export { takeSteps } from "./rows";

const PAUSED = 0;
const FOUND = 1;
const EXHAUSTED = 2;
/** A node gets its own matrix if it has this many branches and vertices to find, and few enough candidates. */
const LEAST_BRANCHES = 6;
const LEAST_MISSING = 4;

@unmanaged
class Level {
  /** The vertices adjacent to all those chosen above, and the ones among them still to be tried. */
  candidates: usize = 0;
  branches: usize = 0;
  /** The matrix that they are rows of, and each row's number in the input. */
  matrix: usize = 0;
  rowCount: i32 = 0;
  names: Table<i32> = unallocated<i32>();
  /** Where the next matrix down may be put. */
  free: usize = 0;
  chosen: i32 = 0;
}

let levels: usize = 0;
let subproblems: usize = 0;
let depth = 0;
let wanted = 0;
/** What the last probe says of the number of cliques. */
export let cliqueEstimate: f64 = 0;

@inline
function levelAt(index: i32): Level {
  return changetype<Level>(levels + usize(index) * offsetof<Level>());
}

@inline
function mostNestedRows(rowCount: i32): i32 {
  return (3 * rowCount) / 4;
}

@inline
function bytesOfSubproblem(rowCount: i32): usize {
  return usize(rowCount) * bytesFor(rowCount) + ((usize(rowCount) * 4 + 15) & ~15);
}

/** Makes room for `capacity` vertices, and returns the address of the input matrix. */
export function allocate(capacity: i32): usize {
  allocateMatrices(capacity);
  allocateClasses(capacity);
  allocateSubproblems(capacity);
  let nestedBytes: usize = 0;
  for (let rows = mostNestedRows(capacity); rows > 0; rows = mostNestedRows(rows)) {
    nestedBytes += bytesOfSubproblem(rows);
  }
  subproblems = allocateBytes(nestedBytes);
  levels = allocateBytes(usize(capacity + 1) * offsetof<Level>());
  const sets = allocateBytes(usize(2 * (capacity + 1)) * bytesFor(capacity));
  for (let i = 0; i <= capacity; i++) {
    levelAt(i).candidates = sets + usize(2 * i) * bytesFor(capacity);
    levelAt(i).branches = levelAt(i).candidates + bytesFor(capacity);
  }
  return input;
}

/** The size is at least 1 and at most the number of vertices kept. */
export function beginSearch(cliqueSize: i32): void {
  wanted = cliqueSize;
  depth = 0;
  const root = levelAt(0);
  root.matrix = matrix;
  root.rowCount = keptCount;
  root.names = original;
  root.free = subproblems;
  setRowWidth(keptCount);
  fillFirst(root.candidates, keptCount);
  selectBranches(matrix, root.branches, root.candidates, wanted - 1);
}

/** Goes on to the next clique. */
export function search(stepLimit: i32): i32 {
  while (steps < stepLimit) {
    const v = takeBranch(levelAt(depth));
    if (v >= 0) {
      if (depth + 1 == wanted) return FOUND;
      descend(v);
    } else if (depth > 0) setRowWidth(levelAt(--depth).rowCount);
    else return EXHAUSTED;
  }
  return PAUSED;
}

/**
 * Knuth's estimate of the steps in the whole search, from one random path down the tree. The first branches have the
 * most candidates and the largest subtrees, so the path takes the earliest of three draws.
 */
export function probe(cliqueSize: i32): f64 {
  beginSearch(cliqueSize);
  cliqueEstimate = 0;
  let total: f64 = 0;
  for (let nodes: f64 = 1, reached = 0; reached == depth; reached++) {
    const level = levelAt(depth);
    const count = commonCount(level.branches, level.branches);
    if (depth + 1 == wanted) cliqueEstimate = nodes * count;
    if (depth + 1 == wanted || count == 0) break;
    const later = max(randomBelow(count), max(randomBelow(count), randomBelow(count)));
    nodes *= (f64(count) * count * count) / (3 * f64(later) * (later + 1) + 1);
    for (let i = count - 1; i > later; i--) takeBranch(level);
    charge(count);
    const before = steps;
    descend(takeBranch(level));
    total += nodes * (steps - before);
  }
  return total;
}

/** After FOUND, a member of the clique by its number in the input. */
export function member(index: i32): i32 {
  return levelAt(index).names[levelAt(index).chosen];
}

/** -1 if none is left. */
@inline
function takeBranch(level: Level): i32 {
  const v = lastMember(level.branches);
  if (v < 0) return v;
  removeBit(level.branches, v);
  removeBit(level.candidates, v);
  return (level.chosen = v);
}

/** Makes the node under v the current one, unless it has no branch. */
function descend(v: i32): void {
  const parent = levelAt(depth);
  const child = levelAt(depth + 1);
  const missing = wanted - depth - 1;
  charge(20);
  intersect(child.candidates, parent.candidates, rowAt(parent.matrix, v));
  const count = commonCount(child.candidates, child.candidates);
  if (count < missing) return;
  selectBranches(parent.matrix, child.branches, child.candidates, missing - 1);
  const branchCount = commonCount(child.branches, child.branches);
  if (branchCount == 0) return;
  depth++;
  if (branchCount < LEAST_BRANCHES || missing < LEAST_MISSING || count > mostNestedRows(parent.rowCount)) {
    child.matrix = parent.matrix;
    child.rowCount = parent.rowCount;
    child.names = parent.names;
    child.free = parent.free;
    return;
  }
  child.matrix = parent.free;
  child.rowCount = count;
  child.names = changetype<Table<i32>>(parent.free + usize(count) * bytesFor(count));
  child.free = parent.free + bytesOfSubproblem(count);
  extract(parent.matrix, parent.names, child.candidates, count, child.matrix, child.names);
  setRowWidth(count);
  fillFirst(child.candidates, count);
  selectBranches(child.matrix, child.branches, child.candidates, missing - 1);
}
