// Seeks a vector colouring: a unit vector for each vertex, with the inner product along every edge at most -repulsion.
// It lowers the sum of the squared excesses one vertex at a time, by gradient steps with momentum.
import { Table, allocate, unallocated } from "../../../core/assembly/arena";
import { randomFraction } from "../../../core/assembly/random";

/** Neighbours are taken four at a time. */
const BATCH = 4;
const MOMENTUM: f32 = 0.8;

export let offsets = unallocated<i32>();
export let neighbors = unallocated<i32>();
/** For each entry of `neighbors`, by how much the edge was over its limit when the list was last visited. */
export let excesses = unallocated<f32>();
/** The sums of the excesses and of their squares, over the vertices of the last call. */
export let excessSum: f64 = 0;
export let squareSum: f64 = 0;

let vectors: usize = 0;
let velocities: usize = 0;
let gradient: usize = 0;
let strained = unallocated<i32>();
let strains = unallocated<f32>();
let stride: usize = 0;
let rankBytes: usize = 0;

/** Starts from random vectors. The rank is a multiple of 16. */
export function allocateVectors(count: i32, entryCount: i32, rank: i32): void {
  rankBytes = usize(rank) << 2;
  // An odd number of cache lines, so that the vectors do not all compete for the same few places in the cache.
  stride = usize(rank | 16) << 2;
  offsets = Table.of<i32>(count + 1);
  neighbors = Table.of<i32>(entryCount + BATCH);
  excesses = Table.of<f32>(entryCount + BATCH);
  strained = Table.of<i32>(count + BATCH);
  strains = Table.of<f32>(count + BATCH);
  vectors = allocate(usize(count) * stride);
  velocities = allocate(usize(count) * stride);
  gradient = allocate(stride);
  for (let v = 0; v < count; v++) {
    for (let at: usize = 0; at < rankBytes; at += 4) store<f32>(vectorOf(v) + at, f32(randomFraction() - 0.5));
    normalize(vectorOf(v));
  }
}

@inline
function vectorOf(v: i32): usize {
  return vectors + usize(v) * stride;
}

@inline
function sumOfLanes(lanes: v128): f32 {
  const front = f32x4.extract_lane(lanes, 0) + f32x4.extract_lane(lanes, 1);
  return front + f32x4.extract_lane(lanes, 2) + f32x4.extract_lane(lanes, 3);
}

@inline
function addProduct(sum: v128, factor: v128, address: usize): v128 {
  return f32x4.add(sum, f32x4.mul(factor, v128.load(address)));
}

function dot(first: usize, second: usize): f32 {
  let sum = f32x4.splat(0);
  for (let at: usize = 0; at < rankBytes; at += 16) sum = addProduct(sum, v128.load(first + at), second + at);
  return sumOfLanes(sum);
}

function normalize(vector: usize): void {
  const scale = f32x4.splat(1 / sqrt<f32>(dot(vector, vector)));
  for (let at: usize = 0; at < rankBytes; at += 16) v128.store(vector + at, f32x4.mul(scale, v128.load(vector + at)));
}

/** Writes the excesses of the four entries from `entry` on. A later vertex rewrites those past the list's end. */
@inline
function measureBatch(own: usize, entry: i32, repulsion: f32): void {
  const a = vectorOf(neighbors[entry]);
  const b = vectorOf(neighbors[entry + 1]);
  const c = vectorOf(neighbors[entry + 2]);
  const d = vectorOf(neighbors[entry + 3]);
  let withA = f32x4.splat(0);
  let withB = withA;
  let withC = withA;
  let withD = withA;
  for (let at: usize = 0, bytes = rankBytes; at < bytes; at += 32) {
    const low = v128.load(own + at);
    const high = v128.load(own + at, 16);
    withA = f32x4.add(withA, addProduct(f32x4.mul(low, v128.load(a + at)), high, a + at + 16));
    withB = f32x4.add(withB, addProduct(f32x4.mul(low, v128.load(b + at)), high, b + at + 16));
    withC = f32x4.add(withC, addProduct(f32x4.mul(low, v128.load(c + at)), high, c + at + 16));
    withD = f32x4.add(withD, addProduct(f32x4.mul(low, v128.load(d + at)), high, d + at + 16));
  }
  excesses[entry] = sumOfLanes(withA) + repulsion;
  excesses[entry + 1] = sumOfLanes(withB) + repulsion;
  excesses[entry + 2] = sumOfLanes(withC) + repulsion;
  excesses[entry + 3] = sumOfLanes(withD) + repulsion;
}

@inline
function addBatchToGradient(first: i32): void {
  const a = vectorOf(strained[first]);
  const b = vectorOf(strained[first + 1]);
  const c = vectorOf(strained[first + 2]);
  const d = vectorOf(strained[first + 3]);
  const ofA = f32x4.splat(strains[first]);
  const ofB = f32x4.splat(strains[first + 1]);
  const ofC = f32x4.splat(strains[first + 2]);
  const ofD = f32x4.splat(strains[first + 3]);
  for (let at: usize = 0, bytes = rankBytes, sum = gradient; at < bytes; at += 16) {
    const half = addProduct(addProduct(v128.load(sum + at), ofA, a + at), ofB, b + at);
    v128.store(sum + at, addProduct(addProduct(half, ofC, c + at), ofD, d + at));
  }
}

/** Fills `gradient` from the edges at v that are over their limit, and counts them. */
function findGradient(v: i32, repulsion: f32): i32 {
  const end = offsets[v + 1];
  for (let entry = offsets[v]; entry < end; entry += BATCH) measureBatch(vectorOf(v), entry, repulsion);
  let count = 0;
  for (let entry = offsets[v]; entry < end; entry++) {
    strained[count] = neighbors[entry];
    strains[count] = excesses[entry];
    count += i32(excesses[entry] > 0);
  }
  for (let i = 0; i < count; i++) {
    excessSum += strains[i];
    squareSum += strains[i] * strains[i];
  }
  for (let i = count; i < count + BATCH; i++) strains[i] = 0;
  memory.fill(gradient, 0, rankBytes);
  for (let first = 0; first < count; first += BATCH) addBatchToGradient(first);
  return count;
}

/** Moves the vectors `from` up to `to`, or with a step of 0 only measures their edges. Counts the products. */
export function relax(from: i32, to: i32, repulsion: f32, step: f32): f64 {
  excessSum = squareSum = 0;
  let vectorsRead = 0;
  for (let v = from; v < to; v++) {
    vectorsRead += offsets[v + 1] - offsets[v] + findGradient(v, repulsion) + 3 * BATCH;
    if (step == 0) continue;
    const own = vectorOf(v);
    const velocity = velocities + usize(v) * stride;
    // The largest curvature that so many random neighbours give, in so many dimensions.
    const root: f32 = 1 + sqrt<f32>(f32(offsets[v + 1] - offsets[v]) / f32(rankBytes >> 2));
    const rate = step / (root * root);
    const downhill = f32x4.splat(-rate);
    const radial = f32x4.splat(rate * dot(gradient, own));
    for (let at: usize = 0; at < rankBytes; at += 16) {
      const kept = f32x4.mul(f32x4.splat(MOMENTUM), v128.load(velocity + at));
      const move = addProduct(addProduct(kept, downhill, gradient + at), radial, own + at);
      v128.store(velocity + at, move);
      v128.store(own + at, f32x4.add(v128.load(own + at), move));
    }
    normalize(own);
  }
  return f64(vectorsRead) * f64(rankBytes >> 2);
}
