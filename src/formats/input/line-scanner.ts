import type { GraphDraft } from "../graph-draft.js";
import { quoted } from "../../base/wording.js";
import type { Chunks } from "./byte-stream.js";
import { textOf, wordOf } from "./bytes.js";
import { lineBlocks } from "./source.js";

export const END_OF_LINE = 10;
const SPACE = 32;
const ZERO = 48;
/** Longer numbers are not exact in floating point. */
const MOST_DIGITS = 15;

/** Walks through lines of blank-separated fields in the bytes themselves, so that integers cost no strings. */
export class LineScanner {
  private bytes: Uint8Array = new Uint8Array(0);
  private lineStart = 0;
  private position = 0;

  constructor(private readonly draft: GraphDraft) {}

  /** Calls `readLine` at the start of each line, blank ones too, and keeps the draft's line number up to date. */
  async scan(chunks: Chunks, readLine: () => void): Promise<void> {
    for await (const block of lineBlocks(chunks, this.draft)) this.scanBlock(block, readLine);
    this.draft.line = 0;
  }

  scanBlock(block: Uint8Array, readLine: () => void): void {
    // Blocks may be of a subclass, and the loops are fastest when they see only one.
    const bytes = (this.bytes = new Uint8Array(block.buffer, block.byteOffset, block.length));
    for (let start = 0; start < bytes.length;) {
      this.lineStart = this.position = start;
      this.draft.line++;
      readLine();
      start = this.position;
      while (bytes[start++] !== END_OF_LINE);
    }
  }

  /** Moves to the next field and returns its first byte, or END_OF_LINE. */
  peek(): number {
    const { bytes } = this;
    let { position } = this;
    let byte = bytes[position];
    while (byte <= SPACE && byte !== END_OF_LINE) byte = bytes[++position];
    this.position = position;
    return byte;
  }

  atEnd(): boolean {
    return this.peek() === END_OF_LINE;
  }

  /** Takes the next field if it is just the character with this code. */
  takeLetter(code: number): boolean {
    if (this.peek() !== code || this.bytes[this.position + 1] > SPACE) return false;
    this.position++;
    return true;
  }

  /** Takes the next field if it is all digits. Otherwise it stays, and the answer is -1. */
  tryInteger(): number {
    let byte = this.peek();
    const { bytes, position: start } = this;
    let position = start;
    let value = 0;
    while (byte >= ZERO && byte <= ZERO + 9) {
      value = 10 * value + (byte - ZERO);
      byte = bytes[++position];
    }
    if (byte > SPACE || position === start || position - start > MOST_DIGITS) return -1;
    this.position = position;
    return value;
  }

  /** Like `tryInteger`, but leaves "007" alone, since as a name it differs from "7". */
  tryIntegerName(): number {
    return this.peek() === ZERO && this.bytes[this.position + 1] > SPACE ? -1 : this.tryInteger();
  }

  /** Takes the next field, which must be a whole number. `meaning` words the error. */
  integer(meaning: string): number {
    const value = this.tryInteger();
    return value >= 0 ? value : this.failExpecting(meaning);
  }

  /** Takes the next field, which must be a number of any kind. */
  number(meaning: string): number {
    const integer = this.tryInteger();
    if (integer >= 0) return integer;
    const start = this.position;
    // Fortran writes exponents with a D, and some locales write a decimal comma.
    const value = Number(this.word().replace(/[dD,]/, (mark) => (mark === "," ? "." : "e")) || NaN);
    if (!Number.isNaN(value)) return value;
    this.position = start;
    return this.failExpecting(meaning);
  }

  /** Takes the next field as text, which is empty at the end of the line. */
  word(): string {
    this.peek();
    const start = this.position;
    while (this.bytes[this.position] > SPACE) this.position++;
    return wordOf(this.bytes, start, this.position);
  }

  /** Passes over the rest of the line and tells how many fields it had. */
  skipFields(): number {
    let count = 0;
    for (; !this.atEnd(); count++) while (this.bytes[this.position] > SPACE) this.position++;
    return count;
  }

  /** The whole of the current line, however much of it was taken. */
  text(): string {
    return textOf(this.bytes.subarray(this.lineStart, this.bytes.indexOf(END_OF_LINE, this.position)));
  }

  failExpecting(meaning: string): never {
    const found = this.word();
    const isHuge = found.length > MOST_DIGITS && /^\d+$/.test(found);
    const described = found === "" ? "the end of the line" : `${quoted(found)}${isHuge ? ", which is too large" : ""}`;
    return this.draft.fail(`expected ${meaning}, found ${described}`);
  }
}
