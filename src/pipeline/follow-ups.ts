// Short searches that follow a finished run, to make its outcome more useful.
import { Knowledge, restsOnTrust } from "../../core/knowledge.js";
import { equitableProblem, ruleSizeOf } from "../../core/problem.js";
import { StageRunner } from "../../core/stage-runner.js";
import { nextTurn } from "../base/next-turn.js";
import type { Options } from "../problem/options.js";
import type { ProvedExplanation } from "../result/result.js";
import { Ledger } from "./ledger.js";
import { Pipeline } from "./pipeline.js";
import { fitPlan, planStages } from "./plan.js";
import { DEFAULT_STAGES, loadStage } from "./registry.js";
import { runInTime } from "./run-in-time.js";

/** Work for a certificate that was not asked for, and the most edges at which that can be enough. */
const FREE_WORK = 500;
const LARGEST_FREE = 2000;
/** Work spent, once the count asked for is refuted, on finding a near one that works. */
const NEAREST_WORK = 300_000;
/** Seconds past the limit that a run may take to shorten its explanation of "impossible". */
const EXPLANATION_GRACE = 0.3;
/** Work for one trial of a subset of the rules, beyond a multiple of what the refutation of all took. */
const TRIAL_WORK = { quick: 20_000, decisive: 400_000 };
const TRIAL_WORK_FACTOR = 3;
/** Without a time limit of the user's, explaining gets this much work, beyond some dozens of refutations. */
const EXPLANATION_WORK = 3_000_000;
const EXPLANATION_WORK_FACTOR = 40;
/** Charged for compiling a trial's rules and starting its stages. */
const TRIAL_OVERHEAD = 1000;
/** Vertices, edges and entries of the rules, above which loading a reshuffle would hold up the caller's event loop. */
const LARGEST_RESHUFFLED = 500_000;
const RESHUFFLE_SLICE = 10_000;

/** A quick search may settle the question on trust before the stage for cones, whose certificates cost as little, has a turn. */
export async function certifyIfFree({ setup: { ledger, options }, scheduler }: Pipeline): Promise<void> {
  const task = scheduler.tasks.find(({ name, work }) => name === "chromatic-core" && work === 0);
  const allowance = Math.min(FREE_WORK, (options.workLimit ?? Infinity) - scheduler.totalWork);
  // Elsewhere the attempt nearly always fails, and a short run would feel its cost.
  const isPromising = ledger.known.clique.length <= Math.max(2, ledger.known.lowestOpen - 2);
  if (!task || !isPromising || ledger.searched.edgeCount > LARGEST_FREE || allowance <= 0) return;
  const known = new Knowledge(ledger.graph.vertices.length, ledger.known.goal);
  for (const finding of ledger.findingsSince(0)) if (!restsOnTrust(finding)) known.learn(finding);
  if (known.isSettled) return;
  const runner = new StageRunner(await loadStage(task.name), {
    graph: ledger.searched,
    known,
    seed: options.seed,
    onFinding: (finding) => void ledger.record(task.name, finding),
  });
  task.observe(ledger);
  scheduler.account(task, runner.advance(allowance), ledger.version);
  task.observe(ledger);
  runner.close();
}

/** Looks briefly for the fewest colours above a refuted count. */
export async function findNearest({ setup: refuted, scheduler }: Pipeline, signal?: AbortSignal): Promise<void> {
  const workLeft = (refuted.options.workLimit ?? Infinity) - scheduler.totalWork;
  const { graph, known, elapsedSeconds } = refuted.ledger;
  const ledger = new Ledger(graph, {}, elapsedSeconds, { from: known.goal.to + 1, to: graph.vertices.length });
  for (const finding of refuted.ledger.findingsSince(0)) ledger.record("start", finding);
  const workLimit = Math.min(NEAREST_WORK + graph.vertices.length + graph.edgeCount, workLeft);
  const plan = refuted.plan.filter(({ thread }) => thread !== "own");
  await runInTime(new Pipeline({ ...refuted, ledger, plan, options: { ...refuted.options, workLimit } }), signal);
  refuted.ledger.record("start", { type: "coloring", coloring: ledger.known.best! });
}

/** Looks for few rules that cannot all hold, by running the pipeline again on some of them. */
export async function explain(
  { setup: refuted, scheduler }: Pipeline,
  given: Options,
  signal?: AbortSignal,
): Promise<ProvedExplanation> {
  const [{ explainImpossible }, { Rulings }] = await Promise.all([import("./explain.js"), import("./rulings.js")]);
  const { graph, elapsedSeconds } = refuted.ledger;
  const { options } = refuted;
  const refutationWork = scheduler.totalWork;
  const timeLimit = (options.timeLimit ?? Infinity) + EXPLANATION_GRACE;
  const allowance = given.timeLimit ? Infinity : EXPLANATION_WORK + EXPLANATION_WORK_FACTOR * refutationWork;
  let workLeft = Math.min((options.workLimit ?? Infinity) - refutationWork, allowance);
  const plan = (await planStages({ ...options, stages: DEFAULT_STAGES, parameters: {} })).filter(
    ({ thread }) => thread !== "own",
  );
  return explainImpossible(refuted.ledger, async (book, isDecisive) => {
    if (workLeft <= 0 || elapsedSeconds() > timeLimit || signal?.aborted) return undefined;
    const rules = new Rulings(book);
    const ledger = new Ledger(graph, { rules, certify: refuted.ledger.certain?.isSettled }, elapsedSeconds);
    const effort = TRIAL_WORK[isDecisive ? "decisive" : "quick"] + TRIAL_WORK_FACTOR * refutationWork;
    const trialOptions = { ...options, timeLimit, workLimit: Math.min(effort, workLeft), stopAt: Infinity };
    const pipeline = new Pipeline({
      ...refuted,
      ledger,
      plan: fitPlan(plan, rules.problem, false),
      options: trialOptions,
    });
    await runInTime(pipeline, signal);
    workLeft -= TRIAL_OVERHEAD + pipeline.scheduler.totalWork;
    return ledger;
  });
}

/** An easy problem is solved by constructions that draw no random number, so the seed has its say afterwards. */
export async function reshuffle({ setup: { ledger, options } }: Pipeline, signal?: AbortSignal): Promise<void> {
  const { searched: graph, rules, known } = ledger;
  const { colorCount } = known.answer!;
  if (colorCount < 2 || graph.vertexCount === 0 || graph.vertexCount + graph.edgeCount > LARGEST_RESHUFFLED) return;
  const problem = rules?.problem ?? equitableProblem(graph);
  if (ruleSizeOf(problem) > LARGEST_RESHUFFLED) return;
  const { reshuffling } = await import("../../heuristics/assignment-search/reshuffle.js");
  const runner = new StageRunner(reshuffling(problem, known.answer!), {
    graph,
    problem: rules?.problem,
    known: new Knowledge(graph.vertexCount, { from: colorCount, to: colorCount }),
    seed: options.seed,
    onFinding: (finding) => void (finding.type === "coloring" && ledger.replaceAnswer("reshuffle", finding.coloring)),
  });
  const hasTime = (): boolean => !signal?.aborted && ledger.elapsedSeconds() < (options.timeLimit ?? Infinity);
  while (hasTime() && !runner.isDone && runner.advance(RESHUFFLE_SLICE).state === "running") {
    await nextTurn();
  }
}
