import { describe, expect, it } from "vitest";
import { stability } from "../../bounds/stability/stage.js";
import { completeMultipartite, graphOf, plantedGraph, randomGraph, star } from "../support/graphs.js";
import { runStage } from "../support/run-stage.js";
import { tallyAgainstBruteForce } from "../support/stable-set-checks.js";

describe("stability", () => {
  it("rules out only impossible counts, each with weights that the checker accepts", () => {
    const { refuted, certified } = tallyAgainstBruteForce(stability, 200);
    expect(refuted).toBeGreaterThan(300);
    expect(certified).toBeGreaterThanOrEqual(refuted);
  });

  it("reaches a planted count on dense graphs and never passes it", () => {
    for (let seed = 0; seed < 12; seed++) {
      const k = 8 + seed;
      expect(runStage(stability, plantedGraph(10 * k, k, 0.8, seed)).known.lowerBound).toBe(k);
      const uneven = plantedGraph(10 * k - 1 - (seed % 7), k, 0.5, seed);
      expect(runStage(stability, uneven, { work: 50_000 }).known.lowerBound).toBeLessThanOrEqual(k);
    }
  });

  it("counts the vertices that large classes could use", () => {
    // Five classes of 13 vertices include three of 3, but only one part has more than 2 vertices.
    expect(runStage(stability, completeMultipartite(5, 2, 2, 2, 2), { colors: 5 }).known.isRuledOut(5)).toBe(true);
  });

  it("sees that the large classes would all need the same few vertices", () => {
    // Stable sets of 4 take a vertex from each of three cliques of 10, and one from the last, smaller clique.
    const cliques = (last) => graphOf(30 + last, (u, v) => Math.floor(u / 10) === Math.floor(v / 10));
    expect(runStage(stability, cliques(2)).known.lowerBound).toBe(10);
    expect(runStage(stability, cliques(7), { colors: 9 }).known.isRuledOut(9)).toBe(true);
    expect(runStage(stability, cliques(7), { colors: 10 }).refutations).toEqual([]);
    const overlapping = runStage(stability, cliques(4), { colors: 9 });
    expect(overlapping.refutations).toMatchObject([{ from: 1, to: 9 }]);
    expect(overlapping.refutations[0].evidence.weights).toEqual(Array(30).fill(1));
  });

  it("leaps to the smallest missing size in place of climbing to it", () => {
    const { known, refutations } = runStage(stability, randomGraph(1000, 0.5, 1), { work: 400_000 });
    expect(known.lowerBound).toBeGreaterThanOrEqual(67);
    const sizes = refutations.map(({ to }) => Math.floor(1000 / to));
    expect(sizes.filter((size) => size < 24).length).toBeLessThan(7);
  });

  it("does not leap past the size of planted classes", () => {
    const { known } = runStage(stability, plantedGraph(1000, 50, 0.5, 1), { work: 600_000 });
    expect(Math.floor(1000 / known.lowerBound)).toBe(20);
  });

  it("proves nothing from a search that was stopped", () => {
    const { refutations, report } = runStage(stability, randomGraph(600, 0.2, 1), { colors: 20, work: 30_000 });
    expect(report.statistics.searches).toBe(1);
    expect(refutations).toEqual([]);
  });

  it("tests only the hub of a large star, and steps aside without one", () => {
    expect(runStage(stability, star(10_000)).known.lowerBound).toBe(5001);
    expect(runStage(stability, star(1, 10_000)).report.state).toBe("skipped");
  });
});
