// The totals that the steps speak of, with limits that come from the rules and never from the certificate.
import type { Tally } from "../../../core/certificates/rules.js";
import type { Claim, RuleClaim } from "../certificate-check.js";
import { limitsOf, weighBlocks } from "../group-limits.js";
import type { Sum } from "./propagator.js";
import { insist, type Replay } from "./replay.js";

/** By position, without zeros. */
export type Weights = ReadonlyMap<number, number>;

/** In each group, the weights add up to between its `least` and its `most`. */
export interface Total {
  readonly weights: Weights;
  readonly least: readonly number[];
  readonly most: readonly number[];
}

export const sumOf = (numbers: Iterable<number>): number => [...numbers].reduce((sum, number) => sum + number, 0);

export const totalIn = ({ formula }: Replay, weights: Weights, group: number): Sum =>
  Array.from(weights, ([block, weight]) => [formula.place(block, group), weight]);

export const alike = ({ k }: Replay, weights: Weights, least: number, most: number): Total => ({
  weights,
  least: Array<number>(k).fill(least),
  most: Array<number>(k).fill(most),
});

const byPosition = ({ positionOf }: Replay, weights: readonly bigint[]): Weights =>
  new Map(weights.flatMap((weight, block) => (weight === 0n ? [] : [[positionOf[block], Number(weight)] as const])));

export const weigh = (replay: Replay, claim: RuleClaim, valueOf: (vertex: number) => number): Weights =>
  byPosition(replay, weighBlocks(claim, valueOf));

/** Without a tally, the sizes. */
export function totalOf(replay: Replay, claim: Claim | RuleClaim, tally?: Tally): Total {
  if ("book" in claim) {
    const { weights, rooms } = limitsOf(claim, tally);
    const [least, most] = [rooms.map((room) => Number(room.least)), rooms.map((room) => Number(room.most))];
    return { weights: byPosition(replay, weights), least, most };
  }
  const ones = new Map(replay.neighbors.map((_, block) => [block, 1]));
  return alike(replay, ones, Math.floor(ones.size / replay.k), Math.ceil(ones.size / replay.k));
}

/** Spread in proportion, a value's count is less than 1 from its share of the group. This is n times that difference. */
export function beyondShare(replay: Replay, claim: Claim | RuleClaim, tally?: Tally): Total {
  insist("book" in claim, "it speaks of a spread, and there are no rules");
  const spreads = claim.book.hardRules.filter((rule) => rule.kind === "spread");
  const rule = spreads.find(({ category, isProportional }) => isProportional && category.name === tally?.attribute);
  const label = rule?.category.labels.indexOf(tally!.value!) ?? -1;
  insist(rule && label >= 0, "it speaks of a share that no rule sets");
  const { labelOf } = rule.category;
  const [n, holders] = [labelOf.length, labelOf.filter((own) => own === label).length];
  const weights = weigh(replay, claim, (v) => (labelOf[v] === label ? n : 0) - holders);
  const most = weights.size > 0 ? n - 1 : 0;
  return alike(replay, weights, -most, most);
}
