import { utils, type WorkSheet, write } from "@e965/xlsx";
import { OutputError } from "../base/errors.js";
import type { NamedGraph } from "../problem/named-graph.js";

/** What Excel can hold. */
const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
const LONGEST_CELL = 32_767;
const WIDEST_COLUMN = 40;

/** A sheet of names and groups with the input's own columns, and one with a column for each group. Every cell is text. */
export function groupsWorkbook(
  classes: readonly (readonly string[])[],
  groupNames: readonly string[] | undefined,
  graph: NamedGraph,
): Uint8Array {
  if (graph.vertices.length >= MOST_ROWS)
    throw new OutputError("a workbook cannot hold so many names; write a .csv file");
  const nameOfGroup = (index: number): string => groupNames?.[index] ?? String(index + 1);
  const ownCells = (name: string): string[] => graph.table?.ownCells(graph.indexOf(name)!) ?? [];
  const members = classes.flatMap((names, index) => names.map((name) => [name, nameOfGroup(index), ...ownCells(name)]));
  const workbook = utils.book_new();
  utils.book_append_sheet(
    workbook,
    textSheet([["Name", "Group", ...(graph.table?.ownHeadings ?? [])], ...members]),
    "Groups",
  );
  if (classes.length <= MOST_COLUMNS) {
    const rows = [classes.map((_, index) => groupNames?.[index] ?? `Group ${index + 1}`)];
    classes.forEach((names, index) => names.forEach((name, row) => ((rows[row + 1] ??= [])[index] = name)));
    utils.book_append_sheet(workbook, textSheet(rows), "By group");
  }
  return new Uint8Array(write(workbook, { type: "array", bookType: "xlsx", bookSST: true, compression: true }));
}

/** The format "@" keeps a cell text even after someone edits it. */
function textSheet(rows: readonly (readonly string[])[]): WorkSheet {
  const cells = rows.map((row) =>
    row.map((text) => (text ? { t: "s", v: text.slice(0, LONGEST_CELL), z: "@" } : undefined)),
  );
  const widthOf = (column: number): number => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = rows[0].map((_, column) => ({ wch: Math.min(widthOf(column), WIDEST_COLUMN) + 2 }));
  return { ...utils.aoa_to_sheet(cells, { dense: true }), "!cols": widths };
}
