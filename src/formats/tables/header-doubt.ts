import { quoted } from "../../base/wording.js";
import type { Column } from "./column.js";
import { advice, type Choice, flagFor } from "./doubt.js";
import type { Row } from "./rows.js";
import type { Table } from "./table.js";

/** Watches a first row that could be headings. It is data once any other row, however far down, repeats a name of it. */
export class HeaderDoubt {
  private row: Row | undefined;
  private readonly names: string[];

  constructor(
    private readonly table: Table,
    private readonly columns: readonly Column[],
  ) {
    this.row = table.layout.possibleHeader;
    this.names = columns.map(({ index }) => this.row?.cells[index] ?? "").filter(Boolean);
  }

  watch(cells: readonly string[]): void {
    if (!this.row || this.table.draft.line === this.row.line) return;
    if (this.columns.some(({ index }) => this.names.includes(cells[index]))) this.row = undefined;
  }

  /** Spreadsheets usually have a header, and edge lists usually do not. */
  finish(): void {
    if (!this.row) return;
    const { draft, sample } = this.table;
    const finding = `${quoted(this.row.cells.join(", "))} may be headings, since these names appear nowhere else`;
    if (sample.delimiter) draft.fail(advice(finding, this.choices()), this.row.line);
    draft.warn(advice(`line ${this.row.line} is read as an edge, but ${finding}`, this.choices()));
  }

  private choices(): Choice[] {
    const { given, columns, related } = this.table;
    const isPair = given.size === 0 && related.length === 1 && related[0].role === "apart";
    if (!isPair)
      return [
        ["--header", "they are"],
        ["--no-header", "they are data"],
      ];
    const [first, second] = this.columns;
    const asPairs: Choice[] = [
      [`--header ${flagFor("columns", first, second)}`, "they are, and the two on a row must be apart"],
      [`--header ${flagFor("name", first)} ${flagFor("together", second)}`, "they must be together"],
    ];
    const asNames: Choice = [`--no-header ${flagFor("name", first, second)}`, "each row is one person's full name"];
    return [
      ...(columns.length === 2 ? asPairs : [["--header", "they are"] as const]),
      ["--no-header", "it is a conflict like the rest"],
      ...(first.sharesValuesWith(second) ? [] : [asNames]),
    ];
  }
}
