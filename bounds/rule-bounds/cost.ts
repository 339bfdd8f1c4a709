// What every assignment with k groups must pay. The parts concern different prices, so they add up.
import type { CertainCostsCertificate, PricedClique } from "../../core/certificates/rules.js";
import { areAdjacent, edgePosition, neighborsOf } from "../../core/graph.js";
import type { PlaceCost, Problem, SetCost } from "../../core/problem.js";
import { limitsAt } from "../../core/quota-limits.js";
import type { Work } from "../../core/stage.js";

const LOOKUPS_PER_UNIT = 30;
const MOST_LOOKUPS = 3e7;
const TOLL_ROUNDS = 200;
const MOST_TOLL_STEPS = 2e7;

/** Dealing `count` things in turn into k groups leaves the fewest pairs in one group. */
export function fewestSharingPairs(count: number, k: number): number {
  const each = Math.floor(count / k);
  return (count % k) * each + (k * each * (each - 1)) / 2;
}

function setBound({ kind, blocks, price }: SetCost, problem: Problem, k: number, largestSize: number): number {
  if (kind === "apart") return price * fewestSharingPairs(blocks.length, k);
  const members = new Set(blocks);
  const hasConflict = blocks.some((block) => neighborsOf(problem.graph, block).some((rival) => members.has(rival)));
  return hasConflict || blocks.reduce((sum, block) => sum + problem.sizeOf[block], 0) > largestSize ? price : 0;
}

/**
 * Packs cliques of blocks that wish to be apart or must be. Each takes its lowest price off all of its pairs, so that
 * no price is counted twice. A hard conflict is never broken, and so serves any number of cliques.
 */
function* cliqueBound(
  { graph, costs: { pairs } }: Problem,
  k: number,
): Work<{ bound: number; cliques: PricedClique<number>[] }> {
  const cliques: PricedClique<number>[] = [];
  const left = pairs.prices.map((price) => Math.max(price, 0));
  const priceLeft = (u: number, v: number): number =>
    left[edgePosition(pairs, u, v)] ?? (areAdjacent(graph, u, v) ? Infinity : 0);
  let bound = 0;
  for (let first = 0, lookups = 0; first < pairs.vertexCount && pairs.edgeCount > 0 && lookups < MOST_LOOKUPS;) {
    const partners = Array.from(neighborsOf(pairs, first)).filter((_, i) => left[pairs.offsets[first] + i] > 0);
    const candidates = partners.length > 0 ? [...partners, ...neighborsOf(graph, first)] : [];
    const clique = [first];
    let price = Infinity;
    for (const candidate of candidates.length >= k ? candidates : []) {
      let lowest = price;
      for (let i = 0; i < clique.length && lowest > 0; i++) lowest = Math.min(lowest, priceLeft(clique[i], candidate));
      if (lowest > 0) [price, clique[clique.length]] = [lowest, candidate];
    }
    const looked = 1 + 3 * candidates.length + 2 * clique.length ** 2;
    lookups += looked;
    yield looked / LOOKUPS_PER_UNIT;
    if (clique.length <= k) {
      first++;
      continue;
    }
    bound += price * fewestSharingPairs(clique.length, k);
    cliques.push({ vertices: clique, price });
    for (const u of clique)
      for (const v of clique) if (edgePosition(pairs, u, v) >= 0) left[edgePosition(pairs, u, v)] -= price;
  }
  return { bound, cliques };
}

/** A block shares its group with only so many others, so the cheapest of its further wishes to be together are broken. */
function crowdingBound({ costs: { pairs } }: Problem, largestSize: number): number {
  let twice = 0;
  for (let block = 0; block < pairs.vertexCount; block++) {
    const prices = pairs.prices.subarray(pairs.offsets[block], pairs.offsets[block + 1]);
    if (prices.length < largestSize) continue;
    for (const price of prices
      .filter((signed) => signed < 0)
      .sort()
      .subarray(Math.max(largestSize - 1, 0)))
      twice -= price;
  }
  return Math.ceil(twice / 2);
}

/**
 * Charges a toll for each seat of a group, and lets every block take its best group. What they gain, plus the tolls of
 * all seats, is at least what any assignment gains. That holds for any tolls, which are tuned by subgradient steps.
 */
function* placeBound(
  { costs: { places }, domains, sizeOf }: Problem,
  seats: Float64Array,
): Work<{ bound: number; tolls: number[] }> {
  const gains = new Map<number, Map<number, number>>();
  const isPossible = ({ block, group }: PlaceCost): boolean =>
    group < seats.length && (domains.get(block)?.includes(group) ?? true);
  for (const { block, group, price } of places.filter(isPossible)) {
    const own = gains.get(block) ?? new Map<number, number>();
    gains.set(block, own.set(group, (own.get(group) ?? 0) + price));
  }
  const all = places.reduce((sum, { price }) => sum + price, 0);
  const wished = new Float64Array(seats.length);
  let stride = places.reduce((most, { price }) => Math.max(most, price), 0) / 2;
  let strongest = { bound: 0, tolls: [] as number[] };
  for (
    let round = 0;
    round < Math.min(TOLL_ROUNDS, 1 + MOST_TOLL_STEPS / (places.length + seats.length));
    round++, stride *= 0.96
  ) {
    const tolls = wished.map(Math.round);
    const demand = new Float64Array(seats.length);
    let most = tolls.reduce((sum, toll, group) => sum + (toll > 0 ? toll * seats[group] : 0), 0);
    for (const [block, own] of gains) {
      let [best, taken] = [0, -1];
      for (const [group, gain] of own)
        if (gain - tolls[group] * sizeOf[block] > best) [best, taken] = [gain - tolls[group] * sizeOf[block], group];
      most += best;
      if (taken >= 0) demand[taken] += sizeOf[block];
    }
    if (all - most > strongest.bound) strongest = { bound: all - most, tolls: [...tolls] };
    yield (places.length + seats.length) / 20;
    if (round === 0 && demand.every((wanted, group) => wanted <= seats[group])) break;
    demand.forEach(
      (wanted, group) =>
        (wished[group] = Math.max(wished[group] + stride * Math.max(Math.min((wanted - seats[group]) / 3, 1), -1), 0)),
    );
  }
  return strongest;
}

export function* costBound(
  problem: Problem,
  k: number,
): Work<{ value: number; evidence: CertainCostsCertificate<number> }> {
  const { fixed, sets } = problem.costs;
  const seats = limitsAt(problem.quotas[0], k).max;
  const largestSize = seats.reduce((most, size) => Math.max(most, size));
  const ofSets = sets.reduce((sum, set) => sum + setBound(set, problem, k, largestSize), 0);
  const { bound: ofCliques, cliques } = yield* cliqueBound(problem, k);
  const { bound: ofPlaces, tolls } = yield* placeBound(problem, seats);
  const value = fixed + ofSets + crowdingBound(problem, largestSize) + ofCliques + ofPlaces;
  return { value, evidence: { kind: "certain-costs", cliques, tolls } };
}
