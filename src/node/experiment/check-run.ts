import { isDeepStrictEqual } from "node:util";
import type { Options } from "../../problem/options.js";
import type { Result } from "../../result/result.js";
import { examine } from "../../verify/verify.js";
import type { Unpacked } from "./packed-graph.js";

/** Why this is not the finished, correct result of a run with these options, or undefined when it is. */
export function runFault(
  { graph, request }: Unpacked,
  options: Options,
  claimed: unknown,
  timeLimit?: number,
): string | undefined {
  const [fault] = examine(graph, claimed, request, timeLimit).verification.faults;
  if (fault) return fault;
  const result = claimed as Result;
  if (result.stopReason === "interrupted") return "the run was interrupted";
  const names = Object.keys(options) as (keyof Options)[];
  const comparable = (value: unknown): unknown => (Array.isArray(value) ? new Set(value) : value);
  const changed = names.find((name) => !isDeepStrictEqual(comparable(options[name]), comparable(result.options[name])));
  return changed && `it was run with another ${changed}`;
}
