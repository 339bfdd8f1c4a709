import { type Coloring, compareScores } from "../../core/coloring.js";
import { hasCosts, type Problem, ruleSizeOf } from "../../core/problem.js";
import { isValid, scoreOf } from "../../core/score.js";
import type { StageContext, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { type Kernel, loadKernel } from "./kernel.js";
import { likenessOf, sortByKind } from "./kinds.js";
import { difficultiesOf, priceRangeOf } from "./measures.js";
import { limitsOf, type Row, rowsOf } from "./rows.js";

/** Short, so that V8 soon swaps in the optimised code. */
export const CALL_NANOSECONDS = 1e6;
const BLOCKS_PER_YIELD = 256;
/** Rows times groups, each of which takes 40 bytes. */
const MOST_CELLS = 6e6;
/** While rules are being mended, the dearest wish counts this share of a broken rule. */
const COST_SHARE = 0.1;
/**
 * How many weights may rise, for each block, before all are halved. Each start takes the next: tight packings need a
 * long memory, and random conflicts a short one.
 */
const MEMORIES = [50, 0.12, 3];

/** One assignment in a kernel, from its construction on. */
export class Assigner {
  groupCount = 0;
  private starts: number;
  private reportedImprovements = 0;
  private workSinceReport = 0;
  /** Checking a report takes time in proportion to the problem, which should not crowd out the search. */
  private readonly workBetweenReports: number;
  private readonly costWeight: number;
  private readonly difficulty: Float64Array;

  private constructor(
    private readonly context: StageContext,
    private readonly problem: Problem,
    private readonly rows: readonly Row[],
    readonly kernel: Kernel,
    /** The chance that the quotas let two random blocks swap. */
    readonly likeness: number,
  ) {
    const { graph } = problem;
    this.starts = context.replica - 1;
    this.workBetweenReports = 4 * graph.vertexCount + (graph.edgeCount + ruleSizeOf(problem)) / 2;
    this.costWeight = hasCosts(problem) ? COST_SHARE / priceRangeOf(problem).highest : 0;
    this.difficulty = difficultiesOf(problem);
  }

  static *load(context: StageContext, problem: Problem): Work<Assigner> {
    const rows = rowsOf(problem);
    const kinds = sortByKind(rows, problem.graph.vertexCount, context.random);
    return new Assigner(
      context,
      problem,
      rows,
      yield* loadKernel(problem, rows, kinds, context.random),
      likenessOf(kinds),
    );
  }

  get mostGroups(): number {
    return Math.floor(MOST_CELLS / this.rows.length);
  }

  get isValid(): boolean {
    return this.kernel.currentMisfit() === 0;
  }

  /** Starts with k groups. Blocks stay where `kept` has them, and the others are placed, a clique and the most difficult first. */
  *begin(k: number, kept?: Int32Array): Work {
    const { kernel, problem, difficulty } = this;
    const { random, known } = this.context;
    this.groupCount = k;
    this.starts++;
    kernel.begin(k);
    this.rows.forEach((row, index) => {
      const { min, max } = limitsOf(row, problem, k);
      for (let group = 0; group < k; group++) kernel.setLimits(index, group, min[group], max[group]);
    });
    yield this.takeWork() + this.rows.length * (5 + k / 5) + ruleSizeOf(problem) / 50;
    const unplaced: number[] = [];
    for (let block = 0; block < difficulty.length; block++) {
      if (kept && kept[block] >= 0) kernel.relocate(block, kept[block]);
      else unplaced.push(block);
      if (block % BLOCKS_PER_YIELD === BLOCKS_PER_YIELD - 1) yield this.takeWork();
    }
    const clique = new Set(problem.domains.size === 0 ? known.clique : []);
    random.shuffle(unplaced).sort((a, b) => +clique.has(b) - +clique.has(a) || difficulty[b] - difficulty[a]);
    for (const [position, block] of unplaced.entries()) {
      kernel.place(block, this.costWeight);
      if (position % BLOCKS_PER_YIELD === BLOCKS_PER_YIELD - 1) yield this.takeWork();
    }
    kernel.slideWindows();
    kernel.setCost(hasCosts(problem) ? scoreOf(problem, this.current).cost : problem.costs.fixed);
    yield this.takeWork() + unplaced.length / 4;
  }

  /** Mends broken rules for a moment, and gives the work done. */
  repair(nanoseconds = CALL_NANOSECONDS): number {
    const memory = MEMORIES[this.starts % MEMORIES.length] * this.difficulty.length;
    this.kernel.repair(nanoseconds, this.costWeight, memory);
    return this.takeWork();
  }

  repairFor(budget: number): Work {
    return supervise(this.repairAll(), (spent) => spent < budget);
  }

  private *repairAll(): Work {
    while (!this.isValid) yield this.repair();
  }

  takeWork(): number {
    const work = this.kernel.takeWork();
    this.workSinceReport += work;
    return work;
  }

  /** A view, which the next call of the kernel may change. */
  get current(): Coloring {
    return this.viewOf(this.kernel.groupOf.value);
  }

  reportIfDue(): void {
    if (this.workSinceReport >= this.workBetweenReports) this.report();
  }

  /** Reports the kernel's best, if that is news: as an answer, or else as a near miss. */
  report(): void {
    const { kernel, context, problem } = this;
    if (kernel.improvements.value === this.reportedImprovements) return;
    this.reportedImprovements = kernel.improvements.value;
    const { answer } = context.known;
    const coloring = this.viewOf(kernel.bestGroupOf.value);
    const misfit = kernel.bestMisfit.value;
    const score = { cost: kernel.bestCost.value, unevenness: kernel.bestUnevenness.value };
    if (answer && (misfit > 0 || (this.groupCount - answer.colorCount || compareScores(score, answer.score!)) >= 0))
      return;
    this.workSinceReport = 0;
    // The kernel compares means in floating point.
    if (misfit === 0 && isValid(problem, coloring)) context.reportColoring(coloring);
    else context.reportNearMiss({ coloring, misfit });
  }

  private viewOf(address: number): Coloring {
    const colorOf = new Int32Array(this.kernel.memory.buffer, address >>> 0, this.difficulty.length);
    return { colorCount: this.groupCount, colorOf };
  }
}
