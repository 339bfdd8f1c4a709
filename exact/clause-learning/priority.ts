// Priorities, from what an attempt has measured. A formula's size is its number of terms.
import { degreeVariance, density, type Graph, meanDegree } from "../../core/graph.js";
import { fading, handiness } from "../../core/priority.js";
import type { Problem } from "../../core/problem.js";

export interface Effort {
  work: number;
  /** The part of its tree that is done, where it has a tree. */
  progress: number;
  /** The decision levels that its learned clauses usually span. */
  glue: number;
}

/** Half of a long shot, since the lowest and a high count each claim it. */
const HOPELESS = 0.01;
/** The two counts together then have an ordinary priority. */
const PER_QUESTION = 0.5;
/** Added while there is no answer, since the local search is failing too. */
const WITHOUT_ANSWER = 0.5;
/** Where most blocks have lists, propagation does what a local search cannot. */
const ON_LISTS = 4;
/** Larger formulas claim less time, in proportion. */
const HANDY_SIZE = 100_000;
const HANDY_SCORE_SIZE = 10_000;
/** The work that halves a claim: on a plain graph that may be easy, under rules, and where the clauses are short. */
const PATIENCE = { trial: 20_000, ordinary: 300_000, promising: 3_000_000 };
/** Refutations that end within seconds have about this glue or less. */
const PROMISING_GLUE = 7;
/** Of the degrees' standard deviation to their mean. */
const UNEVEN_DEGREES = 0.25;

/** A factor that falls steeply with the density: learned clauses stay short only where a conflict has few causes. */
export const sparseness = (graph: Graph): number => (1 - density(graph)) ** 3;

/** Equal sizes then constrain the classes, and learning from them beats the other exact searches. */
export function hasUnevenDegrees(graph: Graph): boolean {
  return Math.sqrt(degreeVariance(graph)) > UNEVEN_DEGREES * meanDegree(graph);
}

export type CountPriority = (effort: Effort, size: number, hasAnswer: boolean) => number;

export function countPriorityOf(problem: Problem): CountPriority {
  const { graph, domains, isEquitable } = problem;
  const isPromising = isEquitable && hasUnevenDegrees(graph);
  return ({ work, glue }, size, hasAnswer) => {
    let claim = PER_QUESTION * fading(work, PATIENCE.ordinary);
    if (isEquitable) {
      const promise = isPromising ? handiness(glue, PROMISING_GLUE, 3) * fading(work, PATIENCE.promising) : 0;
      claim = Math.max(promise, PER_QUESTION * sparseness(graph) * fading(work, PATIENCE.trial));
    } else if (!hasAnswer) {
      if (2 * domains.size > graph.vertexCount) return ON_LISTS;
      claim += WITHOUT_ANSWER;
    }
    return Math.max(claim * handiness(size, HANDY_SIZE), HOPELESS);
  };
}

export const scorePriority = ({ work }: Effort, size: number): number =>
  Math.max(PER_QUESTION * handiness(size, HANDY_SCORE_SIZE) * fading(work, PATIENCE.ordinary), HOPELESS);
