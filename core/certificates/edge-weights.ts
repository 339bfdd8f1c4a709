import type { PackedIntegers } from "./packing.js";

/**
 * Positive integer weights W on some edges, and a diagonal matrix D whose entries add up to no more than W's, for which
 * (k - 1) W + D is positive definite. No graph with these edges has a colouring with k colours, whatever the class sizes.
 */
export interface EdgeWeightsCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "edge-weights";
  /** The ends of the weighted edges. */
  vertices: Vertex[];
  /** The entry of D for each of `vertices`, an integer. */
  diagonal: number[];
  /**
   * For each of `vertices`: the number of its weighted edges to earlier ones, and then for each edge the other end and
   * the weight. The ends are positions in `vertices`. They ascend, each given as its distance from the last, or from -1.
   */
  edges: PackedIntegers;
}
