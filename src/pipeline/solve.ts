import { OptionError } from "../base/errors.js";
import { type PlainGraph, toNamedGraph } from "../formats/plain-graph.js";
import type { NamedGraph } from "../problem/named-graph.js";
import type { Options } from "../problem/options.js";
import { planStages } from "./plan.js";
import type { Platform } from "./platform.js";
import { resolveOptions } from "./resolve-options.js";
import { runSolver } from "./run.js";
import { groupsOfResult } from "../result/earlier.js";
import { hintFrom } from "./hint.js";
import type { Progress, Result } from "../result/result.js";
import { requestOf, type RuleOptions } from "../result/rule-options.js";
import { bookFor, type RuleRequest } from "../result/request.js";

export interface SolveOptions extends Options, RuleOptions {
  /** An earlier result, whose colouring is checked and then improved on. */
  hint?: Result;
  /** Aborting ends the run early. It still resolves, with the best result so far. */
  signal?: AbortSignal;
  /** Called at every change of a bound, the cost or the unevenness. If it throws, the run ends and rejects with that error. */
  onProgress?: (progress: Progress) => void;
}

/** @internal `solve`, with the rule options already read. */
export async function solveRequest(
  { cores, createHost }: Platform,
  input: PlainGraph | NamedGraph,
  request: RuleRequest,
  solveOptions: Omit<SolveOptions, keyof RuleOptions>,
): Promise<Result> {
  const startTime = performance.now();
  const { hint, signal, onProgress = () => {}, ...given } = solveOptions;
  if (typeof onProgress !== "function") throw new OptionError("onProgress must be a function");
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw new OptionError("signal must be an AbortSignal");
  }
  const options = resolveOptions(given, cores);
  const graph = toNamedGraph(input);
  const book = bookFor(graph, request, options);
  return runSolver({
    graph,
    book,
    given,
    options,
    plan: await planStages(options),
    createHost,
    startTime,
    hint: hint === undefined ? undefined : hintFrom(graph, book, groupsOfResult(hint, "the hint")),
    signal,
    onProgress: (progress) => onProgress(progress),
  });
}

/** @internal The library's `solve`, on either platform. */
export async function solveOn(
  platform: Platform,
  input: PlainGraph | NamedGraph,
  solveOptions: SolveOptions = {},
): Promise<Result> {
  if (typeof solveOptions !== "object" || solveOptions === null) throw new OptionError("the options must be an object");
  const { rules, attributes, avoid, keep, ...others } = solveOptions;
  return solveRequest(platform, input, requestOf({ rules, attributes, avoid, keep }) ?? { sources: [] }, others);
}
