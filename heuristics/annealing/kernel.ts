import type { Graph } from "../../core/graph.js";
import { instantiateKernel, type KernelGlobal, type KernelMemory } from "../../core/kernel.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { kernelBase64 } from "./kernel.generated.js";

/** The exports of assembly/index.ts. */
export interface Kernel {
  readonly memory: KernelMemory;
  readonly matrix: KernelGlobal;
  readonly setBytes: KernelGlobal;
  readonly weightOf: KernelGlobal;
  readonly colorOf: KernelGlobal;
  readonly deficit: KernelGlobal;
  readonly leastMisfit: KernelGlobal;
  allocate(vertexCount: number): void;
  seedRandom(high: number, low: number): void;
  begin(colorCount: number): void;
  insert(v: number, color: number): void;
  anneal(steps: number, heat: number, deficitPrice: number, openness: number): number;
  uncoloredCount(): number;
  uncoloredAt(index: number): number;
  neighborCount(v: number, color: number): number;
  optionCount(v: number): number;
}

const ENTRIES_PER_UNIT = 400;
const VERTICES_PER_YIELD = 128;

/** A kernel that holds the graph's adjacency matrix. */
export function* loadKernel({ vertexCount, offsets, neighbors }: Graph, random: Random): Work<Kernel> {
  const kernel = instantiateKernel<Kernel>(kernelBase64);
  kernel.allocate(vertexCount);
  kernel.seedRandom(random.int32(), random.int32());
  const rowWords = kernel.setBytes.value / 4;
  const matrix = new Int32Array(kernel.memory.buffer, kernel.matrix.value, vertexCount * rowWords);
  for (let from = 0; from < vertexCount; from += VERTICES_PER_YIELD) {
    const to = Math.min(from + VERTICES_PER_YIELD, vertexCount);
    for (let v = from; v < to; v++) {
      const row = v * rowWords;
      matrix[row + (v >>> 5)] |= 1 << v;
      for (let i = offsets[v]; i < offsets[v + 1]; i++) matrix[row + (neighbors[i] >>> 5)] |= 1 << neighbors[i];
    }
    yield (offsets[to] - offsets[from] + (to - from) * rowWords) / ENTRIES_PER_UNIT;
  }
  return kernel;
}
