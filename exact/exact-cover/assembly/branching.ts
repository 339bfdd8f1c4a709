import { get, isLive, memberBytes, membersAt, slotOf, spend, vertexCount } from "./family";
import { isTaken, scarcestVertex, someSetHolding } from "./propagation";
import { basicSet, basicValue } from "./simplex";
import { prospects } from "./weights";

const FRACTIONAL = 1e-6;

export function poorestProspectsIn(slot: i32): f64 {
  const members = membersAt(slot);
  let poorest = Infinity;
  for (let at = members; at < members + memberBytes; at += 2) {
    const v = i32(load<u16>(at));
    if (v < vertexCount) poorest = min(poorest, get(prospects, v));
  }
  return poorest;
}

/**
 * The set to take first and ban afterwards. A large value in the LP makes taking it promising and banning it costly,
 * and a member with few good sets makes the series of bans short.
 */
export function chooseSet(): i32 {
  let best = someSetHolding(scarcestVertex);
  let bestScore: f64 = 0;
  for (let row = 0; row < vertexCount; row++) {
    const set = basicSet(row);
    const value = basicValue(row);
    if (!isLive(set) || value < FRACTIONAL || value > 1 - FRACTIONAL) continue;
    const choices = poorestProspectsIn(slotOf(set));
    const score = value / (choices * choices);
    if (score > bestScore && !isTaken(slotOf(set))) {
      bestScore = score;
      best = set;
    }
  }
  spend(vertexCount * i32(memberBytes));
  return best;
}
