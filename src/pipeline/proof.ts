import { type Evidence, isTakenOnTrust, renameVertices } from "../../core/evidence.js";
import { areAdjacent } from "../../core/graph.js";
import type { Ledger, Refutation } from "../pipeline/ledger.js";
import type { ProofStep } from "../result/result.js";

const isSearch = ({ evidence }: Refutation): boolean => isTakenOnTrust(evidence);

/** Evidence about blocks, in terms of their first vertices. A certificate that needs the others is none for these. */
function onVertices(evidence: Evidence, { rules, graph }: Ledger): Evidence {
  if (!rules || rules.problem.graph === graph.adjacency) return evidence;
  const renamed = renameVertices(evidence, (block) => rules.compiled.leaders[block]);
  if (renamed.kind === "mycielski") {
    const description = "the conflicts between those who must be together contain a Mycielski graph around these";
    return { kind: "counting", description, vertices: renamed.vertices };
  }
  if (renamed.kind === "clique-cover") {
    const most = Math.floor(renamed.cliques.length / renamed.times);
    const description = `a group can hold at most ${most} of these, with those who must join them`;
    return { kind: "counting", description, vertices: renamed.vertices };
  }
  if (renamed.kind !== "clique") return renamed;
  const { vertices } = renamed;
  if (vertices.every((u) => vertices.every((v) => u === v || areAdjacent(graph.adjacency, u, v)))) return renamed;
  return {
    kind: "counting",
    description: "each of these, with those who must join it, conflicts with every other",
    vertices,
  };
}

/** A few refutations that cover all the others up to the answer, with a certificate wherever one exists. */
export function selectProof(ledger: Ledger): ProofStep[] {
  const { refutations, known, graph } = ledger;
  const preferred = refutations.toSorted((a, b) => Number(isSearch(a)) - Number(isSearch(b)) || b.to - a.to);
  const end = known.answer?.colorCount ?? known.goal.to + 1;
  const steps: ProofStep[] = [];
  for (let k = 1; k < end;) {
    const step = preferred.find(({ from, to }) => from <= k && k <= to);
    if (step) {
      const evidence = renameVertices(onVertices(step.evidence, ledger), (v) => graph.vertices[v]);
      steps.push({ from: isSearch(step) ? k : step.from, to: step.to, stage: step.stage, evidence });
      k = step.to + 1;
    } else {
      k = refutations.reduce((next, { from }) => (from > k ? Math.min(next, from) : next), end);
    }
  }
  return steps;
}
