import { InputError } from "../../base/errors.js";
import { readText, readWorkbookRows } from "../files/read-text.js";
import { quoted } from "../../base/wording.js";
import type { NamedGraph } from "../../problem/named-graph.js";
import { groupsOfRows } from "../../output/groups-csv.js";
import { type EarlierGroups, groupsOfResult } from "../../result/earlier.js";
import { readResultFile } from "../files/read-result.js";

const HEADINGS = ["name", "group"];
/** Characters, which leave room for a title and a few more columns. */
const HEADER_WITHIN = 2000;

async function readCsvRows(file: string): Promise<string[][]> {
  const { parse } = await import("csv-parse/sync");
  const text = await readText(file);
  const delimiter = /(?:^|[,;\t]) *"?(?:name|group)"? *([,;\t])/im.exec(text.slice(0, HEADER_WITHIN))?.[1];
  if (!delimiter) return [];
  try {
    return parse(text, {
      delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      trim: true,
      relax_column_count: true,
      skip_records_with_empty_values: true,
    });
  } catch (error) {
    const { message, lines } = error as Error & { lines?: number };
    throw new InputError(message, { file, line: lines });
  }
}

async function readGroupRows(file: string): Promise<string[][]> {
  const rows = /\.csv$/i.test(file)
    ? await readCsvRows(file)
    : (await readWorkbookRows(file)).map(({ cells }) => cells);
  const columnsIn = (row: readonly string[]): number[] =>
    HEADINGS.map((heading) => row.findIndex((cell) => cell.toLowerCase() === heading));
  const header = rows.findIndex((row) => !columnsIn(row).includes(-1));
  if (header < 0) throw new InputError('a table of groups begins with the header "name,group"', { file, line: 1 });
  const columns = columnsIn(rows[header]);
  const members = rows.slice(header + 1).map((row) => columns.map((column) => row[column] ?? ""));
  const nameless = members.find(([name]) => !name);
  if (nameless) throw new InputError(`a row of the group ${quoted(nameless[1])} has no name`, { file });
  const ungrouped = members.find(([, group]) => !group);
  if (ungrouped) throw new InputError(`${quoted(ungrouped[0])} has no group`, { file });
  return members;
}

/** The groups in a .json, .csv or .xlsx file that an earlier run wrote. `role` words the errors, as in "the hint". */
export async function readEarlierGroups(graph: NamedGraph, file: string, role: string): Promise<EarlierGroups> {
  if (/\.html?$/i.test(file)) {
    throw new InputError(`a page cannot be ${role}; save a .json or .csv file as well`, { file });
  }
  if (/\.(csv|xlsx)$/i.test(file)) return { ...groupsOfRows(graph, await readGroupRows(file)), file };
  return groupsOfResult(await readResultFile(file), role, file);
}
