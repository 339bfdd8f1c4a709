import type { Path, Reduction, TreeEnd, TreeSearch } from "../../core/parts.js";
import type { StageContext, Work } from "../../core/stage.js";
import type { DenseGraph } from "./dense-graph.js";
import { FixedCountSearch, type SearchPlan } from "./fixed-count-search.js";
import { asLastChoice, distinctColors, planOf, RECORDED, stepOf } from "./paths.js";
import { Recording } from "./recording.js";
import { betterClique, isWorthRestarting } from "./starting-clique.js";

/** Lists that take more than this share of the work stay long, which means that equity prunes little. */
const MOST_LISTING_SHARE = 0.85;
const LISTING_TRIAL_WORK = 8000;
export const SMALL_LISTING_BUDGET = 250;
const RECORDING_TRIAL_WORK = 200_000;
/** A tree that is foretold to take this much would overflow a certificate many times over. */
const HOPELESS_TO_RECORD = 1e9;
const RECORDING_WORK_PER_STEP = 0.03;

/** The tuned search's tree for one count, from the root or from a path. */
export class ColoringTree implements TreeSearch {
  private readonly prover: FixedCountSearch;
  private plan!: SearchPlan;
  /** The length of the path of the part in hand. */
  private pathLength = 0;
  private recording: Recording | undefined;

  constructor(
    private readonly context: StageContext<unknown>,
    private readonly dense: DenseGraph,
    private readonly ownClique: readonly number[],
    private readonly listingBudget: number,
  ) {
    this.prover = new FixedCountSearch(dense);
  }

  get progress(): number {
    return this.prover.progress;
  }

  get bestClique(): readonly number[] {
    return betterClique(this.context.graph, this.ownClique, this.context.known.clique);
  }

  *search(colorCount: number, path: Path): Work<TreeEnd> {
    const { context, prover } = this;
    const isWhole = path.length === 0;
    yield this.start(
      isWhole ? this.rootPlan(colorCount, context.certify) : planOf(context.graph, colorCount, path),
      path,
    );
    for (;;) {
      const betterPlan = this.pathLength === 0 && this.betterPlan();
      if (betterPlan) {
        yield this.start(betterPlan, path);
        continue;
      }
      const { outcome, work: searchWork, nodes } = prover.advance();
      const work = searchWork + this.collectSteps();
      context.statistics.nodes += nodes;
      if (outcome === "colored") return { coloring: prover.coloring(), work };
      if (outcome === "exhausted") return { refuted: true, piece: this.recording?.piece, work };
      yield work;
    }
  }

  shed(): Reduction | undefined {
    const { plan, prover, recording } = this;
    // The parts of a record cannot give it up together, so the root has to stand its trial first.
    const mayGiveUpRecord =
      recording && this.pathLength === 0 && (prover.work <= RECORDING_TRIAL_WORK || this.isHopeless);
    const fork = mayGiveUpRecord ? undefined : prover.fork();
    if (!fork) return undefined;
    const toFork = [recording ? RECORDED : plan.listingBudget, ...fork.moves.flat(), fork.vertex].slice(
      this.pathLength,
    );
    this.pathLength += toFork.length + 1;
    const choices = [fork.tried.at(-1)!, ...distinctColors(this.context.graph, fork)];
    choices.push(asLastChoice(choices.pop()!));
    return {
      branches: choices.map((choice) => ({ steps: [...toFork, choice], share: fork.share })),
      piece: recording?.cutAt(fork.stepsBefore, this.stepOf(fork.vertex, choices[0])),
    };
  }

  private get isHopeless(): boolean {
    return this.prover.work > HOPELESS_TO_RECORD * this.prover.progress;
  }

  private start(plan: SearchPlan, path: Path): number {
    this.plan = plan;
    this.pathLength = path.length;
    const entry = plan.moves?.length ? [this.stepOf(path.at(-2)!, path.at(-1)!)] : [];
    this.recording = plan.isRecorded ? new Recording(entry) : undefined;
    const work = this.prover.start(plan);
    return work + this.collectSteps();
  }

  private stepOf(vertex: number, choice: number): number {
    return stepOf(this.dense.rankOf[vertex], choice, this.plan.colorCount);
  }

  /** Returns the work that this took. */
  private collectSteps(): number {
    if (!this.recording) return 0;
    const steps = this.prover.takeSteps();
    this.recording.add(steps);
    if (this.recording.isOverfull) {
      this.prover.stopRecording();
      this.recording = undefined;
    }
    return steps.length * RECORDING_WORK_PER_STEP;
  }

  private rootPlan(colorCount: number, isRecorded: boolean): SearchPlan {
    const listingBudget = isRecorded ? 0 : this.listingBudget;
    return { colorCount, clique: this.bestClique, listingBudget, colorOrder: "smallest-first", isRecorded };
  }

  /** A fresh start may pay: from a larger clique, with lists in place of a record, or with shorter lists. */
  private betterPlan(): SearchPlan | undefined {
    const { plan, prover } = this;
    const isRecorded = this.recording !== undefined;
    if (isWorthRestarting(plan.clique, this.context.known.clique, prover))
      return this.rootPlan(plan.colorCount, isRecorded);
    if (isRecorded && prover.work > RECORDING_TRIAL_WORK && this.isHopeless) {
      return this.rootPlan(plan.colorCount, false);
    }
    const isTrialEnding = prover.work > LISTING_TRIAL_WORK && prover.work < 2 * LISTING_TRIAL_WORK;
    const hasListingFailed = isTrialEnding && prover.listingShare > MOST_LISTING_SHARE && prover.progress < 0.5;
    if (!hasListingFailed || plan.listingBudget <= SMALL_LISTING_BUDGET) return undefined;
    return { ...plan, listingBudget: Math.floor(plan.listingBudget / 4) };
  }
}
