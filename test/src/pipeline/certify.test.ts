import { expect, test, vi } from "vitest";
import { Knowledge } from "../../../core/knowledge.js";
import { verify } from "../../../src/verify/verify.js";
import { graphOf } from "../../support/graphs.js";
import { named, solveInline } from "../../support/solve-inline.js";

const ON_TRUST = { kind: "search", description: "a test" };

vi.mock("../../../bounds/lih-chen/stage.js", () => ({
  lihChen: {
    name: "lih-chen",
    *run(context) {
      context.ruleOut(1, 5, { kind: "search", description: "at once, on trust" });
      for (;;) yield 1000;
    },
  },
}));
vi.mock("../../../bounds/clique/stage.js", () => ({
  clique: {
    name: "clique",
    *run(context) {
      for (let work = 0; work < 200_000; work += 1000) yield 1000;
      if (context.certify && context.known.isOpen(5)) context.reportClique([0, 1, 2, 3, 4, 5]);
    },
  },
}));

const graph = graphOf(6, () => true);
const solveWith = (options) => solveInline(graph, { stages: ["lih-chen", "clique"], ...options });

test("without the option, a proof on trust ends the run", async () => {
  const result = await solveWith({});
  expect(result).toMatchObject({ status: "optimal", stopReason: "solved", proof: [{ evidence: { kind: "search" } }] });
  expect(result).not.toHaveProperty("certified");
});

test.each([{}, { threads: 2 }, { colors: 5 }])("with it, the run goes on to a certificate: %o", async (options) => {
  const result = await solveWith({ certify: true, ...options });
  expect(result).toMatchObject({ stopReason: "solved", certified: true, proof: [{ evidence: { kind: "clique" } }] });
  expect(verify(named(graph), result)).toMatchObject({ faults: [], checkedInFull: true });
});

test.each([
  ["work-limit", { workLimit: 50_000 }],
  ["stages-exhausted", { stages: ["lih-chen"] }],
])("a run that ends first, by %s, keeps its bound and says so", async (stopReason, options) => {
  const result = await solveWith({ certify: true, ...options });
  expect(result).toMatchObject({ status: "optimal", stopReason, certified: false });
  expect(verify(named(graph), result)).toMatchObject({ faults: [], checkedInFull: false });
  expect(verify(named(graph), { ...result, stopReason: "solved", certified: true }).faults).toEqual([
    "the result is called certified, but proof[0] has no certificate",
  ]);
});

test("a bound with a certificate is news below a stronger one without", () => {
  const known = new Knowledge(4, { from: 2, to: 2 });
  const score = { cost: 9, unevenness: 0 };
  known.learn({ type: "coloring", coloring: { colorCount: 2, colorOf: Int32Array.of(0, 0, 1, 1), score } });
  const learn = (value, evidence) => known.learn({ type: "bound", objective: "cost", colorCount: 2, value, evidence });
  const certificate = { kind: "clique", vertices: [] };
  expect([learn(5), learn(5, ON_TRUST), learn(3, certificate), learn(3, certificate)]).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect([known.boundOn("cost"), known.certifiedBoundOn("cost").value, known.isCertified]).toEqual([5, 3, false]);
  const copy = known.copy();
  learn(5, certificate);
  expect([known.isCertified, copy.isCertified]).toEqual([true, false]);
});
