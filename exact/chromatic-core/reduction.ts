import { GraphBuilder } from "../../core/graph-builder.js";
import { areAdjacent, degree, type Graph } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";

export interface Component {
  readonly vertices: readonly number[];
  readonly edgeCount: number;
}

/** What is left of a graph after deleting vertices that could always be coloured last with one of k colours. */
export class Reduction {
  private readonly isKept: Uint8Array;
  private readonly keptDegree: Int32Array;
  private readonly doomed: number[] = [];
  private readonly meter = new WorkMeter();
  /** Numbers the vertices within their part. */
  private readonly place: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly k: number,
  ) {
    this.isKept = new Uint8Array(graph.vertexCount).fill(1);
    this.keptDegree = new Int32Array(graph.vertexCount);
    this.place = new Int32Array(graph.vertexCount).fill(-1);
    for (let v = 0; v < graph.vertexCount; v++) {
      this.keptDegree[v] = degree(graph, v);
      if (this.keptDegree[v] < k) this.doomed.push(v);
    }
    this.meter.add(300 + 3 * graph.vertexCount);
  }

  /** A vertex with fewer than k neighbours always has a free colour. */
  *dropLowDegrees(): Work {
    const { offsets, neighbors } = this.graph;
    for (let v = this.doomed.pop(); v !== undefined; v = this.doomed.pop()) {
      this.isKept[v] = 0;
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        if (this.isKept[neighbors[i]] && this.keptDegree[neighbors[i]]-- === this.k) this.doomed.push(neighbors[i]);
      }
      if (this.meter.add(4 + degree(this.graph, v))) yield this.meter.take();
    }
  }

  /** A vertex can copy the colour of any other that is adjacent to all its neighbours. */
  *dropDominated(): Work {
    yield* this.dropLowDegrees();
    for (let changed = true; changed;) {
      changed = false;
      for (let v = 0; v < this.graph.vertexCount; v++) {
        if (this.meter.add(1)) yield this.meter.take();
        if (!this.isKept[v] || !this.isDominated(v)) continue;
        this.doomed.push(v);
        yield* this.dropLowDegrees();
        changed = true;
      }
    }
  }

  /** The connected parts that are left, those of highest mean degree first. */
  *components(): Work<Component[]> {
    const { graph, place, isKept } = this;
    const found: Component[] = [];
    for (let root = 0; root < graph.vertexCount; root++) {
      if (!isKept[root] || place[root] >= 0) continue;
      const members = [root];
      let degreeSum = 0;
      place[root] = 0;
      for (const v of members) {
        degreeSum += this.keptDegree[v];
        for (let i = graph.offsets[v]; i < graph.offsets[v + 1]; i++) {
          const u = graph.neighbors[i];
          if (isKept[u] && place[u] < 0) place[u] = members.push(u) - 1;
        }
        if (this.meter.add(6 + degree(graph, v))) yield this.meter.take();
      }
      found.push({ vertices: members, edgeCount: degreeSum / 2 });
    }
    yield this.meter.take();
    return found.sort((a, b) => b.edgeCount / b.vertices.length - a.edgeCount / a.vertices.length);
  }

  /** The subgraph on the vertices of one component, in time that does not depend on the others. */
  *partOn(vertices: readonly number[]): Work<Graph> {
    const { offsets, neighbors } = this.graph;
    const builder = new GraphBuilder();
    for (const v of vertices) {
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        if (this.place[neighbors[i]] > this.place[v]) builder.addEdge(this.place[v], this.place[neighbors[i]]);
      }
      if (this.meter.add(4 + degree(this.graph, v))) yield this.meter.take();
    }
    const graph = builder.build(vertices.length);
    yield this.meter.take() + 20 + graph.edgeCount / 40;
    return graph;
  }

  private isDominated(v: number): boolean {
    const { graph, isKept, keptDegree } = this;
    const { offsets, neighbors } = graph;
    const kept: number[] = [];
    for (let i = offsets[v]; i < offsets[v + 1]; i++) if (isKept[neighbors[i]]) kept.push(neighbors[i]);
    const pivot = kept.reduce((least, u) => (degree(graph, u) < degree(graph, least) ? u : least));
    this.meter.add(10 + 2 * degree(graph, v) + degree(graph, pivot));
    for (let i = offsets[pivot]; i < offsets[pivot + 1]; i++) {
      const rival = neighbors[i];
      if (rival === v || !isKept[rival] || keptDegree[rival] < kept.length) continue;
      const missed = kept.findIndex((u) => !areAdjacent(graph, rival, u));
      this.meter.add(8 * (missed < 0 ? kept.length : missed + 1));
      if (missed < 0) return true;
      // A neighbour that one rival misses is likely to be missed by the next.
      [kept[0], kept[missed]] = [kept[missed], kept[0]];
    }
    return false;
  }
}
