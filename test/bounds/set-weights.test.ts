import { describe, expect, it } from "vitest";
import { setWeights } from "../../bounds/set-weights/stage.js";
import { stableSetLp } from "../../bounds/stable-set-lp.js";
import { loadLpSolver } from "../../src/pipeline/lp-solvers.js";
import { checkVertexWeights } from "../../src/verify/vertex-weights.js";
import { isColorable } from "../support/brute-force.js";
import { plantedGraph, randomGraph, smallGraph, star } from "../support/graphs.js";
import { claimOf, runStage } from "../support/run-stage.js";

const isChecked = (graph, refutation) =>
  checkVertexWeights(claimOf(graph, refutation), refutation.evidence).outcome === "proved";

describe("set-weights", () => {
  it("rules out only impossible counts, with weights that the checker accepts", () => {
    let refuted = 0;
    for (let seed = 0; seed < 250; seed++) {
      const graph = smallGraph(seed);
      const colors = seed % 3 ? undefined : 1 + (seed % graph.vertexCount);
      const { known, refutations } = runStage(setWeights, graph, { colors, seed });
      for (let k = 1; k < known.lowerBound; k++, refuted++) expect(isColorable(graph, k)).toBe(false);
      expect(refutations.filter((refutation) => !isChecked(graph, refutation))).toEqual([]);
    }
    expect(refuted).toBeGreaterThan(400);
  });

  it("reaches the bound of the simplex method", async () => {
    const lp = await loadLpSolver("highs");
    for (let seed = 0; seed < 6; seed++) {
      const graph = randomGraph(60 + 7 * seed, 0.4 + seed / 10, seed);
      const given = [{ type: "refutation", from: 1, to: 3, evidence: { kind: "search" } }];
      const { known, report } = runStage(setWeights, graph, { given });
      expect(report.state).toBe("finished");
      expect(known.lowerBound).toBe(runStage(stableSetLp, graph, { lp, work: 1e7 }).known.lowerBound);
    }
  });

  it("proves a planted count on a graph too large for the simplex method, and nothing when stopped", () => {
    const graph = plantedGraph(1100, 200, 0.93, 1);
    const given = [{ type: "refutation", from: 1, to: 150, evidence: { kind: "search" } }];
    const { known, refutations } = runStage(setWeights, graph, { given });
    expect(known.lowerBound).toBe(200);
    expect(isChecked(graph, refutations.at(-1))).toBe(true);
    expect(runStage(setWeights, graph, { given, work: 5000 }).refutations).toEqual([]);
  });

  it("does not list sets that are too many, and waits while the classes are large", () => {
    const { report } = runStage(setWeights, randomGraph(300, 0.1, 1), { colors: 20 });
    expect(report).toMatchObject({ state: "finished", statistics: {} });
    expect(report.work).toBeLessThan(100_000);
    expect(runStage(setWeights, star(1, 500)).report.state).toBe("waiting");
  });
});
