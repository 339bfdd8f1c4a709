import { classSizes } from "../../core/coloring.js";

/** The room that equity leaves in classes that are being filled: none holds more than q + 1, and at most r that many. */
export class ClassRoom {
  private readonly sizes: Int32Array;
  private readonly smallSize: number;
  private largeLeft: number;

  /** `colorOf` has no vertex in a class yet. */
  constructor(
    private readonly colorOf: Int32Array,
    colorCount: number,
  ) {
    const { smallSize, largeCount } = classSizes(colorOf.length, colorCount);
    this.sizes = new Int32Array(colorCount);
    this.smallSize = smallSize;
    this.largeLeft = largeCount;
  }

  isLeftIn(color: number): boolean {
    return this.sizes[color] < this.smallSize + (this.largeLeft > 0 ? 1 : 0);
  }

  place(v: number, color: number): void {
    this.colorOf[v] = color;
    if (++this.sizes[color] > this.smallSize) this.largeLeft--;
  }
}
