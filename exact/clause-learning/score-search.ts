import { STEP } from "../../core/certificates/clauses.js";
import type { Coloring, Score } from "../../core/coloring.js";
import type { ScoreBound } from "../../core/knowledge.js";
import type { Problem } from "../../core/problem.js";
import { isValid } from "../../core/score.js";
import type { StageContext, Work } from "../../core/stage.js";
import { Branching } from "./branching.js";
import type { Model } from "./coloring-model.js";
import { CoreBound } from "./core-bound.js";
import { encodeCost, pairsAmong } from "./costs.js";
import type { Outcome, Sum } from "./formula.js";
import { encodeProblem } from "./problem-model.js";
import { logFor, type ProofLog } from "./proof-log.js";
import { alikeGroups } from "./symmetry.js";
import { encodeUnevenness } from "./unevenness.js";

/** Slices without a new core, and then without assumptions, in the first round. Each round has twice as many. */
const FIRST_PATIENCE = 8;
/** Packing a certificate takes time, so a bound short of the answer waits until the log has grown by this factor. */
const GROWTH_BETWEEN_CERTIFICATES = 2;
/** Pairs in the sets that wish to be apart, times groups. */
const MOST_CERTIFIED_MEETINGS = 500_000;

type Answer = Required<Coloring>;

// Anyone may improve the answer while a search here rests, but it is only resumed while the count stays the same.
const answerOf = ({ known }: StageContext): Answer => known.answer as Answer;

function offer(context: StageContext, problem: Problem, coloring: Coloring): void {
  if (isValid(problem, coloring)) context.reportColoring(coloring);
}

function scoreLogFor(context: StageContext, { costs }: Problem): ProofLog | undefined {
  const { colorCount } = answerOf(context);
  const pairs = costs.sets.reduce(
    (sum, { kind, blocks }) => sum + (kind === "apart" ? pairsAmong(blocks.length) : 0),
    0,
  );
  // A log makes the formula plainer, and so is kept only when it is asked for.
  return context.certify && pairs * colorCount <= MOST_CERTIFIED_MEETINGS ? logFor(context, colorCount) : undefined;
}

function* report(context: StageContext, bound: ScoreBound, log: ProofLog | undefined): Work {
  const evidence = log && (yield* log.certificate([STEP.costLimit]));
  context.reportBound(evidence ? { ...bound, evidence } : bound);
}

function reportBest(context: StageContext, objective: keyof Score, log: ProofLog | undefined): Work {
  const { colorCount, score } = answerOf(context);
  const scope = objective === "cost" ? {} : { withinCost: score.cost };
  return report(context, { objective, colorCount, value: score[objective], ...scope }, log);
}

/** Searches a formula that is narrowed to what beats the answer. */
class ScoreSearch {
  private beaten: Answer | undefined;

  constructor(
    private readonly context: StageContext,
    private readonly problem: Problem,
    private readonly model: Model,
    private readonly narrow: (toBeat: Answer) => void,
  ) {}

  /** An assignment that is found is reported if it is valid, and never found again. */
  *step(): Work<Outcome> {
    const { placement, symmetry } = this.model;
    const answer = answerOf(this.context);
    if (answer !== this.beaten) {
      this.narrow((this.beaten = answer));
      placement.suggest(symmetry.renamed(answer.colorOf));
    }
    const outcome = placement.formula.search();
    if (outcome === "satisfied") {
      const coloring = placement.read();
      offer(this.context, this.problem, coloring);
      // No checker could follow the exclusion, and narrowing the formula to beat a new answer does as much.
      if (!placement.formula.log || answerOf(this.context) === answer) placement.exclude(coloring);
    }
    yield placement.formula.takeWork();
    return outcome;
  }
}

/** Improves the answer's cost or, at that cost, its unevenness, until it is proved best. */
export function* learnScore(context: StageContext, problem: Problem, objective: keyof Score): Work<"too large" | void> {
  const { colorCount } = answerOf(context);
  const log = scoreLogFor(context, problem);
  const model = yield* encodeProblem(context, problem, colorCount, alikeGroups(problem, colorCount, true), log);
  if (model === "too large") return model;
  if (model === "refuted") throw new Error("clause learning refuted the count of a valid assignment");
  const { placement } = model;
  placement.formula.kernel.alsoSeek();
  const cost = yield* encodeCost(placement, problem);
  const limitCost = placement.formula.addAtMost(cost, answerOf(context).score.cost);
  log?.note([STEP.costLimit]);
  if (objective === "cost") {
    const search = new ScoreSearch(context, problem, model, ({ score }) => limitCost(score.cost - 1));
    yield* closeCostGap(context, search, model, cost);
  } else {
    const limitUnevenness = yield* encodeUnevenness(placement, problem, answerOf(context));
    const search = new ScoreSearch(context, problem, model, limitUnevenness);
    while ((yield* search.step()) !== "refuted");
  }
  return yield* reportBest(context, objective, log);
}

/** Raises the bound by cores and lowers the answer, in turns, until nothing cheaper is left. */
function* closeCostGap(context: StageContext, search: ScoreSearch, { placement }: Model, cost: Sum): Work {
  const { formula } = placement;
  const { log } = formula;
  const cores = new CoreBound(formula, cost);
  let nextReport = 0;
  for (let patience = FIRST_PATIENCE; ; patience *= 2) {
    formula.assume(cores.assumptions);
    for (let idle = 0; idle < patience; idle++) {
      const outcome = yield* search.step();
      if (outcome === "refuted") return;
      if (outcome === "satisfied") {
        cores.widen();
      } else if (outcome !== "unfinished") {
        cores.takeCore(outcome.core);
        idle = 0;
      }
      // The formula admits only what beats the answer, so the cores say nothing beyond its cost.
      const { colorCount, score } = answerOf(context);
      if (cores.bound >= score.cost) return;
      if (cores.bound > context.known.boundOn("cost") && (!log || log.isAbandoned || log.size >= nextReport)) {
        nextReport = GROWTH_BETWEEN_CERTIFICATES * (log?.size ?? 0);
        yield* report(context, { objective: "cost", colorCount, value: cores.bound }, log);
      }
      if (outcome !== "unfinished") formula.assume(cores.assumptions);
    }
    cores.widen();
    formula.assume([]);
    // What the cores have shown makes the limit on the cost propagate much sooner.
    formula.addAtMost(cores.sum, answerOf(context).score.cost - 1);
    log?.note([STEP.costLimit]);
    for (let slice = 0; slice < patience; slice++) if ((yield* search.step()) === "refuted") return;
  }
}

/** Does the same as `learnScore` by branch and bound. `onProgress` hears the part of the tree that is done. */
export function* branchOnScore(
  context: StageContext,
  problem: Problem,
  objective: keyof Score,
  onProgress: (progress: number) => void,
): Work<"too large" | void> {
  const { colorCount } = answerOf(context);
  const kinds = alikeGroups(problem, colorCount, true);
  // The branching breaks the symmetry in its own order.
  const unlike = kinds.flat().map((group) => [group]);
  const log = scoreLogFor(context, problem);
  const model = yield* encodeProblem(context, problem, colorCount, unlike, log);
  if (typeof model === "string") return "too large";
  const branching = new Branching(model.placement, problem.costs, kinds);
  const limit = (): number => answerOf(context).score.cost - (objective === "cost" ? 1 : 0);
  for (const work of branching.run(limit, (coloring) => offer(context, problem, coloring))) {
    onProgress(branching.progress);
    yield work;
  }
  return yield* reportBest(context, objective, log);
}
