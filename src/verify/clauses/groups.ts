// Which groups a block may take, and which groups can be exchanged.
import type { RuleClaim } from "../certificate-check.js";
import { negation } from "./propagator.js";
import { insist, type Replay } from "./replay.js";

type AreAlike = (group: number, other: number) => boolean;

export function barClosedGroups({ formula, positionOf, k }: Replay, { openGroups }: RuleClaim): void {
  for (const [block, groups] of openGroups) {
    const open = new Set(groups);
    for (let g = 0; g < k; g++) if (!open.has(g)) formula.addClause([negation(formula.place(positionOf[block], g))]);
  }
}

/** No rule tells alike groups apart: exchanging their members keeps an assignment valid and, if that counts, as good. */
export function alikeUnder({ book, openGroups, score, to }: RuleClaim): AreAlike {
  const sets = Array.from(openGroups.values(), (groups) => new Set(groups));
  const least = Array.from({ length: to }, (_, group): number => (book.mayBeEmpty.has(group) ? 0 : 1));
  const most = least.map(() => Infinity);
  for (const rule of book.hardRules) {
    if (rule.kind === "tolerance" && rule.groups && rule.groups.length > 1) sets.push(new Set(rule.groups));
    if (rule.kind === "max-size") most.forEach((size, group) => (most[group] = Math.min(size, rule.max)));
    if (rule.kind !== "size") continue;
    least[rule.group] = Math.max(least[rule.group], rule.min);
    most[rule.group] = Math.min(most[rule.group], rule.max);
  }
  const wishes = score ? book.wishes : [];
  const wished = new Set(wishes.flatMap((wish) => (wish.kind === "group" && wish.price > 0 ? wish.group : [])));
  return (g, h) =>
    least[g] === least[h] &&
    most[g] === most[h] &&
    sets.every((groups) => groups.has(g) === groups.has(h)) &&
    !wished.has(g) &&
    !wished.has(h);
}

/** For each group a lower one that is alike, or -1. */
export function readLowerGroups({ steps, k }: Replay, areAlike: AreAlike): number[] {
  return Array.from({ length: k }, (_, group) => {
    const lower = steps.nextWithin(-1, group - 1, "a lower group");
    insist(lower < 0 || areAlike(lower, group), "it exchanges groups that the rules tell apart");
    return lower;
  });
}

/**
 * Alike groups can be renamed so that they first appear in rising order along a list of blocks. So a listed block takes
 * a group only if an earlier one has any given lower group of that kind.
 */
export function readSymmetry(replay: Replay, areAlike: AreAlike): void {
  const { formula, steps, neighbors } = replay;
  const lowerOf = readLowerGroups(replay, areAlike);
  const earlier: number[] = [];
  for (let left = steps.nextWithin(0, neighbors.length, "the length of a list"); left > 0; left--) {
    replay.watchClock();
    const block = steps.nextWithin(0, neighbors.length - 1, "a vertex's position");
    lowerOf.forEach((lower, group) => {
      if (lower < 0) return;
      formula.addClause([negation(formula.place(block, group)), ...earlier.map((b) => formula.place(b, lower))]);
    });
    earlier.push(block);
  }
}
