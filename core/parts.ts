// One proof shared by threads and machines. A tree search gives away branches that it has not begun, as parts.
import type { Piece } from "./certificates/pieces.js";
import type { Coloring } from "./coloring.js";
import type { Work } from "./stage.js";

/** About what a certificate can hold. */
export const MOST_PIECE_LENGTH = 2 ** 27;

/** Decisions from the root of a search tree, in the stage's own code. They depend on nothing but the graph. */
export type Path = readonly number[];

/** The claim that no equitable colouring with this many colours follows the path. Plain JSON. */
export interface Part {
  readonly stage: string;
  readonly colorCount: number;
  /** Empty for the whole count. */
  readonly path: Path;
}

export interface Branch {
  /** What it adds to the path of its part. Never empty. */
  readonly steps: Path;
  /** A guess at its size, as a fraction of the part's. It only guides the scheduling. */
  readonly share: number;
}

/** A part holds if all these branches do, and so outright if there is none. */
export interface Reduction {
  /** Whoever made the reduction goes on with the first. */
  readonly branches: readonly Branch[];
  /** The start of the part's certificate, if the stage writes one. Those of the branches follow it, in their order. */
  readonly piece?: Piece;
}

/** Plain JSON, and true whoever asked for it and however often it arrives. */
export interface PartAnswer extends Reduction {
  readonly part: Part;
  readonly work: number;
}

export interface Refutation {
  readonly refuted: true;
  /** The whole certificate, if there is one. */
  readonly piece?: Piece;
}

/** `work` is what was done since the last yield. */
export type TreeEnd = (Refutation | { readonly coloring: Coloring } | { readonly skipped: string }) & {
  readonly work?: number;
};

/** A complete search that can start below the root. It works on one part at a time. */
export interface TreeSearch {
  /** Below the root it may not depend on `context.known`. */
  search(colorCount: number, path: Path): Work<TreeEnd>;
  /**
   * Called between two steps of `search`. Gives up the untried branches nearest to the root, if there are any. From
   * then on the search, its piece and its progress are those of the first branch.
   */
  shed(): Reduction | undefined;
  /** An estimate of the share of the part that is done. */
  readonly progress: number;
}

/** How far a search has got. */
export interface Headway {
  readonly work: number;
  readonly progress: number;
}

/** What the keeper of the parts tells a copy of a stage with each slice. */
export interface PartOrders {
  /** How many threads and machines could work on the proof. */
  readonly lanes: number;
  /** Whether to shed at the end of the slice. */
  readonly wantsParts: boolean;
  /** Once a count is split. */
  readonly split?: {
    readonly colorCount: number;
    /** That of all lanes together. */
    readonly headway: Headway;
    /** The part to start or go on with. */
    readonly part?: Part;
    /** For the leading copy, once no part is left. */
    readonly refutation?: Refutation;
  };
}

/** What it hears back. */
export interface PartReport {
  /** The count that the leading copy is deciding. */
  readonly colorCount?: number;
  readonly answers: readonly PartAnswer[];
  /** On the part that is still in hand. */
  readonly headway?: Headway;
}

export const keyOfPart = ({ stage, colorCount, path }: Part): string => `${stage}/${colorCount}/${path.join()}`;

export const subpart = (part: Part, { steps }: Branch): Part => ({ ...part, path: [...part.path, ...steps] });
