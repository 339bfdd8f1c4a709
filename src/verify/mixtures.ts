import { popCount, wordsFor } from "../../core/bitset.js";
import { areAdjacent } from "../../core/graph.js";
import type { Claim } from "./certificate-check.js";

const NODES_BETWEEN_CLOCK_CHECKS = 256;
/** An entry of a pool is the number of common non-neighbours that a vertex would keep, above its row. */
const ROW_BITS = 16;
const ROW_MASK = 2 ** ROW_BITS - 1;
const NEVER = 2 ** 30;

/** Some vertices are taken: their common non-neighbours, and the first `size` of `pool` that may join them. */
interface Level {
  readonly common: Int32Array;
  readonly pool: Int32Array;
  size: number;
  /** The next to be tried. */
  place: number;
  /** The fewest common non-neighbours sought for any larger set that the last one tried could start. */
  fewestLater: number;
}

/** For each vertex of `near`, its non-neighbours in `far` as a row of bits. Undefined on giving up. */
export function friendRows(claim: Claim, near: readonly number[], far: readonly number[]): Int32Array | undefined {
  const words = wordsFor(far.length);
  const rows = new Int32Array(near.length * words);
  for (const [i, v] of near.entries()) {
    if (claim.isOutOfTime()) return undefined;
    for (const [j, u] of far.entries()) if (!areAdjacent(claim.graph, v, u)) rows[i * words + (j >> 5)] |= 1 << j;
  }
  return rows;
}

/**
 * One of the `mixtures` [a, b] for which some a vertices of `near` have b common non-neighbours in `far`.
 * Undefined if there is none, and an empty list on giving up.
 */
export function findMixture(
  claim: Claim,
  near: readonly number[],
  far: readonly number[],
  mixtures: readonly (readonly number[])[],
): readonly number[] | undefined {
  const words = wordsFor(far.length);
  const friends = friendRows(claim, near, far);
  if (!friends) return [];
  // For each number of vertices, the fewest common non-neighbours that are sought.
  const sought = new Int32Array(near.length + 1).fill(NEVER);
  for (const [a, b] of mixtures) if (a <= near.length && b <= far.length) sought[a] = Math.min(sought[a], b);
  if (sought[0] < NEVER) return [0, sought[0]];

  // A set may have thousands of vertices, which is too many for recursion.
  const levels: Level[] = [];
  const levelAt = (taken: number): Level =>
    (levels[taken] ??= {
      common: new Int32Array(words).fill(-1),
      pool: new Int32Array(near.length - taken),
      size: 0,
      place: 0,
      fewestLater: NEVER,
    });
  const root = levelAt(0);
  root.size = fillPool(root.pool, Int32Array.from(near.keys()), near.length, friends, root.common, 0);
  for (let taken = 0, nodes = 0; taken >= 0;) {
    const level = levels[taken];
    if (level.place === level.size) {
      taken--;
      continue;
    }
    // Each turn takes the weakest vertex of the set, so that all its others come before it.
    const { common, pool } = level;
    const place = level.place++;
    const kept = pool[place] >> ROW_BITS;
    if (kept >= sought[taken + 1]) return [taken + 1, sought[taken + 1]];
    level.fewestLater = place > 0 ? Math.min(level.fewestLater, sought[taken + 1 + place]) : NEVER;
    if (kept < level.fewestLater) continue;
    if (nodes++ % NODES_BETWEEN_CLOCK_CHECKS === 0 && claim.isOutOfTime()) return [];
    const next = levelAt(++taken);
    for (let w = 0, at = (pool[place] & ROW_MASK) * words; w < words; w++) next.common[w] = common[w] & friends[at + w];
    next.size = fillPool(next.pool, pool, place, friends, next.common, level.fewestLater);
    next.place = 0;
  }
  return undefined;
}

/** Lists the offered rows that keep at least `fewest` of `common`, those that keep most first, and tells how many. */
function fillPool(
  pool: Int32Array,
  offered: Int32Array,
  count: number,
  rows: Int32Array,
  common: Int32Array,
  fewest: number,
): number {
  const words = common.length;
  let size = 0;
  for (let i = 0; i < count; i++) {
    const row = offered[i] & ROW_MASK;
    let kept = 0;
    for (let w = 0, at = row * words; w < words; w++) kept += popCount(common[w] & rows[at + w]);
    if (kept < fewest) continue;
    const entry = (kept << ROW_BITS) | row;
    let place = size++;
    for (; place > 0 && pool[place - 1] < entry; place--) pool[place] = pool[place - 1];
    pool[place] = entry;
  }
  return size;
}
