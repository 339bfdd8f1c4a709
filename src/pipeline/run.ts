import type { Coloring } from "../../core/coloring.js";
import { OptionError } from "../base/errors.js";
import type { NamedGraph } from "../problem/named-graph.js";
import type { Options, ResolvedOptions } from "../problem/options.js";
import { buildResult } from "./build-result.js";
import { graphHash } from "../result/graph-hash.js";
import type { Progress, Result } from "../result/result.js";
import type { RuleBook } from "../rules/rule-book.js";
import { Ledger } from "./ledger.js";
import { Pipeline, type PipelineSetup } from "./pipeline.js";
import { fitPlan, type PlannedStage } from "./plan.js";
import { DEFAULT_SEED } from "./resolve-options.js";
import { runInTime } from "./run-in-time.js";

/** Joins a run from outside before it starts, and gives what to call when it has stopped. */
export type Assistant = (pipeline: Pipeline) => Promise<(stopReason: Result["stopReason"]) => Promise<void>>;

export interface RunSetup extends Pick<PipelineSetup, "createHost"> {
  readonly graph: NamedGraph;
  readonly book?: RuleBook;
  readonly options: ResolvedOptions;
  /** The options before the defaults were filled in. */
  readonly given?: Options;
  readonly plan: readonly PlannedStage[];
  /** When the time limit began to count, on the clock of `performance.now`. */
  readonly startTime: number;
  /** Under rules, its colours are the groups' positions. */
  readonly hint?: Coloring;
  readonly signal?: AbortSignal;
  readonly assistant?: Assistant;
  /** `snapshot` gives the result as it would be if the run were interrupted at the time of the call. */
  readonly onProgress?: (progress: Progress, snapshot: () => Result) => void;
  readonly onWarning?: (message: string) => void;
}

/** One whole run, from a graph and checked options to its result. */
export async function runSolver(setup: RunSetup): Promise<Result> {
  const { graph, book, hint, createHost, signal, given = setup.options } = setup;
  if (!book && setup.options.colors !== undefined && setup.options.colors > graph.vertices.length) {
    throw new OptionError(`${setup.options.colors} groups cannot be filled from ${graph.vertices.length} vertices`);
  }
  // Hashed now and remembered, so that it costs nothing once the time is up.
  graphHash(graph);
  const rules = book && new (await import("./rulings.js")).Rulings(book);
  const plan = fitPlan(setup.plan, rules?.problem, given.stages !== undefined);
  const options = rules && !given.stages ? { ...setup.options, stages: plan.map(({ name }) => name) } : setup.options;
  const elapsedSeconds = (): number => Math.round(10 * (performance.now() - setup.startTime)) / 10_000;
  const ledger = new Ledger(graph, { ...options, rules }, elapsedSeconds);
  const warnings = [...graph.warnings, ...(book?.warnings ?? [])];
  const warn = (message: string): void => {
    warnings.push(message);
    setup.onWarning?.(message);
  };
  for (const name of options.stages) {
    if (plan.some((stage) => stage.name === name)) continue;
    warn(`${name} ${rules ? "does not hold under these rules" : "is for problems with rules"}, and was left out`);
  }
  const endsOnStall = rules && given.timeLimit === undefined && given.workLimit === undefined;
  const pipeline = new Pipeline({ ledger, plan, options, warn, createHost, endsOnStall });
  const state = { ledger, options, tasks: pipeline.scheduler.tasks, warnings };

  if (hint) ledger.record("hint", { type: "coloring", coloring: rules?.onBlocks(hint) ?? hint });
  ledger.onProgress = (progress) => setup.onProgress?.(progress, () => buildResult(state, "interrupted"));
  for (const progress of ledger.timeline) ledger.onProgress({ ...progress });

  const hinted = hint && ledger.known.answer;
  const dismissAssistant = await setup.assistant?.(pipeline);
  const stopReason = await runInTime(pipeline, signal);
  await dismissAssistant?.(stopReason);
  const { answer, isSettled } = ledger.known;
  const followUps = (): Promise<typeof import("./follow-ups.js")> => import("./follow-ups.js");
  if (isSettled && !ledger.known.isCertified && !ledger.certain) await (await followUps()).certifyIfFree(pipeline);
  if (isSettled && !answer) {
    if (rules) {
      const explanation = await (await followUps()).explain(pipeline, given, signal);
      return { ...buildResult(state, stopReason), explanation };
    }
    await (await followUps()).findNearest(pipeline, signal);
  } else if (
    answer &&
    answer !== hinted &&
    options.seed !== DEFAULT_SEED &&
    (stopReason === "solved" || stopReason === "stalled")
  ) {
    await (await followUps()).reshuffle(pipeline, signal);
  }
  return buildResult(state, stopReason);
}
