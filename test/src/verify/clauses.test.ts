import { describe, expect, it } from "vitest";
import { STEP } from "../../../core/certificates/clauses.js";
import { pack } from "../../../core/certificates/packing.js";
import { renameVertices } from "../../../core/evidence.js";
import { areAdjacent } from "../../../core/graph.js";
import { Knowledge } from "../../../core/knowledge.js";
import { Random } from "../../../core/random.js";
import { StageRunner } from "../../../core/stage-runner.js";
import { chromaticCore } from "../../../exact/chromatic-core/stage.js";
import { decideCount } from "../../../exact/clause-learning/count-search.js";
import { branchOnScore, learnScore } from "../../../exact/clause-learning/score-search.js";
import { clauseLearning } from "../../../exact/clause-learning/stage.js";
import { checkProofStep } from "../../../src/verify/proof-step.js";
import { unpack } from "../../../src/verify/unpacking.js";
import { verify } from "../../../src/verify/verify.js";
import { hasOrdinaryColoring, isColorable } from "../../support/brute-force.js";
import { tower } from "../../support/cones.js";
import { graphOf, randomGraph, smallGraph } from "../../support/graphs.js";
import { bestWith, compiled, pupils, tinyProblem } from "../../support/problems.js";
import { runStage } from "../../support/run-stage.js";
import { named, solveInline, solveProblem } from "../../support/solve-inline.js";

const CASES = Number(process.env.EQCOL_SOUNDNESS_CASES ?? 240);
const range = (n) => Array.from({ length: n }, (_, i) => i);

function checkOn(graph, { from, to, evidence }) {
  const step = { from, to, evidence: renameVertices(evidence, (v) => `v${v}`) };
  return checkProofStep(step, { graph: named(graph), deadline: Infinity });
}

function integersOf({ steps }) {
  const integers = [];
  for (const reader = unpack(steps); !reader.isAtEnd;) integers.push(reader.next());
  return integers;
}

function mutated(evidence, random) {
  if (!evidence.steps) return evidence;
  const integers = integersOf(evidence);
  const at = random.below(integers.length);
  const change = random.below(4);
  if (change === 0) integers.splice(at, 1 + random.below(3));
  else if (change === 1) integers.splice(at, 0, random.below(5));
  else integers[at] = (integers[at] ?? 0) + [-2, -1, 1, 2][random.below(4)];
  return { ...evidence, steps: pack(integers) };
}

const clauseSteps = (refutations) => refutations.filter(({ evidence }) => evidence.kind === "clauses");
const cycle = (n) => graphOf(n, (u, v) => v === u + 1 || v - u === n - 1);

describe("clause certificates about graphs", () => {
  it("are given for exactly the impossible counts, and prove nothing false when mutated or moved", () => {
    const seen = { certified: 0, falseClaims: 0, stillTrue: 0 };
    for (let seed = 0; seed < CASES / 8; seed++) {
      const graph = smallGraph(seed, 12);
      const random = new Random(`forgery ${seed}`);
      for (let colors = 2; colors < graph.vertexCount; colors++) {
        const { refutations } = runStage(clauseLearning, graph, { colors, certify: true });
        expect(clauseSteps(refutations).length, `seed ${seed}`).toBe(isColorable(graph, colors) ? 0 : 1);
        for (const step of refutations) {
          expect(checkOn(graph, step), `seed ${seed}`).toEqual({ outcome: "proved" });
          seen.certified++;
          for (const kept of [0.95, 0.9, 0.8, 0.6]) {
            const thinner = graphOf(graph.vertexCount, (u, v) => areAdjacent(graph, u, v) && random.fraction() < kept);
            const isTrue = !isColorable(thinner, colors);
            for (const evidence of [step.evidence, mutated(step.evidence, random)]) {
              const { outcome } = checkOn(thinner, { ...step, evidence });
              if (!isTrue) expect(outcome, `seed ${seed}`).toBe("false");
              seen.falseClaims += !isTrue;
              seen.stillTrue += outcome === "proved";
            }
          }
        }
      }
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(CASES / 5);
  });

  it("rule out ordinary colourings of a core, and no others", () => {
    const seen = { certified: 0, falseClaims: 0 };
    for (let seed = 0; seed < CASES / 10; seed++) {
      const graph = randomGraph(22, 0.3 + 0.1 * (seed % 4), seed);
      const random = new Random(`forgery ${seed}`);
      for (const step of clauseSteps(runStage(chromaticCore, graph, { certify: true }).refutations)) {
        expect([checkOn(graph, step).outcome, hasOrdinaryColoring(graph, step.to)]).toEqual(["proved", false]);
        seen.certified++;
        const thinner = graphOf(22, (u, v) => areAdjacent(graph, u, v) && random.fraction() < 0.9);
        if (!hasOrdinaryColoring(thinner, step.to)) continue;
        for (const evidence of [step.evidence, mutated(step.evidence, random), mutated(step.evidence, random)]) {
          expect(checkOn(thinner, { ...step, evidence }).outcome).toBe("false");
        }
        seen.falseClaims++;
      }
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(CASES / 50);
  });

  it.each([
    ["clean-ups", randomGraph(60, 0.5, 1), 9, 2200],
    ["Hall's condition", graphOf(96, (u, v) => u < 5 && (v < 5 || v >= 59)), 8, 0],
  ])("hold through %s", (_, graph, colors, conflicts) => {
    const { refutations, report } = runStage(clauseLearning, graph, { colors, certify: true, work: 1e7 });
    expect(report.statistics.conflicts).toBeGreaterThanOrEqual(conflicts);
    expect(refutations.map((step) => checkOn(graph, step).outcome)).toEqual(["proved"]);
  });

  const pin = (block) => [STEP.symmetry, -1, 0, 1, block];
  it.each([
    ["a second symmetry", "conflicts", [...pin(0), ...pin(1)], /kind 2 has no place/],
    ["a clique that is none", "conflicts", [STEP.clique, 3, 1, 1, 1], /do not all conflict/],
    ["sizes in an ordinary colouring", "conflicts", [STEP.totals], /kind 4 has no place/],
    ["a limit that no rule sets", "equitable", [STEP.totals, -1, 1, 0], /no rules/],
    ["a false Hall condition", "conflicts", [STEP.clique, 2, 1, 1, STEP.hall, 0, 1, 1, 1, 1], /can hold them/],
    ["an integer that is too narrow", "equitable", [STEP.totals, -1, 0, 1, 0, 1, 1], /lacks values/],
    ["a clause that does not follow", "conflicts", [STEP.lemma, 0, 1, 3], /does not follow/],
    ["a literal that does not exist", "conflicts", [STEP.lemma, 0, 1, 99], /next literal is 99/],
    ["a list longer than any", "conflicts", [STEP.lemma, 0, 2 ** 40], /length of a list/],
    ["steps that stop early", "conflicts", pin(0), /no contradiction/],
  ])("are refused with %s", (_, scope, integers, reason) => {
    const evidence = { kind: "clauses", scope, colors: 2, vertices: range(4), steps: pack(integers) };
    expect(checkOn(cycle(4), { from: 2, to: 2, evidence }).reason).toMatch(reason);
  });

  it("are refused for other counts, some of the vertices, or too many places", () => {
    const [step] = runStage(clauseLearning, cycle(7), { colors: 2, certify: true }).refutations;
    const altered = (change, claim) =>
      checkOn(cycle(7), { ...step, ...claim, evidence: { ...step.evidence, ...change } }).reason;
    expect(altered({}, { from: 1 })).toMatch(/about 2 groups/);
    expect(altered({ scope: "conflicts" }, { to: 3 })).toMatch(/about 2 groups/);
    expect(altered({ vertices: range(6) })).toMatch(/leaves a vertex out/);
    expect(altered({ vertices: [0, ...range(7)] })).toMatch(/twice/);
    expect(altered({ scope: "conflicts", colors: 1e9 })).toMatch(/exceed/);
  });
});

/** The refutations and bounds of the stage alone, for exactly k groups, in the user's names. */
function certifiedClaims({ problem, book, leaders }, k, stage) {
  const known = new Knowledge(problem.graph.vertexCount, { from: k, to: k });
  const claims = [];
  const onFinding = ({ type, evidence, objective, value, withinCost = Infinity }) => {
    if (type === "coloring") return;
    const score = type === "bound" ? { objective, value, withinCost } : undefined;
    claims.push({ score, evidence: renameVertices(evidence, (block) => book.graph.vertices[leaders[block]]) });
  };
  const setup = { graph: problem.graph, problem, scope: "any", known, seed: 1, certify: true, onFinding };
  new StageRunner(stage, setup).advance(1e7);
  return { claims, known };
}

/** Any valid assignment, and then its score by one of the two methods. */
const scoringBy = (search) => ({
  name: "score",
  *run(context) {
    const { problem, known } = context;
    context.statistics.conflicts = 0;
    yield* decideCount(context, problem, known.goal.to, () => {});
    for (const objective of ["cost", "unevenness"]) {
      const { score } = known.answer ?? {};
      if (score?.[objective] > known.boundOn(objective)) yield* search(context, problem, objective, () => {});
    }
  },
});

const checkUnder = ({ book }, k, { evidence, score }) =>
  checkProofStep({ from: k, to: k, evidence }, { graph: book.graph, book, deadline: Infinity }, score);

function isTrueOf(best, { book }, score) {
  if (!best || !score) return !best;
  const cost = best.cost * book.costScale;
  if (score.objective === "cost") return cost >= score.value;
  return cost > score.withinCost || best.unevenness >= score.value - 1e-9;
}

/** The problem with one rule, or part of one, dropped or changed. */
function altered({ edges, rules, ...rest }, random) {
  const thinned = (list) => list.filter(() => random.fraction() < 0.7);
  const raised = (limits) => Object.fromEntries(Object.entries(limits).map(([name, most]) => [name, most + 1]));
  const changes = {
    groups: (groups) => groups.map(({ name }, g) => ({ ...groups[(g + 1) % groups.length], name })),
    tolerance: (most) => (most === "any" ? 1 : most + 1),
    allowed: (allowed) => Object.fromEntries(thinned(Object.entries(allowed))),
    capacity: raised,
    within: raised,
    wishes: thinned,
  };
  const keys = [...Object.keys(rules).filter((key) => key !== "softConflicts"), "edges"];
  const key = keys[random.below(keys.length)];
  if (key === "edges") return { ...rest, edges: thinned(edges), rules };
  return { ...rest, edges, rules: { ...rules, [key]: changes[key]?.(rules[key]) } };
}

const reordered = ({ vertices, rules, ...rest }) => ({
  ...rest,
  vertices: vertices.toReversed(),
  rules: { ...rules, wishes: rules.wishes?.toReversed(), evenTotals: rules.evenTotals?.toReversed() },
});

describe("clause certificates about rules", () => {
  it("settle tiny problems as enumeration does, and prove nothing false when mutated, moved or overstated", () => {
    const seen = { count: 0, cost: 0, unevenness: 0, falseClaims: 0, stillTrue: 0 };
    for (let seed = 0; seed < CASES; seed++) {
      const { problem, options } = tinyProblem(seed, 6);
      const rules = compiled(problem, options);
      if (!rules || rules.contradiction) continue;
      const k = rules.book.groupNames?.length ?? 1 + (seed % Math.min(4, problem.vertices.length));
      const context = `seed ${seed}: ${JSON.stringify({ problem, options, k })}`;
      const { claims, known } = certifiedClaims(rules, k, scoringBy(seed % 2 ? learnScore : branchOnScore));
      const best = bestWith(problem, options, k);
      expect([known.isFinished, known.isCertified, !known.answer], context).toEqual([true, true, !best]);
      if (best) expect(known.boundOn("cost") / rules.book.costScale, context).toBe(best.cost);
      if (best) expect(known.boundOn("unevenness"), context).toBeCloseTo(best.unevenness, 9);
      const random = new Random(`forgery ${seed}`);
      for (const claim of claims) {
        const { score } = claim;
        for (const same of [rules, compiled(reordered(problem), options)]) {
          expect(checkUnder(same, k, claim), context).toEqual({ outcome: "proved" });
        }
        seen[score?.objective ?? "count"]++;
        const overstated = score ? [undefined, { ...score, value: score.value + 1 }] : [];
        const attempts = overstated.map((other) => [rules, best, other]);
        for (const other of range(3).map(() => altered(problem, random))) {
          const otherRules = compiled(other, options);
          if (otherRules) attempts.push([otherRules, bestWith(other, options, k), score]);
        }
        for (const [target, truth, score] of attempts) {
          for (const evidence of [claim.evidence, mutated(claim.evidence, random)]) {
            const { outcome } = checkUnder(target, k, { evidence, score });
            const isTrue = isTrueOf(truth, target, score);
            if (!isTrue) expect(outcome, context).toBe("false");
            seen.falseClaims += !isTrue;
            seen.stillTrue += outcome === "proved";
          }
        }
      }
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(CASES / 12);
  });

  it("pass in full on problems too large to enumerate, and hold where the search is cut short", async () => {
    const seen = { full: 0, clauses: 0 };
    for (let seed = 0; seed < CASES / 16; seed++) {
      const { problem, options } = tinyProblem(seed, 16);
      const stages = seed % 2 ? ["clause-learning"] : undefined;
      const loose = { ...problem, edges: problem.edges.filter((_, i) => i % 4 === 0) };
      const result = await solveProblem(loose, { ...options, stages, certify: true, workLimit: 1e5 });
      const { faults, checkedInFull } = verify(loose, JSON.parse(JSON.stringify(result)));
      expect(faults, `seed ${seed}`).toEqual([]);
      if (result.stopReason === "solved") expect(checkedInFull, `seed ${seed}`).toBe(true);
      seen.full += checkedInFull;
      seen.clauses += JSON.stringify(result).includes('"kind":"clauses"');
    }
    expect(Math.min(seen.full, seen.clauses)).toBeGreaterThan(CASES / 50);
  });

  it("refute a clique whose lists have too few groups, and not one whose lists have enough", () => {
    const [vertices, names] = [range(9).map((v) => `v${v}`), range(10).map((g) => `g${g}`)];
    const listing = (count) =>
      compiled({
        vertices,
        edges: vertices.flatMap((u, i) => vertices.slice(0, i).map((v) => [u, v])),
        rules: {
          groups: names.map((name) => ({ name, minSize: 0 })),
          allowed: Object.fromEntries(vertices.map((name, v) => [name, names.slice(0, count).toSpliced(v % 8, 1)])),
        },
      });
    const [claim] = certifiedClaims(listing(8), 10, clauseLearning).claims;
    expect([8, 9].map((count) => checkUnder(listing(count), 10, claim).outcome)).toEqual(["proved", "false"]);
  });

  it.each([
    ["cores", learnScore],
    ["branching", branchOnScore],
  ])("bound the cost of a class's wishes by %s", (_, search) => {
    const rules = compiled(pupils(18, 3, 40, 1));
    const { claims, known } = certifiedClaims(rules, 3, scoringBy(search));
    expect(known.certifiedBoundOn("cost").value).toBe(known.answer.score.cost);
    for (const claim of claims) expect(checkUnder(rules, 3, claim)).toEqual({ outcome: "proved" });
    const { evidence, score } = claims.at(-1);
    expect(checkUnder(rules, 3, { evidence, score: { ...score, value: score.value + 1 } }).outcome).toBe("false");
  });

  it.each([
    ["who may join them", { allowed: { a: ["B"] } }],
    ["their sizes", { groups: [{ name: "A", maxSize: 1 }, { name: "B" }], together: [["a", "b"]] }],
    ["a wish", { wishes: [{ vertex: "a", group: "B" }] }],
  ])("do not exchange groups that differ in %s", (_, rules) => {
    const groups = [{ name: "A" }, { name: "B" }];
    const problem = compiled({ vertices: ["a", "b", "c"], edges: [], rules: { groups, ...rules } });
    const vertices = rules.together ? ["a", "c"] : ["a", "b", "c"];
    const evidence = {
      kind: "clauses",
      scope: "rules",
      colors: 2,
      vertices,
      steps: pack([STEP.symmetry, -1, 0, 1, 0]),
    };
    const score = { objective: "cost", value: 1, withinCost: Infinity };
    expect(checkUnder(problem, 2, { evidence, score }).reason).toMatch(/rules tell apart/);
  });
});

describe("without the option", () => {
  it("cones still certify a graph that a quicker search settles on trust", async () => {
    const graph = tower(2, 2, 2);
    const result = await solveInline(graph);
    expect(result.timeline.at(-1).stage).not.toBe("chromatic-core");
    expect(verify(named(graph), result)).toMatchObject({ checkedInFull: true, certifiedLowerBound: 5 });
  });

  it("a short refutation has a certificate, and a long one has none", () => {
    const refute = (graph, colors) => runStage(clauseLearning, graph, { colors }).refutations[0];
    const short = randomGraph(30, 0.5, 1);
    expect(checkOn(short, refute(short, 6))).toEqual({ outcome: "proved" });
    expect(refute(randomGraph(60, 0.5, 1), 9).evidence.kind).toBe("search");
  });
});
