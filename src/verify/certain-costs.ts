// No part counts a price that another does, so they add up. No assignment's prices reach 2^50, so the sums are exact.
import type { CertainCostsCertificate, PricedClique } from "../../core/certificates/rules.js";
import { areAdjacent, forEachEdge, neighborsOf } from "../../core/graph.js";
import { OUT_OF_TIME, PROVED, rejected, type RuleClaim, type Verdict } from "./certificate-check.js";
import { largestRoom, limitsOf, type Room } from "./group-limits.js";
import { larger, sum } from "./integers.js";
import { pairsAmong } from "./rules.js";
import { MalformedCertificate } from "./unpacking.js";

/** So many pairs share a group when `count` are dealt out in turn, and no other way leaves fewer. */
function fewestPairs(count: number, groups: number): number {
  const [each, fuller] = [Math.floor(count / groups), count % groups];
  return fuller * pairsAmong(each + 1) + (groups - fuller) * pairsAmong(each);
}

function checkPrice(price: number, least: number): void {
  if (Number.isSafeInteger(price) && price >= least) return;
  throw new MalformedCertificate(`a price of ${price} is no whole number from ${least} up`);
}

/** What two blocks pay for sharing a group, less what they pay for not sharing one. */
class PairPrices {
  /** What is paid wherever the blocks are. */
  certain = 0;
  private readonly rows = new Map<number, Map<number, number>>();

  constructor(private readonly claim: RuleClaim) {}

  /** Paid for sharing a group or, if negative, for not sharing one. */
  add(a: number, b: number, price: number): void {
    if (a === b) this.certain += Math.max(price, 0);
    else if (areAdjacent(this.claim.graph, a, b)) this.certain += Math.max(-price, 0);
    else {
      const before = this.change(a, b, price);
      if (before * price < 0) this.certain += Math.min(Math.abs(before), Math.abs(price));
    }
  }

  /** What the clique must pay. That is taken off its pairs' prices, where no hard conflict parts them. */
  take({ vertices, price }: PricedClique<number>): number {
    const { graph, quote, to } = this.claim;
    checkPrice(price, 1);
    for (const [i, a] of vertices.entries()) {
      for (const b of vertices.slice(0, i)) {
        if (a !== b && (areAdjacent(graph, a, b) || this.change(a, b, -price) >= price)) continue;
        throw new MalformedCertificate(`its cliques count more for ${quote(a)} and ${quote(b)} than these would pay`);
      }
    }
    return price * fewestPairs(vertices.length, to);
  }

  /** A block has only so many companions, and loses at least the cheapest of the others. Each pair has two ends. */
  lostToCrowding(largestSize: number): number {
    const wishesOf = this.claim.members.map((): number[] => []);
    for (const [a, row] of this.rows) {
      for (const [b, price] of row) if (price < 0) for (const end of [a, b]) wishesOf[end].push(-price);
    }
    const lost = wishesOf.flatMap((prices) => prices.sort((x, y) => y - x).slice(Math.max(largestSize - 1, 0)));
    return Math.ceil(lost.reduce((total, price) => total + price, 0) / 2);
  }

  private change(a: number, b: number, by: number): number {
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    const row = this.rows.get(low) ?? this.rows.set(low, new Map()).get(low)!;
    const before = row.get(high) ?? 0;
    row.set(high, before + by);
    return before;
  }
}

/** What the wishes about three or more blocks must pay. Those about fewer go to `pairs`. */
function costOfSets(claim: RuleClaim, pairs: PairPrices, largestSize: number): number | undefined {
  const { book, blockOf, members, graph } = claim;
  let cost = 0;
  for (const wish of book.wishes) {
    if (wish.kind === "group") continue;
    const countIn = new Map<number, number>();
    for (const v of wish.vertices) countIn.set(blockOf[v], (countIn.get(blockOf[v]) ?? 0) + 1);
    const [blocks, counts] = [[...countIn.keys()], [...countIn.values()]];
    if (wish.kind === "apart") {
      for (const count of counts) cost += wish.price * pairsAmong(count);
      if (blocks.length === 2) pairs.add(blocks[0], blocks[1], wish.price * counts[0] * counts[1]);
      else cost += wish.price * fewestPairs(blocks.length, claim.to);
    } else if (blocks.length === 2) {
      pairs.add(blocks[0], blocks[1], -wish.price);
    } else {
      if (claim.isOutOfTime()) return undefined;
      const size = blocks.reduce((total, block) => total + members[block].length, 0);
      const hasConflict = blocks.some((block) => neighborsOf(graph, block).some((rival) => countIn.has(rival)));
      if (size > largestSize || hasConflict) cost += wish.price;
    }
  }
  return cost;
}

/** An assignment gains at most what each block gains in its best group after tolls, plus the tolls of all seats. */
function costOfPlaces(claim: RuleClaim, seats: readonly Room[], tolls: readonly number[]): number {
  const { book, blockOf, members, openGroups } = claim;
  for (const toll of tolls) checkPrice(toll, 0);
  const tollOf = (group: number): bigint => BigInt(tolls[group] ?? 0);
  const gainsOf = new Map<number, Map<number, bigint>>();
  let wished = 0n;
  for (const { vertex, group, price } of book.wishes.filter((wish) => wish.kind === "group")) {
    const block = blockOf[vertex];
    wished += BigInt(price);
    if (group >= seats.length || openGroups.get(block)?.includes(group) === false) continue;
    const gains = gainsOf.get(block) ?? gainsOf.set(block, new Map()).get(block)!;
    gains.set(group, (gains.get(group) ?? -tollOf(group) * BigInt(members[block].length)) + BigInt(price));
  }
  const gained = sum([...gainsOf.values()].map((gains) => [...gains.values()].reduce(larger, 0n)));
  return Number(larger(wished - gained - sum(seats.map(({ most }, group) => most * tollOf(group))), 0n));
}

export function checkCertainCosts(claim: RuleClaim, { cliques, tolls }: CertainCostsCertificate<number>): Verdict {
  const { book, blockOf, score } = claim;
  if (score?.objective !== "cost") return rejected("it speaks only of the cost");
  const seats = limitsOf(claim).rooms;
  const largestSize = Number(largestRoom(seats));
  const pairs = new PairPrices(claim);
  if (book.softConflicts) forEachEdge(book.conflicts, (u, v) => pairs.add(blockOf[u], blockOf[v], book.costScale));
  let cost = costOfSets(claim, pairs, largestSize);
  if (cost === undefined) return OUT_OF_TIME;
  cost += pairs.certain + pairs.lostToCrowding(largestSize) + costOfPlaces(claim, seats, tolls);
  for (const clique of cliques) {
    if (claim.isOutOfTime()) return OUT_OF_TIME;
    cost += pairs.take(clique);
  }
  return cost >= score.value ? PROVED : rejected(`it shows only a cost of ${cost / book.costScale}`);
}
