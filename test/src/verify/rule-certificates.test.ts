import { expect, test } from "vitest";
import { Random } from "../../../core/random.js";
import { toNamedGraph } from "../../../src/formats/plain-graph.js";
import { resolveRules } from "../../../src/rules/resolve.js";
import { checkProofStep } from "../../../src/verify/proof-step.js";
import { checkScoreStep } from "../../../src/verify/score-proof.js";
import { verify } from "../../../src/verify/verify.js";
import { bestWith, tinyProblem } from "../../support/problems.js";
import { solveProblem } from "../../support/solve-inline.js";

const CASES = Number(process.env.EQCOL_SOUNDNESS_CASES ?? 2000) / 8;
const COUNTING_STAGES = { stages: ["rule-bounds", "clique", "assignment-search"], workLimit: 3000 };
const stored = (result) => JSON.parse(JSON.stringify(result));
const tally = (counts, key) => (counts[key] = (counts[key] ?? 0) + 1);

test("every bound that counting finds is checked, with the vertices and wishes in another order", async () => {
  const seen = {};
  for (let seed = 0; seed < CASES; seed++) {
    const { problem, options } = tinyProblem(seed, 7);
    const result = stored(await solveProblem(problem, { ...options, ...COUNTING_STAGES, certify: true }));
    const rules = { ...problem.rules, wishes: problem.rules.wishes?.toReversed() };
    const found = verify({ ...problem, vertices: problem.vertices.toReversed(), rules }, result);
    expect(found, `seed ${seed}`).toMatchObject({ faults: [], checkedInFull: true });
    for (const { kind } of [...found.steps, ...(found.scoreSteps ?? [])]) tally(seen, kind);
    if (found.explanationSteps) tally(seen, "explanation");
  }
  for (const kind of ["totals", "overload", "heavy-clique", "blocks", "certain-costs", "uneven-shares", "explanation"])
    expect(seen[kind], kind).toBeGreaterThan(0);
});

test("whatever made-up certificate is accepted is true by enumeration", () => {
  const accepted = {};
  for (let seed = 0; seed < CASES; seed++) {
    const { problem, options } = tinyProblem(seed, 6);
    const graph = toNamedGraph(problem);
    const book = resolveRules(graph, [], options);
    const setting = { graph, book, deadline: Infinity };
    const random = new Random(`forgery ${seed}`);
    const pick = (list) => list[random.below(list.length)];
    const some = () => random.shuffle([...problem.vertices]).slice(random.below(problem.vertices.length));
    const tallies = [{ attribute: "load" }, { attribute: "skill" }, { attribute: "kind", value: pick(["x", "y"]) }];
    const counts = book.groupNames ? [book.groupNames.length] : problem.vertices.map((_, v) => v + 1);
    const best = new Map(counts.map((k) => [k, bestWith(problem, options, k)]));

    for (let trial = 0; trial < 40; trial++) {
      const [from, to] = [pick(counts), pick(counts)].sort();
      const evidence = pick([
        { kind: pick(["totals", "overload"]), tally: pick([undefined, ...tallies]), vertices: some() },
        { kind: "heavy-clique", tallies: [pick(tallies)], vertices: some() },
        { kind: "blocks", evidence: { kind: "clique", vertices: some().slice(0, to + 1) } },
      ]);
      if (checkProofStep({ from, to, evidence }, setting).outcome !== "proved") continue;
      for (let k = from; k <= to; k++) expect(best.get(k), `seed ${seed}: ${JSON.stringify(evidence)}`).toBeUndefined();
      tally(accepted, evidence.kind);
    }

    for (const [k, score] of [...best].filter((entry) => entry[1])) {
      const outcomeOf = (step) => checkScoreStep(step, { classes: Array(k) }, setting).outcome;
      const clique = () => ({ vertices: some().slice(0, k + 1), price: 1 + random.below(book.costScale) });
      for (let trial = 0; trial < 8; trial++) {
        const cliques = Array.from({ length: random.below(3) }, clique);
        const tolls = Array.from({ length: random.below(k + 1) }, () => random.below(2 * book.costScale));
        const step = { objective: "cost", evidence: { kind: "certain-costs", cliques, tolls } };
        const above = Math.round(score.cost * book.costScale + 1) / book.costScale;
        expect(outcomeOf({ ...step, value: above }), `seed ${seed}`).toBe("false");
        if (score.cost > 0 && outcomeOf({ ...step, value: score.cost }) === "proved") tally(accepted, "cost");
      }
      const step = { objective: "unevenness", evidence: { kind: "uneven-shares" } };
      expect(outcomeOf({ ...step, value: score.unevenness + 1e-6 }), `seed ${seed}`).toBe("false");
      if (score.unevenness > 0 && outcomeOf({ ...step, value: score.unevenness }) === "proved") tally(accepted, "even");
    }
  }
  for (const kind of ["totals", "overload", "heavy-clique", "blocks", "cost", "even"])
    expect(accepted[kind], kind).toBeGreaterThan(10);
});

const vertices = [..."abcde"];
const triangle = ["ab", "bc", "ac"].map((pair) => [...pair]);

test.each([
  [(r) => r.scoreProof[0].evidence.cliques.pop(), "it shows only a cost of 0"],
  [(r) => r.scoreProof[0].evidence.cliques.push(r.scoreProof[0].evidence.cliques[0]), "than these would pay"],
  [(r) => (r.scoreProof[0].evidence.tolls = [-1]), "a price of -1"],
  [(r) => (r.scoreProof[0].evidence = { kind: "search", description: "" }), "it is no certificate"],
  [(r) => (r.scoreProof[0].value = 0.5), "no sum of the wishes' costs"],
  [(r) => (r.scoreProof[0].objective = "unevenness"), "it speaks only of the cost"],
  [(r) => (r.scoreProof[0].withinCost = 0), "costLowerBound has no certificate"],
  [(r) => r.scoreProof.push({ ...r.scoreProof[0], value: 1000, withinCost: -1 }), "cost as much as the answer"],
  [(r) => delete r.scoreProof, "costLowerBound has no certificate"],
  [(r) => r.proof.push({ from: 1, to: 1, stage: "x", evidence: r.scoreProof[0].evidence }), "only of the cost"],
])("a forged proof of the cost fails (%#)", async (forge, fault) => {
  const problem = { vertices, edges: triangle, rules: { softConflicts: true } };
  const result = stored(await solveProblem(problem, { colors: 2, certify: true, ...COUNTING_STAGES }));
  forge(result);
  expect(verify(problem, result).faults.join()).toContain(fault);
});

test("an explanation is checked against its own rules alone", async () => {
  const problem = { vertices, edges: [...triangle, ["d", "e"]], rules: { tolerance: 2 } };
  const result = stored(await solveProblem(problem, { colors: 2, certify: true }));
  const { rules, proof } = result.explanation;
  const findings = (explanation) => verify(problem, { ...result, explanation: { isMinimal: false, ...explanation } });
  expect(findings({ rules, proof })).toMatchObject({ checkedInFull: true, explanationSteps: [{ outcome: "proved" }] });
  expect(findings({ rules })).toMatchObject({ valid: true, checkedInFull: false, takenOnTrust: ["explanation"] });
  expect(findings({ rules: [...rules, ...rules] }).checkedInFull).toBe(false);
  expect(findings({ rules: [], unlisted: 5 }).takenOnTrust).toEqual(["explanation"]);
  expect(findings({ rules: rules.slice(1), unlisted: 3 }).takenOnTrust).toEqual(["explanation"]);
  expect(findings({ rules: rules.slice(1), proof }).faults.join()).toContain("under the explanation's rules alone");
  expect(findings({ rules, proof: [] }).faults.join()).toContain("leaves a number of groups open");
});

test("an explanation too long to list is certified as the whole of the rules", async () => {
  const names = Array.from({ length: 22 }, (_, v) => `p${v}`);
  const edges = names.flatMap((u, i) => names.slice(0, i).map((v) => [u, v]));
  const problem = { edges: [...edges, ["x", "y"]], rules: { tolerance: 2 } };
  const result = await solveProblem(problem, { colors: 21, certify: true, workLimit: 20_000 });
  expect(result.explanation).toMatchObject({ unlisted: edges.length + 2 - 200, isMinimal: false });
  expect(verify(problem, result).checkedInFull).toBe(true);
});

test.each([[{ groups: [{ name: "a" }] }], [{ groups: [{ name: "a", minSize: 0 }], capacity: { H: -1 } }]])(
  "groups without any vertex are refuted by a certificate under %j",
  async (rules) => {
    const problem = { vertices: [], edges: [], attributes: { H: {} }, rules };
    expect(verify(problem, await solveProblem(problem))).toMatchObject({ faults: [], checkedInFull: true });
  },
);

test("certificates nested without end are refused", async () => {
  const problem = { vertices, edges: triangle, rules: { tolerance: 2 } };
  const result = await solveProblem(problem, COUNTING_STAGES);
  const [step] = result.proof;
  for (let depth = 0; depth < 100_000; depth++) step.evidence = { kind: "blocks", evidence: step.evidence };
  expect(verify(problem, result).faults).toEqual(["not a result: it is nested too deeply"]);
});
