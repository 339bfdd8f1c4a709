import { integerOf, type VertexNames } from "../vertex-names.js";
import { quoted } from "../../base/wording.js";
import { isNumeric } from "./cells.js";
import { advice, type Choice, flagFor } from "./doubt.js";
import type { Table } from "./table.js";

const CELLS_KEPT = 1000;

/** Watches the cells that are not read, however far down, since leaving out a name there would lose a rule. */
export class StrayCells {
  /** The number of cells in the first row that had a pair. */
  width = 0;
  private isRagged = false;
  private readonly isRead: boolean[] = [];
  /** Some of the unread cells, each with its line. */
  private readonly cells = new Map<string, number>();

  constructor(private readonly table: Table) {
    for (const column of table.columns) {
      const isJudged = column.role === "attribute" ? table.sample.isWhole : (column.role ?? "none") !== "none";
      this.isRead[column.index] = isJudged || table.given.has(column);
    }
  }

  watch(cells: readonly string[]): void {
    if (cells.length < 2) return;
    this.width ||= cells.length;
    if (cells.length !== this.width) this.isRagged = true;
    const { layout, sample, draft } = this.table;
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (this.isRead[column] || cell === "" || this.cells.has(cell)) continue;
      const hasHeading = layout.header !== undefined && column < layout.header.cells.length;
      if (!hasHeading && (layout.header || !sample.delimiter) && !isNumeric(cell)) {
        const where = layout.header ? "beyond the last heading" : "after the two names";
        const finding = `${quoted(cell)} stands ${where}; put quotes around a name or a list of several parts`;
        draft.fail(advice(finding, this.choices(column)).replace("; pass", ", or pass"));
      }
      if (this.cells.size < CELLS_KEPT && !(hasHeading && (integerOf(cell) >= 0 || isNumeric(cell)))) {
        this.cells.set(cell, draft.line);
      }
    }
  }

  finish(names: VertexNames): void {
    const { draft, areColumnsNamed } = this.table;
    for (const [cell, line] of this.cells) {
      const isWeight = isNumeric(cell);
      if (names.find(cell) !== undefined && (!isWeight || this.isRagged)) {
        const finding = advice(
          `${quoted(cell)} is a vertex, but stands outside the columns that are read`,
          this.choices(),
        );
        if (!areColumnsNamed) draft.fail(finding, line);
        draft.warn(`line ${line}: ${finding}`, "unread names");
      } else if (isWeight) draft.ignoreEdgeWeights(cell.startsWith("-"));
      else if (!areColumnsNamed) {
        draft.warn(
          `only two columns are read, and not ${quoted(cell)} on line ${line}; --columns picks others`,
          "unread",
        );
      }
    }
  }

  private choices(column?: number): Choice[] {
    const { layout, names, related, isRoster, sample } = this.table;
    if (isRoster && column !== undefined) return [[`--ignore ${column + 1}`, "it is a note"]];
    const pair: Choice = [flagFor("columns", names[0], ...related), "the other cells do not count"];
    if (layout.header) return [pair];
    const asList: Choice[] = sample.delimiter ? [] : [["--format csv", "each line is one full name"]];
    return [
      ["--format adjlist", "the first on a line conflicts with the rest"],
      ["--format enrolments", "all do"],
      ...asList,
      pair,
    ];
  }
}
