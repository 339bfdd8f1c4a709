// The steps about how much a group holds.
import type { Claim, RuleClaim } from "../certificate-check.js";
import type { Sum } from "./propagator.js";
import { insist, type Replay, times } from "./replay.js";
import { alike, beyondShare, sumOf, type Total, totalIn, totalOf } from "./tallies.js";

/** No group has two members of a clique, so each has one if there are as many members as groups. */
export function readClique(replay: Replay): Total {
  const { formula, neighbors, k } = replay;
  const members = replay.readBlocks();
  const weights = new Map(members.map((block) => [block, 1]));
  const isJoinedToAll = (block: number): boolean =>
    neighbors[block].filter((other) => weights.has(other)).length === members.length - 1;
  insist(members.every(isJoinedToAll), "the members of a clique do not all conflict");
  if (members.length > k) formula.addClause([]);
  for (let g = 0; g < k && members.length === k; g++) formula.addClause(members.map((b) => formula.place(b, g)));
  return alike(replay, weights, 0, 1);
}

/** States the rules' limits on a total. With variables for the totals, it also states that they add up. */
export function readTotals(replay: Replay, claim: Claim | RuleClaim): Total {
  const tally = replay.readTally();
  const { weights, least, most } = (replay.readFlag() ? beyondShare : totalOf)(replay, claim, tally);
  const hasVariables = replay.readFlag();
  const variables: Sum[] = [];
  for (let group = 0; group < replay.k; group++) {
    const total = totalIn(replay, weights, group);
    if (hasVariables) {
      variables.push(replay.readInteger(least[group], most[group]));
      replay.addBetween([...total, ...times(variables[group], -1)], 0, 0);
    } else {
      replay.addBetween(total, least[group], most[group]);
    }
  }
  const whole = sumOf(weights.values());
  if (hasVariables) replay.addBetween(variables.flat(), whole, whole);
  return { weights, least, most };
}

/** Hall's condition: if some blocks are too heavy for some groups, one of the blocks is in another group. */
export function readHall(replay: Replay, totals: readonly Total[]): void {
  const { formula, steps, k } = replay;
  const { weights, least, most } = totals[steps.nextWithin(0, totals.length - 1, "the number of a total")];
  const inside = new Set(replay.readSet(k, "group"));
  const blocks = replay.readBlocks();
  const outside = [...Array(k).keys()].filter((group) => !inside.has(group));
  const [load, whole] = [sumOf(blocks.map((block) => weights.get(block) ?? 0)), sumOf(weights.values())];
  // With no negative weight the limits are not negative either, so a sum that is rounded is far above the load.
  insist(
    [...weights.values(), ...most].every((number) => number >= 0),
    "Hall's condition meets a negative number",
  );
  const overflows = load > sumOf([...inside].map((group) => most[group]));
  const starves = whole - load < sumOf(outside.map((group) => least[group]));
  insist(overflows || starves, "some vertices are said not to fit in groups that can hold them");
  formula.addClause(
    blocks.flatMap((block) => outside.map((group) => formula.place(block, group))),
    formula.tick,
  );
}
