import { OptionError } from "../base/errors.js";
import type { Options, ResolvedOptions } from "../problem/options.js";
import { schemaFault } from "../base/schemas.js";
import { DEFAULT_STAGES } from "./registry.js";

export const DEFAULT_SEED = 1;
const DEFAULT_SECONDS = 10;
const MOST_DEFAULT_THREADS = 8;

/** Checks the options and fills in the defaults. */
export function resolveOptions(options: Options, cores = 1): ResolvedOptions {
  const given: Options = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const fault = schemaFault("options", given);
  if (fault) throw new OptionError(`bad option: ${fault}`);
  if (given.colors !== undefined && given.maxSize !== undefined) {
    throw new OptionError("a number of colours already fixes the sizes, so give either that or a maximum size");
  }
  // A work limit asks for a run that repeats, which a clock or a second thread would spoil.
  const limits =
    given.workLimit === undefined
      ? { timeLimit: DEFAULT_SECONDS, threads: Math.min(cores, MOST_DEFAULT_THREADS) }
      : { threads: 1 };
  const stages = [...new Set(given.stages ?? DEFAULT_STAGES)];
  return { ...limits, seed: DEFAULT_SEED, lpSolver: "highs", ...given, stages, parameters: { ...given.parameters } };
}
