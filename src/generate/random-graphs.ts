import { classSizes } from "../../core/coloring.js";
import { Random } from "../../core/random.js";
import { OptionError } from "../base/errors.js";
import { checkSize, type Edge, type GeneratedGraph, pairsOf } from "./family.js";

/**
 * Joins each v, with the given probability, to each vertex below `partnersOf(v)`. It draws the geometric gaps between
 * edges, after Batagelj and Brandes, and so spends nothing on the pairs that stay apart.
 */
function* sampleEdges(
  n: number,
  partnersOf: (v: number) => number,
  probability: number,
  random: Random,
): Iterable<Edge> {
  if (probability === 0) return;
  const logMiss = Math.log1p(-probability);
  const gap = (): number => Math.floor(Math.log1p(-random.fraction()) / logMiss);
  for (let v = 0, u = gap(); v < n; v++) {
    const partners = partnersOf(v);
    for (; u < partners; u += 1 + gap()) yield [u, v];
    u -= partners;
  }
}

function checkProbability(probability: number): void {
  if (probability < 0 || probability > 1)
    throw new OptionError(`the probability must be from 0 to 1, not ${probability}`);
}

/** G(n, p): every pair is an edge with probability p. */
export function randomGraph(n: number, probability: number, seed: number): GeneratedGraph {
  checkProbability(probability);
  checkSize(n, probability * pairsOf(n));
  return { vertexCount: n, edges: () => sampleEdges(n, (v) => v, probability, new Random(`${seed}/random`)) };
}

/** G(n, p) without the edges inside the classes of a hidden equitable colouring. */
export function plantedGraph(n: number, colors: number, probability: number, seed: number): GeneratedGraph {
  checkProbability(probability);
  if (colors > n) throw new OptionError(`${colors} colours cannot be planted on ${n} vertices`);
  const { smallSize, smallCount, largeCount } = classSizes(n, colors);
  checkSize(n, probability * (pairsOf(n) - smallCount * pairsOf(smallSize) - largeCount * pairsOf(smallSize + 1)));
  // Before the shuffle the classes are runs of vertices, the large ones first.
  const largeEnd = largeCount * (smallSize + 1);
  const classStart = (v: number): number => v - (v < largeEnd ? v % (smallSize + 1) : (v - largeEnd) % smallSize);
  return {
    vertexCount: n,
    *edges() {
      const random = new Random(`${seed}/planted`);
      const shuffled = random.shuffle(new Int32Array(n).map((_, v) => v));
      for (const [u, v] of sampleEdges(n, classStart, probability, random)) yield [shuffled[u], shuffled[v]];
    },
  };
}
