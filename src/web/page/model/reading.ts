import { EqcolError } from "../../../base/errors.js";
import { readData } from "../../../formats/read-graph.js";
import type { ReadOptions } from "../../../formats/read-options.js";
import { findHeader } from "../../../formats/tables/layout.js";
import { type GivenRole, ROLE_FIELDS } from "../../../formats/tables/roles.js";
import type { Row, Sample } from "../../../formats/tables/rows.js";
import type { NamedGraph } from "../../../problem/named-graph.js";
import { resolveRules } from "../../../rules/resolve.js";
import type { Input } from "./work.js";

/** An input as the readers understood it, with its rows for showing. It has either a graph or an error. */
export interface Reading {
  readonly graph?: NamedGraph;
  readonly error?: EqcolError;
  readonly isTable: boolean;
  readonly header?: Row;
  /** The first rows of a table but for its header, or else the lines of the text. */
  readonly rows: readonly Row[];
}

function linesOf(input: Input): Row[] {
  const lines = "text" in input ? input.text.split(/\r\n?|\n/) : [];
  return lines.map((text, index) => ({ cells: [text], line: index + 1 })).filter(({ cells }) => cells[0].trim());
}

/** Someone who pastes "Mary Ann" on a line means one person, where the same line in a file may be a pair. */
const isListOfNames = ({ delimiter, rows }: Sample): boolean =>
  delimiter === undefined && rows.some(({ cells }) => /\p{L}/u.test(cells[0]));

/** "Ann, Bo, Cy" on a single line is a list too. */
const oneNameALine = (text: string): string => (/^[^\n\t"[{]*$/.test(text.trim()) ? text.replace(/[,;]/g, "\n") : text);

export async function readInput(input: Input, options: ReadOptions): Promise<Reading> {
  const isPasted = input.name === undefined;
  const content = "bytes" in input ? input.bytes : isPasted ? oneNameALine(input.text) : input.text;
  const file = input.name === undefined ? new Blob([content]) : new File([content], input.name);
  let sample: Sample | undefined;
  let outcome: Pick<Reading, "graph" | "error">;
  try {
    const graph = await readData(file, { ...options, onSample: (seen) => (sample = seen) });
    // From here on, the input's own rules are known to be well formed.
    resolveRules(graph, [], { isPreview: true });
    outcome = { graph };
  } catch (error) {
    if (!(error instanceof EqcolError)) throw error;
    outcome = { error };
  }
  if (!sample) return { ...outcome, isTable: false, rows: linesOf(input) };
  if (isPasted && !options.format && isListOfNames(sample)) return readInput(input, { ...options, format: "tsv" });
  const header = sample.rows[sample.isConverted ? 0 : findHeader(sample.rows, options)];
  return { ...outcome, isTable: true, header, rows: sample.rows.filter((row) => row !== header) };
}

export function givenRole({ roles = {} }: ReadOptions, column: number): GivenRole | undefined {
  return (Object.keys(ROLE_FIELDS) as GivenRole[]).find((role) => roles[ROLE_FIELDS[role]]?.includes(String(column)));
}

/** Gives a column, counted from 1, its role. A column that is called a name joins those that already are. */
export function withRole(options: ReadOptions, reading: Reading, column: number, role: GivenRole): ReadOptions {
  const numberOf = (argument: string): string =>
    String((reading.header?.cells.indexOf(argument) ?? -1) + 1 || argument);
  const found = reading.graph?.table?.columns.filter((other) => other.role === "name") ?? [];
  const given = { ...options.roles };
  if (role === "name") given.names ??= found.map(({ number }) => String(number));
  const roles = Object.values(ROLE_FIELDS).flatMap((field) => {
    const columns = (given[field] ?? []).map(numberOf).filter((other) => other !== String(column));
    if (field === ROLE_FIELDS[role]) columns.push(String(column));
    return columns.length > 0 ? [[field, columns]] : [];
  });
  return { ...options, columns: undefined, roles: Object.fromEntries(roles) };
}
