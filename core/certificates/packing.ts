import { Deflate } from "fflate";

/**
 * A list of integers as text. Each is doubled if positive, or doubled, negated and lowered by one if negative, and
 * written in groups of seven bits, the lowest first, with the eighth bit set on all but the last. The bytes, at most
 * 2^27 of them, are compressed with raw DEFLATE and encoded in base64.
 */
export type PackedIntegers = string;

export const MOST_PACKED_BYTES = 2 ** 27;
/** Its double is still exact. */
const LARGEST_INTEGER = 2 ** 52 - 1;
const LONGEST_INTEGER_BYTES = 8;
const CHUNK_BYTES = 2 ** 16;
/** Higher levels take several times as long, and save a few percent. */
const COMPRESSION_LEVEL = 3;
/** Few enough to be the arguments of one call. */
const CHARACTERS_AT_ONCE = 2 ** 13;

/** Compresses as it goes, so that a long search neither holds its whole record nor pauses at the end. */
export class Packer {
  private readonly chunk = new Uint8Array(CHUNK_BYTES + LONGEST_INTEGER_BYTES);
  private chunkLength = 0;
  private flushedBytes = 0;
  private compressed = "";
  private readonly deflate = new Deflate({ level: COMPRESSION_LEVEL }, (bytes) => {
    for (let start = 0; start < bytes.length; start += CHARACTERS_AT_ONCE) {
      this.compressed += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + CHARACTERS_AT_ONCE));
    }
  });

  /** Whether more was added than a certificate may hold. */
  get isOverfull(): boolean {
    return this.flushedBytes + this.chunkLength > MOST_PACKED_BYTES;
  }

  add(integer: number): void {
    if (!Number.isInteger(integer) || Math.abs(integer) > LARGEST_INTEGER) throw new Error(`cannot pack ${integer}`);
    let rest = integer < 0 ? -2 * integer - 1 : 2 * integer;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.chunk[this.chunkLength++] = 128 + (rest % 128);
    this.chunk[this.chunkLength++] = rest;
    if (this.chunkLength >= CHUNK_BYTES) this.flush(false);
  }

  addAll(integers: ArrayLike<number>): void {
    for (let i = 0; i < integers.length; i++) this.add(integers[i]);
  }

  /** Undefined when it is overfull. */
  finish(): PackedIntegers | undefined {
    this.flush(true);
    return this.isOverfull ? undefined : btoa(this.compressed);
  }

  private flush(isLast: boolean): void {
    if (!this.isOverfull) this.deflate.push(this.chunk.slice(0, this.chunkLength), isLast);
    this.flushedBytes += this.chunkLength;
    this.chunkLength = 0;
  }
}

/** Undefined when they are more than a certificate may hold. */
export function pack(integers: ArrayLike<number>): PackedIntegers | undefined {
  const packer = new Packer();
  packer.addAll(integers);
  return packer.finish();
}
