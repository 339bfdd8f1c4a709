import { pack, type PackedIntegers } from "../core/certificates/packing.js";

/** So many numbers are packed in a millisecond or two. */
const NEARLY_FREE_LENGTH = 2 ** 14;
const MOST_LENGTH = 2 ** 24;

/** The steps of a search, for its certificate. Most searches are cut short, so nothing is packed before the end. */
export class StepRecord {
  private integers: number[] | undefined = [];
  private readonly mostLength: number;

  /** Unless certificates are asked for, only a short record is kept. */
  constructor(certify: boolean) {
    this.mostLength = certify ? MOST_LENGTH : NEARLY_FREE_LENGTH;
  }

  /** False once it has grown too long, after which adding does nothing. */
  get isKept(): boolean {
    return this.integers !== undefined;
  }

  add(...integers: number[]): void {
    if ((this.integers?.push(...integers) ?? 0) > this.mostLength) this.integers = undefined;
  }

  addList(integers: readonly number[]): void {
    this.add(integers.length, ...integers);
  }

  finish(): PackedIntegers | undefined {
    return this.integers && pack(this.integers);
  }
}
