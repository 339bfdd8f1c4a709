/** A simple undirected graph on the vertices 0 to vertexCount - 1, in memory that threads can share. */
export interface Graph {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** The neighbours of v are `neighbors[offsets[v]]` up to but excluding `neighbors[offsets[v + 1]]`, ascending. */
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
}

export function degree(graph: Graph, v: number): number {
  return graph.offsets[v + 1] - graph.offsets[v];
}

export function neighborsOf(graph: Graph, v: number): Int32Array {
  return graph.neighbors.subarray(graph.offsets[v], graph.offsets[v + 1]);
}

/** Visits each edge once, with its smaller end first. */
export function forEachEdge({ vertexCount, offsets, neighbors }: Graph, visit: (u: number, v: number) => void): void {
  for (let u = 0; u < vertexCount; u++) {
    for (let i = offsets[u]; i < offsets[u + 1]; i++) if (neighbors[i] > u) visit(u, neighbors[i]);
  }
}

export function maxDegree(graph: Graph): number {
  let largest = 0;
  for (let v = 0; v < graph.vertexCount; v++) largest = Math.max(largest, degree(graph, v));
  return largest;
}

export function meanDegree({ vertexCount, edgeCount }: Graph): number {
  return vertexCount && (2 * edgeCount) / vertexCount;
}

export function degreeVariance(graph: Graph): number {
  const mean = meanDegree(graph);
  let squares = 0;
  for (let v = 0; v < graph.vertexCount; v++) squares += (degree(graph, v) - mean) ** 2;
  return squares && squares / graph.vertexCount;
}

/** The share of vertex pairs that are edges. */
export function density({ vertexCount, edgeCount }: Graph): number {
  return vertexCount < 2 ? 0 : (2 * edgeCount) / (vertexCount * (vertexCount - 1));
}

export function areAdjacent(graph: Graph, u: number, v: number): boolean {
  return edgePosition(graph, u, v) >= 0;
}

/** Where v stands in `neighbors` among those of u, or -1. */
export function edgePosition({ offsets, neighbors }: Graph, u: number, v: number): number {
  let low = offsets[u];
  let high = offsets[u + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (neighbors[middle] === v) return middle;
    if (neighbors[middle] < v) low = middle + 1;
    else high = middle;
  }
  return -1;
}
