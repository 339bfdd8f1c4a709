import type { ColoringTreeCertificate } from "../../core/certificates/coloring-tree.js";
import { Packer } from "../../core/certificates/packing.js";
import type { Path, Reduction, TreeEnd, TreeSearch } from "../../core/parts.js";
import type { StageContext, Work } from "../../core/stage.js";
import type { DenseGraph } from "./dense-graph.js";
import { FixedCountSearch, type SearchPlan } from "./fixed-count-search.js";
import { distinctColors, planOf } from "./paths.js";
import { betterClique, isWorthRestarting } from "./starting-clique.js";

/** Lists that take more than this share of the work stay long, which means that equity prunes little. */
const MOST_LISTING_SHARE = 0.85;
const LISTING_TRIAL_WORK = 8000;
export const SMALL_LISTING_BUDGET = 250;
const RECORDING_TRIAL_WORK = 200_000;
/** A tree that is foretold to take this much would overflow a certificate many times over. */
const HOPELESS_TO_RECORD = 1e9;
const PACKING_WORK_PER_STEP = 0.15;

/** Moves a recorded search's latest steps into the packer, and returns the work that this took. */
export function packSteps(search: FixedCountSearch, packer: Packer): number {
  const steps = search.takeSteps();
  packer.addAll(steps);
  if (packer.isOverfull) search.stopRecording();
  return steps.length * PACKING_WORK_PER_STEP;
}

/** The tuned search's tree for one count, from the root or from a path: a listing budget, then vertices and their colours. */
export class ColoringTree implements TreeSearch {
  private readonly prover: FixedCountSearch;
  private plan!: SearchPlan;
  /** The length of the path of the part in hand. */
  private pathLength = 0;
  /** While the tree is being recorded. Such a tree is not split. */
  private packer: Packer | undefined;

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
    this.pathLength = path.length;
    yield this.start(
      path.length > 0 ? planOf(context.graph, colorCount, path) : this.rootPlan(colorCount, context.certify),
    );
    for (;;) {
      const betterPlan = this.pathLength === 0 && this.betterPlan();
      if (betterPlan) {
        yield this.start(betterPlan);
        continue;
      }
      const { outcome, work: searchWork, nodes } = prover.advance();
      const work = searchWork + (this.packer ? packSteps(prover, this.packer) : 0);
      if (this.packer?.isOverfull) this.packer = undefined;
      context.statistics.nodes += nodes;
      if (outcome === "colored") return { coloring: prover.coloring(), work };
      if (outcome === "exhausted") return { refuted: true, work };
      yield work;
    }
  }

  /** Of the tree that was last refuted, if it was recorded to its end. */
  certificate(): ColoringTreeCertificate<number> | undefined {
    const steps = this.packer?.finish();
    return steps ? { kind: "coloring-tree", vertices: Array.from(this.dense.originalOf), steps } : undefined;
  }

  shed(): Reduction | undefined {
    const fork = this.packer ? undefined : this.prover.fork();
    if (!fork) return undefined;
    const toFork = [this.plan.listingBudget, ...fork.moves.flat(), fork.vertex].slice(this.pathLength);
    this.pathLength += toFork.length + 1;
    const colors = [fork.tried.at(-1)!, ...distinctColors(this.context.graph, fork)];
    return { branches: colors.map((color) => ({ steps: [...toFork, color], share: fork.share })) };
  }

  private start(plan: SearchPlan): number {
    this.plan = plan;
    this.packer = plan.isRecorded ? new Packer() : undefined;
    return this.prover.start(plan);
  }

  private rootPlan(colorCount: number, isRecorded: boolean): SearchPlan {
    const listingBudget = isRecorded ? 0 : this.listingBudget;
    return { colorCount, clique: this.bestClique, listingBudget, colorOrder: "smallest-first", isRecorded };
  }

  /** A fresh start may pay: from a larger clique, with lists in place of a record, or with shorter lists. */
  private betterPlan(): SearchPlan | undefined {
    const { plan, prover } = this;
    const isRecorded = this.packer !== undefined;
    if (isWorthRestarting(plan.clique, this.context.known.clique, prover))
      return this.rootPlan(plan.colorCount, isRecorded);
    if (isRecorded && prover.work > RECORDING_TRIAL_WORK && prover.work > HOPELESS_TO_RECORD * prover.progress) {
      return this.rootPlan(plan.colorCount, false);
    }
    const isTrialEnding = prover.work > LISTING_TRIAL_WORK && prover.work < 2 * LISTING_TRIAL_WORK;
    const hasListingFailed = isTrialEnding && prover.listingShare > MOST_LISTING_SHARE && prover.progress < 0.5;
    if (!hasListingFailed || plan.listingBudget <= SMALL_LISTING_BUDGET) return undefined;
    return { ...plan, listingBudget: Math.floor(plan.listingBudget / 4) };
  }
}
