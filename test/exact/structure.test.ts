import { describe, expect, it } from "vitest";
import { renameVertices } from "../../core/evidence.js";
import { areAdjacent, neighborsOf } from "../../core/graph.js";
import { Random } from "../../core/random.js";
import { joinOf } from "../../exact/join/stage.js";
import { loadStage } from "../../src/pipeline/registry.js";
import { checkProofStep } from "../../src/verify/proof-step.js";
import { verify } from "../../src/verify/verify.js";
import { isColorable } from "../support/brute-force.js";
import { completeMultipartite, graphOf, plantedGraph, randomGraph } from "../support/graphs.js";
import { runStage } from "../support/run-stage.js";
import { named, solveInline, solveProblem } from "../support/solve-inline.js";
import { randomBipartite, roundRobin, spoiled, structuredGraph } from "../support/structured-graphs.js";

const CASES = Number(process.env.EQCOL_SOUNDNESS_CASES ?? 600) / 6;

function faultsIn(graph, refutations) {
  const setting = { graph: named(graph), deadline: Infinity };
  return refutations
    .map((step) => checkProofStep({ ...step, evidence: renameVertices(step.evidence, (v) => `v${v}`) }, setting))
    .filter(({ outcome }) => outcome !== "proved" && outcome !== "not-repeated");
}

/** The fewest colours, which the stage must prove by itself from two colours up. */
async function optimumBy(name, graph, work = 3e6) {
  const given = [{ type: "refutation", from: 1, to: 1, evidence: { kind: "search" } }];
  const { known, refutations } = runStage(await loadStage(name), graph, { work, given });
  expect(faultsIn(graph, refutations)).toEqual([]);
  expect(known.isSettled).toBe(true);
  return known.answer.colorCount;
}

describe("against brute force, for every count", () => {
  it.each([
    ["two-colors", "pieces"],
    ["matching", "dense"],
    ["clique-cover", "games"],
    ["join", "join"],
    ["twins", "twins"],
    ["two-sides", "bipartite"],
    ["hubs", "hubs"],
  ])("%s on %s graphs, and on ones that nearly are", async (name, family) => {
    const stage = await loadStage(name);
    const refuted = [0, 0];
    let colored = 0;
    for (let seed = 0; seed < CASES; seed++) {
      const graph = structuredGraph(family, seed, 12);
      const works = Array.from({ length: graph.vertexCount + 1 }, (_, k) => k > 0 && isColorable(graph, k));
      for (let k = 0; k < graph.vertexCount; k++) {
        const context = `seed ${seed}, k = ${k}`;
        const { known, refutations, report } = runStage(stage, graph, { colors: k || undefined, seed });
        expect(report.state !== "running" || known.isSettled, context).toBe(true);
        expect(
          refutations.filter(({ from, to }) => works.slice(from, to + 1).includes(true)),
          context,
        ).toEqual([]);
        expect(faultsIn(graph, refutations), context).toEqual([]);
        if (known.isRuledOut(k)) refuted[seed % 2]++;
        if (k > 0 && known.answer) colored++;
      }
    }
    expect(Math.min(...refuted)).toBeGreaterThan(CASES / 20);
    if (name !== "clique-cover") expect(colored).toBeGreaterThan(CASES / 10);
  });
});

describe("beyond brute force", () => {
  it.each(["join", "twins"])(
    "%s finds the counts that work for a complete multipartite graph, gaps included",
    async (name) => {
      const stage = await loadStage(name);
      const graph = spoiled(completeMultipartite(13, 13, 21), 0, 1);
      const counts = Array.from({ length: 24 }, (_, i) => i + 1);
      const runs = counts.map((colors) => runStage(stage, graph, { colors }).known);
      expect(runs.every((known) => known.isSettled)).toBe(true);
      expect(counts.filter((_, i) => runs[i].answer)).toEqual(counts.filter((k) => isCut([13, 13, 21], k)));
      expect(runs.map((known) => Boolean(known.answer)).join()).toContain("true,false");
    },
  );

  it.each(["join", "twins"])("%s sees through edges that are added or missing", async (name) => {
    const sizes = [23, 37, 41, 58];
    const fewest = Array.from({ length: 80 }, (_, i) => i + 1).find((k) => isCut(sizes, k));
    for (const seed of [1, 2, 3])
      expect(await optimumBy(name, spoiled(completeMultipartite(...sizes), 6, seed))).toBe(fewest);
  });

  it("join refutes nothing because its solvers keep giving up", () => {
    const graph = graphOf(8, (u, v) => u < 4 !== v < 4 || (u % 2 === 0 && v === u + 1));
    const { known, report } = runStage(joinOf([]), graph, { colors: 4, work: 100_000 });
    expect(isColorable(graph, 4)).toBe(true);
    expect([known.isRuledOut(4), report.state]).toEqual([false, "running"]);
  });

  it("join colours parts that need a local search", async () => {
    const parts = [plantedGraph(90, 5, 0.3, 1), plantedGraph(72, 4, 0.3, 2)];
    const inPart = (u, v) => (v < 90 ? areAdjacent(parts[0], u, v) : areAdjacent(parts[1], u - 90, v - 90));
    expect(
      await optimumBy(
        "join",
        graphOf(162, (u, v) => u < 90 !== v < 90 || inPart(u, v)),
      ),
    ).toBe(9);
  });

  it.each([
    ["twins", "twins"],
    ["two-sides", "bipartite"],
    ["hubs", "hubs"],
  ])("%s agrees with EqDSatur on %s graphs of up to 26 vertices", async (name, family) => {
    const [stage, eqdsatur] = await Promise.all([name, "eqdsatur"].map(loadStage));
    let compared = 0;
    for (let seed = 0; seed < CASES / 4; seed++) {
      const graph = structuredGraph(family, seed, 26);
      for (let colors = 3; colors <= 8; colors++) {
        const [own, other] = [stage, eqdsatur].map((each) => runStage(each, graph, { colors, work: 30_000 }).known);
        if (!own.isSettled || !other.isSettled) continue;
        expect(own.isRuledOut(colors), `seed ${seed}, k = ${colors}`).toBe(other.isRuledOut(colors));
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(CASES / 2);
  });

  it("matching shrinks blossoms within blossoms", async () => {
    for (let seed = 0; seed < 40; seed++) {
      const graph = randomGraph(120, 1 - (1.5 + seed / 16) / 120, seed);
      const { known, refutations } = runStage(await loadStage("matching"), graph);
      // A colouring and a checked barrier that meet leave no room for error.
      expect(faultsIn(graph, refutations)).toEqual([]);
      expect(known.answer.colorCount === 60 || known.isRuledOut(known.answer.colorCount - 1)).toBe(true);
    }
  });

  it("two-colors finds the sum that largest-first misses, and refutes one that parity forbids", async () => {
    const stars = (...surpluses) => {
      const centerOf = surpluses.flatMap((surplus, i) => Array(surplus + 2).fill(i));
      return graphOf(centerOf.length, (u, v) => centerOf[u] === centerOf[v] && centerOf.indexOf(centerOf[u]) === u);
    };
    const stage = await loadStage("two-colors");
    expect(runStage(stage, stars(30, 30, 20, 20, 20)).known.answer.colorCount).toBe(2);
    expect(runStage(stage, stars(2, 4, 4, 8, 8, 12)).known.isRuledOut(2)).toBe(true);
  });

  it.each([0, 5])("clique-cover closes a round robin of 15 teams with %i pairs changed", async (flips) => {
    const graph = spoiled(roundRobin(15), flips, 1);
    const result = await solveInline(graph, { stages: ["greedy", "clique", "clique-cover"], workLimit: 200_000 });
    expect(result.lowerBound).toBe(15);
    expect(result.proof.at(-1).evidence).toMatchObject({ kind: "clique-cover", times: 2 });
  });

  it.each([
    [[], "clique-cover"],
    [[["0", "45"]], "blocks"],
  ])("clique-cover holds for groups of any sizes, with %j together", async (together, kind) => {
    const games = roundRobin(9);
    const vertices = Array.from({ length: 46 }, (_, v) => String(v));
    const edges = vertices.slice(0, 36).flatMap((v) => [...neighborsOf(games, +v)].map((u) => [v, String(u)]));
    const problem = { vertices, edges, rules: { tolerance: "any", together } };
    const result = await solveProblem(problem, { stages: ["clique", "clique-cover"], workLimit: 50_000 });
    expect(result.proof.at(-1)).toMatchObject({ to: 8, evidence: { kind } });
    expect(verify(problem, result).faults).toEqual([]);
  });

  it("clique-cover gains nothing on an even round robin", async () => {
    const { known } = runStage(await loadStage("clique-cover"), roundRobin(14));
    expect(known.lowerBound).toBeLessThanOrEqual(13);
  });

  it.each([0, 8])("two-sides closes a dense bipartite graph with %i pairs changed", async (flips) => {
    // Three classes of 20 on one side and five on the other.
    expect(await optimumBy("two-sides", spoiled(randomBipartite(60, 100, 0.7, 1), flips, 1))).toBe(8);
  });

  it("hubs gives 12 hubs a class each, and further classes to the vertices that all of them refuse", async () => {
    for (const refusedClique of [1, 2]) {
      const random = new Random("hubs");
      const firstRefused = 600 - refusedClique;
      const graph = graphOf(600, (u, v) =>
        u < 12 ? v >= firstRefused || random.fraction() < 0.78 : u >= firstRefused,
      );
      expect(await optimumBy("hubs", graph)).toBe(12 + refusedClique);
    }
  });
});

it("no stage for a structure starts on a random graph", async () => {
  const { stages } = await solveInline(randomGraph(200, 0.4, 1), { workLimit: 150_000, threads: 1 });
  const names = ["two-colors", "matching", "join", "twins", "two-sides", "hubs"];
  expect(stages.filter(({ name }) => names.includes(name)).map(({ outcome, work }) => [outcome, work])).toEqual(
    names.map(() => ["skipped", 1]),
  );
});

/** Whether stable parts of these sizes can be cut into k classes, by trying every number of classes for each. */
function isCut(sizes, k, q = Math.floor(sizes.reduce((a, b) => a + b) / k)) {
  if (sizes.length === 0) return k === 0;
  const counts = Array.from({ length: k }, (_, i) => i + 1);
  return counts.some((c) => c * q <= sizes[0] && sizes[0] <= c * (q + 1) && isCut(sizes.slice(1), k - c, q));
}
