// Which groups a block may take, and which groups can be exchanged.
import type { RuleClaim } from "../certificate-check.js";
import { negation } from "./propagator.js";
import { insist, type Replay } from "./replay.js";
import type { Limits } from "./tallies.js";

/** How much longer than the number of groups the list of a symmetry may be. */
const MOST_BEYOND_CLIQUE = 100;

export type AreAlike = (group: number, other: number) => boolean;

/**
 * Bars each block from the groups that are not open to it. Two groups are then alike if no rule tells them apart:
 * exchanging their members keeps an assignment valid and, if the score counts, as good.
 */
export function restrictGroups({ formula, positionOf, k }: Replay, claim: RuleClaim, sizes: Limits): AreAlike {
  const sets: Set<number>[] = [];
  for (const [block, groups] of claim.openGroups) {
    const open = new Set(groups);
    sets.push(open);
    for (let g = 0; g < k; g++) if (!open.has(g)) formula.addClause([negation(formula.place(positionOf[block], g))]);
  }
  for (const rule of claim.book.hardRules) {
    if (rule.kind === "tolerance" && rule.groups && rule.groups.length > 1) sets.push(new Set(rule.groups));
  }
  const wishes = claim.score ? claim.book.wishes : [];
  const wished = new Set(wishes.flatMap((wish) => (wish.kind === "group" && wish.price > 0 ? wish.group : [])));
  return (g, h) =>
    sizes.least[g] === sizes.least[h] &&
    sizes.most[g] === sizes.most[h] &&
    sets.every((groups) => groups.has(g) === groups.has(h)) &&
    !wished.has(g) &&
    !wished.has(h);
}

/**
 * Alike groups can be renamed so that they first appear in rising order along a list of blocks. So a listed block takes
 * a group only if an earlier one has any given lower group of that kind. This holds for one list, not for two.
 */
export function readSymmetry(replay: Replay, areAlike: AreAlike): void {
  const { formula, steps, neighbors, k } = replay;
  const lowerOf = Array.from({ length: k }, (_, group) => steps.nextWithin(-1, group - 1, "a lower group"));
  insist(
    lowerOf.every((lower, group) => lower < 0 || areAlike(lower, group)),
    "it exchanges groups that the rules tell apart",
  );
  const earlier: number[] = [];
  for (
    let left = steps.nextWithin(0, Math.min(neighbors.length, k + MOST_BEYOND_CLIQUE), "a length");
    left > 0;
    left--
  ) {
    const block = steps.nextWithin(0, neighbors.length - 1, "a vertex's position");
    lowerOf.forEach((lower, group) => {
      if (lower < 0) return;
      formula.addClause([negation(formula.place(block, group)), ...earlier.map((b) => formula.place(b, lower))]);
    });
    earlier.push(block);
  }
}
