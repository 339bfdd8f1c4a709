import { hintFrom } from "../../../pipeline/hint.js";
import { planStages } from "../../../pipeline/plan.js";
import type { Platform } from "../../../pipeline/platform.js";
import { resolveOptions } from "../../../pipeline/resolve-options.js";
import { runSolver } from "../../../pipeline/run.js";
import type { Result } from "../../../result/result.js";
import type { Problem } from "./problem.js";
import type { Arrangement } from "./work.js";

/** Longer than the command line's default, since the device may be slow and its owner can watch and stop. */
const MOST_SECONDS = 60;

export interface SearchRequest {
  readonly problem: Problem;
  readonly seed: number;
  /** Groups that meet every rule, to improve on. */
  readonly hint?: Arrangement;
  /** Whether to use all the time, rather than end when the answer has long stopped improving. */
  readonly isLong: boolean;
  readonly signal: AbortSignal;
  readonly onProgress: (snapshot: () => Result) => void;
}

export async function searchOn({ cores, createHost }: Platform, request: SearchRequest): Promise<Result> {
  const { problem, seed, hint, isLong, signal, onProgress } = request;
  const { book } = problem;
  const timeLimit = isLong ? MOST_SECONDS : undefined;
  const given = { ...problem.options, seed, timeLimit, lpSolver: "javascript-lp-solver" } as const;
  const options = resolveOptions({ ...given, timeLimit: MOST_SECONDS }, cores);
  return runSolver({
    graph: book.graph,
    book,
    given,
    options,
    plan: await planStages(options),
    createHost,
    startTime: performance.now(),
    hint: hint && hintFrom(book.graph, book, hint),
    signal,
    onProgress: (_, snapshot) => onProgress(snapshot),
  });
}
