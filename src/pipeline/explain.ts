import { isTakenOnTrust } from "../../core/evidence.js";
import { GraphBuilder } from "../../core/graph-builder.js";
import { forEachEdge } from "../../core/graph.js";
import type { ProvedExplanation } from "../result/result.js";
import { quoteConflict, quoteRule } from "../rules/quote.js";
import type { HardRule, RuleBook } from "../rules/rule-book.js";
import type { Ledger } from "./ledger.js";
import { selectProof } from "./proof.js";

const MOST_LISTED = 200;

type Clause = HardRule | { readonly kind: "apart"; readonly vertices: readonly [number, number] };

/**
 * Runs the solver on some of the hard rules until it has any answer, and gives its ledger. `isDecisive` asks for more
 * effort. It gives undefined once the time or work for explaining is spent.
 */
export type Trial = (book: RuleBook, isDecisive: boolean) => Promise<Ledger | undefined>;

const isRefuted = ({ known, certain = known }: Ledger): boolean => certain.isSettled && !certain.answer;

/** The steps against the counts that were asked for, if all have certificates. */
function proofIn(ledger: Ledger): Pick<ProvedExplanation, "proof"> {
  const { groupNames } = ledger.rules!.book;
  const proof = selectProof(ledger).filter(({ to }) => to >= (groupNames?.length ?? 0));
  return proof.some(({ evidence }) => isTakenOnTrust(evidence)) ? {} : { proof };
}

function clausesOf({ hardRules, conflicts, softConflicts }: RuleBook): Clause[] {
  const clauses: Clause[] = [...hardRules];
  if (!softConflicts) forEachEdge(conflicts, (u, v) => clauses.push({ kind: "apart", vertices: [u, v] }));
  return clauses;
}

function bookOf(whole: RuleBook, clauses: readonly Clause[]): RuleBook {
  const builder = new GraphBuilder();
  const hardRules: HardRule[] = [];
  for (const clause of clauses) {
    if (clause.kind === "apart") builder.addEdge(...clause.vertices);
    else hardRules.push(clause);
  }
  const conflicts = builder.build(whole.conflicts.vertexCount);
  return { ...whole, conflicts, hardRules, softConflicts: false, wishes: [], evenness: [] };
}

/** The clauses that name nobody outside the blocks that the last refutation names: often all that it needs. */
function suspectsAmong(clauses: readonly Clause[], { refutations, rules }: Ledger): Clause[] {
  const { evidence } = refutations.at(-1)!;
  const { kind } = evidence;
  const named = new Set(
    kind === "totals" || kind === "overload" || kind === "heavy-clique" || kind === "clique" ? evidence.vertices : [],
  );
  const isNamed = (v: number): boolean => named.has(rules!.compiled.blockOf[v]);
  return clauses.filter((clause) =>
    "vertices" in clause ? clause.vertices.every(isNamed) : clause.kind !== "allowed" || isNamed(clause.vertex),
  );
}

/**
 * Shrinks the rules of a refuted problem by dropping ever smaller runs of them. A run goes only when the rest is
 * refuted again, so what is left is impossible whenever this stops, whichever stage found the proof.
 */
export async function explainImpossible(refuted: Ledger, trial: Trial): Promise<ProvedExplanation> {
  const { book } = refuted.rules!;
  const all = clausesOf(book);
  let kept = all;
  let lastRefuted: Ledger | undefined;
  let isSpent = false;
  const tryOnly = async (clauses: Clause[], isDecisive: boolean): Promise<Ledger | undefined> => {
    const ledger = await trial(bookOf(book, clauses), isDecisive);
    isSpent = !ledger;
    if (ledger && isRefuted(ledger)) [kept, lastRefuted] = [clauses, ledger];
    return ledger;
  };

  const suspects = suspectsAmong(kept, refuted);
  if (suspects.length < kept.length) await tryOnly(suspects, false);
  let isMinimal = true;
  for (let run = Infinity; run > 1 && !isSpent;) {
    run = Math.ceil(Math.min(run, kept.length) / 2);
    for (let start = 0; start < kept.length && !isSpent;) {
      const ledger = await tryOnly(kept.toSpliced(start, run), run === 1);
      if (ledger && isRefuted(ledger)) continue;
      if (run === 1 && !ledger?.known.answer) isMinimal = false;
      start += run;
    }
  }
  const rules = kept
    .slice(0, MOST_LISTED)
    .map((clause) => (clause.kind === "apart" ? quoteConflict(book, ...clause.vertices) : quoteRule(book, clause)));
  isMinimal &&= !isSpent;
  if (rules.length === kept.length) return { rules, isMinimal, ...(lastRefuted && proofIn(lastRefuted)) };
  // No checker could tell which of the unlisted rules are meant, unless it is all of them.
  const meant = refuted.certain ? all : kept;
  return { rules, isMinimal: isMinimal && meant === kept, unlisted: meant.length - rules.length };
}
