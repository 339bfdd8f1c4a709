import { describe, expect, it } from "vitest";
import { pack } from "../../../core/certificates/packing.js";
import { renameVertices } from "../../../core/evidence.js";
import { areAdjacent } from "../../../core/graph.js";
import { Random } from "../../../core/random.js";
import { loadStage } from "../../../src/pipeline/registry.js";
import { checkProofStep } from "../../../src/verify/proof-step.js";
import { unpack } from "../../../src/verify/unpacking.js";
import { isColorable } from "../../support/brute-force.js";
import { completeMultipartite, graphOf } from "../../support/graphs.js";
import { runStage } from "../../support/run-stage.js";
import { named } from "../../support/solve-inline.js";
import { randomBipartite, spoiled, structuredGraph } from "../../support/structured-graphs.js";

const check = (graph, k, evidence) =>
  checkProofStep(
    { from: k, to: k, evidence: renameVertices(evidence, (v) => `v${v}`) },
    { graph: named(graph), deadline: Infinity },
  );

function integersIn(text) {
  const integers = [];
  for (const steps = unpack(text); !steps.isAtEnd;) integers.push(steps.next());
  return integers;
}

/** Changes one number, or drops or repeats one item, at any depth. */
function altered(value, random, n) {
  if (typeof value === "number") return random.below(2) ? Math.abs(value + random.below(3) - 1) : random.below(n);
  if (Array.isArray(value)) {
    const at = random.below(Math.max(value.length, 1));
    if (value.length === 0 || random.below(4) === 0) return value.toSpliced(at, 1, ...value.slice(0, random.below(3)));
    return value.with(at, altered(value[at], random, n));
  }
  if (typeof value !== "object") return value;
  const keys = Object.keys(value);
  const key = keys[random.below(keys.length)];
  const field = key === "steps" ? pack(altered(integersIn(value.steps), random, n)) : altered(value[key], random, n);
  return { ...value, [key]: field };
}

function joinedToStableSet(seed) {
  const part = structuredGraph(seed % 3 ? "bipartite" : "hubs", seed, 10);
  const { vertexCount } = part;
  return graphOf(
    vertexCount + 3 + (seed % 2),
    (u, v) => u < vertexCount && (v >= vertexCount || areAdjacent(part, u, v)),
  );
}

const SOURCES = [
  ["twins", "twins", (seed) => structuredGraph("twins", seed, 12), 15],
  ["hubs", "hub-tree", (seed) => structuredGraph("hubs", seed, 13), 150],
  ["join", "solved-join", joinedToStableSet, 60],
];

describe.each(SOURCES)("the search of %s", (name, kind, graphFor, seeds) => {
  it("leaves certificates that hold, and none, altered or not, is accepted for a count that works", async () => {
    const stage = await loadStage(name);
    const random = new Random("tampering");
    let certificates = 0;
    for (let seed = 0; seed < seeds; seed++) {
      const graph = graphFor(seed);
      const n = graph.vertexCount;
      for (let k = 2; k <= n / 2; k++) {
        for (const { evidence } of runStage(stage, graph, { colors: k, certify: true }).refutations) {
          expect(evidence.kind, `seed ${seed}, k = ${k}`).not.toBe("search");
          if (evidence.kind !== kind) continue;
          expect(check(graph, k, evidence), `seed ${seed}, k = ${k}`).toEqual({ outcome: "proved" });
          const gone = new Set();
          let thinned = graph;
          while (!isColorable(thinned, k)) {
            gone.add(`${random.below(n)} ${random.below(n)}`);
            thinned = graphOf(n, (u, v) => areAdjacent(graph, u, v) && !gone.has(`${u} ${v}`));
          }
          for (let trial = 0, forged = evidence; trial < 12; trial++) {
            expect(check(thinned, k, forged).outcome, `seed ${seed}: ${JSON.stringify(forged)}`).toBe("false");
            forged = altered(trial % 3 ? forged : evidence, random, n);
          }
          certificates++;
        }
      }
    }
    expect(certificates).toBeGreaterThanOrEqual(10);
  });
});

describe("the anchors of two sides", () => {
  it("are missing, with every share allowed, only where no colouring exists, and then always if no edge lies within a side", () => {
    const outcomes = { proved: 0, false: 0 };
    for (let seed = 0; seed < 120; seed++) {
      const left = 3 + (seed % 4);
      const bipartite = randomBipartite(left, 7, 0.6 + (seed % 7) / 20, seed);
      const graph = seed % 3 ? bipartite : spoiled(bipartite, 2, seed);
      const shares = [...Array(graph.vertexCount).keys()];
      const evidence = { kind: "two-sides", vertices: shares.slice(0, left), smallShares: shares, largeShares: shares };
      for (let k = 2; k <= 5; k++) {
        const { outcome } = check(graph, k, { ...evidence, needsAnchors: true });
        if (outcome === "proved" || graph === bipartite)
          expect(isColorable(graph, k), `seed ${seed}`).toBe(outcome === "false");
        outcomes[outcome]++;
      }
    }
    expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(80);
  });

  it("are searched again where the stage had to search them", async () => {
    const stage = await loadStage("two-sides");
    const searched = [1, 2, 3, 4, 5, 6].flatMap((seed) => {
      const graph = randomBipartite(20, 33, 0.55, seed);
      const steps = runStage(stage, graph).refutations.filter(({ evidence }) => evidence.needsAnchors);
      return steps.map(({ to, evidence }) => check(graph, to, evidence).outcome);
    });
    expect(new Set(searched)).toEqual(new Set(["proved"]));
  });
});

const k33 = completeMultipartite(3, 3);
const ringAndApex = graphOf(6, (u, v) => v === 5 || v - u === 1 || v - u === 4);
const oddRing = { kind: "two-colors" };
// prettier-ignore
const EXAMPLES = {
  // A type with two classes needs four vertices, so neither type has more than one.
  twins: [k33, 3, { vertices: [[0, 1, 2], [3, 4, 5]], types: [[0], [1]], steps: pack([0, 0]) }],
  // The hub's class stays without a second member.
  "hub-tree": [ringAndApex, 3, { vertices: [5], hubs: 1, steps: pack([0, 2, 1, 2]) }],
  "solved-join": [
    graphOf(7, (u, v) => (u < 5 && v >= 5) || (v < 5 && (v - u === 1 || v - u === 4))),
    3,
    { vertices: [[0, 1, 2, 3, 4], [5, 6]], cliques: [[], []], refutations: [{ part: 0, from: 2, to: 2, evidence: oddRing }] },
  ],
};
const inPart = (change) => ({ refutations: [{ part: 0, from: 2, to: 2, evidence: oddRing, ...change }] });

// prettier-ignore
it.each([
  ["twins", { types: [[0]] }, "lie within no type"],
  ["twins", { types: [[0], [1, 2]] }, "not listed"],
  ["twins", { types: [[0, 1]] }, "no dead end"],
  ["twins", { vertices: [[0, 1, 2], [3, 4, 4]] }, "each vertex once"],
  ["twins", { steps: pack([0, 1, 2 ** 50, 0]) }, "a multiplier is"],
  ["twins", { steps: pack([0, 1, 1, 1]) }, "a row is 1"],
  ["twins", { steps: pack([0, 0, 0]) }, "go on after the end"],
  ["twins", { steps: pack([1, 1, 0, 0]) }, "ends too soon"],
  ["hub-tree", { hubs: 4 }, "cannot head"],
  ["hub-tree", { vertices: [0, 2], hubs: 2 }, "may share a class"],
  ["hub-tree", { steps: pack([0, 2, 0, 1]) }, "no dead end"],
  ["hub-tree", { steps: pack([0, 1, 3]) }, "a class is 3"],
  ["solved-join", { refutations: [] }, "may divide into 3"],
  ["solved-join", inPart({ part: 2 }), "cannot be ruled out"],
  ["solved-join", inPart({ evidence: { kind: "search", description: "" } }), "no certificate about a graph"],
  ["solved-join", inPart({ evidence: { kind: "clique", vertices: [0, 1, 5] } }), "not in the part"],
  ["solved-join", inPart({ evidence: { kind: "uneven-shares" } }), "a part has no rules"],
])("%s is rejected with %j", (kind, change, reason) => {
  const [graph, k, fields] = EXAMPLES[kind];
  expect(check(graph, k, { kind, ...fields }).outcome).toBe("proved");
  expect(check(graph, k, { kind, ...fields, ...change }).reason).toContain(reason);
});
