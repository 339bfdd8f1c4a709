import { describe, expect, it } from "vitest";
import { Knowledge } from "../../core/knowledge.js";
import { Random } from "../../core/random.js";
import { isValid } from "../../core/score.js";
import { StageRunner } from "../../core/stage-runner.js";
import { Beliefs } from "../../exact/clause-learning/beliefs.js";
import { encodeCounters } from "../../exact/clause-learning/counters.js";
import { encodeProblem } from "../../exact/clause-learning/problem-model.js";
import { branchOnScore, learnScore } from "../../exact/clause-learning/score-search.js";
import { clauseLearning } from "../../exact/clause-learning/stage.js";
import { alikeGroups } from "../../exact/clause-learning/symmetry.js";
import { isColorable } from "../support/brute-force.js";
import { graphOf, plantedGraph, smallGraph } from "../support/graphs.js";
import { bestWith, compiled, judge, plantedProblem, pupils, tinyProblem } from "../support/problems.js";
import { runStage } from "../support/run-stage.js";

const CASES = Number(process.env.EQCOL_SOUNDNESS_CASES ?? 400);
const range = (n) => Array.from({ length: n }, (_, i) => i);

/** Runs a stage alone on a compiled problem, for exactly k groups. Every assignment that it reports must be valid. */
function run(problem, k, { stage = clauseLearning, work = 3e6, seed = 1, given } = {}) {
  const known = new Knowledge(problem.graph.vertexCount, { from: k, to: k });
  if (given) known.learn({ type: "coloring", coloring: given });
  const answers = [];
  const onFinding = ({ type, coloring }) => {
    if (type !== "coloring") return;
    expect(isValid(problem, coloring)).toBe(true);
    answers.push(coloring);
  };
  const runner = new StageRunner(stage, { graph: problem.graph, problem, scope: "any", known, seed, onFinding });
  return { known, answers, report: runner.advance(work) };
}

/** A stage that settles the score by one of the two methods. */
const scoringBy = (search) => ({
  name: "score",
  *run(context) {
    context.statistics.conflicts = 0;
    yield* search(context, context.problem, "cost", () => {});
    if (!context.known.isFinished) yield* search(context, context.problem, "unevenness", () => {});
  },
});

/** A stage that reports whatever the formula admits, with every aid from the start. */
const fullyAided = {
  name: "aided",
  *run(context) {
    const { problem, known } = context;
    const model = yield* encodeProblem(context, problem, known.goal.to, alikeGroups(problem, known.goal.to, false));
    if (model === "refuted") return;
    yield* encodeCounters(model.placement, problem);
    yield* new Beliefs(model).dive(context.random);
    if (yield* model.placement.formula.isSatisfiable()) context.reportColoring(model.placement.read());
  },
};

function expectBest({ known }, problem, best, context) {
  expect(known.isFinished, context).toBe(true);
  expect(known.answer.score.cost / problem.costs.scale, context).toBe(best.cost);
  expect(known.answer.score.unevenness, context).toBeCloseTo(best.unevenness, 9);
  expect(known.boundOn("cost"), context).toBe(known.answer.score.cost);
}

/** A Latin square, mixed by swapping two rows along a cycle of columns, with all but `holes` cells pinned. */
function latinSquare(order, holes, seed) {
  const random = new Random(`square ${seed}`);
  let rows = range(order).map((r) => range(order).map((c) => (r + c) % order));
  for (let round = 0; round < 20 * order; round++) {
    const [a, b] = random.shuffle(rows);
    const cycle = new Set([random.below(order)]);
    for (const c of cycle) cycle.add(a.indexOf(b[c]));
    for (const c of cycle) [a[c], b[c]] = [b[c], a[c]];
    rows = range(order).map((c) => rows.map((row) => row[c]));
  }
  const cells = range(order * order);
  const edges = cells.flatMap((v) => [
    ...range(v % order).map((step) => [v, v - step - 1]),
    ...range(Math.floor(v / order)).map((step) => [v, v - order * (step + 1)]),
  ]);
  const pinned = random.shuffle([...cells]).slice(holes);
  const allowed = Object.fromEntries(pinned.map((v) => [v, [`g${rows.flat()[v]}`]]));
  return { vertices: cells, edges, rules: { groups: range(order).map((g) => ({ name: `g${g}` })), allowed } };
}

describe("clause-learning on plain graphs", () => {
  it("decides every count as brute force does", () => {
    const seen = { true: 0, false: 0 };
    for (let seed = 0; seed < CASES / 4; seed++) {
      const graph = smallGraph(seed, 12);
      for (let colors = 1; colors < graph.vertexCount; colors++) {
        const { known } = runStage(clauseLearning, graph, { colors });
        const expected = isColorable(graph, colors);
        expect([known.answer !== undefined, known.isRuledOut(colors)], `seed ${seed}`).toEqual([expected, !expected]);
        seen[expected]++;
      }
    }
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(CASES / 3);
  });

  it("keeps a planted colouring through restarts, clean-ups and counters", () => {
    const conflicts = [1, 2, 3].map((seed) => {
      const { known, report } = runStage(clauseLearning, plantedGraph(115, 5, 0.15, seed), { colors: 5, work: 5e6 });
      expect(known.answer).toBeDefined();
      return report.statistics.conflicts;
    });
    expect(Math.max(...conflicts)).toBeGreaterThan(2500);
  });

  it("sees at once that hubs compete for too few partners", () => {
    // Each of five hubs needs 11 partners, and may join only the first `partners` others.
    const hubs = (partners) => graphOf(96, (u, v) => u < 5 && (v < 5 || v >= 5 + partners));
    expect(runStage(clauseLearning, hubs(54), { colors: 8, work: 5000 }).known.isRuledOut(8)).toBe(true);
    expect(runStage(clauseLearning, hubs(55), { colors: 8, work: 5000 }).known.answer).toBeDefined();
  });
});

describe("clause-learning under rules", () => {
  it("agrees with enumeration on every count, and on the score by either method", () => {
    const seen = { possible: 0, impossible: 0, cheaper: 0, evener: 0 };
    for (let seed = 0; seed < CASES; seed++) {
      const { problem: stated, options } = tinyProblem(1e6 + seed, 6);
      const rules = compiled(stated, options);
      if (!rules || rules.contradiction) continue;
      const { problem } = rules;
      const count = stated.rules.groups?.length ?? options.colors;
      for (const k of count ? [count] : range(stated.vertices.length).map((i) => i + 1)) {
        const context = `seed ${seed}, ${k} groups: ${JSON.stringify({ stated, options })}`;
        const best = bestWith(stated, options, k);
        const outcome = run(problem, k);
        expect(outcome.known.isRuledOut(k), context).toBe(!best);
        seen[best ? "possible" : "impossible"]++;
        if (!best) continue;
        expectBest(outcome, problem, best, context);
        const [given] = outcome.answers;
        for (const search of [learnScore, branchOnScore]) {
          expectBest(run(problem, k, { stage: scoringBy(search), given }), problem, best, context);
        }
        seen.cheaper += given.score.cost > outcome.known.answer.score.cost;
        seen.evener += given.score.unevenness > outcome.known.answer.score.unevenness;
      }
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(CASES / 20);
  });

  it("loses and gains no assignment by the counters, or by a dive, which long searches add", () => {
    const seen = { true: 0, false: 0 };
    for (let seed = 0; seed < CASES / 2; seed++) {
      const { problem: stated, options } = tinyProblem(2e6 + seed, 7);
      const rules = compiled(stated, options);
      const k = stated.rules.groups?.length ?? options.colors ?? 2 + (seed % 3);
      if (!rules || rules.contradiction) continue;
      const expected = bestWith(stated, options, k) !== undefined;
      expect(run(rules.problem, k, { stage: fullyAided }).known.answer !== undefined, `seed ${seed}`).toBe(expected);
      seen[expected]++;
    }
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(CASES / 10);
  });

  it("proves the same cost by cores as by branching, on classes too large to enumerate", () => {
    for (let seed = 0; seed < 12; seed++) {
      const { problem } = compiled(pupils(18, 3 + (seed % 3), 26, seed));
      const k = 3 + (seed % 3);
      const [given] = run(problem, k, { work: 1000 }).answers;
      const [learned, branched] = [learnScore, branchOnScore].map((s) =>
        run(problem, k, { stage: scoringBy(s), given }),
      );
      expect(branched.known.answer.score.cost).toBeGreaterThan(0);
      expectBest(learned, problem, branched.known.answer.score);
      expect(branched.known.isFinished).toBe(true);
    }
  });

  it("proves the best placement of a class of 24 with three wishes each", () => {
    expect(run(compiled(pupils(24, 4, 72, 1)).problem, 4, { work: 1e6 }).known.isFinished).toBe(true);
  });

  it("stays exact where the numbers are too large to encode", () => {
    const vertices = range(7).map((v) => `v${v}`);
    const load = Object.fromEntries(vertices.map((name, v) => [name, 3e13 + v * v * 1e11]));
    const rules = { tolerance: 2, evenMeans: ["load"], within: { load: 6e11 } };
    const stated = { vertices, edges: [["v0", "v6"]], attributes: { load }, rules };
    const { known } = run(compiled(stated, { colors: 3 }).problem, 3);
    expect(known.isFinished).toBe(true);
    expect(known.answer.score.unevenness / bestWith(stated, { colors: 3 }, 3).unevenness).toBeCloseTo(1, 9);
  });

  it.each([
    [25, 250],
    [44, 850],
  ])("fills a Latin square of order %i with %i holes, and claims most of the time for it", (order, holes) => {
    const { known, report } = run(compiled(latinSquare(order, holes, 1)).problem, order, { work: 1e6 });
    expect(known.answer).toBeDefined();
    expect(report.priority).toBeGreaterThan(2);
  });

  it("sees at once that a clique, though not the largest, is allowed too few groups", () => {
    const groups = range(20).map((g) => ({ name: `g${g}` }));
    const edges = range(33).flatMap((v) => range(v).flatMap((u) => (u < 15 === v < 15 ? [[u, v]] : [])));
    const outcomes = [14, 15].map((count) => {
      const allowed = Object.fromEntries(range(15).map((v) => [v, groups.slice(0, count).map(({ name }) => name)]));
      const { problem } = compiled({ vertices: range(60), edges, rules: { groups, allowed } });
      const { known } = run(problem, 20, { work: 10_000 });
      return [known.isRuledOut(20), known.answer !== undefined];
    });
    expect(outcomes).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  it("never excludes a planted answer, wherever it is stopped", () => {
    let bounded = 0;
    for (let seed = 0; seed < 24; seed++) {
      const k = 3 + (seed % 4);
      const { problem: stated, classes } = plantedProblem(seed, k, 6 + (seed % 5));
      const { problem } = compiled(stated);
      const { known } = run(problem, k, { work: 300 * 1.3 ** seed, seed });
      expect(known.isRuledOut(k)).toBe(false);
      expect(known.boundOn("cost", k) / problem.costs.scale).toBeLessThanOrEqual(judge(stated, {}, classes).cost);
      bounded += known.boundOn("cost", k) > 0;
    }
    expect(bounded).toBeGreaterThan(8);
  });

  it("proves nothing from a search that was stopped", () => {
    const { problem } = compiled(pupils(40, 4, 120, 1));
    const { known, report } = run(problem, 4, { work: 100_000 });
    expect([report.state, known.isFinished]).toEqual(["running", false]);
    expect(known.boundOn("cost")).toBeLessThan(known.answer.score.cost);
  });

  it("steps aside at once from a huge problem", () => {
    const stated = { vertices: range(20_000), edges: [[0, 1]], rules: { tolerance: 2 } };
    const { report } = run(compiled(stated, { colors: 500 }).problem, 500);
    expect([report.state, report.work]).toEqual(["skipped", 1]);
  });
});
