import { type Graph, neighborsOf } from "./graph.js";
import { sharedMemory } from "./shared-memory.js";

const sharedIntegers = (length: number): Int32Array => new Int32Array(sharedMemory(4 * length));

/** Collects edges in any order and direction. Loops and repeats are dropped. */
export class GraphBuilder {
  private ends = new Int32Array(1024);
  private endCount = 0;

  /** Edges added so far, repeats included. */
  get addedEdges(): number {
    return this.endCount / 2;
  }

  addEdge(u: number, v: number): void {
    if (u === v) return;
    if (this.endCount === this.ends.length) {
      const grown = new Int32Array(2 * this.ends.length);
      grown.set(this.ends);
      this.ends = grown;
    }
    this.ends[this.endCount++] = u;
    this.ends[this.endCount++] = v;
  }

  /** The builder is empty afterwards. */
  build(vertexCount: number): Graph {
    const ends = this.ends.subarray(0, this.endCount);
    this.ends = new Int32Array(1024);
    this.endCount = 0;
    const lists = groupByVertex(ends, vertexCount);
    return isAscending(lists) ? lists : sortLists(lists, ends);
  }
}

function groupByVertex(ends: Int32Array, vertexCount: number): Graph {
  const offsets = sharedIntegers(vertexCount + 1);
  for (let i = 0; i < ends.length; i++) offsets[ends[i] + 1]++;
  for (let v = 0; v < vertexCount; v++) offsets[v + 1] += offsets[v];
  const next = offsets.slice();
  const neighbors = sharedIntegers(ends.length);
  for (let i = 0; i < ends.length; i++) neighbors[next[ends[i]]++] = ends[i ^ 1];
  return { vertexCount, edgeCount: ends.length / 2, offsets, neighbors };
}

function isAscending({ vertexCount, offsets, neighbors }: Graph): boolean {
  for (let v = 0; v < vertexCount; v++) {
    for (let i = offsets[v] + 1; i < offsets[v + 1]; i++) if (neighbors[i - 1] >= neighbors[i]) return false;
  }
  return true;
}

/** Transposing symmetric lists sorts them in linear time, and brings repeats together. */
function sortLists({ vertexCount, offsets, neighbors }: Graph, scratch: Int32Array): Graph {
  const next = offsets.slice();
  for (let v = 0; v < vertexCount; v++) {
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const u = neighbors[i];
      if (next[u] === offsets[u] || scratch[next[u] - 1] !== v) scratch[next[u]++] = v;
    }
  }
  let filled = 0;
  for (let v = 0; v < vertexCount; v++) {
    const start = offsets[v];
    offsets[v] = filled;
    for (let i = start; i < next[v]; i++) neighbors[filled++] = scratch[i];
  }
  offsets[vertexCount] = filled;
  return { vertexCount, edgeCount: filled / 2, offsets, neighbors: neighbors.subarray(0, filled) };
}

/** The subgraph on `vertices`, in which vertex i stands for `vertices[i]`. */
export function inducedSubgraph(graph: Graph, vertices: ArrayLike<number>): Graph {
  const position = new Int32Array(graph.vertexCount).fill(-1);
  for (let i = 0; i < vertices.length; i++) position[vertices[i]] = i;
  const builder = new GraphBuilder();
  for (let i = 0; i < vertices.length; i++) {
    for (const u of neighborsOf(graph, vertices[i])) if (position[u] > i) builder.addEdge(i, position[u]);
  }
  return builder.build(vertices.length);
}
