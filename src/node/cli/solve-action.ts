import type { Coloring } from "../../../core/coloring.js";
import { printableJson } from "../../base/printable.js";
import { counted } from "../../base/wording.js";
import type { NamedGraph } from "../../problem/named-graph.js";
import { planStages } from "../../pipeline/plan.js";
import { resolveOptions } from "../../pipeline/resolve-options.js";
import { type Assistant, runSolver } from "../../pipeline/run.js";
import type { Result } from "../../result/result.js";
import type { RuleBook } from "../../rules/rule-book.js";
import { nodePlatform } from "../threads/platform.js";
import { EXIT } from "./exit-codes.js";
import { fileBehind, type GraphFlags, readingOf, readNamedGraph } from "./graph-input.js";
import { catchInterruption } from "./interruption.js";
import { blameMemoryOn } from "./memory-watch.js";
import { openProgressDisplay } from "./progress.js";
import { loadBook, type RuleFlags } from "./rule-flags.js";
import { solverOptionsOf } from "./solver-options.js";
import { complain, print } from "./streams.js";

export interface SolveFlags extends GraphFlags, RuleFlags {
  hint?: string;
  queue?: string;
  output?: string[];
  json?: boolean;
  jsonStream?: boolean;
  quiet?: boolean;
}

/** Seconds past the time limit that reading may take before it is given up. */
const READING_GRACE = 0.3;
const LONGEST_TIMER = 2 ** 31 - 1;

const EXIT_BY_STATUS = {
  optimal: EXIT.success,
  feasible: EXIT.success,
  infeasible: EXIT.refuted,
  unknown: EXIT.undecided,
};

/** Undefined when a signal or the time limit came first. */
async function readInTime(
  path: string,
  flags: SolveFlags,
  timeLimit: number,
  interrupt: AbortSignal,
): Promise<NamedGraph | undefined> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const milliseconds = 1000 * Math.max(timeLimit - performance.now() / 1000, 0) + 1000 * READING_GRACE;
  const timer = setTimeout(abort, Math.min(milliseconds, LONGEST_TIMER));
  interrupt.addEventListener("abort", abort);
  if (interrupt.aborted) abort();
  try {
    return await readNamedGraph(path, flags, controller.signal);
  } catch (error) {
    if (controller.signal.aborted) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

async function readHint(file: string, graph: NamedGraph, book: RuleBook | undefined): Promise<Coloring> {
  const [{ readEarlierGroups }, { hintFrom }] = await Promise.all([
    import("./earlier-file.js"),
    import("../../pipeline/hint.js"),
  ]);
  return hintFrom(graph, book, await readEarlierGroups(graph, file, "the hint"));
}

async function render(
  result: Result,
  flags: SolveFlags,
  savedAs: readonly string[],
  book: RuleBook | undefined,
): Promise<string> {
  if (flags.jsonStream) return `${printableJson({ type: "result", ...result })}\n`;
  if (flags.json) return `${printableJson(result)}\n`;
  return (await import("./plain-result.js")).plainResult(result, savedAs, book);
}

/** Runs `eqcol solve` and gives its exit code. */
export async function runSolve(path: string, flags: SolveFlags): Promise<number> {
  const interruption = catchInterruption();
  const { output = [] } = flags;
  const given = solverOptionsOf(flags);
  const options = resolveOptions(given, nodePlatform.cores);
  const plan = await planStages(options);
  const saving = output.length > 0 ? await import("./result-files.js") : undefined;
  await saving?.checkResultPaths(output, [path, ...(flags.rules ?? [])].map(fileBehind));

  const graph = await readInTime(path, flags, options.timeLimit ?? Infinity, interruption.signal);
  if (!graph) {
    complain(`${interruption.exitCode ? "interrupted" : "the time limit (-t) ran out"} before the graph was read`);
    return interruption.exitCode ?? EXIT.undecided;
  }
  if (!flags.quiet && !flags.jsonStream) for (const line of readingOf(graph, flags)) process.stderr.write(`${line}\n`);
  const book = await loadBook(graph, flags, options);
  const hint = flags.hint === undefined ? undefined : await readHint(flags.hint, graph, book);

  const display = openProgressDisplay(Boolean(flags.quiet || flags.jsonStream), options.timeLimit);
  const unheard = new AbortController();
  const stream = async (line: object): Promise<void> => {
    // A failure to write shows again, and is reported, when the result is printed.
    const isHeard = await print(`${printableJson(line)}\n`).catch(() => false);
    if (!isHeard && output.length === 0) unheard.abort();
  };
  const warn = (message: string): void => {
    display.warn(message);
    if (flags.jsonStream) void stream({ type: "warning", message });
  };
  graph.warnings.forEach(warn);
  book?.warnings.forEach(warn);
  interruption.signal.addEventListener("abort", () => unheard.abort());
  if (interruption.signal.aborted) unheard.abort();
  blameMemoryOn(
    `the search on ${counted(graph.vertices.length, "vertex", "vertices")} and ${counted(graph.edgeCount, "edge")}`,
    () => {
      interruption.exitCode ??= EXIT.outOfMemory;
      unheard.abort();
    },
  );

  const files = saving && new saving.ResultFiles(output, { graph, book }, warn);
  const run = (assistant?: Assistant): Promise<Result> =>
    runSolver({
      graph,
      book,
      given,
      options,
      plan,
      hint,
      createHost: nodePlatform.createHost,
      startTime: 0,
      signal: unheard.signal,
      assistant,
      onWarning: warn,
      onProgress(progress, snapshot) {
        display.show(progress);
        if (flags.jsonStream) void stream({ type: "progress", ...progress });
        // One class for each vertex is not worth replacing an earlier file with.
        if (progress.stage !== "start") files?.saveSoon(snapshot);
      },
    });
  const runOn = async (address: string): Promise<Result> => {
    const { shareRun } = await import("../queue/coordinator.js");
    const log = (line: string): void => void (flags.quiet || flags.jsonStream || process.stderr.write(`${line}\n`));
    return shareRun(run, { address, signal: unheard.signal, warn, log });
  };
  const result = await (flags.queue === undefined ? run() : runOn(flags.queue)).finally(() => display.close());

  // The result is printed even when a file cannot be written, so that the work is not lost.
  const { saved, errors } = (await files?.saveFinal(result)) ?? { saved: [], errors: [] };
  await print(await render(result, flags, saved, book));
  if (errors.length > 0) throw errors[0];
  return interruption.exitCode ?? EXIT_BY_STATUS[result.status];
}
