import type { Coloring } from "./coloring.js";
import type { Evidence } from "./evidence.js";
import type { Graph } from "./graph.js";
import type { Knowledge, NearMiss, ScoreBound } from "./knowledge.js";
import type { LpSolver } from "./lp.js";
import type { PartDesk } from "./part-desk.js";
import type { TreeSearch } from "./parts.js";
import type { Problem } from "./problem.js";
import type { Random } from "./random.js";

export type Parameter =
  | { readonly description: string; readonly default: string; readonly choices: readonly string[] }
  | { readonly description: string; readonly default: number; readonly min: number; readonly max: number };

export type ParameterValues = Readonly<Record<string, string | number>>;

/**
 * What a stage is sound for.
 * - equitable: hard conflicts and sizes that differ by at most one, and no other hard rule.
 * - conflicts: any problem, since it only rules out counts that `graph` has no ordinary colouring with.
 * - rules: it reads `problem`, and has no use without one.
 * - any: it reads `problem` where there is one.
 */
export type Scope = "equitable" | "conflicts" | "rules" | "any";

/** Whether a stage has nothing left to find out. Only one that reads the rules goes on once the count is settled. */
export const isDone = (scope: Scope, known: Omit<Knowledge, "learn">): boolean =>
  scope === "rules" || scope === "any" ? known.isFinished : known.isSettled;

export interface StageContext<Values = ParameterValues> {
  /** It has at least one vertex. Under rules it is the graph of blocks. */
  readonly graph: Graph;
  /** The rules, if there are any. Unless they are equitable, `known.best` is undefined until something valid is found. */
  readonly problem: Problem | undefined;
  /** It may have changed after any `yield`, and takes in the stage's own reports at once. */
  readonly known: Omit<Knowledge, "learn">;
  /** Whether certificates are worth extra work. `known` then leaves out what other stages showed without one. */
  readonly certify: boolean;
  readonly parameters: Values;
  readonly random: Random;
  /** Counts from 0 among the copies of a stage that runs on every thread. */
  readonly replica: number;
  /** Through it, a stage that declares `createSearch` shares its proofs. */
  readonly parts: Pick<PartDesk, "decide" | "headway" | "lanes">;
  /** Only for a stage that declares `usesLp`. */
  readonly lp: LpSolver;
  /** The stage's own counters, which appear in the result. */
  readonly statistics: Record<string, number>;
  /** The stage's claim on time beside the others, from what it has measured, in the terms of `priority.ts`. */
  priority: number;
  /** Takes a copy. The colouring must be proper and equitable, or valid under the rules. It may lie outside the goal. */
  reportColoring(coloring: Coloring): void;
  /** Also rules out every colour count below the clique's size. */
  reportClique(vertices: ArrayLike<number>): void;
  /** Declares every colour count `from` to `to` impossible. Only on a proof. */
  ruleOut(from: number, to: number, evidence: Evidence): void;
  /** Only on a proof. */
  reportBound(bound: ScoreBound): void;
  /** Takes a copy. */
  reportNearMiss(nearMiss: NearMiss): void;
}

/** Yielded in place of work: there is nothing to do until another stage learns something. */
export const WAIT = -1;

/** Resumable code. It yields the work done since its last yield, in units of about a microsecond, every few thousand. */
export type Work<Result = void> = Generator<number, Result, void>;

/** Nothing when the stage has done its job; otherwise why it stepped aside. */
export type StageEnd = void | { readonly skipped: string };

export interface Stage<Values = ParameterValues> {
  readonly name: string;
  /** One line for the help text. */
  readonly summary: string;
  readonly parameters?: { readonly [Name in keyof Values]: Parameter };
  /** Whether the LP solver must be loaded before it starts. */
  readonly usesLp?: boolean;
  /** Why these values, defaults included, do not go together, if they do not. */
  parameterConflict?(values: Values): string | undefined;
  /** Never started or resumed once it `isDone`. A `finally` block runs when the stage is dropped. */
  run(context: StageContext<Values>): Work<StageEnd>;
  /** Its tree search, for the further copies of the stage, which only work on the parts that the first has shed. */
  createSearch?(context: StageContext<Values>): Work<TreeSearch>;
}

/** A stage whatever its parameters. */
export type AnyStage = Omit<Stage, "run" | "createSearch" | "parameterConflict"> & {
  parameterConflict?(values: never): string | undefined;
  run(context: never): Work<StageEnd>;
  createSearch?(context: never): Work<TreeSearch>;
};

export function withDefaults({ parameters = {} }: AnyStage, given: ParameterValues = {}): ParameterValues {
  return {
    ...Object.fromEntries(Object.entries(parameters).map(([name, declared]) => [name, declared.default])),
    ...given,
  };
}
