import { areAdjacent, degree, forEachEdge } from "../../core/graph.js";
import { instantiateKernel, type KernelGlobal, type KernelMemory } from "../../core/kernel.js";
import { type Claim, GivenUp, OUT_OF_TIME, TOO_LARGE } from "./certificate-check.js";
import { kernelBase64 } from "./kernel.generated.js";

interface Kernel {
  readonly memory: KernelMemory;
  readonly neighbors: KernelGlobal;
  readonly weights: KernelGlobal;
  readonly members: KernelGlobal;
  readonly rowBytes: KernelGlobal;
  reset(vertexCount: number, size: number): void;
  advance(floor: number, steps: number): number;
}

/** For a weight times the number of vertices, so that sums and differences of a few totals are exact in doubles. */
export const MOST_TOTAL_WEIGHT = 2 ** 50;
const FOUND = 1;
const EXHAUSTED = 2;
/** The most vertices of an adjacency matrix. */
const MAX_VERTICES = 16_384;
/** A step of the kernel reads a matrix once at most. */
const MATRIX_BYTES_BETWEEN_CLOCK_CHECKS = 2 ** 26;

/** Sees a stable set and its weight, and returns the floor from then on. */
export type Visitor = (set: readonly number[], weight: number) => number;

const weightless = (): number => 0;

/** The checker's own searches for stable sets. Weights are integers. */
export class StableSets {
  private readonly kernel = instantiateKernel<Kernel>(kernelBase64);
  private readonly matrix: Uint8Array | undefined;
  private readonly rowBytes: number;

  constructor(private readonly claim: Claim) {
    const { vertexCount } = claim.graph;
    const rowBytes = (this.rowBytes = Math.ceil(vertexCount / 8));
    if (vertexCount > MAX_VERTICES) return;
    const matrix = (this.matrix = new Uint8Array(vertexCount * rowBytes));
    forEachEdge(claim.graph, (u, v) => {
      matrix[u * rowBytes + (v >> 3)] |= 1 << (v & 7);
      matrix[v * rowBytes + (u >> 3)] |= 1 << (u & 7);
    });
  }

  private areAdjacent(u: number, v: number): boolean {
    const { matrix } = this;
    if (!matrix) return areAdjacent(this.claim.graph, u, v);
    return ((matrix[u * this.rowBytes + (v >> 3)] >> (v & 7)) & 1) === 1;
  }

  /** Shows each stable set of `size` among the vertices that weighs more than the floor, and returns the last floor. */
  visit(vertices: readonly number[], size: number, weights: Float64Array, floor: number, visitor: Visitor): number {
    const { graph } = this.claim;
    const order = vertices.toSorted((a, b) => weights[b] - weights[a] || degree(graph, a) - degree(graph, b));
    return this.search(order, size, (v) => weights[v], floor, visitor);
  }

  /** The weight of the heaviest stable set of `size` vertices, or `floor` if none weighs more. */
  heaviest(size: number, weights: Float64Array, floor: number): number {
    const { graph } = this.claim;
    let left = Array.from(weights.keys()).sort(
      (a, b) => weights[b] - weights[a] || degree(graph, b) - degree(graph, a),
    );
    const sum = (vertices: number[]): number => vertices.reduce((total, v) => total + weights[v], 0);
    // As long as any set at all, or any with the heaviest vertex, would beat the floor, weights need not guide a search.
    for (;;) {
      this.checkLimits();
      const lightestOfUse = floor + 1 - sum(left.slice(0, size - 1));
      left = left.filter((v) => weights[v] >= lightestOfUse);
      if (left.length < size) return floor;
      const [first, ...others] = left;
      const leastOfAll = sum(left.slice(-size));
      const leastWithFirst = weights[first] + sum(left.slice(left.length - (size - 1)));
      if (leastOfAll > floor) {
        if (!this.exists(left, size)) return floor;
        floor = leastOfAll;
      } else if (leastWithFirst > floor) {
        const partners = others.filter((v) => !this.areAdjacent(first, v));
        if (this.exists(partners, size - 1)) floor = leastWithFirst;
        else left = others;
      } else return this.visit(left, size, weights, floor, (_, weight) => weight);
    }
  }

  private exists(vertices: readonly number[], size: number): boolean {
    if (size <= 1 || vertices.length < size) return vertices.length >= size;
    // Every set weighs 0 here, so the first one ends the search.
    return this.search(this.mostAdjacentLast(vertices), size, weightless, -1, () => 0) === 0;
  }

  /** Any order is sound. In this one each vertex has the most neighbours among those up to it, which is fastest. */
  private mostAdjacentLast(vertices: readonly number[]): number[] {
    this.checkLimits(vertices.length);
    const order = [...vertices];
    const degrees = new Int32Array(order.length);
    for (let i = 0; i < order.length; i++) {
      for (let j = 0; j < i; j++) {
        const edges = Number(this.areAdjacent(order[i], order[j]));
        degrees[i] += edges;
        degrees[j] += edges;
      }
    }
    for (let last = order.length - 1; last > 0; last--) {
      let most = last;
      for (let i = 0; i < last; i++) if (degrees[i] > degrees[most]) most = i;
      [order[most], order[last], degrees[most]] = [order[last], order[most], degrees[last]];
      for (let i = 0; i < last; i++) degrees[i] -= Number(this.areAdjacent(order[last], order[i]));
    }
    return order;
  }

  private search(
    order: number[],
    size: number,
    weightOf: (v: number) => number,
    floor: number,
    visitor: Visitor,
  ): number {
    if (order.length < size) return floor;
    this.checkLimits(order.length);
    const { kernel } = this;
    kernel.reset(order.length, size);
    const { buffer } = kernel.memory;
    const rowBytes = kernel.rowBytes.value;
    const rows = new Uint8Array(buffer, kernel.neighbors.value, order.length * rowBytes);
    for (let i = 0; i < order.length; i++) {
      for (let j = 0; j < order.length; j++) {
        rows[i * rowBytes + (j >> 3)] |= Number(this.areAdjacent(order[i], order[j])) << (j & 7);
      }
    }
    new BigInt64Array(buffer, kernel.weights.value).set(order.map((v) => BigInt(weightOf(v))));
    const chosen = new Int32Array(buffer, kernel.members.value, size);
    const members = Array.from(chosen);
    const steps = Math.ceil(MATRIX_BYTES_BETWEEN_CLOCK_CHECKS / rows.length);
    for (let status; (status = kernel.advance(floor, steps)) !== EXHAUSTED;) {
      this.checkLimits();
      if (status !== FOUND) continue;
      let weight = 0;
      const set = members.map((_, i) => order[chosen[i]]);
      for (const v of set) weight += weightOf(v);
      floor = visitor(set, weight);
    }
    return floor;
  }

  private checkLimits(vertexCount = 0): void {
    if (vertexCount > MAX_VERTICES) throw new GivenUp(TOO_LARGE);
    if (this.claim.isOutOfTime()) throw new GivenUp(OUT_OF_TIME);
  }
}
