import { inducedSubgraph } from "../../core/graph-builder.js";
import { areAdjacent, degree, type Graph, neighborsOf } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";

/** The vertices by their distance from an apex. The layers of a cone lie in these shells. */
export class Shells {
  /** The smallest distance at which two vertices are adjacent, with two such vertices. A bipartite part has none. */
  firstEdge: { distance: number; ends: number[] } | undefined;
  readonly meter = new WorkMeter();
  private readonly distance: Int32Array;
  private reached: number[] = [];

  constructor(private readonly graph: Graph) {
    this.distance = new Int32Array(graph.vertexCount).fill(-1);
    this.meter.add(100 + graph.vertexCount / 10);
  }

  hasReached(v: number): boolean {
    return this.distance[v] >= 0;
  }

  /**
   * Goes no further than the shell of the first edge, or the second if that is further. After a bipartite component
   * it may be called again, for an apex in another.
   */
  *explore(apex: number): Work {
    const { distance, graph } = this;
    const reached = (this.reached = [apex]);
    distance[apex] = 0;
    for (const v of reached) {
      if (this.firstEdge && distance[v] >= 2) break;
      for (let i = graph.offsets[v]; i < graph.offsets[v + 1]; i++) {
        const u = graph.neighbors[i];
        if (distance[u] === distance[v]) this.firstEdge ??= { distance: distance[v], ends: [u, v] };
        if (distance[u] >= 0) continue;
        distance[u] = distance[v] + 1;
        reached.push(u);
      }
      if (this.meter.add(6 + degree(graph, v))) yield this.meter.take();
    }
  }

  at(distance: number): number[] {
    return this.reached.filter((v) => this.distance[v] === distance);
  }

  /**
   * The layers of a cone whose base is a part of `base`, which lies within one shell. From one shell to the next
   * inner one, each base vertex needs a shadow that is adjacent to the last shadows of all its neighbours. A vertex
   * without one leaves the base, which only makes it easier for the others.
   */
  *layersOver(base: readonly number[]): Work<number[][]> {
    const baseGraph = inducedSubgraph(this.graph, base);
    this.meter.add(3000 + 6 * baseGraph.edgeCount + base.reduce((sum, v) => sum + degree(this.graph, v), 0));
    const layers = [[...base]];
    for (let shell = this.distance[base[0]] - 1; shell >= 1; shell--) {
      const outer = layers[layers.length - 1];
      const inner = outer.slice();
      for (let place = 0; place < base.length; place++) {
        const required: number[] = [];
        for (const other of neighborsOf(baseGraph, place)) if (outer[other] >= 0) required.push(outer[other]);
        inner[place] = outer[place] >= 0 && required.length > 0 ? this.commonNeighbor(required, shell) : -1;
        if (this.meter.add(30 + required.length)) yield this.meter.take();
      }
      layers.push(inner);
    }
    yield this.meter.take();
    const last = layers[layers.length - 1];
    if (!last.includes(-1)) return layers;
    return layers.map((layer) => layer.filter((_, place) => last[place] >= 0));
  }

  private commonNeighbor(vertices: readonly number[], shell: number): number {
    const { graph } = this;
    const pivot = vertices.reduce((least, v) => (degree(graph, v) < degree(graph, least) ? v : least));
    this.meter.add(degree(graph, pivot));
    for (const candidate of neighborsOf(graph, pivot)) {
      if (this.distance[candidate] !== shell) continue;
      const missed = vertices.findIndex((v) => !areAdjacent(graph, candidate, v));
      this.meter.add(6 * (missed < 0 ? vertices.length : missed + 1));
      if (missed < 0) return candidate;
    }
    return -1;
  }
}
