import { clamp } from "../../core/clamp.js";
import type { Coloring } from "../../core/coloring.js";
import { degree, type Graph } from "../../core/graph.js";
import type { Random } from "../../core/random.js";
import type { StageContext, Work } from "../../core/stage.js";
import { UNCOLORED, warmStart } from "../partial/warm-start.js";
import type { Kernel } from "./kernel.js";
import { resize } from "./resize.js";

const INSERTIONS_PER_YIELD = 1024;
const MOVES_PER_STEP = 8192;
/** The weight that the uncoloured vertices gain between them in a step, and the share of all learned weight that fades. */
const LEARNING_RATE = 0.1;
const FORGETTING_RATE = 0.0005;
/** The deficit is held a little above the uncoloured count: short classes keep the rest mobile, and are easier to mend. */
const DEFICIT_RATIO = 1.25;
const DEFICIT_SLACK = 4;
const PRICE_GAIN = 0.04;
const LARGEST_ERROR = 8;
const LOWEST_PRICE = -2.5;
const HIGHEST_PRICE = 6;

/** One partial colouring under search, with the two things that it learns: vertex weights and the price of a deficit. */
export class Annealer {
  colorCount = 0;
  private deficitPrice = 2;
  private readonly baseWeights: Float32Array;

  constructor(
    private readonly graph: Graph,
    readonly kernel: Kernel,
    private readonly random: Random,
  ) {
    this.baseWeights = new Float32Array(graph.vertexCount);
  }

  /** How near the last `step` came to an equitable colouring, in vertices. At 0 it stopped on one. */
  get misfit(): number {
    return this.kernel.leastMisfit.value;
  }

  /** The uncoloured vertices and the deficit together. */
  get defects(): number {
    return this.kernel.uncoloredCount() + this.kernel.deficit.value;
  }

  /** A copy of the current state, in which some vertices may be UNCOLORED. */
  snapshot(): Coloring {
    const { kernel, colorCount } = this;
    const colors = new Int32Array(kernel.memory.buffer, kernel.colorOf.value, this.graph.vertexCount);
    return { colorCount, colorOf: colors.map((color) => (color === colorCount ? UNCOLORED : color)) };
  }

  /** The share of the heavier vertices that are no longer where `earlier` has them; 1 for an unrelated colouring. */
  mobilitySince(earlier: Coloring): number {
    const { weights, colorCount } = this;
    const { colorOf } = this.snapshot();
    let heavy = 0;
    let moved = 0;
    for (let v = 0; v < colorOf.length; v++) {
      if (weights[v] < 0) continue;
      heavy++;
      if (colorOf[v] !== earlier.colorOf[v]) moved++;
    }
    return (moved * colorCount) / Math.max(heavy * (colorCount - 1), 1);
  }

  /** Continues from what can be kept of `source` with `colorCount` classes. */
  *startFrom(source: Coloring, colorCount: number): Work {
    const { graph, kernel } = this;
    const { vertexCount } = graph;
    const colorOf =
      resize(source, colorCount, this.weights) ?? (yield* warmStart(graph, source, colorCount, this.random));
    this.colorCount = colorCount;
    kernel.begin(colorCount);
    this.rebaseWeights();
    const workPerChange = 0.1 + vertexCount / 20_000;
    yield 5 + 3 * colorCount * workPerChange;
    for (let from = 0; from < vertexCount; from += INSERTIONS_PER_YIELD) {
      const to = Math.min(from + INSERTIONS_PER_YIELD, vertexCount);
      for (let v = from; v < to; v++) if (colorOf[v] !== UNCOLORED) kernel.insert(v, colorOf[v]);
      yield (to - from) * workPerChange;
    }
  }

  /** Some thousands of moves at one heat, with a share of the bonus for openness. Returns the work done. */
  step(heat: number, openness: number = 1): number {
    const { kernel } = this;
    const moves = Math.min(MOVES_PER_STEP, 16 * this.graph.vertexCount);
    const work = kernel.anneal(moves, heat, this.deficitPrice, openness);
    const error = kernel.deficit.value - DEFICIT_RATIO * kernel.uncoloredCount() - DEFICIT_SLACK;
    const change = PRICE_GAIN * clamp(error, -LARGEST_ERROR, LARGEST_ERROR);
    this.deficitPrice = clamp(this.deficitPrice + change, LOWEST_PRICE, HIGHEST_PRICE);
    this.learnWeights();
    return work + this.graph.vertexCount / 500;
  }

  private get weights(): Float32Array {
    return new Float32Array(this.kernel.memory.buffer, this.kernel.weightOf.value, this.graph.vertexCount);
  }

  /** A base weight is how much less likely than most a vertex is to fit a class, as a logarithm. What was learned stays. */
  private rebaseWeights(): void {
    const { graph, weights, baseWeights } = this;
    const { vertexCount } = graph;
    const classSize = vertexCount / this.colorCount;
    const rarity = baseWeights.map((_, v) => -classSize * Math.log(1 - degree(graph, v) / vertexCount));
    const mean = rarity.reduce((sum, value) => sum + value) / vertexCount;
    for (let v = 0; v < vertexCount; v++) {
      weights[v] += rarity[v] - mean - baseWeights[v];
      baseWeights[v] = rarity[v] - mean;
    }
  }

  /** Vertices that stay uncoloured grow heavier, and the mean stays at zero. */
  private learnWeights(): void {
    const { kernel, weights, baseWeights } = this;
    const count = kernel.uncoloredCount();
    if (count === 0) return;
    for (let i = 0; i < count; i++) weights[kernel.uncoloredAt(i)] += LEARNING_RATE / count;
    const share = LEARNING_RATE / weights.length;
    for (let v = 0; v < weights.length; v++) weights[v] += FORGETTING_RATE * (baseWeights[v] - weights[v]) - share;
  }
}

/** One step, and a report of the colouring if it ended on one. Returns the work done. */
export function stepAndReport(context: StageContext, annealer: Annealer, heat: number, openness?: number): number {
  const work = annealer.step(heat, openness);
  if (annealer.misfit === 0) context.reportColoring(annealer.snapshot());
  return work;
}
