import fc from "fast-check";
import { expect, test } from "vitest";
import { toNamedGraph } from "../../../src/formats/plain-graph.js";
import { graphHash } from "../../../src/result/graph-hash.js";
import { checkProofStep } from "../../../src/verify/proof-step.js";
import { verify } from "../../../src/verify/verify.js";
import { fewestColors } from "../../support/brute-force.js";
import { graphOf, randomGraph, star } from "../../support/graphs.js";
import { named, solveInline } from "../../support/solve-inline.js";

const triangleAndMore = graphOf(6, (_u, v) => v < 3);
const graph = named(triangleAndMore);
const honest = await solveInline(triangleAndMore, { stages: ["greedy", "clique"] });

test("an honest result passes, with its bound certified", () => {
  expect(verify(graph, honest)).toMatchObject({ valid: true, faults: [], certifiedLowerBound: 3 });
});

test.each([
  [
    "a conflict",
    (r) =>
      (r.classes = [
        ["v0", "v1"],
        ["v2", "v3"],
        ["v4", "v5"],
      ]),
    "conflict",
  ],
  ["unequal sizes", (r) => (r.classes = [["v0", "v3", "v4"], ["v1", "v5"], ["v2"]]), "sizes run from 1 to 3"],
  ["a missing vertex", (r) => r.classes[0].pop(), "is in no group"],
  ["a repeated vertex", (r) => r.classes[0].push(r.classes[1][0]), "listed twice"],
  ["a stranger", (r) => r.classes[0].push("x"), "not a vertex"],
  ["a lower upper bound", (r) => r.upperBound--, "upperBound"],
  ["a higher lower bound", (r) => r.lowerBound++, "nothing in the proof rules out 3"],
  ["a dropped proof", (r) => (r.proof = []), "nothing in the proof rules out 1"],
  ["another status", (r) => (r.status = "infeasible"), "status is infeasible"],
  ["a stretched certificate", (r) => (r.proof[0].to++, r.lowerBound++), "evidence against 1 to 3"],
  ["a false clique", (r) => (r.proof[0].evidence.vertices[0] = "v5"), "clique evidence"],
  ["an invented size limit", (r) => (r.proof[0].evidence = { kind: "max-size" }), "set no maxSize"],
  ["a broken size limit", (r) => (r.options.maxSize = 1), "more than the 1 members"],
  ["another question", (r) => (r.options.colors = 4), "4 groups were asked for"],
  [
    "a size limit offered against a number of colours",
    (r) => {
      const proof = [{ from: 1, to: 5, stage: "start", evidence: { kind: "max-size" } }];
      Object.assign(r, { status: "infeasible", classes: null, upperBound: null, lowerBound: 6, proof });
      Object.assign(r.options, { colors: 3, maxSize: 1 });
    },
    "both colors and maxSize",
  ],
  [
    "deeply nested evidence",
    (r) => (r.proof[0].evidence.extra = JSON.parse("[".repeat(50_000) + "]".repeat(50_000))),
    "nested more than",
  ],
  ["a missing field", (r) => delete r.classes, "not a result"],
  ["an unknown certificate", (r) => (r.proof[0].evidence = { kind: "x" }), "proof.0.evidence.kind is no kind"],
  [
    "an unknown certificate within another",
    (r) => (r.proof[0].evidence = { kind: "blocks", evidence: { kind: "x" } }),
    "evidence.evidence.kind is no kind",
  ],
  ["half a certificate", (r) => (r.proof[0].evidence = { kind: "hubs", vertices: [] }), "property 'competing'"],
])("%s fails with the reason", (_name, tamper, reason) => {
  const result = structuredClone(honest);
  tamper(result);
  const { valid, faults } = verify(graph, result);
  expect(valid).toBe(false);
  expect(faults.join("\n")).toContain(reason);
});

test("no certificate is opened after the deadline", () => {
  const step = { from: 1, to: 2, stage: "lih-chen", evidence: { kind: "hall", vertices: [], cliques: [] } };
  const outcomeBy = (deadline) => checkProofStep(step, { graph: toNamedGraph(graph), deadline }).outcome;
  expect([outcomeBy(Infinity), outcomeBy(-1)]).toEqual(["false", "out-of-time"]);
});

test("another graph fails, even one of the same size", () => {
  expect(verify(named(star(5)), honest).faults[0]).toContain("another graph");
  expect(verify(named(star(3, 2)), honest).faults[0]).toContain("another graph of the same size");
});

test("a finished search is reported as not repeated", async () => {
  const fiveCycle = graphOf(5, (u, v) => v - u === 1 || v - u === 4);
  const result = await solveInline(fiveCycle, { stages: ["clique", "eqdsatur"] });
  const verification = verify(named(fiveCycle), result);
  expect(verification).toMatchObject({ valid: true, certifiedLowerBound: 2 });
  expect(verification.steps.at(-1)).toMatchObject({ to: 2, stage: "eqdsatur", outcome: "not-repeated" });
});

test("the hash ignores order and direction, and never changes", () => {
  const hashOf = (vertices, edges) => graphHash(toNamedGraph({ vertices, edges }));
  const hash = hashOf(["a", "b", "c"], [["a", "b"]]);
  expect(
    hashOf(
      ["c", "b", "a"],
      [
        ["b", "a"],
        ["a", "b"],
      ],
    ),
  ).toBe(hash);
  expect(hashOf(["a", "b", "c"], [["a", "c"]])).not.toBe(hash);
  expect(hash).toMatchInlineSnapshot(`"e61806f7bb2940ed"`);
});

function placesIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

test("a mutated result never crashes the checker or certifies a false bound", async () => {
  const cases = [];
  for (const prover of ["clique", "lih-chen", "stability", "representatives-lp", "stable-set-lp"]) {
    for (const subject of [star(7), randomGraph(11, 0.7, 1)]) {
      const result = await solveInline(subject, { stages: ["greedy", prover], workLimit: 200_000 });
      cases.push({ graph: named(subject), result, optimum: fewestColors(subject) });
    }
  }
  const replacement = fc.oneof(
    fc.integer({ min: -2, max: 12 }),
    fc.constantFrom("v0", "v3", 1e300, 0.5),
    fc.jsonValue({ maxDepth: 1 }),
  );
  let rejections = 0;
  const property = fc.property(
    fc.constantFrom(...cases),
    fc.nat(),
    fc.option(replacement),
    (chosen, position, value) => {
      const result = structuredClone(chosen.result);
      const places = [
        ...placesIn(result.proof),
        ...placesIn(result.classes),
        ...Object.keys(result).map((key) => [result, key]),
      ];
      const [parent, key] = places[position % places.length];
      if (value !== null) parent[key] = value;
      else if (Array.isArray(parent)) parent.length = Number(key);
      else delete parent[key];
      const { valid, certifiedLowerBound } = verify(chosen.graph, result);
      rejections += Number(!valid);
      expect(certifiedLowerBound).toBeLessThanOrEqual(chosen.optimum);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 4000 });
  expect(rejections).toBeGreaterThan(2000);
});
