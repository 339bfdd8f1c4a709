import type { SetList } from "../../core/stable-sets/set-list.js";
import type { ClassSizes, Coloring } from "../../core/coloring.js";
import { instantiateKernel, type KernelGlobal, type KernelMemory } from "../../core/kernel.js";
import type { Work } from "../../core/stage.js";
import { kernelBase64 } from "./kernel.generated.js";
import type { TreeRecord } from "./tree-record.js";

interface CoverKernel {
  readonly memory: KernelMemory;
  readonly slots: KernelGlobal;
  readonly weights: KernelGlobal;
  readonly effort: KernelGlobal;
  readonly nodes: KernelGlobal;
  readonly pivots: KernelGlobal;
  readonly haveWeightsPruned: KernelGlobal;
  allocate(
    vertexCount: number,
    classCount: number,
    largeCount: number,
    width: number,
    setCount: number,
    probes: boolean,
  ): void;
  start(): void;
  advance(effort: number): number;
  takenSlot(): number;
  forecastDepth(): number;
}

/** The classes, or else none exist: then `weights`, by position in `vertices`, are there if they alone show it. */
export interface CoverOutcome {
  readonly classes?: Uint16Array[];
  readonly weights?: Float64Array;
}

const PAUSED = 0;
const COVERED = 1;
const OUTWEIGHED = 3;
const DESCENDED = 4;
const EFFORT_PER_UNIT = 1500;
const EFFORT_PER_YIELD = 2000 * EFFORT_PER_UNIT;
/** A slot of the kernel starts with a 32-bit number. */
const SLOT_HEADER = 2;
/** With so many vertices and so few sets for each, a step of the ascent costs far less than a pivot. */
const LEAST_PROBED_VERTICES = 300;
const MOST_PROBED_SETS_PER_VERTEX = 20;
/** The work for each leaf of a tree of the forecast depth, for each set. */
const LEAF_WORK_PER_SET = 1.5;

/**
 * Partitions `vertices` into listed sets, with the number of each size that `sizes` asks for. If that is
 * impossible, what it added to `record` is a whole subtree. With `onForecast` it may probe its branches, and then
 * tells what the whole search is likely to take.
 */
export function* searchCover(
  list: SetList,
  vertices: readonly number[],
  sizes: ClassSizes,
  statistics: Record<string, number>,
  record: TreeRecord,
  onForecast?: (work: number) => void,
): Work<CoverOutcome> {
  const { smallSize, smallCount, largeCount } = sizes;
  const kernel = instantiateKernel<CoverKernel>(kernelBase64);
  const width = largeCount > 0 ? smallSize + 1 : smallSize;
  const stride = SLOT_HEADER + width;
  const dummy = vertices.length;
  const suitsProbes =
    vertices.length >= LEAST_PROBED_VERTICES && list.count <= MOST_PROBED_SETS_PER_VERTEX * vertices.length;
  kernel.allocate(vertices.length, smallCount + largeCount, largeCount, width, list.count, suitsProbes && !!onForecast);
  const slots = (): Uint16Array => new Uint16Array(kernel.memory.buffer, kernel.slots.value, list.count * stride);

  const positionOf = new Uint16Array(Math.max(...vertices) + 1);
  vertices.forEach((v, position) => (positionOf[v] = position));
  const table = slots();
  let slot = SLOT_HEADER;
  for (let size = width; size >= smallSize; size--) {
    const members = list.membersOf(size);
    for (let start = 0; start < members.length; start += size, slot += stride) {
      for (let i = 0; i < width; i++) table[slot + i] = i < size ? positionOf[members[start + i]] : dummy;
    }
  }
  kernel.start();
  yield 200 + table.length / 150;

  const weights = (): Float64Array => new Float64Array(kernel.memory.buffer, kernel.weights.value, dummy);
  const setAt = (index: number): Uint16Array =>
    slots()
      .subarray(index * stride + SLOT_HEADER, (index + 1) * stride)
      .filter((position) => position !== dummy)
      .map((position) => vertices[position]);
  const { nodes = 0, pivots = 0 } = statistics;
  for (let effortReported = 0; ;) {
    const status = kernel.advance(effortReported + EFFORT_PER_YIELD - kernel.effort.value);
    if (status !== PAUSED && status !== COVERED) {
      // The checker lists the sets when it first meets weights.
      if (kernel.haveWeightsPruned.value || kernel.nodes.value === 1) record.weigh(weights(), vertices);
      if (status === DESCENDED) record.take(setAt(kernel.takenSlot()));
      else record.end();
    }
    const isOver = status === COVERED || record.isClosed;
    if (!isOver && kernel.effort.value < effortReported + EFFORT_PER_YIELD) continue;
    statistics.nodes = nodes + kernel.nodes.value;
    statistics.pivots = pivots + kernel.pivots.value;
    onForecast?.(2 ** kernel.forecastDepth() * list.count * LEAF_WORK_PER_SET);
    yield (kernel.effort.value - effortReported) / EFFORT_PER_UNIT;
    effortReported = kernel.effort.value;
    if (status === COVERED) return { classes: Array.from({ length: smallCount + largeCount }, (_, i) => setAt(i)) };
    if (isOver) return status === OUTWEIGHED ? { weights: weights() } : {};
  }
}

export function coloringOf(classes: readonly Uint16Array[], vertexCount: number): Coloring {
  const colorOf = new Int32Array(vertexCount);
  classes.forEach((members, color) => members.forEach((v) => (colorOf[v] = color)));
  return { colorCount: classes.length, colorOf };
}
