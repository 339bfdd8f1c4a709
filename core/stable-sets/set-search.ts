import { degree, type Graph } from "../graph.js";
import { instantiateKernel, type KernelGlobal, type KernelMemory } from "../kernel.js";
import type { Work } from "../stage.js";
import { kernelBase64 } from "./kernel.generated.js";
import { type SetSource, type SetVisitor, weightOf } from "./set-source.js";

interface SearchKernel {
  readonly memory: KernelMemory;
  readonly adjacency: KernelGlobal;
  readonly weights: KernelGlobal;
  readonly chosen: KernelGlobal;
  readonly steps: KernelGlobal;
  allocate(vertexCount: number, wordsPerRow: number): void;
  start(vertexCount: number, size: number): void;
  advance(stepLimit: number, floor: number): number;
}

const FOUND = 1;
const EXHAUSTED = 2;
const STEPS_PER_CALL = 100_000;

/** Reaches the stable sets by branch and bound, one visit at a time. */
export class SetSearch implements SetSource {
  private readonly kernel = instantiateKernel<SearchKernel>(kernelBase64);
  private readonly rowWords: number;

  constructor(private readonly graph: Graph) {
    this.rowWords = Math.ceil(graph.vertexCount / 64);
    this.kernel.allocate(graph.vertexCount, this.rowWords);
  }

  *visit(size: number, weights: Float64Array, floor: number, visitor: SetVisitor): Work<boolean> {
    const { graph, kernel } = this;
    const order = Array.from(weights.keys())
      .filter((v) => weights[v] > -Infinity)
      .sort((u, v) => weights[v] - weights[u] || degree(graph, u) - degree(graph, v));
    if (order.length < size) return true;
    this.load(order, weights);
    kernel.start(order.length, size);
    const chosen = new Int32Array(kernel.memory.buffer, kernel.chosen.value, size);
    const set = new Uint16Array(size);
    const stepCost = 0.005 + 0.001 * this.rowWords;
    let work = graph.vertexCount / 4 + graph.edgeCount / 150;
    for (;;) {
      const status = kernel.advance(STEPS_PER_CALL, floor);
      work += kernel.steps.value * stepCost + 0.2;
      if (status === FOUND) for (let i = 0; i < size; i++) set[i] = order[chosen[i]];
      const isOver = status === EXHAUSTED || (status === FOUND && !visitor(set, weightOf(set, weights)));
      if (isOver || work > 500) {
        yield work;
        work = 0;
      }
      if (isOver) return status === EXHAUSTED;
    }
  }

  private load(order: readonly number[], weights: Float64Array): void {
    const { kernel } = this;
    const { vertexCount, offsets, neighbors } = this.graph;
    const stride = 2 * this.rowWords;
    const rows = new Int32Array(kernel.memory.buffer, kernel.adjacency.value, vertexCount * stride).fill(0);
    new Float64Array(kernel.memory.buffer, kernel.weights.value, vertexCount).set(order.map((v) => weights[v]));
    const rankOf = new Int32Array(vertexCount).fill(-1);
    order.forEach((v, rank) => (rankOf[v] = rank));
    order.forEach((v, rank) => {
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        const other = rankOf[neighbors[i]];
        if (other >= 0) rows[rank * stride + (other >>> 5)] |= 1 << other;
      }
    });
  }
}
