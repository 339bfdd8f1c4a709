// The jobs on the queue, and their outcomes. All are plain JSON.
import type { Coloring } from "../../../core/coloring.js";
import type { ColorRange } from "../../../core/knowledge.js";
import type { Part, PartAnswer } from "../../../core/parts.js";
import type { Problem } from "../../../core/problem.js";
import { scoreOf } from "../../../core/score.js";
import type { ParameterValues } from "../../../core/stage.js";
import type { Options, ResolvedOptions } from "../../problem/options.js";

export const RUN_JOB = "solve";
export const SHARE_JOB = "share";

/** A whole run of an experiment. Its outcome is the result. */
export interface RunJob {
  readonly run: string;
  readonly graphKey: string;
  readonly options: Options;
}

/** What all the shares of one solve have in common. */
export interface SharedSolve {
  /** A key that exists for as long as the coordinator lives. */
  readonly key: string;
  /** A part means something only to the code that split it. */
  readonly build: string;
  readonly graphKey: string;
  readonly goal: ColorRange;
  readonly options: Pick<ResolvedOptions, "colors" | "maxSize" | "seed" | "lpSolver">;
}

export interface PlainColoring {
  readonly colorCount: number;
  readonly colorOf: readonly number[];
}

/** As much of the ledger as a local search needs. */
export interface Standing {
  readonly best?: PlainColoring;
  readonly lowestOpen: number;
}

/** A share of one solve: a part of a proof, or a local search with a seed of its own. */
export type ShareJob = {
  readonly solve: SharedSolve;
  readonly stage: string;
  readonly parameters: ParameterValues;
  readonly budget: number;
} & ({ readonly part: Part; readonly certify: boolean } | { readonly replica: number; readonly standing: Standing });

export interface ShareOutcome {
  readonly work: number;
  readonly answers: readonly PartAnswer[];
  readonly coloring?: PlainColoring;
}

export const toPlain = ({ colorCount, colorOf }: Coloring): PlainColoring => ({ colorCount, colorOf: [...colorOf] });

export function fromPlain({ colorCount, colorOf }: PlainColoring, problem: Problem | undefined): Coloring {
  const coloring = { colorCount, colorOf: Int32Array.from(colorOf) };
  return problem ? { ...coloring, score: scoreOf(problem, coloring) } : coloring;
}
