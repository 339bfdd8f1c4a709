import { type ClausesCertificate, MOST_PLACES, STEP } from "../../../core/certificates/clauses.js";
import { type Claim, OUT_OF_TIME, PROVED, rejected, type RuleClaim, type Verdict } from "../certificate-check.js";
import { Cost } from "./cost.js";
import { type Counted, readClique, readHall, readTotals } from "./counting.js";
import { readSpan, readUnevenness } from "./gaps.js";
import { type AreAlike, readSymmetry, restrictGroups } from "./groups.js";
import { insist, Replay, type Rules } from "./replay.js";
import { Tallies } from "./tallies.js";

type Readers = Map<number, () => unknown>;

function rulesOf(claim: Claim | RuleClaim, { positionOf }: Replay): Rules {
  insist(!positionOf.includes(-1), "it leaves a vertex out");
  if ("book" in claim) return { ...claim.book, blockOf: claim.blockOf.map((block) => positionOf[block]) };
  const noWishes = { softConflicts: false, wishes: [], costScale: 1, evenness: [] };
  const hardRules = [{ kind: "tolerance", most: 1 } as const];
  return { conflicts: claim.graph, hardRules, mayBeEmpty: new Set(), ...noWishes, blockOf: positionOf };
}

/** The steps that suppose a score better than the claim's bound. */
function allowScore(readers: Readers, replay: Replay, tallies: Tallies, { score }: RuleClaim): void {
  if (!score) return;
  const cost = new Cost(replay, tallies.rules);
  const mostCost = score.objective === "cost" ? Math.min(score.value - 1, score.withinCost) : score.withinCost;
  readers.set(STEP.shared, () => cost.readShared());
  readers.set(STEP.costLimit, () => cost.addLimit(mostCost));
  readers.set(STEP.core, () => cost.readCore());
  readers.set(STEP.excess, () => cost.readExcess());
  if (score.objective === "unevenness") readers.set(STEP.unevenness, () => readUnevenness(replay, tallies, score));
}

/** How each kind of step is read, as far as the claim allows that kind. */
function readersFor(claim: Claim | RuleClaim, replay: Replay, isOrdinary: boolean): Readers {
  const { formula, steps, k } = replay;
  const counted: Counted[] = [];
  const readers: Readers = new Map();
  let areAlike: AreAlike = () => true;
  readers.set(STEP.lemma, () => {
    const lifetime = steps.nextWithin(0, Infinity, "a lifetime");
    replay.readLemma(lifetime > 0 ? formula.tick + lifetime : undefined);
    formula.tick++;
  });
  readers.set(STEP.clique, () => counted.push(readClique(replay)));
  readers.set(STEP.hall, () => readHall(replay, counted));
  readers.set(STEP.symmetry, () => {
    readers.delete(STEP.symmetry);
    readSymmetry(replay, areAlike);
  });
  if (isOrdinary) return readers;

  const tallies = new Tallies(rulesOf(claim, replay), k);
  readers.set(STEP.totals, () => counted.push(readTotals(replay, tallies)));
  if (!("book" in claim)) return readers;

  insist(k === (claim.book.groupNames?.length ?? k), "the rules set another number of groups");
  areAlike = restrictGroups(replay, claim, tallies.statedSizes);
  readers.set(STEP.span, () => readSpan(replay, tallies));
  allowScore(readers, replay, tallies, claim);
  return readers;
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
  const replay = new Replay(certificate, claim.graph);
  const readers = readersFor(claim, replay, isOrdinary);
  while (!replay.formula.isRefuted) {
    if (claim.isOutOfTime()) return OUT_OF_TIME;
    insist(!replay.steps.isAtEnd, "its steps reach no contradiction");
    const code = replay.steps.next();
    const read = readers.get(code);
    insist(read, `a step of kind ${code} has no place in it`);
    read();
  }
  return PROVED;
}
