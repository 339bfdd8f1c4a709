import { STEP } from "../../core/certificates/clauses.js";
import { areAdjacent } from "../../core/graph.js";
import type { Problem, SetCost } from "../../core/problem.js";
import { limitsAt } from "../../core/quota-limits.js";
import type { Work } from "../../core/stage.js";
import { FALSE, not, type Sum, TRUE } from "./formula.js";
import type { Placement } from "./placement.js";
import { asSet, type ProofLog } from "./proof-log.js";
import { difference, newLadder } from "./sums.js";

const SHARING_WORK = 2;

type Charge = (literal: number, price: number) => void;

export const pairsAmong = (count: number): number => (count * (count - 1)) / 2;

/**
 * A sum that is at least the cost of the assignment, and can be made equal to it. Only its constant may be negative,
 * and no other variable is in it twice.
 */
export function* encodeCost(placement: Placement, problem: Problem): Work<Sum> {
  const { formula } = placement;
  const { fixed, places } = problem.costs;
  const priceOf = new Map([[TRUE, fixed]]);
  const charge: Charge = (literal, price) => {
    if (literal !== FALSE) priceOf.set(literal, (priceOf.get(literal) ?? 0) + price);
  };
  for (const { block, group, price } of places) charge(not(placement.takes(block, group)), price);
  yield* formula.log
    ? encodeSharing(placement, problem, formula.log, charge)
    : encodeWishes(placement, problem, charge);
  return Array.from(priceOf, ([literal, weight]) => ({ literal, weight }));
}

function* encodeWishes(placement: Placement, problem: Problem, charge: Charge): Work {
  const { formula, k } = placement;
  const { pairs, sets } = problem.costs;
  for (let block = 0; block < pairs.vertexCount; block++) {
    for (let i = pairs.offsets[block]; i < pairs.offsets[block + 1] && pairs.neighbors[i] < block; i++) {
      const encode = pairs.prices[i] > 0 ? encodeMeeting : encodeSplit;
      charge(encode(placement, [block, pairs.neighbors[i]]), Math.abs(pairs.prices[i]));
    }
    if (block % 16 === 0) yield formula.takeWork();
  }
  const largest = limitsAt(problem.quotas[0], k).max;
  for (const set of sets) {
    if (set.kind === "together") charge(encodeSplit(placement, set.blocks), set.price);
    else yield* encodeCrowding(placement, set, largest, charge);
    yield formula.takeWork();
  }
}

/** The plainer form that a certificate has: one variable for each set of blocks, and only pairs wish to be apart. */
function* encodeSharing(placement: Placement, { graph, costs }: Problem, log: ProofLog, charge: Charge): Work {
  const sharings = new Map<string, { blocks: number[]; apart: number; together: number }>();
  const add = (blocks: number[], kind: SetCost["kind"], price: number): void => {
    const key = asSet(blocks).join();
    (sharings.get(key) ?? sharings.set(key, { blocks, apart: 0, together: 0 }).get(key)!)[kind] += price;
  };
  const { vertexCount, offsets, neighbors, prices } = costs.pairs;
  for (let block = 0; block < vertexCount; block++) {
    for (let i = offsets[block]; i < offsets[block + 1] && neighbors[i] < block; i++) {
      add([block, neighbors[i]], prices[i] > 0 ? "apart" : "together", Math.abs(prices[i]));
    }
  }
  for (const { kind, blocks, counts, price } of costs.sets) {
    if (kind === "together") add([...blocks], kind, price);
    for (let i = 0; kind === "apart" && i < blocks.length; i++) {
      for (let j = 0; j < i; j++) {
        if (!areAdjacent(graph, blocks[i], blocks[j])) add([blocks[i], blocks[j]], kind, price * counts[i] * counts[j]);
      }
    }
  }
  for (const { blocks, apart, together } of sharings.values()) {
    const isSplitPriced = together >= apart;
    log.note([STEP.shared, Number(isSplitPriced), ...asSet(blocks)]);
    charge(TRUE, Math.min(apart, together));
    // The checker links the members in rising order.
    const encode = isSplitPriced ? encodeSplit : encodeMeeting;
    charge(
      encode(
        placement,
        blocks.toSorted((a, b) => a - b),
      ),
      Math.abs(apart - together),
    );
    yield SHARING_WORK + placement.formula.takeWork();
  }
}

/** A literal that is true if the two blocks share a group. */
function encodeMeeting(placement: Placement, [first, second]: readonly number[]): number {
  const meet = placement.formula.newLiteral();
  for (const group of placement.groupsOf(first)) {
    placement.formula.addClause([not(placement.takes(first, group)), not(placement.takes(second, group)), meet]);
  }
  return meet;
}

/** A literal that is true if the blocks are not all in one group. */
function encodeSplit(placement: Placement, blocks: ArrayLike<number>): number {
  const split = placement.formula.newLiteral();
  for (let i = 0; i < blocks.length; i++) {
    const [block, next] = [blocks[i], blocks[(i + 1) % blocks.length]];
    for (const group of placement.groupsOf(block)) {
      placement.formula.addClause([not(placement.takes(block, group)), placement.takes(next, group), split]);
    }
  }
  return split;
}

/** A counter for each group, in which a further member pays for each one before it. Pairs within a block are free. */
function* encodeCrowding(
  placement: Placement,
  { blocks, counts, price }: SetCost,
  largest: Float64Array,
  charge: Charge,
): Work {
  const { formula } = placement;
  for (const count of counts) charge(TRUE, -price * pairsAmong(count));
  for (const [group, members] of placement.totalsOf({ blocks, weights: counts }).entries()) {
    const most = members.reduce((sum, { weight }) => sum + weight, 0);
    const further = newLadder(formula, Math.max(Math.min(most, largest[group]) - 1, 0));
    further.forEach((literal, before) => charge(literal, price * (before + 1)));
    const counted = further.map((literal) => ({ literal, weight: 1 }));
    formula.addAtMost(difference(members, counted), 1);
    yield formula.takeWork();
  }
}
