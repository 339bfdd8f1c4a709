import type { Score } from "../../core/coloring.js";
import type { Graph } from "../../core/graph.js";
import type { RuleBook } from "../rules/rule-book.js";
import type { Blocks } from "./blocks.js";
import type { Fraction } from "./group-values.js";

/** The claim that no equitable colouring has `from` to `to` colours, where 1 <= from <= to <= the vertex count. */
export interface Claim {
  readonly graph: Graph;
  readonly from: number;
  readonly to: number;
  /** A vertex's name in quotes, for messages. */
  quote(vertex: number): string;
  /** Long checks ask this now and then, and give up when it is true. */
  isOutOfTime(): boolean;
}

/** Among the assignments that cost at most `withinCost`, none has its objective below `value`. */
export interface ScoreClaim {
  readonly objective: keyof Score;
  /** A cost is in the book's integer prices. An unevenness is in the attributes' units, and rounded: see `reaches`. */
  readonly value: number;
  /** In the book's integer prices, or infinite. */
  readonly withinCost: number;
}

/**
 * The claim that no assignment with `from` to `to` groups meets the hard rules or, with `score`, that none which does
 * is better than that. `to` may exceed the vertex count where the rules give the number of groups.
 * Its graph, and the vertices of its certificate, are the blocks.
 */
export interface RuleClaim extends Claim, Blocks {
  readonly book: RuleBook;
  /** Only where `from` equals `to`. */
  readonly score?: ScoreClaim;
}

/** A result rounds an unevenness to 12 significant digits, which may raise it by half a unit of the last. */
const UNEVENNESS_PRECISION = 10n ** 11n;

/** Whether an exact bound on the unevenness, in the attributes' units, bears out a rounded one. */
export function reaches({ above, below }: Fraction, { value }: ScoreClaim): boolean {
  let [whole, halvings] = [value, 0n];
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  return (above << halvings) * (UNEVENNESS_PRECISION + 1n) >= BigInt(whole) * below * UNEVENNESS_PRECISION;
}

export type Verdict =
  | { readonly outcome: "proved" }
  | { readonly outcome: "false"; readonly reason: string }
  | { readonly outcome: "out-of-time" | "too-large" };

export const PROVED: Verdict = { outcome: "proved" };
export const OUT_OF_TIME: Verdict = { outcome: "out-of-time" };
/** No amount of time would help. */
export const TOO_LARGE: Verdict = { outcome: "too-large" };
export const rejected = (reason: string): Verdict => ({ outcome: "false", reason });

/** Thrown from deep within a check that cannot go on. */
export class GivenUp extends Error {
  constructor(readonly verdict: Verdict) {
    super(verdict.outcome);
  }
}

export function unlessGivenUp(check: () => Verdict): Verdict {
  try {
    return check();
  } catch (error) {
    if (error instanceof GivenUp) return error.verdict;
    throw error;
  }
}

/** A recorded search is for one number of colours, and speaks of positions in a list of all vertices. */
export function treeFault({ graph, from, to }: Claim, vertices: readonly number[]): string | undefined {
  if (from !== to) return "a tree speaks of one number of colours";
  const isComplete = vertices.length === graph.vertexCount && new Set(vertices).size === vertices.length;
  return isComplete ? undefined : "it does not list each vertex once";
}
