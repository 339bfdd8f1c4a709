import type { Coloring } from "../../core/coloring.js";
import { density, type Graph } from "../../core/graph.js";
import { instantiateKernel } from "../../core/kernel.js";
import { blocksFor, type DenseGraph } from "./dense-graph.js";
import { kernelBase64 } from "./kernel.generated.js";

interface Kernel {
  reset(vertexCount: number, colorCount: number, trailCapacity: number, listingBudget: number): void;
  adjacencyAddress(): number;
  affordableCandidatesAddress(): number;
  setColorOrder(scarcestFirst: boolean): void;
  setHeedsSizes(heeds: boolean): void;
  setRecording(isOn: boolean): void;
  recordAddress(): number;
  takeRecordLength(): number;
  listingStepsTaken(): number;
  precolor(vertex: number, color: number): void;
  search(stepLimit: number): number;
  stepsTaken(): number;
  nodeCount(): number;
  progress(): number;
  shallowestChoice(): number;
  commitThrough(depth: number): void;
  optionsAtDepth(depth: number): number;
  optionAtDepth(depth: number, position: number): number;
  stepAtDepth(depth: number): number;
  vertexAtDepth(depth: number): number;
  colorAtDepth(depth: number): number;
}

const OUTCOMES = ["paused", "colored", "exhausted"] as const;
export type Outcome = (typeof OUTCOMES)[number];

export type Move = readonly [vertex: number, color: number];

/** A node whose untried colours the search has given up. */
export interface Fork {
  /** From the empty colouring to the node. */
  readonly moves: readonly Move[];
  readonly vertex: number;
  /** The search goes on below the last of these. */
  readonly tried: readonly number[];
  readonly untried: readonly number[];
  /** That of each colour in the tree, if the branches of every node were equally large. */
  readonly share: number;
  /** In a record, how many steps came before the last colour that was tried. */
  readonly stepsBefore: number;
}

export interface SearchPlan {
  readonly colorCount: number;
  readonly clique: readonly number[];
  /** Made after the clique is coloured. They must be proper, and open the colours in order. */
  readonly moves?: readonly Move[];
  readonly listingBudget: number;
  readonly colorOrder: "smallest-first" | "scarcest-first";
  /** Only without listing, which the checker could not follow. The record leaves out `moves`. */
  readonly isRecorded?: boolean;
}

export const MOST_LISTING_BUDGET = 100_000;
const SLOT_COUNT = 64;
const STEPS_PER_WORK = 1000;
const SLICE_WORK = 1000;
const MOST_LISTED_IN_ALL = 1 << 20;

/**
 * The longest that the trail can get. Along one branch each vertex saves two blocks, and those in which it takes its
 * colour from an uncoloured neighbour. Each class saves its row once when it is full, a few blocks for its sizes and
 * failed listings, and four for each slot: one to decide it, two to sift and one to drop the candidate.
 */
function trailCapacity({ vertexCount, edgeCount }: Graph, colorCount: number): number {
  const blocks = blocksFor(vertexCount);
  return 2 * vertexCount + Math.min(edgeCount, vertexCount * blocks) + colorCount * (blocks + 4 * SLOT_COUNT + 32);
}

/** The memory of one search, apart from its lists of completions. */
export function searchBytes(graph: Graph, colorCount: number): number {
  const n = graph.vertexCount;
  return (n + colorCount) * 16 * blocksFor(n) + 5 * n * colorCount + 20 * trailCapacity(graph, colorCount);
}

/** How many stable sets a listing visits on a random graph, when `missing` of the candidates are needed. */
function expectedVisits(candidates: number, missing: number, edgeDensity: number): number {
  let visits = 0;
  for (let size = 1; size <= missing + 1; size++) {
    const pool = candidates - Math.max(missing - size, 0);
    let sets = (1 - edgeDensity) ** ((size * (size - 1)) / 2);
    for (let i = 0; i < size; i++) sets *= Math.max(pool - i, 0) / (i + 1);
    visits += sets;
  }
  return visits;
}

/** For each number of missing vertices, the most candidates whose completions should fit the budget. */
function affordableCandidates(edgeDensity: number, budget: number, mostMissing: number): Uint8Array {
  const table = new Uint8Array(SLOT_COUNT);
  for (let missing = 1; missing <= Math.min(mostMissing, SLOT_COUNT - 1); missing++) {
    let candidates = missing;
    while (candidates <= SLOT_COUNT && expectedVisits(candidates, missing, edgeDensity) <= budget / 2) candidates++;
    table[missing] = candidates - 1;
  }
  return table;
}

/** The WebAssembly search for an equitable colouring with one given number of colours. */
export class FixedCountSearch {
  colorCount = 0;
  /** Spent on the present colour count. */
  work = 0;
  private earlierNodes = 0;
  private readonly kernel = instantiateKernel<Kernel>(kernelBase64);

  constructor(
    private readonly dense: DenseGraph,
    wanted: "equitable" | "ordinary" = "equitable",
  ) {
    this.kernel.setHeedsSizes(wanted === "equitable");
  }

  /** Over all colour counts. */
  get nodes(): number {
    return this.earlierNodes + this.kernel.nodeCount();
  }

  /** An estimate of the share of the tree that is done. */
  get progress(): number {
    return this.kernel.progress();
  }

  /** The share of the work that went into lists of completions. */
  get listingShare(): number {
    return this.kernel.listingStepsTaken() / STEPS_PER_WORK / this.work;
  }

  /** Starts afresh from a coloured clique, and returns the work that this took. */
  start({ colorCount, clique, moves = [], listingBudget, colorOrder, isRecorded = false }: SearchPlan): number {
    const { kernel } = this;
    const { graph, rows, rankOf } = this.dense;
    const budget = Math.min(listingBudget, Math.floor(MOST_LISTED_IN_ALL / colorCount));
    this.earlierNodes = this.nodes;
    this.colorCount = colorCount;
    this.work = 0;
    kernel.reset(graph.vertexCount, colorCount, trailCapacity(graph, colorCount), budget);
    new Int32Array(kernel.memory.buffer, kernel.adjacencyAddress()).set(rows);
    const affordable = affordableCandidates(density(graph), budget, graph.vertexCount / colorCount);
    new Uint8Array(kernel.memory.buffer, kernel.affordableCandidatesAddress()).set(affordable);
    kernel.setRecording(isRecorded);
    kernel.setColorOrder(colorOrder === "scarcest-first");
    clique.slice(0, colorCount).forEach((v, color) => kernel.precolor(rankOf[v], color));
    kernel.setRecording(false);
    for (const [v, color] of moves) kernel.precolor(rankOf[v], color);
    kernel.setRecording(isRecorded);
    return 50 + rows.length / 1000;
  }

  advance(budget = SLICE_WORK): { outcome: Outcome; work: number; nodes: number } {
    const nodesBefore = this.nodes;
    const outcome = OUTCOMES[this.kernel.search(budget * STEPS_PER_WORK)];
    const work = this.kernel.stepsTaken() / STEPS_PER_WORK;
    this.work += work;
    return { outcome, work, nodes: this.nodes - nodesBefore };
  }

  /** The steps of a `coloring-tree` since the last call, in a buffer that is reused. */
  takeSteps(): Int32Array {
    const { kernel } = this;
    return new Int32Array(kernel.memory.buffer, kernel.recordAddress(), kernel.takeRecordLength());
  }

  stopRecording(): void {
    this.kernel.setRecording(false);
  }

  /** Confines the search to the branch that it is in, at the first node that has others left. */
  fork(): Fork | undefined {
    const { kernel } = this;
    const forkDepth = kernel.shallowestChoice();
    if (forkDepth < 0) return undefined;
    const moves: Move[] = [];
    let share = 1;
    for (let depth = 0; depth <= forkDepth; depth++) {
      moves.push([this.dense.originalOf[kernel.vertexAtDepth(depth)], kernel.colorAtDepth(depth)]);
      share /= Math.max(kernel.optionsAtDepth(depth), 1);
    }
    const [vertex, color] = moves.pop()!;
    const length = kernel.optionsAtDepth(forkDepth);
    const tried = Array.from({ length }, (_, position) => kernel.optionAtDepth(forkDepth, position));
    const untried = tried.splice(tried.indexOf(color) + 1);
    kernel.commitThrough(forkDepth);
    return { moves, vertex, tried, untried, share, stepsBefore: kernel.stepAtDepth(forkDepth) };
  }

  /** Only after the outcome "colored". */
  coloring(): Coloring {
    const { originalOf } = this.dense;
    const colorOf = new Int32Array(originalOf.length);
    for (let depth = 0; depth < colorOf.length; depth++) {
      colorOf[originalOf[this.kernel.vertexAtDepth(depth)]] = this.kernel.colorAtDepth(depth);
    }
    return { colorCount: this.colorCount, colorOf };
  }
}
