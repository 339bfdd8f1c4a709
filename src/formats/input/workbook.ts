import { type CellObject, type Range, read, type WorkSheet } from "@e965/xlsx";
import { counted, listed, quoted } from "../../base/wording.js";
import type { GraphDraft } from "../graph-draft.js";
import { LIMITS } from "../limits.js";
import { type Row, tidied } from "../tables/rows.js";
import { unpackedWithinLimit } from "./zip.js";

/** How far down a header may stand. */
const TOP_ROWS = 10;

type Grid = (string | undefined)[][];

interface Sheet {
  readonly name: string;
  readonly rows: Row[];
}

/** One sheet of an Excel workbook as rows of text: the `wanted` one, or else the first that `isLikely` or has a table. */
export function readSheet(
  bytes: Uint8Array,
  wanted: string | undefined,
  draft: GraphDraft,
  isLikely: (rows: readonly Row[]) => boolean,
): Row[] {
  const unpacked = unpackedWithinLimit(bytes, draft);
  let workbook;
  try {
    workbook = read(unpacked, {
      type: "array",
      dense: true,
      cellHTML: false,
      cellNF: true,
      sheetStubs: true,
      WTF: false,
    });
  } catch (error) {
    draft.fail(`the workbook is damaged: ${(error as Error).message}`);
  }
  const { SheetNames: names, Sheets: sheets } = workbook;
  const rowsIn = (name: string): Row[] =>
    rowsOf(Object.hasOwn(sheets, name) ? sheets[name] : draft.fail(`the sheet ${quoted(name)} is damaged`), draft);
  const choose = (sheet: Sheet): Row[] => {
    refuseBareFormulas(sheets[sheet.name], draft);
    return sheet.rows;
  };
  if (wanted !== undefined) {
    const name =
      names.find((other) => other.toLowerCase() === wanted.toLowerCase()) ??
      (/^\d+$/.test(wanted) ? names[Number(wanted) - 1] : undefined);
    if (name === undefined)
      draft.fail(`--sheet asks for ${quoted(wanted)}, but the sheets are ${listed(names.map(quoted))}`);
    return choose({ name, rows: rowsIn(name) });
  }
  const visible = names
    .filter((_, index) => !workbook.Workbook?.Sheets?.[index]?.Hidden)
    .map((name) => ({ name, rows: rowsIn(name) }));
  const tables = visible.filter(({ rows }) => rows.length > 1);
  const chosen =
    tables.find(({ rows }) => isLikely(rows)) ?? tables[0] ?? visible[0] ?? draft.fail("the workbook has no sheet");
  const others = tables.filter((sheet) => sheet !== chosen).map(({ name }) => quoted(name));
  if (others.length > 0) {
    draft.warn(
      `only the sheet ${quoted(chosen.name)} is read, and no rule in ${listed(others)}; --sheet picks another`,
    );
  }
  return choose(chosen);
}

/** Visits only the cells that exist, however far apart they are. */
function cellsOf(sheet: WorkSheet, visit: (cell: CellObject, row: number, column: number) => void): void {
  const data = sheet["!data"] ?? [];
  for (const row of Object.keys(data).map(Number)) {
    for (const column of Object.keys(data[row] ?? []).map(Number))
      if (data[row][column]) visit(data[row][column], row, column);
  }
}

function rowsOf(sheet: WorkSheet, draft: GraphDraft): Row[] {
  const grid: Grid = [];
  let spanned = 0;
  cellsOf(sheet, (cell, row, column) => {
    const text = textOf(cell);
    if (!text) return;
    spanned += column + 1 - (grid[row] ??= []).length;
    if (spanned > LIMITS.workbookCells) refuseSpan(draft);
    grid[row][column] = text;
  });
  fillMerged(grid, sheet["!merges"] ?? [], draft);
  const rows: Row[] = [];
  grid.forEach((cells, index) => {
    const last = cells?.findLastIndex(Boolean) ?? -1;
    if (last >= 0) rows.push({ cells: Array.from(cells.slice(0, last + 1), (cell) => cell ?? ""), line: index + 1 });
  });
  return rows;
}

function refuseSpan(draft: GraphDraft): never {
  return draft.fail(`a sheet spans more than the limit of ${LIMITS.workbookCells / 1e6} million cells`);
}

/** A formula stands for its stored value. A number keeps all its digits, unless it is shown as a date or padded with zeros. */
function textOf(cell: CellObject): string {
  if (cell.v === undefined || cell.t === "z") return "";
  const format = String(cell.z ?? "General").replace(/"[^"]*"|\[[^\]]*\]|General/gi, "");
  const isShown = cell.t !== "n" || /^0{2,}$|[dmyh]/i.test(format);
  const text =
    cell.t === "s"
      ? String(cell.v)
      : isShown
        ? (cell.w ?? String(cell.v))
        : String(Number(Number(cell.v).toPrecision(15)));
  return tidied(text.replace(/\r\n?/g, "\n")).trim();
}

/** Every cell of a merged range has its value, except across a title. A header of two rows becomes one. */
function fillMerged(grid: Grid, merges: readonly Range[], draft: GraphDraft): void {
  const isAcross = ({ s, e }: Range): boolean => e.c > s.c;
  const tall = merges.find((range) => range.s.r < TOP_ROWS && range.e.r === range.s.r + 1 && !isAcross(range));
  const isTwoTiered =
    tall && merges.some((range) => range.s.r === tall.s.r && range.e.r === tall.s.r && isAcross(range));
  const titles = new Set(
    merges.filter((range) => isAcross(range) && (grid[range.s.r]?.filter(Boolean).length ?? 0) < 2),
  );
  let filled = 0;
  for (const range of merges) {
    const { s, e } = range;
    const value = grid[s.r]?.[s.c];
    if (!value || titles.has(range)) continue;
    filled += (e.r - s.r + 1) * (e.c + 1);
    if (filled > LIMITS.workbookCells) refuseSpan(draft);
    for (let row = s.r; row <= e.r; row++)
      for (let column = s.c; column <= e.c; column++) (grid[row] ??= [])[column] = value;
  }
  if (!isTwoTiered) return;
  const [upper = [], lower = []] = [grid[tall.s.r], grid[tall.e.r]];
  const joined = (column: number): string => [...new Set([upper[column], lower[column]])].filter(Boolean).join(" ");
  grid[tall.e.r] = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => joined(column));
  grid[tall.s.r] = [];
}

function refuseBareFormulas(sheet: WorkSheet, draft: GraphDraft): void {
  let [unsolved, first] = [0, 0];
  cellsOf(sheet, (cell, row) => {
    const isBare = cell.f !== undefined && cell.t !== "s" && (cell.v === undefined || cell.t === "z");
    if (isBare && unsolved++ === 0) first = row + 1;
  });
  if (unsolved === 0) return;
  const finding = `${counted(unsolved, "formula has", "formulas have")} no stored value`;
  draft.fail(`${finding}; open the workbook in a spreadsheet program and save it again`, first);
}
