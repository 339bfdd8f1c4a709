import type { Measure } from "../rules/rule-book.js";
import { OUT_OF_TIME, PROVED, reaches, rejected, type RuleClaim, type Verdict } from "./certificate-check.js";
import { hasNoNegatives, type GroupLimits, limitsOf, weighBlocks } from "./group-limits.js";
import type { Fraction } from "./group-values.js";
import { commonStep, larger, roundedDown, roundedUp, smaller, sum } from "./integers.js";

/** What is known of the groups' sizes. */
interface Sizes {
  readonly groups: bigint;
  readonly smallest: bigint;
  readonly largestBlock: bigint;
  /** Where no two differ by more than one: `large` groups have one member more than `small`, and the others that many. */
  readonly even?: { readonly small: bigint; readonly large: bigint };
}

function sizesFrom({ weights, rooms }: GroupLimits): Sizes {
  const [groups, everyone] = [BigInt(rooms.length), sum(weights)];
  const [small, large] = [everyone / groups, everyone % groups];
  const isEven = rooms.every(({ least, most }) => least >= small && most <= small + 1n);
  return {
    groups,
    smallest: rooms.map(({ least }) => least).reduce(smaller),
    largestBlock: weights.reduce(larger, 1n),
    even: isEven ? { small, large } : undefined,
  };
}

/** If some groups hold at least `load`, the heaviest of them is at or above their mean, and the lightest other at or below. */
function gapOfTotals(weights: readonly bigint[], { groups, smallest, largestBlock, even }: Sizes): bigint {
  const total = sum(weights);
  let gap = total % groups === 0n ? 0n : 1n;
  if (!hasNoNegatives(weights)) return gap;
  const ascending = weights.toSorted((a, b) => Number(a - b));
  const lightest = (count: bigint): bigint => sum(ascending.slice(0, Number(larger(count, 0n))));
  const consider = (some: bigint, load: bigint): void =>
    void (gap = larger(gap, roundedUp(load, some) - roundedDown(total - load, groups - some)));
  consider(1n, (ascending.at(-1) ?? 0n) + lightest(roundedUp(smallest, largestBlock) - 1n));
  if (even?.large) consider(even.large, lightest(roundedUp(even.large * (even.small + 1n), largestBlock)));
  return gap;
}

/**
 * Times small × (small + 1). Tries each share that the large groups could have of the total, outwards from the fair one,
 * until the two kinds of group are already as far apart as the least gap seen. From there on they only drift further.
 */
function gapOfMeans(total: bigint, groups: bigint, { small, large }: NonNullable<Sizes["even"]>): bigint {
  const meansAt = (share: bigint, rounded: typeof roundedUp): [ofLarge: bigint, ofSmall: bigint] => [
    rounded(share, large) * small,
    rounded(total - share, groups - large) * (small + 1n),
  ];
  const gapAt = (share: bigint): bigint =>
    larger(...meansAt(share, roundedUp)) - smaller(...meansAt(share, roundedDown));
  const fair = (total * large * (small + 1n)) / (groups * small + large);
  let gap = gapAt(fair);
  for (let share = fair; meansAt(share, roundedUp)[0] - meansAt(share, roundedDown)[1] < gap;) {
    gap = smaller(gap, gapAt(++share));
  }
  for (let share = fair; meansAt(share, roundedUp)[1] - meansAt(share, roundedDown)[0] < gap;) {
    gap = smaller(gap, gapAt(--share));
  }
  return gap;
}

/** Every total is a whole number of steps, so the gaps are found in steps. */
function gapOf(claim: RuleClaim, { quantity, of }: Measure, sizes: Sizes): Fraction {
  const { groups, even } = sizes;
  const weights = weighBlocks(claim, (v) => quantity.values[v]);
  const step = commonStep(weights);
  const steps = weights.map((weight) => weight / step);
  const inUnits = (gap: bigint, divisor: bigint): Fraction => ({
    above: gap * step,
    below: divisor * BigInt(quantity.scale),
  });
  if (of === "totals") return inUnits(gapOfTotals(steps, sizes), 1n);
  if (!even?.small) return inUnits(0n, 1n);
  if (even.large === 0n) return inUnits(gapOfTotals(steps, sizes), even.small);
  return inUnits(gapOfMeans(sum(steps), groups, even), even.small * (even.small + 1n));
}

export function checkUnevenShares(claim: RuleClaim): Verdict {
  const { book, score } = claim;
  if (score?.objective !== "unevenness") return rejected("it speaks only of the unevenness");
  const sizes = sizesFrom(limitsOf(claim));
  let bound: Fraction = { above: 0n, below: 1n };
  for (const measure of sizes.groups > 1n ? book.evenness : []) {
    if (claim.isOutOfTime()) return OUT_OF_TIME;
    const { above, below } = gapOf(claim, measure, sizes);
    bound = { above: bound.above * below + above * bound.below, below: bound.below * below };
  }
  return reaches(bound, score) ? PROVED : rejected("the numbers may well be shared out more evenly");
}
