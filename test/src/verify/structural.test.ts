import { describe, expect, it } from "vitest";
import { renameVertices } from "../../../core/evidence.js";
import { areAdjacent } from "../../../core/graph.js";
import { Random } from "../../../core/random.js";
import { loadStage } from "../../../src/pipeline/registry.js";
import { checkProofStep } from "../../../src/verify/proof-step.js";
import { isColorable } from "../../support/brute-force.js";
import { completeMultipartite, graphOf, star } from "../../support/graphs.js";
import { runStage } from "../../support/run-stage.js";
import { named } from "../../support/solve-inline.js";
import { structuredGraph } from "../../support/structured-graphs.js";

const check = (graph, from, to, evidence, deadline = Infinity) =>
  checkProofStep({ from, to, evidence: renameVertices(evidence, (v) => `v${v}`) }, { graph: named(graph), deadline });

const ring = graphOf(5, (u, v) => v - u === 1 || v - u === 4);
const k33 = completeMultipartite(3, 3);
// The hubs 0 and 1 are not adjacent, and have the non-neighbour 11 in common.
const twoHubs = graphOf(12, (u, v) => u < 2 && v >= 2 && v < 11);
// prettier-ignore
const EXAMPLES = {
  "two-colors": [star(5, 2), 2, {}],
  "clique-cover": [ring, 2, { vertices: [0, 1, 2, 3, 4], cliques: [[0, 1], [1, 2], [2, 3], [3, 4], [4, 0]], times: 2 }],
  matching: [k33, 3, { vertices: [] }],
  join: [k33, 3, { vertices: [[0, 1, 2], [3, 4, 5]], cliques: [[], [3]] }],
  hubs: [twoHubs, 3, { vertices: [0, 1], competing: 2 }],
  "two-sides": [k33, 3, { vertices: [0, 1, 2], smallShares: [0, 2], largeShares: [] }],
};

describe("structural certificates", () => {
  it.each(Object.keys(EXAMPLES))("%s proves its count and not the next", (kind) => {
    const [graph, k, fields] = EXAMPLES[kind];
    expect(check(graph, k, k, { kind, ...fields }).outcome).toBe("proved");
    expect(check(graph, k, k + 1, { kind, ...fields }).outcome).toBe("false");
    expect(check(graph, k + 1, k + 1, { kind, ...fields }).outcome).toBe("false");
    expect(check(graph, k, k, { kind, ...fields }, -Infinity).outcome).toBe("out-of-time");
  });

  // prettier-ignore
  it.each([
    ["clique-cover", { times: 3 }, "fewer than 3 of the cliques"],
    ["clique-cover", { times: 0 }, "covered 0 times"],
    ["clique-cover", { times: 1.5 }, "covered 1.5 times"],
    ["clique-cover", { vertices: [0, 1, 2, 3, 3] }, "do hold 4 vertices"],
    ["clique-cover", { cliques: [[0, 1, 2, 3, 4], [0, 1, 2, 3, 4]] }, "not adjacent"],
    ["clique-cover", { cliques: [[0, 0, 1, 1], [2, 2, 3, 3], [4, 4]] }, "listed twice"],
    ["matching", { vertices: [0] }, "allows 3 pairs"],
    ["join", { vertices: [[0, 1], [2, 3, 4, 5]] }, "may share a class of 2"],
    ["join", { vertices: [[0, 1, 2], [3, 4]] }, "leave out a vertex"],
    ["join", { vertices: [[0, 1, 2], [3, 4, 4]] }, "listed twice"],
    ["join", { vertices: [[0, 1, 2, 3, 4, 5], []], cliques: [[], []] }, "do divide into 3"],
    ["join", { cliques: [[0, 1], []] }, "not adjacent"],
    ["join", { cliques: [[0, 3], []] }, "not in the part"],
    ["join", { cliques: [] }, "2 parts have 0 cliques"],
    ["hubs", { vertices: [0, 0] }, "listed twice"],
    ["hubs", { vertices: [2, 3] }, "may share a class of 4"],
    ["hubs", { competing: 3 }, "cannot compete"],
    ["hubs", { competing: -1 }, "cannot compete"],
    ["hubs", { competing: 0 }, "need only 0"],
    ["two-sides", { smallShares: [0] }, "may hold 2 of the side and 0 others"],
    ["two-sides", { smallShares: [2] }, "may hold 0 of the side and 2 others"],
    ["two-sides", { smallShares: [0, 1, 2] }, "do add up"],
    ["two-sides", { vertices: [0, 1, 3] }, "may hold 1 of the side"],
  ])("rejects %s with %j", (kind, change, reason) => {
    const [graph, k, fields] = EXAMPLES[kind];
    expect(check(graph, k, k, { kind, ...fields, ...change }).reason).toContain(reason);
  });

  it.each([
    ["two-colors", "pieces"],
    ["clique-cover", "games"],
    ["matching", "dense"],
    ["join", "join"],
    ["hubs", "hubs"],
    ["two-sides", "bipartite"],
  ])("accepts no %s certificate, altered or not, for a count that works", async (kind, family) => {
    const stage = await loadStage(kind);
    const random = new Random("tampering");
    let checked = 0;
    for (let seed = 0; seed < 60; seed++) {
      const graph = structuredGraph(family, seed, 11);
      const n = graph.vertexCount;
      for (const { to, evidence } of runStage(stage, graph).refutations.filter((step) => step.evidence.kind === kind)) {
        // The claim is made false by one more colour, or by taking away just enough edges.
        const gone = new Set();
        let thinned = graph;
        while (!isColorable(thinned, to)) {
          gone.add(`${random.below(n)} ${random.below(n)}`);
          thinned = graphOf(n, (u, v) => areAdjacent(graph, u, v) && !gone.has(`${u} ${v}`));
        }
        const claims = [[thinned, to], ...(isColorable(graph, to + 1) ? [[graph, to + 1]] : [])];
        for (const [target, k] of claims) {
          for (let trial = 0; trial < 20; trial++, checked++) {
            const forged = structuredClone(evidence);
            for (let changes = trial % 4; changes > 0; changes--) alter(forged, random, n);
            expect(check(target, k, k, forged).outcome, `seed ${seed}: ${JSON.stringify(forged)}`).toBe("false");
          }
        }
      }
    }
    expect(checked).toBeGreaterThan(400);
  });
});

/** Changes a number, or drops, repeats or moves an item of any list at any depth. */
function alter(certificate, random, n) {
  const pick = (list) => list[random.below(list.length)];
  const key = pick(Object.keys(certificate).slice(1));
  if (!key || certificate[key] === true) return;
  if (typeof certificate[key] === "number") return void (certificate[key] += pick([-1, 1]));
  const outer = certificate[key];
  const isNested = Array.isArray(outer[0]);
  if (isNested && random.below(4) === 0)
    return void outer.splice(random.below(outer.length), 1, ...pick([[], [outer[0]]]));
  const list = isNested ? pick(outer) : outer;
  const removed = list.splice(random.below(list.length), random.below(2));
  if (isNested && random.below(2) === 0) pick(outer).push(...removed);
  else if (random.below(2) === 0 && (isNested || key !== "cliques")) list.push(random.below(n));
}
