import type { PackedIntegers } from "./packing.js";

/** The steps of a `stable-set-tree`. */
export const TREE_STEP = { end: 0, take: 1, weigh: 2 } as const;

/** A search for the classes of one number of colours, in which every branch fails. */
export interface StableSetTreeCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "stable-set-tree";
  /** Every vertex. The steps speak of positions in this list, from 0. */
  vertices: Vertex[];
  /**
   * The tree, depth first. 1, a size and so many ascending positions: suppose that this set is a class. 2 and a weight
   * for each position: discard the stable sets that these weights exclude. 0: the case is impossible, so the last set
   * supposed is no class or, if there is none, the tree ends.
   */
  steps: PackedIntegers;
}
