// Raises the total of the vertex weights while no listed set outweighs its limit. Each step adds a constant to every
// weight and projects back onto the limits, one set at a time (Hildreth's method). What a set has taken off its members
// is kept from step to step. It tends to the set's share in a best fractional partition, times that constant.
import { Table, unallocated } from "../../../core/assembly/arena";
import { randomBelow } from "../../../core/assembly/random";

export { seedRandom } from "../../../core/assembly/random";

/** Sets of one size, packed end to end. */
@unmanaged
class Family {
  size: i32 = 0;
  limit: f64 = 0;
  members: Table<u16> = unallocated<u16>();
  taken: Table<f64> = unallocated<f64>();
  /** The sets that have taken something. Only these are visited between two sweeps over all. */
  active: Table<i32> = unallocated<i32>();
  activeCount: i32 = 0;
}

let vertexCount = 0;
let weights = unallocated<f64>();
/** The weights before the current step. */
let center = unallocated<f64>();
export let rounded = unallocated<f64>();

export function begin(count: i32, firstWeight: f64, rise: f64): void {
  vertexCount = count;
  weights = Table.of<f64>(count);
  center = Table.of<f64>(count);
  rounded = Table.of<f64>(count);
  for (let v = 0; v < count; v++) {
    center[v] = firstWeight;
    weights[v] = firstWeight + rise;
  }
}

export function addFamily(size: i32, count: i32, limit: f64): Family {
  const family = changetype<Family>(Table.of<u8>(i32(offsetof<Family>())));
  family.size = size;
  family.limit = limit;
  family.members = Table.of<u16>(size * count);
  family.taken = Table.of<f64>(count);
  family.active = Table.of<i32>(count);
  return family;
}

export function membersOf(family: Family): Table<u16> {
  return family.members;
}

@inline
function weigh(table: Table<f64>, members: Table<u16>, start: i32, size: i32): f64 {
  let weight: f64 = 0;
  for (let i = start, end = start + size; i < end; i++) weight += table[members[i]];
  return weight;
}

/** Brings the set down to its limit, or gives back what it need not have taken. Tells whether it keeps any. */
@inline
function project(family: Family, set: i32): bool {
  const table = weights;
  const size = family.size;
  const members = family.members;
  const taken = family.taken[set];
  const excess = weigh(table, members, set * size, size) - family.limit;
  if (excess <= 0 && taken == 0) return false;
  const change = excess / size > -taken ? excess / size : -taken;
  for (let i = set * size, end = i + size; i < end; i++) table[members[i]] -= change;
  family.taken[set] = taken + change;
  return taken + change > 0;
}

/** Projects on the sets `from` up to `to`. A sweep from 0 lists the active sets anew, in random order. */
export function sweep(family: Family, from: i32, to: i32): i32 {
  if (from == 0) family.activeCount = 0;
  for (let set = from; set < to; set++) {
    if (!project(family, set)) continue;
    const place = randomBelow(++family.activeCount);
    family.active[family.activeCount - 1] = family.active[place];
    family.active[place] = set;
  }
  return family.activeCount;
}

export function sweepActive(family: Family): void {
  for (let i = 0; i < family.activeCount; i++) project(family, family.active[i]);
}

/** Starts the next step. Returns how far the last one moved the weights, which is 0 once the shares partition. */
export function step(): f64 {
  let distance: f64 = 0;
  for (let v = 0; v < vertexCount; v++) {
    const move = weights[v] - center[v];
    center[v] = weights[v];
    weights[v] += move;
    distance += abs(move);
  }
  return distance;
}

export function costOf(family: Family): f64 {
  let taken: f64 = 0;
  for (let i = 0; i < family.activeCount; i++) taken += family.taken[family.active[i]];
  return taken * family.limit;
}

/** Fills `rounded` with the weights as integers of at most `largest` either way. */
export function round(unit: f64, largest: f64): void {
  for (let v = 0; v < vertexCount; v++) rounded[v] = max(-largest, min(largest, nearest(weights[v] * unit)));
}

/** By the rounded weights, and so exact. */
export function heaviest(family: Family, from: i32, to: i32): f64 {
  let most = -Infinity;
  for (let set = from; set < to; set++) {
    const weight = weigh(rounded, family.members, set * family.size, family.size);
    if (weight > most) most = weight;
  }
  return most;
}
