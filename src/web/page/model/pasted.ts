// What is pasted is a list of people far more often than a file is, so a few doubtful shapes are read that way.
import type { ReadOptions } from "../../../formats/read-options.js";
import { isNumeric } from "../../../formats/tables/cells.js";
import type { Sample } from "../../../formats/tables/rows.js";

const BULLET = /^\s*(\d+[.)]|[-*•])\s+/;

/** "Ann, Bo, Cy" on a single line becomes three lines, and a numbered list loses its numbers. */
export function tidyList(text: string): string {
  if (/^[^\n"[{]*$/.test(text.trim())) return text.replace(/[,;\t]/g, "\n");
  const lines = text.split("\n");
  const isBulleted = lines.every((line) => BULLET.test(line) || line.trim() === "");
  return isBulleted ? lines.map((line) => line.replace(BULLET, "")).join("\n") : text;
}

/** Names beside a category or a number, copied without their headings, would pass for pairs. */
function isRoster({ rows }: Sample): boolean {
  const names = new Set(rows.map(({ cells }) => cells[0]));
  const details = rows.map(({ cells }) => cells[1]).filter(Boolean);
  const areDetails = details.every(isNumeric) || 2 * new Set(details).size <= details.length + 1;
  const areNames = names.size === rows.length && ![...names].some(isNumeric);
  return areNames && details.length > 1 && areDetails && !details.some((detail) => names.has(detail));
}

interface FirstReading {
  readonly text: string;
  readonly format?: string;
  readonly sample?: Sample;
  readonly hasHeader: boolean;
}

/** Options under which to read pasted text again, if the first reading is unlikely to be what was meant. */
export function likelierOptions(options: ReadOptions, first: FirstReading): ReadOptions | undefined {
  const { text, format, sample, hasHeader } = first;
  if (options.format || options.columns || options.roles) return undefined;
  // "Mary Ann" on a line is one person and no pair, and "Bo" is no graph6 code.
  const isOneColumn = sample
    ? !sample.delimiter && /\p{L}/u.test(text)
    : format === "graph6" && /^[a-z\s]+$/i.test(text);
  if (isOneColumn) return { ...options, format: "tsv" };
  if (!sample || hasHeader || !isRoster(sample)) return undefined;
  return { ...options, header: false, roles: { names: ["1"], attributes: ["2"] } };
}
