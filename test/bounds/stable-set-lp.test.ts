import { expect, test } from "vitest";
import { loadHighs } from "../../bounds/lp/highs.js";
import { stableSetLp } from "../../bounds/stable-set-lp.js";
import { SetSearch } from "../../core/stable-sets/set-search.js";
import { areAdjacent } from "../../core/graph.js";
import { Random } from "../../core/random.js";
import { checkVertexWeights } from "../../src/verify/vertex-weights.js";
import { plantedGraph, randomGraph, star } from "../support/graphs.js";
import { claimOf, runStage } from "../support/run-stage.js";
import { lyingSolver, tallyAgainstBruteForce } from "../support/stable-set-checks.js";

const lp = await loadHighs();

test("the search shows exactly the stable sets above the floor, also after an abandoned visit", () => {
  const random = new Random("weights");
  let shown = 0;
  for (let seed = 0; seed < 12; seed++) {
    const graph = randomGraph(70, 0.7, seed);
    const weights = Float64Array.from({ length: 70 }, () =>
      random.below(9) ? (seed % 2) * (random.below(20) - 5) : -Infinity,
    );
    const floor = seed % 2 ? 15 : -1;
    const expected = [];
    const extend = (set) => {
      if (set.length === 4 && set.reduce((sum, v) => sum + weights[v], 0) > floor) expected.push(set.join());
      if (set.length === 4) return;
      for (let v = (set.at(-1) ?? -1) + 1; v < 70; v++)
        if (!set.some((u) => areAdjacent(graph, u, v))) extend([...set, v]);
    };
    extend([]);
    const search = new SetSearch(graph);
    const seen = [];
    Array.from(search.visit(4, new Float64Array(70), -1, () => false));
    Array.from(search.visit(4, weights, floor, (set) => seen.push(set.toSorted().join()) > 0));
    expect(seen.sort()).toEqual(expected.sort());
    shown += seen.length;
  }
  expect(shown).toBeGreaterThan(1000);
});

test("refutes only what brute force does, and the same with listed and generated sets", () => {
  const listed = tallyAgainstBruteForce(stableSetLp, 21, { lp });
  expect(listed.certified).toBeGreaterThan(40);
  expect(tallyAgainstBruteForce(stableSetLp, 21, { lp, parameters: { maxSets: 0 } })).toEqual(listed);
});

test.each([300_000, 0])("reaches but never passes a planted count, listing up to %i sets", (maxSets) => {
  for (let colors = 9; colors <= 12; colors++) {
    const graph = plantedGraph(64, colors, 0.75, colors);
    const { known, refutations } = runStage(stableSetLp, graph, { lp, work: 1e7, parameters: { maxSets } });
    expect(known.lowerBound).toBe(colors);
    for (const each of refutations)
      expect(checkVertexWeights(claimOf(graph, each), each.evidence).outcome).toBe("proved");
  }
});

test("one certificate covers many counts", () => {
  const { known, refutations } = runStage(stableSetLp, star(60), { lp, work: 1e7, parameters: { maxSets: 2000 } });
  expect(known.lowerBound).toBe(31);
  expect(refutations.length).toBeLessThan(15);
});

test("a solver that lies or stops early cannot raise a bound", () => {
  const tally = tallyAgainstBruteForce(stableSetLp, 21, { lp: lyingSolver(lp, 1), parameters: { maxSets: 0 } });
  expect(tally.certified).toBeGreaterThan(10);
});

test("steps aside when the model is beyond the solver", () => {
  expect(runStage(stableSetLp, randomGraph(40, 0.5, 1), { lp: { ...lp, maxEntries: 50 } }).report.state).toBe(
    "skipped",
  );
});
