import type { PackedIntegers } from "./packing.js";

/** A search that colours one vertex at a time with k colours, and in which every branch fails. */
export interface ColoringTreeCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "coloring-tree";
  /** Set where the sizes play no part, so that it rules out any colouring with k colours or fewer. */
  isOrdinary?: boolean;
  /** Every vertex or, with `isOrdinary`, some. The steps speak of positions in this list, from 0. */
  vertices: Vertex[];
  /**
   * The tree, depth first. 1 + position * k + colour: suppose that the vertex has that colour. The same, negated: it has
   * no other choice, but for interchangeable colours. 0: the case is impossible, so the last supposition is false or, if
   * there is none, the tree ends.
   */
  steps: PackedIntegers;
}
