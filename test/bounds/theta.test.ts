import { describe, expect, it } from "vitest";
import { theta } from "../../bounds/theta/stage.js";
import { pack } from "../../core/certificates/packing.js";
import { areAdjacent, neighborsOf } from "../../core/graph.js";
import { Random } from "../../core/random.js";
import { checkEdgeWeights } from "../../src/verify/edge-weights.js";
import { MalformedCertificate, unpack } from "../../src/verify/unpacking.js";
import { verify } from "../../src/verify/verify.js";
import { graphOf, plantedGraph, randomGraph, smallGraph } from "../support/graphs.js";
import { claimOf, runStage } from "../support/run-stage.js";
import { named, solveInline } from "../support/solve-inline.js";

function hasColoring(graph, k, colorOf = []) {
  const v = colorOf.length;
  if (v === graph.vertexCount) return true;
  return Array.from({ length: Math.min(k, Math.max(-1, ...colorOf) + 2) }).some(
    (_, color) =>
      neighborsOf(graph, v).every((u) => colorOf[u] !== color) && hasColoring(graph, k, [...colorOf, color]),
  );
}

/** "proved", or why not. */
function judge(graph, to, certificate) {
  try {
    const verdict = checkEdgeWeights(claimOf(graph, { from: 1, to }), certificate);
    return verdict.reason ?? verdict.outcome;
  } catch (error) {
    if (error instanceof MalformedCertificate) return error.message;
    throw error;
  }
}

function numbersOf({ edges }) {
  const numbers = [];
  for (const reader = unpack(edges); !reader.isAtEnd;) numbers.push(reader.next());
  return numbers;
}

const ring = (n) => graphOf(n, (u, v) => v - u === 1 || v - u === n - 1);

describe("theta", () => {
  it("rules out only counts with no colouring of any sizes, and the checker agrees", () => {
    let refuted = 0;
    for (let seed = 0; seed < 100; seed++) {
      const graph = smallGraph(seed);
      for (const { to, evidence } of runStage(theta, graph, { seed, work: 3000 }).refutations) {
        expect(hasColoring(graph, to)).toBe(false);
        expect(judge(graph, to, evidence)).toBe("proved");
        refuted++;
      }
    }
    expect(refuted).toBeGreaterThan(70);
  });

  it("passes the clique bound, and never a planted count", () => {
    expect(runStage(theta, ring(7)).known.lowerBound).toBe(3);
    expect(runStage(theta, ring(8)).refutations).toEqual([]);
    // Paley's graph on 101 vertices has cliques of 5 and a theta of the root of 101.
    const squares = new Set(Array.from({ length: 101 }, (_, i) => (i * i) % 101));
    const paley = graphOf(101, (u, v) => squares.has(v - u));
    expect(runStage(theta, paley).known.lowerBound).toBe(11);
    expect(runStage(theta, plantedGraph(150, 6, 0.4, 1), { work: 200_000 }).known.lowerBound).toBe(6);
  });

  it("gives a result that verifies", async () => {
    const graph = randomGraph(200, 0.2, 1);
    const result = await solveInline(graph, { stages: ["greedy", "theta"], threads: 1, workLimit: 400_000 });
    expect(result.lowerBound).toBe(7);
    expect(result.proof.at(-1).evidence.kind).toBe("edge-weights");
    expect(verify(named(graph), JSON.parse(JSON.stringify(result))).faults).toEqual([]);
  });
});

describe("the checker of edge weights", () => {
  const triangle = { kind: "edge-weights", vertices: [0, 1, 2], diagonal: [2, 2, 2] };
  const withEdges = (...numbers) => ({ ...triangle, edges: pack(numbers) });
  const whole = withEdges(0, 1, 1, 1, 2, 1, 1, 1, 1);

  it("accepts a definite matrix and not a singular one", () => {
    expect(judge(ring(3), 2, whole)).toBe("proved");
    expect(judge(ring(3), 3, whole)).toContain("not positive definite");
  });

  it.each([
    [{ ...whole, diagonal: [2, 2, 3] }, "outweighs its edges by 1"],
    [{ ...whole, diagonal: [2, 2] }, "3 vertices have 2 diagonal entries"],
    [{ ...whole, diagonal: [2, 2, 1.5] }, "must be integers"],
    [{ ...whole, vertices: [0, 1, 1] }, "a vertex twice"],
    [{ ...withEdges(), vertices: [], diagonal: [] }, "no vertex"],
    [withEdges(0, 1, 2, 1), "the distance to an edge's end is 2"],
    [withEdges(0, 1, 1, 1, 2, 1, 1, 0, 1), "the distance to an edge's end is 0"],
    [withEdges(0, 1, 1, -1), "a weight is -1"],
    [withEdges(0, 1, 1, 2 ** 40), "a weight is"],
    [withEdges(0, 1, 1, 1), "ends too soon"],
    [withEdges(...numbersOf(whole), 0), "goes on after"],
  ])("refuses a malformed certificate (%#)", (certificate, cause) => {
    expect(judge(ring(3), 2, certificate)).toContain(cause);
  });

  it("accepts a changed or transplanted certificate only if its claim is true", () => {
    const counts = { accepted: 0, falseClaims: 0 };
    for (let seed = 0; seed < 60; seed++) {
      const random = new Random(`mutation ${seed}`);
      const graph = randomGraph(9, 0.5, seed);
      const { to, evidence } = runStage(theta, graph, { work: 3000 }).refutations.at(-1);
      for (let trial = 0; trial < 15; trial++) {
        const host = trial % 3 ? graph : graphOf(9, (u, v) => areAdjacent(graph, u, v) && random.below(8) > 0);
        const [numbers, diagonal] = [numbersOf(evidence), [...evidence.diagonal]];
        const changed = trial % 2 ? numbers : diagonal;
        changed[random.below(changed.length)] += random.below(9) - 4;
        const k = to + random.below(2);
        const isAccepted = judge(host, k, { ...evidence, diagonal, edges: pack(numbers) }) === "proved";
        const isFalse = hasColoring(host, k);
        expect(isAccepted && isFalse).toBe(false);
        counts.accepted += +isAccepted;
        counts.falseClaims += +isFalse;
      }
    }
    expect(counts.accepted).toBeGreaterThan(100);
    expect(counts.falseClaims).toBeGreaterThan(300);
  });
});
