import { areAdjacent, degree, type Graph } from "../../core/graph.js";
import { instantiateKernel, type KernelGlobal, type KernelMemory } from "../../core/kernel.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";
import { kernelBase64 } from "./kernel.generated.js";

interface Kernel {
  readonly memory: KernelMemory;
  readonly cliqueEstimate: KernelGlobal;
  allocate(capacity: number): number;
  beginOrdering(count: number, cliqueSize: number, complement: boolean): void;
  removeLeastDegree(): void;
  endOrdering(): number;
  renumberRow(v: number): void;
  beginSearch(cliqueSize: number): void;
  search(stepLimit: number): number;
  seedRandom(high: number, low: number): void;
  probe(cliqueSize: number): number;
  member(index: number): number;
  takeSteps(): number;
}

type Shape = "clique" | "stable set";

export interface Forecast {
  readonly work: number;
  /** Right on average, but mostly 0 and now and then far too high where few paths end in a set. */
  readonly setCount: number;
}

const FOUND = 1;
const EXHAUSTED = 2;
const PROBES = 200;
const STEPS_PER_MEMBER = 10;
const STEPS_PER_UNIT = 600;
const STEPS_PER_SLICE = 2000 * STEPS_PER_UNIT;
/** What one binary search in an adjacency list costs, in entries scanned. */
const LOOKUP_COST = 16;

/** Exact search for a clique or a stable set of a given size among at most `capacity` vertices of a graph. */
export class SubgraphSearch {
  private readonly kernel = instantiateKernel<Kernel>(kernelBase64);
  private readonly input: Int32Array;
  /** For each vertex, the neighbour whose row was loaded last. */
  private readonly markedBy: Int32Array;
  private readonly meter = new WorkMeter(STEPS_PER_UNIT);

  constructor(
    private readonly graph: Graph,
    capacity: number,
  ) {
    const address = this.kernel.allocate(capacity);
    this.input = new Int32Array(this.kernel.memory.buffer, address, capacity * rowWordsFor(capacity));
    this.markedBy = new Int32Array(graph.vertexCount).fill(-1);
  }

  /** Returns undefined only after a complete search. A search may be dropped at any yield. */
  *find(shape: Shape, vertices: readonly number[], size: number): Work<number[] | undefined> {
    if (size > vertices.length) return undefined;
    if (size <= 1) return vertices.slice(0, size);
    let found: number[] | undefined;
    yield* this.visit(shape, vertices, size, (set) => {
      found = Array.from(set);
      return false;
    });
    return found;
  }

  /** Shows each set once, in a buffer that is reused, while the visitor says to go on. Tells whether it saw them all. */
  *visit(
    shape: Shape,
    vertices: readonly number[],
    size: number,
    visitor: (set: Int32Array) => boolean,
  ): Work<boolean> {
    const { kernel } = this;
    let outcome = EXHAUSTED;
    if (yield* this.load(shape, vertices, size)) {
      const set = new Int32Array(size);
      kernel.beginSearch(size);
      while ((outcome = kernel.search(STEPS_PER_SLICE)) !== EXHAUSTED) {
        if (outcome === FOUND) {
          for (let i = 0; i < size; i++) set[i] = vertices[kernel.member(i)];
          if (!visitor(set)) break;
          this.meter.add(STEPS_PER_MEMBER * size);
        }
        if (this.isSliceOver()) yield this.takeWork();
      }
    }
    yield this.takeWork();
    return outcome === EXHAUSTED;
  }

  /** What a complete `visit` would take at each of the sizes, judged by random paths down its tree. */
  *forecast(shape: Shape, vertices: readonly number[], sizes: readonly number[], random: Random): Work<Forecast[]> {
    const { kernel } = this;
    const keptCount = yield* this.load(shape, vertices, Math.min(...sizes));
    kernel.seedRandom(random.int32(), random.int32());
    const forecasts = sizes.map(() => ({ work: 0, setCount: 0 }));
    for (const [i, size] of sizes.entries()) {
      for (let probes = 0; probes < PROBES && size <= keptCount; probes++) {
        forecasts[i].work += kernel.probe(size) / STEPS_PER_UNIT / PROBES;
        forecasts[i].setCount += kernel.cliqueEstimate.value / PROBES;
        if (this.isSliceOver()) yield this.takeWork();
      }
    }
    yield this.takeWork();
    return forecasts;
  }

  /** Returns how many of the vertices have enough partners for a set of that size, or 0 if too few have. */
  private *load(shape: Shape, vertices: readonly number[], size: number): Work<number> {
    const { kernel } = this;
    const members = Int32Array.from(vertices);
    for (let i = 0; i < members.length; i++) {
      this.loadRow(members, i);
      if (this.isSliceOver()) yield this.takeWork();
    }
    kernel.beginOrdering(vertices.length, size, shape === "stable set");
    for (let i = 0; i < vertices.length; i++) {
      kernel.removeLeastDegree();
      if (this.isSliceOver()) yield this.takeWork();
    }
    const keptCount = kernel.endOrdering();
    for (let v = 0; v < keptCount; v++) {
      kernel.renumberRow(v);
      if (this.isSliceOver()) yield this.takeWork();
    }
    return keptCount >= size ? keptCount : 0;
  }

  private loadRow(vertices: Int32Array, index: number): void {
    const { input, markedBy } = this;
    const v = vertices[index];
    this.markNeighbors(v, vertices);
    const rowWords = rowWordsFor(vertices.length);
    for (let word = 0; word < rowWords; word++) {
      let bits = 0;
      for (let i = 32 * word, end = Math.min(i + 32, vertices.length); i < end; i++) {
        bits |= +(markedBy[vertices[i]] === v) << i;
      }
      input[index * rowWords + word] = bits;
    }
    this.meter.add(60 + vertices.length);
  }

  /** A hub lies in many small subgraphs, and scanning its list for each of them would take quadratic time. */
  private markNeighbors(v: number, among: Int32Array): void {
    const { graph, markedBy } = this;
    const { offsets, neighbors } = graph;
    const lookupsCost = LOOKUP_COST * among.length;
    if (degree(graph, v) > lookupsCost) {
      for (const u of among) if (areAdjacent(graph, v, u)) markedBy[u] = v;
    } else {
      for (let i = offsets[v], end = offsets[v + 1]; i < end; i++) markedBy[neighbors[i]] = v;
    }
    this.meter.add(Math.min(degree(graph, v), lookupsCost));
  }

  private isSliceOver(): boolean {
    return this.meter.add(this.kernel.takeSteps());
  }

  private takeWork(): number {
    this.meter.add(this.kernel.takeSteps());
    return 3 + this.meter.take();
  }
}

/** Rows are whole 128-bit blocks. */
const rowWordsFor = (bits: number): number => ((bits + 127) >>> 7) << 2;
