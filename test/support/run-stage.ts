import { Knowledge } from "../../core/knowledge.js";
import { StageRunner } from "../../core/stage-runner.js";
import { isEquitableColoring } from "./brute-force.js";

/**
 * Runs one stage alone, for the fewest colours or for exactly `colors`, and throws on an invalid colouring.
 * `given` holds findings that it starts with.
 */
export function runStage(stage, graph, { colors, work = 1e6, seed = 1, parameters, lp, certify, given = [] } = {}) {
  const n = graph.vertexCount;
  const known = new Knowledge(n, { from: colors ?? 1, to: colors ?? n });
  known.learn({ type: "coloring", coloring: { colorCount: n, colorOf: Int32Array.from({ length: n }, (_, v) => v) } });
  for (const finding of given) known.learn(finding);
  const refutations = [];
  const onFinding = (finding) => {
    if (finding.type === "refutation") refutations.push(finding);
    if (finding.type === "coloring" && !isEquitableColoring(graph, finding.coloring)) {
      throw new Error(`${stage.name} reported an invalid colouring`);
    }
  };
  const runner = new StageRunner(stage, { graph, known, certify, seed, parameters, lp, onFinding });
  const report = runner.advance(work);
  runner.close();
  return { known, refutations, report };
}

/** The claim of a refutation, as the certificate checkers take it. */
export function claimOf(graph, { from, to }) {
  return { graph, from, to, quote: (v) => `"${v}"`, isOutOfTime: () => false };
}

/** Runs resumable code to its end. */
export function finish(work) {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
