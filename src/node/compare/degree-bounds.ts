import { degree, type Graph, maxDegree, neighborsOf } from "../../../core/graph.js";
import type { Method } from "./method.js";

/** Hajnal and Szemerédi: one colour more than the largest degree is enough. */
export const maxDegreeBound = (graph: Graph): number => maxDegree(graph) + 1;

/** Kierstead and Kostochka: k + 1 colours are enough when the two degrees of each edge sum to at most 2k + 1. */
export function degreeSumBound(graph: Graph): number {
  let largestSum = 0;
  for (let v = 0; v < graph.vertexCount; v++) {
    for (const u of neighborsOf(graph, v)) largestSum = Math.max(largestSum, degree(graph, u) + degree(graph, v));
  }
  return Math.floor(largestSum / 2) + 1;
}

function theorem(name: string, boundOf: (graph: Graph) => number): Method {
  return {
    name,
    side: "upper",
    async measure({ graph }) {
      const start = performance.now();
      const value = boundOf(graph.adjacency);
      return {
        value,
        certified: false,
        outcome: "finished",
        seconds: (performance.now() - start) / 1000,
        statistics: {},
      };
    },
  };
}

export const DEGREE_METHODS = [theorem("max-degree", maxDegreeBound), theorem("degree-sums", degreeSumBound)];
