import { expect } from "vitest";
import { Random } from "../../core/random.js";
import { checkStableSetTree } from "../../src/verify/stable-set-tree.js";
import { checkVertexWeights } from "../../src/verify/vertex-weights.js";
import { isColorable } from "./brute-force.js";
import { smallGraph } from "./graphs.js";
import { claimOf, runStage } from "./run-stage.js";

/** Runs a stage for every k on seeded small graphs, holds each refutation against brute force and its checker, and counts outcomes. */
export function tallyAgainstBruteForce(stage, graphCount, options = {}) {
  const tally = { found: 0, refuted: 0, certified: 0, trees: 0, undecided: 0 };
  for (let seed = 0; seed < graphCount; seed++) {
    const graph = smallGraph(seed);
    for (let colors = 1; colors <= graph.vertexCount; colors++) {
      const { known, refutations } = runStage(stage, graph, { colors, ...options });
      for (const refutation of refutations) {
        for (let k = refutation.from; k <= refutation.to; k++)
          expect(isColorable(graph, k), `${seed}/${k}`).toBe(false);
        const isTree = refutation.evidence.kind === "stable-set-tree";
        const check = isTree ? checkStableSetTree : checkVertexWeights;
        expect(check(claimOf(graph, refutation), refutation.evidence)).toEqual({ outcome: "proved" });
        tally[isTree ? "trees" : "certified"]++;
      }
      tally[known.answer ? "found" : known.isSettled ? "refuted" : "undecided"]++;
    }
  }
  return tally;
}

/** A solver whose every answer is spoilt in one of several ways. */
export function lyingSolver(solver, seed) {
  const random = new Random(`lies ${seed}`);
  const lies = [
    (truth) => ({ ...truth, status: "optimal", objective: 1e9, duals: truth.duals.map((dual) => 3 * dual) }),
    (truth) => ({ ...truth, duals: truth.duals.map(() => 4 * random.fraction() - 1) }),
    (truth) => ({ ...truth, values: truth.values.map(() => random.fraction() - 0.5) }),
    (truth) => ({ ...truth, duals: truth.duals.map((dual) => [dual, NaN, Infinity, -1e300][random.below(4)]) }),
    (truth) => ({ ...truth, status: ["infeasible", "stopped", "failed", "optimal"][random.below(4)] }),
    (truth) => ({ ...truth, duals: new Float64Array(0), values: new Float64Array(0), iterations: NaN }),
  ];
  const createModel = () => {
    const model = solver.createModel();
    const solve = model.solve.bind(model);
    model.solve = (limit, method) => lies[random.below(lies.length)](solve(random.below(4) ? limit : 1, method));
    return model;
  };
  return { maxEntries: solver.maxEntries, createModel };
}
