import { popCount } from "../../core/bitset.js";
import { forEachEdge, type Graph } from "../../core/graph.js";

/** A graph with k colours. A set of vertices is a row of `width` words. */
export interface Board {
  readonly vertexCount: number;
  readonly colorCount: number;
  /** Without the sizes, a case holds ordinary colourings, whose classes may be empty. */
  readonly heedsSizes: boolean;
  readonly width: number;
  readonly everyone: Int32Array;
  readonly neighbors: Int32Array;
}

export function boardOf(graph: Graph, colorCount: number, heedsSizes: boolean): Board {
  const { vertexCount } = graph;
  const width = Math.ceil(vertexCount / 32);
  const everyone = new Int32Array(width);
  for (let v = 0; v < vertexCount; v++) everyone[v >> 5] |= 1 << v;
  const neighbors = new Int32Array(vertexCount * width);
  forEachEdge(graph, (u, v) => {
    neighbors[u * width + (v >> 5)] |= 1 << v;
    neighbors[v * width + (u >> 5)] |= 1 << u;
  });
  return { vertexCount, colorCount, heedsSizes, width, everyone, neighbors };
}

/** A case of a `coloring-tree`: the equitable colourings in which each class lies within its row. */
export class PartialColoring {
  isPossible = true;
  /** The three tables below, so that they can be copied at once. */
  private readonly tables: Int32Array;
  private readonly rows: Int32Array;
  /** The other vertices are placed: each is in one row only, which has lost its neighbours. */
  private readonly unplaced: Int32Array;
  private readonly placedCount: Int32Array;
  private readonly rowCount: Int32Array;

  constructor(private readonly board: Board) {
    const { colorCount, width, everyone } = board;
    const rowsEnd = colorCount * width;
    this.tables = new Int32Array(rowsEnd + width + colorCount);
    this.rows = this.tables.subarray(0, rowsEnd);
    this.unplaced = this.tables.subarray(rowsEnd, rowsEnd + width);
    this.placedCount = this.tables.subarray(rowsEnd + width);
    this.rowCount = new Int32Array(colorCount);
    for (let row = 0; row <= colorCount; row++) this.tables.set(everyone, row * width);
  }

  /**
   * Makes `supposed` the case in which v has the colour, and itself the other. Classes of one size that are open to the
   * same vertices can exchange what they have yet to gain, so `supposed` stands for each of them.
   */
  split(v: number, color: number, supposed: PartialColoring): void {
    const { colorCount, width } = this.board;
    const word = v >> 5;
    const isUnplaced = (this.unplaced[word] & (1 << v)) !== 0;
    supposed.tables.set(this.tables);
    supposed.isPossible = this.isPossible;
    supposed.confine(word, 1 << v, color);
    for (let other = 0; other < colorCount && isUnplaced; other++) {
      if (other !== color && this.areAlike(color, other)) this.rows[other * width + word] &= ~(1 << v);
    }
    this.rows[color * width + word] &= ~(1 << v);
  }

  deduce(): void {
    for (let hasChanged = true; hasChanged && this.isPossible;)
      hasChanged = this.placeForced() || (this.board.heedsSizes && this.applySizes());
  }

  private areAlike(first: number, second: number): boolean {
    const { rows, unplaced, placedCount } = this;
    const { width } = this.board;
    let isAlike = placedCount[first] === placedCount[second];
    for (let w = 0; w < width && isAlike; w++)
      isAlike = ((rows[first * width + w] ^ rows[second * width + w]) & unplaced[w]) === 0;
    return isAlike;
  }

  /** Leaves the vertices with these bits of a word no other colour. */
  private confine(word: number, bits: number, color: number): void {
    const { colorCount, width } = this.board;
    for (let other = 0; other < colorCount; other++) if (other !== color) this.rows[other * width + word] &= ~bits;
  }

  /** Each vertex needs a row, and is placed if it has only one. Tells whether anything changed. */
  private placeForced(): boolean {
    const { rows, unplaced, placedCount } = this;
    const { colorCount, width, everyone, neighbors } = this.board;
    let hasChanged = false;
    for (let word = 0; word < width; word++) {
      let inOne = 0;
      let inTwo = 0;
      for (let at = word; at < rows.length; at += width) {
        inTwo |= inOne & rows[at];
        inOne |= rows[at];
      }
      if (inOne !== everyone[word]) return this.refute();
      let forced = unplaced[word] & ~inTwo;
      for (let color = 0; color < colorCount && forced !== 0; color++) {
        for (let joining; (joining = forced & rows[color * width + word]) !== 0;) {
          const v = 32 * word + 31 - Math.clz32(joining);
          forced ^= 1 << v;
          unplaced[word] ^= 1 << v;
          placedCount[color]++;
          for (let w = 0; w < width; w++) rows[color * width + w] &= ~neighbors[v * width + w];
          hasChanged = true;
        }
      }
    }
    return hasChanged;
  }

  /** A full class takes nobody else, and one that needs its whole row gets it. Tells whether anything changed. */
  private applySizes(): boolean {
    const { rows, unplaced, placedCount, rowCount } = this;
    const { vertexCount, colorCount, width } = this.board;
    const smallSize = Math.floor(vertexCount / colorCount);
    let largeLeft = vertexCount % colorCount;
    let smallLeft = colorCount - largeLeft;
    for (let color = 0; color < colorCount; color++) {
      let count = 0;
      for (let w = 0; w < width; w++) count += popCount(rows[color * width + w]);
      rowCount[color] = count;
      if (placedCount[color] > smallSize) largeLeft--;
      if (count <= smallSize) smallLeft--;
    }
    if (largeLeft < 0 || smallLeft < 0) return this.refute();
    for (let color = 0; color < colorCount; color++) {
      const placed = placedCount[color];
      const possible = rowCount[color];
      const most = placed > smallSize || largeLeft > 0 ? smallSize + 1 : smallSize;
      const least = possible <= smallSize || smallLeft > 0 ? smallSize : smallSize + 1;
      if (placed > most || possible < least) return this.refute();
      if (placed === possible || (placed < most && possible > least)) continue;
      for (let w = 0; w < width; w++) {
        if (placed === most) rows[color * width + w] &= ~unplaced[w];
        else this.confine(w, rows[color * width + w], color);
      }
      return true;
    }
    return false;
  }

  private refute(): true {
    this.isPossible = false;
    return true;
  }
}
