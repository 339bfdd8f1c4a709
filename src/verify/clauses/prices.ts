import { areAdjacent, forEachEdge } from "../../../core/graph.js";
import type { RuleClaim } from "../certificate-check.js";
import { pairsAmong } from "../rules.js";
import { insist, type Replay } from "./replay.js";

/** Blocks by rising position, and what it costs if they share a group and if not. One of the two is 0. */
export interface Sharing {
  readonly blocks: readonly number[];
  ifShared: number;
  ifSplit: number;
}

/** The wishes and soft conflicts, added up by what they are about. The cost is exactly the sum of these. */
export interface Prices {
  readonly certain: number;
  /** Each is paid unless the block is in the group. */
  readonly places: readonly { readonly block: number; readonly group: number; readonly price: number }[];
  readonly sharings: readonly Sharing[];
}

/** Of pairs of blocks that wish to be apart. */
const MOST_PAIRS = 2 ** 22;

export function pricesOf({ positionOf, k }: Replay, { book, blockOf, graph }: RuleClaim): Prices {
  let [certain, pairCount] = [0, 0];
  const places: Prices["places"][number][] = [];
  const sharings = new Map<string, Sharing>();
  const charge = ([first, ...others]: Iterable<number>, ifShared: number, ifSplit: number): void => {
    if (others.length === 0) return void (certain += ifShared);
    if (others.length === 1 && areAdjacent(graph, first, others[0])) return void (certain += ifSplit);
    const blocks = [first, ...others].map((block) => positionOf[block]).sort((a, b) => a - b);
    const earlier = sharings.get(blocks.join()) ?? { ifShared: 0, ifSplit: 0 };
    const [shared, split] = [earlier.ifShared + ifShared, earlier.ifSplit + ifSplit];
    const eitherWay = Math.min(shared, split);
    certain += eitherWay;
    sharings.set(blocks.join(), { blocks, ifShared: shared - eitherWay, ifSplit: split - eitherWay });
  };
  const chargeMeetings = (vertices: readonly number[], price: number): void => {
    const countOf = new Map<number, number>();
    for (const v of vertices) countOf.set(blockOf[v], (countOf.get(blockOf[v]) ?? 0) + 1);
    insist((pairCount += pairsAmong(countOf.size)) <= MOST_PAIRS, "the wishes are too many for its kind");
    for (const [block, count] of countOf) {
      countOf.delete(block);
      certain += price * pairsAmong(count);
      for (const [other, otherCount] of countOf) charge([block, other], price * count * otherCount, 0);
    }
  };
  for (const wish of book.wishes) {
    const { kind, price } = wish;
    if (price === 0) continue;
    if (kind === "together") charge(new Set(wish.vertices.map((v) => blockOf[v])), 0, price);
    if (kind === "apart") chargeMeetings(wish.vertices, price);
    if (kind === "group" && wish.group >= k) certain += price;
    else if (kind === "group") places.push({ block: positionOf[blockOf[wish.vertex]], group: wish.group, price });
  }
  if (book.softConflicts)
    forEachEdge(book.conflicts, (u, v) => charge(new Set([blockOf[u], blockOf[v]]), book.costScale, 0));
  return { certain, places, sharings: [...sharings.values()] };
}
