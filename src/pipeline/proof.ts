import { type Evidence, isTakenOnTrust, renameVertices, scopeOf } from "../../core/evidence.js";
import { areAdjacent } from "../../core/graph.js";
import type { Ledger, Refutation } from "../pipeline/ledger.js";
import type { ProofStep, Result, ScoreStep } from "../result/result.js";

const isSearch = ({ evidence }: Refutation): boolean => isTakenOnTrust(evidence);

/** Under rules a stage's vertices are blocks, and each goes by the name of its first vertex. */
function inNames(evidence: Evidence, { rules, graph, searched }: Ledger): Evidence<string> {
  const leaderOf = (block: number): number => rules?.compiled.leaders[block] ?? block;
  const named = renameVertices(evidence, (block) => graph.vertices[leaderOf(block)]);
  if (searched.vertexCount === graph.vertices.length || scopeOf(evidence) !== "conflicts") return named;
  const conflict = (a: number, b: number): boolean =>
    a === b || areAdjacent(rules!.book.conflicts, leaderOf(a), leaderOf(b));
  const needsNoMerging =
    evidence.kind === "clique" && evidence.vertices.every((a) => evidence.vertices.every((b) => conflict(a, b)));
  return needsNoMerging ? named : { kind: "blocks", evidence: named };
}

/** A few refutations that cover all the others up to the answer, with a certificate wherever one exists. */
export function selectProof(ledger: Ledger): ProofStep[] {
  const { refutations, known } = ledger;
  const preferred = refutations.toSorted((a, b) => Number(isSearch(a)) - Number(isSearch(b)) || b.to - a.to);
  const end = known.answer?.colorCount ?? known.goal.to + 1;
  const steps: ProofStep[] = [];
  for (let k = 1; k < end;) {
    const step = preferred.find(({ from, to }) => from <= k && k <= to);
    if (step) {
      const evidence = inNames(step.evidence, ledger);
      steps.push({ from: isSearch(step) ? k : step.from, to: step.to, stage: step.stage, evidence });
      k = step.to + 1;
    } else {
      k = refutations.reduce((next, { from }) => (from > k ? Math.min(next, from) : next), end);
    }
  }
  return steps;
}

export function selectScoreProof(ledger: Ledger): Pick<Result, "scoreProof"> {
  const scoreProof = (["cost", "unevenness"] as const).flatMap((objective): ScoreStep[] => {
    const bound = ledger.known.certifiedBoundOn(objective);
    if (!bound) return [];
    const { costScale } = ledger.rules!.book;
    const value = objective === "cost" ? bound.value / costScale : bound.value;
    const scope = bound.withinCost !== undefined && { withinCost: bound.withinCost / costScale };
    return [{ objective, value, ...scope, evidence: inNames(bound.evidence!, ledger) }];
  });
  return scoreProof.length > 0 ? { scoreProof } : {};
}
