import type { Coloring } from "../../core/coloring.js";
import type { Problem } from "../../core/problem.js";
import { isValid } from "../../core/score.js";
import type { StageContext, Work } from "../../core/stage.js";
import { Beliefs } from "./beliefs.js";
import type { Model } from "./coloring-model.js";
import { encodeCounters } from "./counters.js";
import type { Placement } from "./placement.js";
import { encodeProblem } from "./problem-model.js";
import { logFor } from "./proof-log.js";
import { quotaAtOdds } from "./quotas.js";
import { alikeGroups } from "./symmetry.js";

/** The work of the plain search before the costlier aids join it. */
const FIRST_DIVE = 10_000;
const COUNTERS_FROM = 30_000;
/** For each turn of diving, so many go to completing the dive, and one to the search without it. */
const TURNS_AFTER_DIVE = 4;
/** Of a dive's decisions, when they prove wrong. */
const KEPT_SHARE = 0.94;

/** Finds a valid assignment with k groups, or rules k out. `onGlue` hears the usual glue of the learned clauses. */
export function* decideCount(
  context: StageContext,
  problem: Problem,
  k: number,
  onGlue: (glue: number) => void,
): Work<"too large" | void> {
  const log = logFor(context, k);
  const model = yield* encodeProblem(context, problem, k, alikeGroups(problem, k, false), log);
  if (model === "too large") return model;
  const verdict = model === "refuted" ? model : yield* settle(context, problem, model, onGlue);
  if (verdict !== "refuted") return context.reportColoring(verdict);
  const atOdds = model === "refuted" && quotaAtOdds(problem, k);
  if (atOdds) {
    const description = `the limits on ${atOdds.label} cannot be met in ${k} groups`;
    return context.ruleOut(k, k, { kind: "totals", tally: atOdds.tally, description, vertices: [] });
  }
  const certificate = log && (yield* log.certificate());
  const wanted = context.problem ? `way to meet the rules with ${k} groups` : `equitable colouring with ${k} colours`;
  return context.ruleOut(k, k, certificate ?? { kind: "search", description: `clause learning found no ${wanted}` });
}

/** The search for one count, in turns. */
class CountSearch {
  /** Set once the count is decided. */
  verdict: Coloring | "refuted" | undefined;
  private searched = 0;

  constructor(
    private readonly problem: Problem,
    private readonly placement: Placement,
    private readonly onGlue: (glue: number) => void,
    /** A certificate has no step for the counters. */
    private readonly mustCertify: boolean,
  ) {}

  /** Keeps to the given decisions, and gives up the last of them whenever they prove wrong. */
  *runFor(budget: number, decisions: readonly number[] = []): Work {
    const { problem, placement } = this;
    const { formula } = placement;
    formula.assume(decisions);
    for (const end = this.searched + budget; !this.verdict && this.searched < end;) {
      const outcome = formula.search();
      if (outcome === "refuted") {
        this.verdict = outcome;
      } else if (outcome === "satisfied") {
        const coloring = placement.read();
        if (isValid(problem, coloring)) this.verdict = coloring;
        else placement.exclude(coloring);
      } else if (outcome !== "unfinished") {
        formula.assume((decisions = decisions.slice(0, decisions.length * KEPT_SHARE)));
      }
      this.onGlue(formula.kernel.usualGlue.value);
      const work = formula.takeWork();
      const needsCounters = this.searched < COUNTERS_FROM && this.searched + work >= COUNTERS_FROM;
      this.searched += work;
      yield work;
      if (!needsCounters || this.verdict || this.mustCertify) continue;
      formula.log?.abandon();
      yield* encodeCounters(placement, problem);
    }
  }
}

function* settle(
  context: StageContext,
  problem: Problem,
  model: Model,
  onGlue: (glue: number) => void,
): Work<Coloring | "refuted"> {
  const { placement, symmetry, fullCliques } = model;
  // On a plain graph the local searches are far better at finding colourings, so all the time goes to refuting.
  if (context.problem) placement.formula.kernel.alsoSeek();
  const start = context.known.nearMiss?.coloring ?? context.known.best;
  if (start) placement.suggest(symmetry.renamed(start.colorOf));
  const search = new CountSearch(problem, placement, onGlue, context.certify);
  const isCoveredByCliques = 2 * new Set(fullCliques.flat()).size > problem.graph.vertexCount;
  yield* search.runFor(isCoveredByCliques ? FIRST_DIVE : Infinity);
  for (let beliefs; !search.verdict;) {
    const { decisions, work } = yield* (beliefs ??= new Beliefs(model)).dive(context.random);
    const turn = Math.max(work, FIRST_DIVE);
    yield* search.runFor(TURNS_AFTER_DIVE * turn, decisions);
    yield* search.runFor(turn);
  }
  return search.verdict;
}
