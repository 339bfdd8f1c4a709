import { cutPiece, type Piece, toPiece } from "../../core/certificates/pieces.js";
import { MOST_PIECE_LENGTH } from "../../core/parts.js";

/** The steps of a `coloring-tree` for the part in hand. Below the root they begin with the choice that leads to it. */
export class Recording {
  private entry: Piece;
  /** What the kernel has noted since. */
  private body: Piece = "";
  /** How many of the kernel's steps came before the body. */
  private stepsBefore = 0;

  constructor(entry: readonly number[]) {
    this.entry = toPiece(entry);
  }

  get piece(): Piece {
    return this.entry + this.body;
  }

  get isOverfull(): boolean {
    return this.body.length > MOST_PIECE_LENGTH;
  }

  add(steps: Int32Array): void {
    this.body += toPiece(steps);
  }

  /** Gives up what came before the kernel's step at this position, and goes on with `entry` in that step's place. */
  cutAt(position: number, entry: number): Piece {
    const [before, rest] = cutPiece(this.body, position - this.stepsBefore);
    const piece = this.entry + before;
    this.entry = toPiece([entry]);
    [, this.body] = cutPiece(rest, 1);
    this.stepsBefore = position + 1;
    return piece;
  }
}
