import { degree, type Graph, neighborsOf } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";

const STEPS_PER_UNIT = 250;
const OUTSIDE = -1;

/**
 * A clique of heads, whose classes are rivals for the vertices that some head is not adjacent to. Those vertices are
 * split into cliques, each of which supplies a class with one vertex at most.
 */
export class Rivals {
  heads: number[] = [];
  /** The vertices adjacent to every head, which no head's class can take. */
  private common: number[] = [];
  private readonly isCommon: Uint8Array;
  private readonly cliqueOf: Int32Array;
  private readonly cliqueSize: Int32Array;
  private readonly hits: Int32Array;
  private cliqueCount = 0;
  private readonly meter = new WorkMeter(STEPS_PER_UNIT);

  constructor(
    private readonly graph: Graph,
    private readonly order: Int32Array,
  ) {
    this.isCommon = new Uint8Array(graph.vertexCount);
    this.cliqueOf = new Int32Array(graph.vertexCount);
    this.cliqueSize = new Int32Array(graph.vertexCount);
    this.hits = new Int32Array(graph.vertexCount);
  }

  startWith(head: number): void {
    this.heads = [head];
    this.setCommon(Array.from(neighborsOf(this.graph, head)));
  }

  get canGrow(): boolean {
    return this.common.length > 0;
  }

  /** Adds the head that brings in the fewest new vertices. */
  *addHead(): Work {
    const { graph, isCommon } = this;
    let head = OUTSIDE;
    let mostKept = -1;
    for (const v of this.common) {
      if (degree(graph, v) <= mostKept) continue;
      const kept = this.countCommonNeighbors(v);
      if (kept > mostKept) [head, mostKept] = [v, kept];
      if (this.meter.isDue) yield this.meter.take();
    }
    this.heads.push(head);
    this.setCommon(Array.from(neighborsOf(graph, head)).filter((v) => isCommon[v]));
  }

  /** A bound on the vertices in the heads' classes together, or Infinity once it is sure to reach `limit`. */
  *supply(limit: number): Work<number> {
    const { order, heads, isCommon, cliqueOf } = this;
    const isHead = new Set(heads);
    cliqueOf.fill(OUTSIDE);
    this.cliqueCount = 0;
    for (let i = 0; i < order.length && heads.length + this.cliqueCount < limit; i++) {
      if (!isCommon[order[i]] && !isHead.has(order[i])) this.placeInFirstClique(order[i]);
      if (this.meter.add(4)) yield this.meter.take();
    }
    const supply = heads.length + this.cliqueCount < limit ? heads.length + this.countSupplied() : Infinity;
    yield this.meter.take() + order.length / 4000;
    return supply;
  }

  /** The partition behind the last finite supply. */
  cliques(): number[][] {
    const cliques = Array.from({ length: this.cliqueCount }, (): number[] => []);
    this.cliqueOf.forEach((clique, v) => clique !== OUTSIDE && cliques[clique].push(v));
    return cliques;
  }

  private placeInFirstClique(v: number): void {
    let first = this.cliqueCount;
    for (const clique of this.cliquesAdjacentTo(v)) first = Math.min(first, clique);
    if (first === this.cliqueCount) this.cliqueSize[this.cliqueCount++] = 0;
    this.cliqueOf[v] = first;
    this.cliqueSize[first]++;
  }

  private countSupplied(): number {
    const takers = new Int32Array(this.cliqueCount).fill(this.heads.length);
    for (const head of this.heads) for (const clique of this.cliquesAdjacentTo(head)) takers[clique]--;
    return takers.reduce((sum, count, clique) => sum + Math.min(count, this.cliqueSize[clique]), 0);
  }

  /** The cliques all of whose members are adjacent to v. */
  private cliquesAdjacentTo(v: number): number[] {
    const { cliqueOf, cliqueSize, hits } = this;
    const { offsets, neighbors } = this.graph;
    const found: number[] = [];
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const clique = cliqueOf[neighbors[i]];
      if (clique !== OUTSIDE && ++hits[clique] === cliqueSize[clique]) found.push(clique);
    }
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      if (cliqueOf[neighbors[i]] !== OUTSIDE) hits[cliqueOf[neighbors[i]]] = 0;
    }
    this.meter.add(20 + 2 * degree(this.graph, v));
    return found;
  }

  private countCommonNeighbors(v: number): number {
    const { offsets, neighbors } = this.graph;
    let count = 0;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) count += this.isCommon[neighbors[i]];
    this.meter.add(4 + degree(this.graph, v) / 2);
    return count;
  }

  private setCommon(common: number[]): void {
    for (const v of this.common) this.isCommon[v] = 0;
    for (const v of common) this.isCommon[v] = 1;
    this.common = common;
    this.meter.add(10 * degree(this.graph, this.heads.at(-1)!));
  }
}
