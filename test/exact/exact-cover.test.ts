import { expect, test } from "vitest";
import { exactCover } from "../../exact/exact-cover/stage.js";
import { checkStableSetTree } from "../../src/verify/stable-set-tree.js";
import { completeMultipartite, graphOf, plantedGraph, randomGraph, star } from "../support/graphs.js";
import { claimOf, runStage } from "../support/run-stage.js";
import { tallyAgainstBruteForce } from "../support/stable-set-checks.js";

const queens = (side) =>
  graphOf(side * side, (u, v) => {
    const [rows, files] = [Math.floor(v / side) - Math.floor(u / side), Math.abs((v % side) - (u % side))];
    return rows === 0 || files === 0 || rows === files;
  });

test("decides every k as brute force does", () => {
  const tally = tallyAgainstBruteForce(exactCover, 150);
  expect(tally.undecided).toBe(0);
  expect(tally.found).toBeGreaterThan(500);
  expect(tally.certified).toBeGreaterThan(300);
  expect(tally.trees).toBeGreaterThan(5);
});

test("refutes 3 colours for K3,3 and leaves 2 open", () => {
  const { known } = runStage(exactCover, completeMultipartite(3, 3), { colors: 3 });
  expect([known.isRuledOut(2), known.isRuledOut(3)]).toEqual([false, true]);
});

test("finds planted colourings, some only after backtracking", () => {
  let backtracked = 0;
  for (let seed = 0; seed < 30; seed++) {
    const colors = 11 + (seed % 5);
    const { known, report } = runStage(exactCover, plantedGraph(60, colors, 0.62 + 0.03 * (seed % 5), seed), {
      colors,
    });
    expect(known.answer?.colorCount).toBe(colors);
    if (report.statistics.nodes > 2 * colors) backtracked++;
  }
  expect(backtracked).toBeGreaterThan(3);
});

test("proves that the 8 x 8 queen graph needs 9 colours", () => {
  const { known } = runStage(exactCover, queens(8), { work: 5e6 });
  expect([known.lowerBound, known.answer.colorCount]).toEqual([9, 9]);
});

test("probes its branches on a large graph with few sets, and the checker follows the tree", () => {
  const graph = randomGraph(310, 0.91, 1);
  const { refutations, report } = runStage(exactCover, graph, { certify: true, work: 250_000 });
  const tree = refutations.at(-1);
  expect([report.statistics.pivots, tree.evidence.kind]).toEqual([0, "stable-set-tree"]);
  expect(checkStableSetTree(claimOf(graph, tree), tree.evidence).outcome).toBe("proved");
});

test("finds a planted colouring when it probes", () => {
  for (const n of [320, 327]) {
    const { known, report } = runStage(exactCover, plantedGraph(n, 64, 0.9, n), { colors: 64 });
    expect([known.answer?.colorCount, report.statistics.pivots]).toEqual([64, 0]);
  }
});

test("an unfinished listing proves nothing", () => {
  const { refutations, report } = runStage(exactCover, randomGraph(40, 0.5, 1), {
    colors: 8,
    parameters: { maxSets: 5 },
  });
  expect([refutations, report.state]).toEqual([[], "waiting"]);
});

test("steps aside on a large graph", () => {
  expect(runStage(exactCover, star(5000)).report.state).toBe("skipped");
});
