import type { GraphDraft } from "../graph-draft.js";
import { bytesOf } from "../input/bytes.js";
import { END_OF_LINE, LineScanner } from "../input/line-scanner.js";
import type { Source } from "../input/source.js";
import { numberedNames } from "../vertex-names.js";
import { counted } from "../../base/wording.js";

const [COMMENT] = bytesOf("%");
const BANNER = /^\s*%+ ?MatrixMarket(.*)/i;
const QUALIFIERS = /^\s+matrix\s+(coordinate|array)\s+(real|double|integer|complex|pattern)\b\s*(\S*)/;

/** Reads a square matrix as the graph with an edge for each entry that is off the diagonal and not zero. */
export async function readMatrixMarket({ chunks, head }: Source, draft: GraphDraft): Promise<string[]> {
  const lines = new MatrixLines(BANNER.exec(head)?.[1].toLowerCase(), draft);
  await lines.scanner.scan(chunks, () => lines.read());
  return lines.finish();
}

class MatrixLines {
  readonly scanner: LineScanner;
  private readonly isArray: boolean;
  /** How many numbers an entry's value has, when the banner tells. */
  private readonly valueFields: number | undefined;
  /** How far below the diagonal the columns of an array start, unless it holds them whole. */
  private readonly triangleOffset: number | undefined;
  private size = -1;
  /** Undefined when the size line is missing. */
  private declaredEntries: number | undefined;
  private entries = 0;
  private row = 0;
  private column = 0;

  constructor(
    banner: string | undefined,
    private readonly draft: GraphDraft,
  ) {
    this.scanner = new LineScanner(draft);
    if (banner === undefined) draft.warn("there is no %%MatrixMarket line; the file was read as a coordinate matrix");
    const [, layout, field, symmetry] =
      banner === undefined
        ? []
        : (QUALIFIERS.exec(banner) ??
          draft.fail('expected a banner like "%%MatrixMarket matrix coordinate real general"', 1));
    this.isArray = layout === "array";
    if (field) this.valueFields = field === "pattern" ? 0 : field === "complex" ? 2 : 1;
    if (symmetry && symmetry !== "general") this.triangleOffset = symmetry === "skew-symmetric" ? 1 : 0;
  }

  read(): void {
    const first = this.scanner.peek();
    if (first === COMMENT || first === END_OF_LINE) return;
    if (this.size < 0) return this.readSize();
    if (this.entries++ === this.declaredEntries) {
      this.draft.fail(`more entries than the ${this.declaredEntries} that the size line declares`);
    }
    if (this.isArray) this.readArrayEntry();
    else this.readCoordinateEntry();
  }

  finish(): string[] {
    if (this.size < 0) this.draft.fail('there is no size line, "ROWS COLUMNS ENTRIES"');
    if (this.entries < (this.declaredEntries ?? 0)) {
      const found = counted(this.entries, "entry", "entries");
      this.draft.fail(`the file is cut short: it has ${found}, and the size line declares ${this.declaredEntries}`);
    }
    return numberedNames(this.size);
  }

  private readSize(): void {
    const { scanner, draft } = this;
    const rows = scanner.integer("the number of rows");
    const columns = scanner.integer("the number of columns");
    this.size = rows;
    if (!this.isArray && !this.valueFields && scanner.atEnd()) {
      draft.warn("there is no size line, so the highest index is taken as the number of vertices");
      return draft.addEdge(this.vertexAt(rows), this.vertexAt(columns));
    }
    if (rows !== columns)
      draft.fail(`the matrix has ${rows} rows and ${columns} columns, but a graph needs a square one`);
    draft.checkVertexCount(rows);
    if (this.isArray) {
      const side = rows - (this.triangleOffset ?? 0);
      this.declaredEntries = this.triangleOffset === undefined ? rows * rows : (side * (side + 1)) / 2;
      this.row = this.triangleOffset ?? 0;
    } else {
      this.declaredEntries = scanner.integer("the number of entries");
      draft.checkEdgeCount(this.declaredEntries);
    }
    if (!scanner.atEnd()) scanner.failExpecting("the end of the size line");
  }

  private readCoordinateEntry(): void {
    const row = this.vertexAt(this.scanner.integer("a row number"));
    const column = this.vertexAt(this.scanner.integer("a column number"));
    if (this.readIsNonZero()) this.draft.addEdge(row, column);
    else this.draft.warn("entries that are listed with the value 0 are not edges");
  }

  /** An array lists its values column by column. */
  private readArrayEntry(): void {
    if (this.readIsNonZero()) this.draft.addEdge(this.row, this.column);
    if (++this.row < this.size) return;
    this.column++;
    this.row = this.triangleOffset === undefined ? 0 : this.column + this.triangleOffset;
  }

  private readIsNonZero(): boolean {
    const { scanner } = this;
    if (!this.valueFields && scanner.atEnd()) return true;
    const real = scanner.number("a value");
    const imaginary = this.valueFields === 2 ? scanner.number("an imaginary part") : 0;
    if (!scanner.atEnd()) scanner.failExpecting("the end of the line");
    if ((real !== 0 && real !== 1) || imaginary !== 0) this.draft.ignoreEdgeWeights();
    return real !== 0 || imaginary !== 0;
  }

  private vertexAt(index: number): number {
    if (this.declaredEntries === undefined) {
      this.draft.checkVertexCount(index);
      this.size = Math.max(this.size, index);
    }
    if (index < 1 || index > this.size) this.draft.fail(`index ${index} is out of range 1 to ${this.size}`);
    return index - 1;
  }
}
