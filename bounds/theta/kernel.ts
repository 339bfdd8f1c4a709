import type { Graph } from "../../core/graph.js";
import { instantiateKernel, type KernelGlobal, type KernelMemory } from "../../core/kernel.js";
import type { Random } from "../../core/random.js";
import { kernelBase64 } from "./kernel.generated.js";

export interface ThetaKernel {
  readonly memory: KernelMemory;
  readonly offsets: KernelGlobal;
  readonly neighbors: KernelGlobal;
  readonly excesses: KernelGlobal;
  readonly excessSum: KernelGlobal;
  readonly squareSum: KernelGlobal;
  seedRandom(high: number, low: number): void;
  allocateVectors(vertexCount: number, entryCount: number, rank: number): void;
  relax(from: number, to: number, repulsion: number, step: number): number;
  allocateFactor(capacity: number): void;
  beginFactor(count: number): void;
  lowerRow(index: number): number;
  factorRows(from: number, to: number): number;
}

export function loadKernel(graph: Graph, rank: number, random: Random): ThetaKernel {
  const { vertexCount, offsets, neighbors } = graph;
  const kernel = instantiateKernel<ThetaKernel>(kernelBase64);
  kernel.seedRandom(random.int32(), random.int32());
  kernel.allocateVectors(vertexCount, neighbors.length, rank);
  kernel.allocateFactor(vertexCount);
  new Int32Array(kernel.memory.buffer, kernel.offsets.value, offsets.length).set(offsets);
  new Int32Array(kernel.memory.buffer, kernel.neighbors.value, neighbors.length).set(neighbors);
  return kernel;
}
