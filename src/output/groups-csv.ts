import type { NamedGraph } from "../problem/named-graph.js";
import type { EarlierGroups } from "../result/earlier.js";
import { inPieces } from "./pieces.js";

/** What a spreadsheet would evaluate. Apostrophes are included so that the guard can be taken off again. */
const FORMULA_START = /^['\s]*[=+\-@＝＋－＠]/u;
const PLAIN_NUMBER = /^-\d+(\.\d+)?$/;

const guard = (name: string): string => (FORMULA_START.test(name) && !PLAIN_NUMBER.test(name) ? `'${name}` : name);
const unguard = (cell: string): string => (cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell);

/** One CSV cell that a spreadsheet shows as text, whichever separator its locale expects. */
export function textCell(text: string): string {
  const guarded = guard(text);
  return /[",;\p{Cc}]|^\s|\s$/u.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** A table of name and group. The byte-order mark makes spreadsheets read it as UTF-8. */
export function groupsCsv(classes: readonly (readonly string[])[], groupNames?: readonly string[]): Iterable<string> {
  return inPieces(groupRows(classes, groupNames), "\r\n");
}

function* groupRows(classes: readonly (readonly string[])[], groupNames?: readonly string[]): Generator<string> {
  yield "\ufeffname,group";
  for (const [index, members] of classes.entries()) {
    const group = groupNames ? textCell(groupNames[index]) : index + 1;
    for (const name of members) yield `${textCell(name)},${group}`;
  }
}

/** The groups in the rows, header excluded, of a table that `groupsCsv` wrote. */
export function groupsOfRows(graph: NamedGraph, rows: readonly (readonly string[])[]): EarlierGroups {
  const classes = new Map<string, string[]>();
  for (const [cell, groupCell] of rows) {
    const group = unguard(groupCell);
    if (!classes.has(group)) classes.set(group, []);
    // A spreadsheet that saves the table again may have dropped the guard itself, or composed accents anew.
    const spellings = [unguard(cell), cell, cell.normalize("NFC"), cell.normalize("NFD")];
    classes.get(group)!.push(spellings.find((name) => graph.indexOf(name) !== undefined) ?? cell);
  }
  return { classes: [...classes.values()], groupNames: [...classes.keys()] };
}
