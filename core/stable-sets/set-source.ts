import type { Work } from "../stage.js";

/** The stages on stable sets keep tables that are quadratic in the number of vertices. */
export const MAX_VERTICES = 1024;

/** Sees a stable set, in a buffer that is reused, and tells whether to go on. */
export type SetVisitor = (set: Uint16Array, weight: number) => boolean;

/** A way to reach the stable sets of a graph: by search, or from a list. */
export interface SetSource {
  /**
   * Shows each stable set of `size` vertices that weighs more than `floor`, and tells whether it got to the end.
   * Weights are integers, or -Infinity for a vertex to be left out.
   */
  visit(size: number, weights: Float64Array, floor: number, visitor: SetVisitor): Work<boolean>;
}

export function weightOf(set: Uint16Array, weights: Float64Array): number {
  let weight = 0;
  for (let i = 0; i < set.length; i++) weight += weights[set[i]];
  return weight;
}
