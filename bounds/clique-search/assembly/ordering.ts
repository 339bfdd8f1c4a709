// Renumbers the input matrix in smallest-last order, which keeps greedy colourings small and the first branches
// cheap. Vertices of too low a degree to lie in a clique of the wanted size are dropped on the way.
import { Table, allocate, unallocated } from "../../../core/assembly/arena";
import { addBit, bytesFor, charge, firstMember, removeBit, rowAt, rowBytes, setRowWidth } from "./rows";

const REMOVED: i32 = i32.MAX_VALUE;

/** The caller's matrix, and its renumbered copy. */
export let input: usize = 0;
export let matrix: usize = 0;
/** For each renumbered vertex, its number in the input. */
export let original = unallocated<i32>();
export let keptCount = 0;

let position = unallocated<i32>();
let degrees = unallocated<i32>();
let inputCount = 0;
let inputBytes: usize = 0;
let remaining = 0;
let leastUsefulDegree = 0;

export function allocateMatrices(capacity: i32): void {
  input = allocate(usize(capacity) * bytesFor(capacity));
  matrix = allocate(usize(capacity) * bytesFor(capacity));
  original = Table.of<i32>(capacity);
  position = Table.of<i32>(capacity);
  degrees = Table.of<i32>(capacity);
}

export function beginOrdering(count: i32, cliqueSize: i32, complement: bool): void {
  inputCount = keptCount = remaining = count;
  inputBytes = bytesFor(count);
  leastUsefulDegree = cliqueSize - 1;
  for (let v = 0; v < count; v++) {
    const row = input + usize(v) * inputBytes;
    if (complement) invert(row, v);
    let degree = 0;
    for (let offset: usize = 0; offset < inputBytes; offset += 8) degree += i32(popcnt(load<u64>(row + offset)));
    degrees[v] = degree;
  }
  charge(count * i32(inputBytes >> 3));
}

function invert(row: usize, v: i32): void {
  for (let first = 0; first < inputCount; first += 64) {
    const word = row + usize(first >> 3);
    store<u64>(word, ~load<u64>(word) & (u64.MAX_VALUE >> u64(max(0, first + 64 - inputCount))));
  }
  removeBit(row, v);
}

/** Gives the last free number to a vertex of least degree. To be called once for each input vertex. */
export function removeLeastDegree(): void {
  let chosen = 0;
  let least = REMOVED;
  for (let v = 0; v < inputCount; v++) {
    if (degrees[v] > least) continue;
    least = degrees[v];
    chosen = v;
  }
  if (keptCount == remaining && least < leastUsefulDegree) keptCount--;
  position[chosen] = --remaining;
  original[remaining] = chosen;
  degrees[chosen] = REMOVED;
  const row = input + usize(chosen) * inputBytes;
  for (let offset: usize = 0; offset < inputBytes; offset += 8) {
    for (let bits = load<u64>(row + offset); bits; bits &= bits - 1) {
      const neighbor = firstMember(offset, bits);
      degrees[neighbor] -= i32(degrees[neighbor] != REMOVED);
    }
  }
  charge(inputCount + least);
}

/** Returns the number of rows that `renumberRow` has to fill. */
export function endOrdering(): i32 {
  setRowWidth(keptCount);
  return keptCount;
}

export function renumberRow(v: i32): void {
  const source = input + usize(original[v]) * inputBytes;
  const target = rowAt(matrix, v);
  memory.fill(target, 0, rowBytes);
  for (let offset: usize = 0; offset < inputBytes; offset += 8) {
    const word = load<u64>(source + offset);
    for (let bits = word; bits; bits &= bits - 1) {
      const neighbor = position[firstMember(offset, bits)];
      if (neighbor < keptCount) addBit(target, neighbor);
    }
    charge(1 + 2 * i32(popcnt(word)));
  }
}
