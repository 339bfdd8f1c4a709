import type { Work } from "../stage.js";
import { type PackedIntegers, Packer } from "./packing.js";

/**
 * Some of a certificate's integers, as printable text. Unlike packed integers, pieces can be cut and joined. Each
 * integer, with its sign folded in, is written lowest digit first, and its last digit has characters of its own.
 */
export type Piece = string;

const BASE = 45;
const LAST_DIGITS = "#".charCodeAt(0);
const OTHER_DIGITS = LAST_DIGITS + BASE;
/** Few enough to be the arguments of one call. */
const CHARACTERS_AT_ONCE = 2 ** 13;
const WORK_PER_CHARACTER = 0.1;

export function toPiece(integers: ArrayLike<number>): Piece {
  let piece = "";
  const codes: number[] = [];
  for (let i = 0; i < integers.length; i++) {
    let rest = integers[i] < 0 ? -2 * integers[i] - 1 : 2 * integers[i];
    for (; rest >= BASE; rest = Math.floor(rest / BASE)) codes.push(OTHER_DIGITS + (rest % BASE));
    codes.push(LAST_DIGITS + rest);
    if (codes.length >= CHARACTERS_AT_ONCE) piece += String.fromCharCode(...codes.splice(0));
  }
  return piece + String.fromCharCode(...codes);
}

/** The first so many integers, and the others. */
export function cutPiece(piece: Piece, count: number): [Piece, Piece] {
  let end = 0;
  for (let left = count; left > 0 && end < piece.length; end++) if (piece.charCodeAt(end) < OTHER_DIGITS) left--;
  return [piece.slice(0, end), piece.slice(end)];
}

/** Undefined when they are more than `mostIntegers`, or than a certificate may hold. */
export function* packPiece(piece: Piece, mostIntegers = Infinity): Work<PackedIntegers | undefined> {
  const packer = new Packer();
  for (let at = 0, count = 0, folded = 0, scale = 1; at < piece.length;) {
    const code = piece.charCodeAt(at++);
    const isLast = code < OTHER_DIGITS;
    folded += scale * (code - (isLast ? LAST_DIGITS : OTHER_DIGITS));
    scale *= BASE;
    if (isLast) {
      if (++count > mostIntegers) return undefined;
      packer.add(folded % 2 === 0 ? folded / 2 : -(folded + 1) / 2);
      folded = 0;
      scale = 1;
    }
    if (at % CHARACTERS_AT_ONCE === 0) yield CHARACTERS_AT_ONCE * WORK_PER_CHARACTER;
  }
  return packer.finish();
}
