import { classSizes, type Coloring } from "../../core/coloring.js";
import { type Graph, neighborsOf } from "../../core/graph.js";

const UNDECIDED = 0;
const ADMITTED = 1;
const EXCLUDED = 2;

/**
 * Which vertices lie in a stable set of `size` vertices. An excluded vertex is proved to lie in none. An admitted
 * one lies in such a set or is too costly to test, so admitting proves nothing and only ends the hope of a bound.
 */
export class Membership {
  readonly excluded: number[] = [];
  admittedCount = 0;
  /** Exact searches that found a set. */
  setbacks = 0;
  /** Work in all, and lately for each exclusion. */
  work = 0;
  workPerExclusion = 0;
  private readonly status: Uint8Array;
  private cursor = 0;
  private lastColoring: Coloring | undefined;

  constructor(
    private readonly graph: Graph,
    private readonly order: Int32Array,
    readonly size: number,
  ) {
    this.status = new Uint8Array(graph.vertexCount);
  }

  get excludedCount(): number {
    return this.excluded.length;
  }

  /** How many more exclusions would leave too few vertices for the classes of `size` or more among k. */
  shortfall(k: number): number {
    const { vertexCount } = this.graph;
    const { smallSize, largeCount } = classSizes(vertexCount, k);
    const needed = smallSize >= this.size ? vertexCount : smallSize + 1 === this.size ? largeCount * this.size : 0;
    return vertexCount - this.excludedCount - needed + 1;
  }

  mayRefute(k: number): boolean {
    return this.shortfall(k) <= this.graph.vertexCount - this.excludedCount - this.admittedCount;
  }

  isUndecided(v: number): boolean {
    return this.status[v] === UNDECIDED;
  }

  /** There must be one. */
  nextUndecided(): number {
    while (!this.isUndecided(this.order[this.cursor])) this.cursor++;
    return this.order[this.cursor];
  }

  exclude(v: number): void {
    this.status[v] = EXCLUDED;
    this.excluded.push(v);
  }

  admit(v: number): void {
    if (!this.isUndecided(v)) return;
    this.status[v] = ADMITTED;
    this.admittedCount++;
  }

  admitLargeClasses(coloring: Coloring | undefined): void {
    if (!coloring || coloring === this.lastColoring) return;
    this.lastColoring = coloring;
    const sizes = new Int32Array(coloring.colorCount);
    for (const color of coloring.colorOf) sizes[color]++;
    coloring.colorOf.forEach((color, v) => sizes[color] >= this.size && this.admit(v));
  }

  /** The vertices that could still share such a set with v, lowest degree first. */
  partnersOf(v: number): number[] {
    const barred = this.status.slice();
    barred[v] = EXCLUDED;
    for (const u of neighborsOf(this.graph, v)) barred[u] = EXCLUDED;
    const partners: number[] = [];
    for (let i = this.order.length - 1; i >= 0; i--)
      if (barred[this.order[i]] !== EXCLUDED) partners.push(this.order[i]);
    return partners;
  }
}
