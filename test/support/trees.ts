import { expect } from "vitest";
import { pack } from "../../core/certificates/packing.js";
import { renameVertices } from "../../core/evidence.js";
import { areAdjacent } from "../../core/graph.js";
import { MalformedCertificate, unpack } from "../../src/verify/unpacking.js";
import { isColorable } from "./brute-force.js";
import { graphOf } from "./graphs.js";
import { claimOf } from "./run-stage.js";

export function checkTree(checker, graph, k, tree) {
  try {
    return checker(claimOf(graph, { from: k, to: k }), tree);
  } catch (error) {
    if (!(error instanceof MalformedCertificate)) throw error;
    return { outcome: "false", reason: error.message };
  }
}

export function stepsOf(tree) {
  const steps = [];
  for (const reader = unpack(tree.steps); !reader.isAtEnd;) steps.push(reader.next());
  return steps;
}

/** The same three, with the vertices numbered backwards. */
export function mirrored(graph, k, tree) {
  const mirror = (v) => graph.vertexCount - 1 - v;
  return [
    graphOf(graph.vertexCount, (u, v) => areAdjacent(graph, mirror(u), mirror(v))),
    k,
    renameVertices(tree, mirror),
  ];
}

/** Moves a tree, whole or mutated, to graphs with fewer edges. It must fail wherever k colours then suffice. */
export function tallyForgeries(check, graph, k, tree, random, tally) {
  const n = graph.vertexCount;
  for (let trial = 0; trial < 12; trial++) {
    const steps = stepsOf(tree);
    const at = random.below(steps.length);
    if (trial % 4 === 1) steps[at] = random.below(n);
    if (trial % 4 === 2) steps.splice(at, 1 + random.below(n + 1));
    if (trial % 4 === 3) steps[at] = -steps[at];
    const thinner = graphOf(n, (u, v) => areAdjacent(graph, u, v) && random.below(2 + trial) > 0);
    const isAccepted = check(thinner, k, { ...tree, steps: pack(steps) }).outcome === "proved";
    const isFalse = isColorable(thinner, k);
    expect(isAccepted && isFalse).toBe(false);
    tally.accepted += isAccepted;
    tally.falseClaims += isFalse;
  }
}
