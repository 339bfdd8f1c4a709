import { Inflate } from "fflate";
import { MOST_PACKED_BYTES, type PackedIntegers } from "../../core/certificates/packing.js";

/** Thrown by a checker to refuse a certificate, with the cause as its message. */
export class MalformedCertificate extends Error {}

/** A multiple of four, as base64 needs. DEFLATE can swell so many characters to 3 MB at most. */
const CHARACTERS_AT_ONCE = 4096;
/** More than the longest stored block. The inflater would copy whatever follows the end anew with each piece. */
const MOST_IDLE_CHARACTERS = 2 ** 17;
const DAMAGED = "its packed data is damaged";
const TOO_LONG = `its packed data is longer than the limit of ${MOST_PACKED_BYTES / 2 ** 20} MiB`;

/** Reads packed integers in order, inflating only as far as they are asked for. */
export class Unpacker {
  private charactersRead = 0;
  private bytesInflated = 0;
  private idleCharacters = 0;
  private readonly waiting: Uint8Array[] = [];
  private bytes: Uint8Array = new Uint8Array(0);
  private position = 0;
  private readonly inflate = new Inflate((bytes) => void this.waiting.push(bytes));

  constructor(private readonly text: PackedIntegers) {
    if (typeof text !== "string") throw new MalformedCertificate("its packed data is not text");
    if (text.length > 2 * MOST_PACKED_BYTES) throw new MalformedCertificate(TOO_LONG);
  }

  get isAtEnd(): boolean {
    while (this.position === this.bytes.length) {
      const next = this.waiting.shift();
      if (next) [this.bytes, this.position] = [next, 0];
      else if (this.charactersRead >= this.text.length) return true;
      else this.inflateMore();
    }
    return false;
  }

  next(): number {
    let code = 0;
    for (let scale = 1; scale <= 2 ** 49; scale *= 128) {
      if (this.isAtEnd) throw new MalformedCertificate("its packed data ends too soon");
      const byte = this.bytes[this.position++];
      code += (byte & 127) * scale;
      if (byte >= 128) continue;
      if (code > Number.MAX_SAFE_INTEGER) break;
      return code % 2 === 0 ? code / 2 : -(code + 1) / 2;
    }
    throw new MalformedCertificate("its packed data holds a number that is too large");
  }

  /** The next integer, which must lie from `least` to `most`. `meaning` names it in the refusal. */
  nextWithin(least: number, most: number, meaning: string): number {
    const integer = this.next();
    if (integer >= least && integer <= most) return integer;
    throw new MalformedCertificate(`${meaning} is ${integer}, where ${least} to ${most} is allowed`);
  }

  private inflateMore(): void {
    const piece = this.text.slice(this.charactersRead, (this.charactersRead += CHARACTERS_AT_ONCE));
    try {
      const compressed = Uint8Array.from(atob(piece), (character) => character.charCodeAt(0));
      this.inflate.push(compressed, this.charactersRead >= this.text.length);
    } catch {
      throw new MalformedCertificate(DAMAGED);
    }
    this.idleCharacters = this.waiting.some(({ length }) => length > 0) ? 0 : this.idleCharacters + piece.length;
    if (this.idleCharacters > MOST_IDLE_CHARACTERS) throw new MalformedCertificate(DAMAGED);
    for (const { length } of this.waiting) this.bytesInflated += length;
    if (this.bytesInflated > MOST_PACKED_BYTES) throw new MalformedCertificate(TOO_LONG);
  }
}

export const unpack = (text: PackedIntegers): Unpacker => new Unpacker(text);
