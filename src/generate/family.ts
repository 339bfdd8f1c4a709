import { OptionError } from "../base/errors.js";
import { LIMITS } from "../formats/limits.js";

/** Two vertices, counted from 0. */
export type Edge = readonly [number, number];

export interface GeneratedGraph {
  readonly vertexCount: number;
  /** Each edge once. Every call gives the same ones, so that they can be counted and then written without being kept. */
  edges(): Iterable<Edge>;
}

/** Half of what the readers take, which leaves room for a random graph to exceed its expected size. */
const MOST_EDGES = LIMITS.edges / 2;

/** Refuses a graph that is too large, before any work is spent on it. */
export function checkSize(vertices: number, edges: number): void {
  const refuse = (limit: number, what: string): never => {
    throw new OptionError(
      `that graph would have more than ${limit.toLocaleString("en-US")} ${what}, which is the limit`,
    );
  };
  if (vertices > LIMITS.vertices) refuse(LIMITS.vertices, "vertices");
  if (edges > MOST_EDGES) refuse(MOST_EDGES, "edges");
}

export const pairsOf = (count: number): number => (count * (count - 1)) / 2;
