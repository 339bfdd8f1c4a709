import type { HeavyCliqueCertificate, OverloadCertificate, TotalsCertificate } from "../../core/certificates/rules.js";
import { areAdjacent } from "../../core/graph.js";
import { OUT_OF_TIME, PROVED, rejected, type RuleClaim, type Verdict } from "./certificate-check.js";
import { hasNoNegatives, largestRoom, limitsOf } from "./group-limits.js";
import { larger, smaller, sum } from "./integers.js";

const NEGATIVE_WEIGHTS = rejected("some numbers are negative, and could make room for others");

/** The groups' totals lie in their ranges and add up to the whole. */
export function checkTotals(claim: RuleClaim, { tally }: TotalsCertificate<number>): Verdict {
  const { weights, rooms } = limitsOf(claim, tally);
  const [total, leasts] = [sum(weights), rooms.map(({ least }) => least)];
  const surplus = total - sum(leasts);
  const isImpossible =
    rooms.some(({ least, most }) => least > most) ||
    surplus < 0n ||
    sum(rooms.map(({ most }) => most)) < total ||
    // Each group that cannot do without takes a block of its own.
    leasts.filter((least) => least > 0n).length > weights.length ||
    // Wherever the heaviest block goes, it overshoots that group's least total by more than the others can spare.
    (hasNoNegatives(weights) && weights.reduce(larger, 0n) - leasts.reduce(larger) > surplus);
  return isImpossible ? PROVED : rejected("the groups' limits do allow the total");
}

/** Counts the listed blocks against the groups open to any of them: by number, by weight, and with the room they waste. */
export function checkOverload(claim: RuleClaim, { tally, vertices }: OverloadCertificate<number>): Verdict {
  const limits = limitsOf(claim, tally);
  if (!hasNoNegatives(limits.weights)) return NEGATIVE_WEIGHTS;
  const blocks = [...new Set(vertices)].filter((block) => limits.weights[block] > 0n);
  if (blocks.length === 0) return rejected("it lists nobody who weighs anything");
  const isConfined = blocks.every((block) => claim.openGroups.has(block));
  const open = new Set(blocks.flatMap((block) => claim.openGroups.get(block) ?? []));
  const rooms = limits.rooms.filter((_, group) => !isConfined || open.has(group));
  const weights = blocks.map((block) => limits.weights[block]);
  const [lightest, largest] = [weights.reduce(smaller), largestRoom(rooms)];
  // A block that leaves no room for the lightest has its group to itself.
  const withWaste = weights.map((weight) => (weight + lightest > largest ? largest : weight));
  const isImpossible =
    BigInt(blocks.length) > sum(rooms.map(({ most }) => most / lightest)) ||
    sum(weights) > sum(rooms.map(({ most }) => most)) ||
    sum(withWaste) > largest * BigInt(rooms.length);
  return isImpossible ? PROVED : rejected(`the ${rooms.length} groups open to them may well hold them`);
}

export function checkHeavyClique(claim: RuleClaim, { tallies, vertices }: HeavyCliqueCertificate<number>): Verdict {
  const blocks = [...new Set(vertices)];
  if (blocks.length <= claim.to) return rejected(`${blocks.length} blocks do not rule out ${claim.to} groups`);
  const scales: { weights: bigint[]; most: bigint }[] = [];
  for (const tally of [undefined, ...tallies]) {
    if (claim.isOutOfTime()) return OUT_OF_TIME;
    const { weights, rooms } = limitsOf(claim, tally);
    if (!hasNoNegatives(weights)) return NEGATIVE_WEIGHTS;
    scales.push({ weights: blocks.map((block) => weights[block]), most: largestRoom(rooms) });
  }
  for (const [i, block] of blocks.entries()) {
    if (claim.isOutOfTime()) return OUT_OF_TIME;
    for (let j = 0; j < i; j++) {
      if (areAdjacent(claim.graph, block, blocks[j])) continue;
      if (scales.some(({ weights, most }) => weights[i] + weights[j] > most)) continue;
      return rejected(`${claim.quote(blocks[j])} and ${claim.quote(block)} may share a group`);
    }
  }
  return PROVED;
}
