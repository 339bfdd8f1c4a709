import { byFallingDegree } from "../../core/degree-order.js";
import { degree, type Graph } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";

/** The graph as an adjacency matrix, with the vertices renumbered by falling degree. */
export interface DenseGraph {
  readonly graph: Graph;
  readonly originalOf: Int32Array;
  readonly rankOf: Int32Array;
  /** A row is a whole number of 128-bit blocks. */
  readonly rowWords: number;
  readonly rows: Int32Array;
}

export const blocksFor = (vertexCount: number): number => (vertexCount + 127) >> 7;

export function* toDenseGraph(graph: Graph): Work<DenseGraph> {
  const { vertexCount, offsets, neighbors } = graph;
  const originalOf = byFallingDegree(graph);
  const rankOf = new Int32Array(vertexCount);
  originalOf.forEach((v, rank) => (rankOf[v] = rank));
  const rowWords = 4 * blocksFor(vertexCount);
  const rows = new Int32Array(vertexCount * rowWords);
  for (let v = 0; v < vertexCount; v++) {
    const row = rankOf[v] * rowWords;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const rank = rankOf[neighbors[i]];
      rows[row + (rank >>> 5)] |= 1 << rank;
    }
    yield 1 + degree(graph, v) / 200;
  }
  return { graph, originalOf, rankOf, rowWords, rows };
}
