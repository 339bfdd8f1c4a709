import type { Coloring } from "../../core/coloring.js";
import { maxDegree } from "../../core/graph.js";
import type { StageContext, Work } from "../../core/stage.js";
import { warmStart } from "../partial/warm-start.js";
import type { Kernel } from "./kernel.js";

export type Mode = "weighted" | "plain";

const STEPS_PER_UNIT = 650;
/** From about this many vertices the tables outgrow the processor's caches, and a step takes twice as long. */
const CACHED_VERTICES = 30_000;
const UNITS_PER_YIELD = 1500;
const ADMISSIONS_PER_YIELD = 30_000;
/** The kernel's cells hold sums of weights up to this; the next bit marks a tabu move. */
const LARGEST_CELL = 2 ** 30 - 1;

/** A search for one colour count in one mode. Many share the kernel, so each keeps its state between its turns. */
export class Attempt {
  /** A legal partial colouring, from the first turn on. */
  state: Coloring | undefined;
  /** In the weighted mode only. They start at 1 unless they are set before the first turn. */
  weightOf: Int32Array | undefined;
  /** The fewest uncoloured vertices ever; 0 is success. */
  fewest = Infinity;
  /** The fewest within a turn, averaged over the last few turns. */
  recentFewest = Infinity;
  /** The work since `fewest` last fell. */
  stalledWork = 0;

  /** It is warm-started from `source`, and gives up after `patience` units of work without a gain. */
  constructor(
    readonly colorCount: number,
    readonly mode: Mode,
    readonly source: Coloring,
    readonly patience: number = Infinity,
  ) {}

  get isOver(): boolean {
    return this.fewest === 0 || this.stalledWork > this.patience;
  }
}

/** Gives attempts their turns on the kernel, and reports the colourings that they complete. */
export class AttemptRunner {
  private loaded: Attempt | undefined;
  private readonly maxDegree: number;
  private readonly stepsPerUnit: number;

  constructor(
    private readonly context: StageContext<unknown>,
    private readonly kernel: Kernel,
  ) {
    this.maxDegree = maxDegree(context.graph);
    this.stepsPerUnit = STEPS_PER_UNIT / (1 + Math.min(context.graph.vertexCount / CACHED_VERTICES, 1));
  }

  /** Ends early when the attempt is over or its colour count is no longer open. Returns the work of searching. */
  *turn(attempt: Attempt, budget: number): Work<number> {
    const { context, kernel } = this;
    const { colorCount } = attempt;
    if (attempt !== this.loaded) yield* this.load(attempt);
    const steps = Math.min(UNITS_PER_YIELD, budget, attempt.patience) * this.stepsPerUnit;
    let fewest = Infinity;
    let spent = 0;
    do {
      const work = kernel.exports.search(steps) / this.stepsPerUnit;
      fewest = Math.min(fewest, kernel.exports.fewestUncolored.value);
      attempt.stalledWork = fewest < attempt.fewest ? 0 : attempt.stalledWork + work;
      attempt.fewest = Math.min(attempt.fewest, fewest);
      if (fewest === 0) context.reportColoring({ colorCount, colorOf: kernel.colorOf });
      spent += work;
      yield work;
    } while (spent < budget && !attempt.isOver && context.known.isOpen(colorCount));
    attempt.recentFewest = attempt.recentFewest === Infinity ? fewest : (2 * attempt.recentFewest + fewest) / 3;
    attempt.state?.colorOf.set(kernel.colorOf);
    attempt.weightOf?.set(kernel.weightOf);
    context.statistics[`${attempt.mode}Work`] += Math.round(spent);
    return spent;
  }

  private *load(attempt: Attempt): Work {
    const { graph, random, statistics } = this.context;
    const { vertexCount } = graph;
    const { kernel } = this;
    const { colorCount, mode, source } = attempt;
    if (!attempt.state) {
      statistics.attempts++;
      attempt.state = { colorCount, colorOf: yield* warmStart(graph, source, colorCount, random) };
      if (mode === "weighted") attempt.weightOf ??= new Int32Array(vertexCount).fill(1);
    }
    kernel.colorOf.set(attempt.state.colorOf);
    if (attempt.weightOf) kernel.weightOf.set(attempt.weightOf);
    else kernel.weightOf.fill(1);
    const mostConflicts = Math.min(this.maxDegree, Math.ceil(vertexCount / colorCount));
    // Weights do caution's job by other means, and a probe needs bold moves to get away from its start.
    const cautious = mode === "plain" && attempt.patience === Infinity;
    kernel.exports.begin(colorCount, mode === "weighted", cautious, Math.floor(LARGEST_CELL / (mostConflicts + 1)));
    for (let from = 0; from < vertexCount; from += ADMISSIONS_PER_YIELD) {
      yield kernel.exports.admit(from, Math.min(from + ADMISSIONS_PER_YIELD, vertexCount)) / this.stepsPerUnit;
    }
    this.loaded = attempt;
  }
}
