import { VertexNames } from "../vertex-names.js";
import { quoted } from "../../base/wording.js";
import { isNobody, valueOf } from "./cells.js";
import type { Column } from "./column.js";
import { HeaderDoubt } from "./header-doubt.js";
import { sameCells } from "./layout.js";
import { warnOfOddNames } from "./name-checks.js";
import { describeTable } from "./reading.js";
import type { RowSink } from "./rows.js";
import { nameIn, type Table } from "./table.js";

/** Reads a table of people and items. The items are the vertices, and two conflict when a person has both. */
export class EnrolmentSink implements RowSink {
  readonly firstLine: number;
  /** The caller makes cliques of these, pausing in between. */
  readonly itemsByPerson: number[][] = [];
  private readonly people: VertexNames;
  private readonly items: VertexNames;
  private readonly personColumns: readonly Column[];
  private readonly itemColumns: readonly Column[];
  private readonly listColumns: ReadonlySet<Column>;
  private readonly doubt: HeaderDoubt;

  constructor(private readonly table: Table) {
    const { draft, layout } = table;
    this.firstLine = layout.data[0].line;
    [this.people, this.items] = [new VertexNames(draft), new VertexNames(draft)];
    [this.personColumns, this.itemColumns] = [table.withRole("person"), table.withRole("item")];
    this.listColumns = new Set([...this.personColumns, ...this.itemColumns].filter(({ holdsLists }) => holdsLists));
    this.doubt = new HeaderDoubt(table, [...this.personColumns, ...this.itemColumns]);
    for (const { heading } of table.withRole("none")) draft.ignoreAttribute("edge", heading);
    for (const [v, { heading }] of this.itemColumns.filter(({ isTickBox }) => isTickBox).entries()) {
      if (this.items.add(heading) !== v) draft.fail(`two columns have the heading ${quoted(heading)}`, table.line);
    }
  }

  addRow(cells: string[]): void {
    const { draft, layout, given, columns, sample } = this.table;
    if (layout.header && sameCells(cells, layout.header.cells)) return;
    if (given.size === 0 && cells.length > (layout.header?.cells.length ?? columns.at(-1)!.index + 1)) {
      draft.fail("this row has more cells than the others; pass --format memberships --columns PERSON,ITEM");
    }
    this.doubt.watch(cells);
    const name = nameIn(cells, this.personColumns);
    const items: number[] = [];
    for (const column of this.itemColumns) {
      for (const item of this.namesIn(cells[column.index] ?? "", column)) items.push(this.items.add(item));
    }
    if (!name && items.length > 0 && this.table.options.format !== "memberships") {
      const finding = "this row has no person, so repeat the name from above if it goes on from there";
      this.table.stop(finding, [["--format memberships", "it only declares an item"]], draft.line);
    }
    if (!name && items.length > 0 && !sample.isConverted)
      draft.warn(`line ${draft.line} has no person, so it declares an item and no conflict`, "no person");
    if (name && items.length === 0 && this.itemColumns.length === 1 && !sample.isConverted) {
      draft.warn(`${quoted(name)} on line ${draft.line} is read as a person with no item`, "lone cell");
    }
    for (const person of this.namesIn(name, this.personColumns[0])) {
      const itemsSoFar = (this.itemsByPerson[this.people.add(person)] ??= []);
      for (const item of items) itemsSoFar.push(item);
    }
  }

  finish(): string[] {
    const { table, items, people } = this;
    this.doubt.finish();
    if (items.list.length === 0) table.draft.fail("no row has both a person and an item");
    warnOfOddNames(items, table.draft);
    warnOfOddNames(people, table.draft);
    table.draft.table = describeTable(table, items.list.length, new Map(), []);
    return items.list;
  }

  private namesIn(cell: string, column: Column): string[] {
    if (column.isTickBox) {
      if (valueOf(cell) !== 0 && valueOf(cell) !== 1)
        this.table.draft.fail(`expected x, 1, 0 or nothing under each heading, found ${quoted(cell)}`);
      return valueOf(cell) === 1 ? [column.heading] : [];
    }
    const known = column.role === "item" ? this.items : this.people;
    if (cell === "" || (known.find(cell) === undefined && isNobody(cell))) return [];
    return this.listColumns.has(column) ? column.labelsIn(cell) : [cell];
  }
}
