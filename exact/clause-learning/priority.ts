// Claims on time, from what an attempt has measured. A formula's size is its number of terms.
import { degree, density, type Graph } from "../../core/graph.js";
import type { Problem } from "../../core/problem.js";

export interface Effort {
  work: number;
  /** The part of its tree that is done, where it has a tree. */
  progress: number;
  /** The decision levels that its learned clauses usually span. */
  glue: number;
}

const HOPELESS = 0.01;
/** Where most blocks have lists, propagation does what a local search cannot. */
const ON_LISTS = 4;
/** Larger formulas claim less time, in proportion. */
const HANDY_SIZE = 100_000;
const HANDY_SCORE_SIZE = 10_000;
/** The work after which a claim has halved. */
const PATIENCE = { trial: 20_000, ordinary: 300_000, promising: 3_000_000 };
/** Refutations that end within seconds have about this glue or less. */
const PROMISING_GLUE = 7;
/** Of the degrees' standard deviation to their mean. */
const UNEVEN_DEGREES = 0.25;

const fading = (work: number, patience: number): number => 1 / (1 + work / patience);
const handiness = (size: number, handy = HANDY_SIZE): number => Math.min(1, handy / size);

/** Equal sizes then constrain the classes, and learning from them beats the other exact searches. */
export function hasUnevenDegrees(graph: Graph): boolean {
  const mean = (2 * graph.edgeCount) / graph.vertexCount;
  let squares = 0;
  for (let v = 0; v < graph.vertexCount; v++) squares += (degree(graph, v) - mean) ** 2;
  return Math.sqrt(squares / graph.vertexCount) > UNEVEN_DEGREES * mean;
}

export type CountPriority = (effort: Effort, size: number, hasAnswer: boolean) => number;

export function countPriorityOf(problem: Problem): CountPriority {
  const { graph, domains, isEquitable } = problem;
  const sparseness = (1 - density(graph)) ** 3;
  const isPromising = isEquitable && hasUnevenDegrees(graph);
  return ({ work, glue }, size, hasAnswer) => {
    let claim = fading(work, PATIENCE.ordinary) / 2;
    if (isEquitable) {
      const promise = isPromising ? Math.min(1, (PROMISING_GLUE / glue) ** 3) * fading(work, PATIENCE.promising) : 0;
      claim = Math.max(promise, (sparseness * fading(work, PATIENCE.trial)) / 2);
    } else if (!hasAnswer) {
      if (2 * domains.size > graph.vertexCount) return ON_LISTS;
      // The local search is failing too.
      claim += 1 / 2;
    }
    return Math.max(claim * handiness(size), HOPELESS);
  };
}

export const scorePriority = ({ work }: Effort, size: number): number =>
  Math.max((handiness(size, HANDY_SCORE_SIZE) * fading(work, PATIENCE.ordinary)) / 2, HOPELESS);
