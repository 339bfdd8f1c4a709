// docs/algorithms/clause-certificates.md describes the steps, and why each is sound.
import { type ClausesCertificate, MOST_PLACES, STEP } from "../../../core/certificates/clauses.js";
import { type Claim, PROVED, rejected, type RuleClaim, unlessGivenUp, type Verdict } from "../certificate-check.js";
import { Cost } from "./cost.js";
import { readClique, readHall, readTotals } from "./counting.js";
import { readSpan, readUnevenness } from "./gaps.js";
import { alikeUnder, barClosedGroups, readLowerGroups, readSymmetry } from "./groups.js";
import { pricesOf } from "./prices.js";
import { insist, Replay } from "./replay.js";
import type { Total } from "./tallies.js";
import { Tree } from "./tree.js";

type Readers = Map<number, () => unknown>;

/** The steps that suppose a score better than the claim's bound. */
function allowScore(readers: Readers, replay: Replay, claim: RuleClaim): void {
  const { score } = claim;
  if (!score) return;
  const prices = pricesOf(replay, claim);
  const cost = new Cost(replay, prices);
  const mostCost = score.objective === "cost" ? Math.min(score.value - 1, score.withinCost) : score.withinCost;
  readers.set(STEP.shared, () => cost.readShared());
  readers.set(STEP.costLimit, () => cost.addLimit(mostCost));
  readers.set(STEP.core, () => cost.readCore());
  readers.set(STEP.excess, () => cost.readExcess());
  if (score.objective === "unevenness") readers.set(STEP.unevenness, () => readUnevenness(replay, claim, score));
  readers.set(STEP.tree, () => {
    new Tree(replay, claim, prices, mostCost, readLowerGroups(replay, alikeUnder(claim))).read();
    replay.formula.addClause([]);
  });
}

/** How each kind of step is read, as far as the claim allows that kind. */
function readersFor(claim: Claim | RuleClaim, replay: Replay, isOrdinary: boolean): Readers {
  const { formula, steps, k } = replay;
  const totals: Total[] = [];
  const keep = (total: Total): void => {
    replay.reserveRecord(2 * k + 3 * total.weights.size);
    totals.push(total);
  };
  const readers: Readers = new Map();
  readers.set(STEP.lemma, () => {
    const lifetime = steps.nextWithin(0, Infinity, "a lifetime");
    replay.readLemma(lifetime > 0 ? formula.tick + lifetime : undefined);
    formula.tick++;
  });
  readers.set(STEP.clique, () => keep(readClique(replay)));
  readers.set(STEP.hall, () => readHall(replay, totals));
  readers.set(STEP.symmetry, () => {
    // The groups can be renamed to suit one order only.
    for (const code of [STEP.symmetry, STEP.tree]) readers.delete(code);
    readSymmetry(replay, "book" in claim && !isOrdinary ? alikeUnder(claim) : () => true);
  });
  if (isOrdinary) return readers;

  insist(!replay.positionOf.includes(-1), "it leaves a vertex out");
  readers.set(STEP.totals, () => keep(readTotals(replay, claim)));
  if (!("book" in claim)) return readers;

  insist(k === (claim.book.groupNames?.length ?? k), "the rules set another number of groups");
  barClosedGroups(replay, claim);
  readers.set(STEP.span, () => readSpan(replay, claim));
  allowScore(readers, replay, claim);
  return readers;
}

function follow(replay: Replay, readers: Readers): void {
  while (!replay.formula.isRefuted) {
    replay.watchClock();
    insist(!replay.steps.isAtEnd, "its steps reach no contradiction");
    const code = replay.steps.next();
    const read = readers.get(code);
    insist(read, `a step of kind ${code} has no place in it`);
    read();
  }
}

/**
 * Supposes an assignment that the claim denies, and follows the steps to a contradiction. Each step adds only what is
 * true of that assignment, once its alike groups are renamed and each new variable has the value that defines it.
 */
export function checkClauses(claim: Claim | RuleClaim, certificate: ClausesCertificate<number>): Verdict {
  const { colors, scope, vertices } = certificate;
  const isOrdinary = scope === "conflicts";
  if (!Number.isInteger(colors) || claim.to > colors || (!isOrdinary && claim.from !== colors)) {
    return rejected(`it is about ${colors} groups`);
  }
  if (vertices.length === 0) return rejected("it lists no vertex");
  if (vertices.length * colors > MOST_PLACES) return rejected(`its vertices times its groups exceed ${MOST_PLACES}`);
  return unlessGivenUp(() => {
    const replay = new Replay(certificate, claim);
    follow(replay, readersFor(claim, replay, isOrdinary));
    return PROVED;
  });
}
