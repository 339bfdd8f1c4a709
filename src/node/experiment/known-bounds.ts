import { InputError } from "../../base/errors.js";
import { readTableRows } from "../files/read-text.js";
import { quoted } from "../../base/wording.js";

export interface KnownBounds {
  readonly lower?: number;
  readonly upper?: number;
}

const NAME_HEADING = /^((graph|instance|file)[ _]?)?name$|^(graph|instance|file)$/i;
const LOWER_HEADING = /lower|optimum|^(lb|opt|optimal)$/i;
const UPPER_HEADING = /upper|optimum|^(ub|opt|optimal|best([ _]known)?)$/i;
const UNKNOWN = /^([-–—?]?|n\/?a)$/i;

/** Reads a table of graphs' names and bounds. Where several columns could hold a bound, the leftmost does. */
export async function readKnownBounds(
  file: string,
  warn: (message: string) => void,
): Promise<Map<string, KnownBounds>> {
  const rows = await readTableRows(file);
  const headerIndex = rows.findIndex(({ cells }) => cells.some((cell) => NAME_HEADING.test(cell)));
  const headings = rows[headerIndex]?.cells ?? [];
  const columnOf = (pattern: RegExp): number => {
    const matches = headings.filter((heading) => pattern.test(heading));
    if (matches.length > 1) warn(`${file}: of the columns ${matches.join(", ")}, the first is used`);
    return headings.indexOf(matches[0]);
  };
  const [name, lower, upper] = [NAME_HEADING, LOWER_HEADING, UPPER_HEADING].map(columnOf);
  if (name < 0 || (lower < 0 && upper < 0)) {
    throw new InputError('it needs a column headed "name" and one headed "lower", "upper" or "optimum"', { file });
  }
  const table = new Map<string, KnownBounds>();
  for (const { cells, line } of rows.slice(headerIndex + 1)) {
    if (cells[name] === headings[name]) continue;
    const boundIn = (column: number): number | undefined => {
      const cell = cells[column] ?? "";
      if (UNKNOWN.test(cell)) return undefined;
      if (/^\d+([.,]00?)?$/.test(cell)) return Number.parseInt(cell);
      throw new InputError(`${quoted(cell)} under ${headings[column]} is not a whole number`, { file, line });
    };
    table.set(cells[name] ?? "", { lower: boundIn(lower), upper: boundIn(upper) });
  }
  return table;
}

/** A table may name the file in full or without its extensions. */
export function knownBoundsOf(table: ReadonlyMap<string, KnownBounds>, fileName: string): KnownBounds | undefined {
  const unzipped = fileName.replace(/\.gz$/i, "");
  return table.get(fileName) ?? table.get(unzipped) ?? table.get(unzipped.replace(/\.col\.b$|\.[a-z]\w*$/i, ""));
}
