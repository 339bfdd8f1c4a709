import { EqcolError } from "../../../base/errors.js";
import { readData } from "../../../formats/read-graph.js";
import type { ReadOptions } from "../../../formats/read-options.js";
import { findHeader } from "../../../formats/tables/layout.js";
import { type GivenRole, ROLE_FIELDS } from "../../../formats/tables/roles.js";
import type { Row, Sample } from "../../../formats/tables/rows.js";
import type { NamedGraph } from "../../../problem/named-graph.js";
import { resolveRules } from "../../../rules/resolve.js";
import { likelierOptions, tidyList } from "./pasted.js";
import type { Input } from "./work.js";

/** An input as the readers understood it, with its rows for showing. It has either a graph or an error. */
export interface Reading {
  readonly graph?: NamedGraph;
  readonly error?: EqcolError;
  /** Those that it was read with in the end. */
  readonly options: ReadOptions;
  readonly isTable: boolean;
  readonly header?: Row;
  /** The first rows of a table but for its header, or else the lines of the text. */
  readonly rows: readonly Row[];
}

function linesOf(input: Input): Row[] {
  const lines = "text" in input ? input.text.split(/\r\n?|\n/) : [];
  return lines.map((text, index) => ({ cells: [text], line: index + 1 })).filter(({ cells }) => cells[0].trim());
}

export async function readInput(input: Input, options: ReadOptions, signal?: AbortSignal): Promise<Reading> {
  const isPasted = input.name === undefined;
  const content = "bytes" in input ? input.bytes : isPasted ? tidyList(input.text) : input.text;
  const file = input.name === undefined ? new Blob([content]) : new File([content], input.name);
  let sample: Sample | undefined;
  let outcome: Pick<Reading, "graph" | "error">;
  try {
    const graph = await readData(file, { ...options, signal, onSample: (seen) => (sample = seen) });
    // From here on, the input's own rules are known to be well formed.
    resolveRules(graph, [], { isPreview: true });
    outcome = { graph };
  } catch (error) {
    if (!(error instanceof EqcolError)) throw error;
    outcome = { error };
  }
  const header = sample?.rows[sample.isConverted ? 0 : findHeader(sample.rows, options)];
  if (isPasted && typeof content === "string") {
    const likelier = likelierOptions(options, {
      text: content,
      format: outcome.graph?.format,
      sample,
      hasHeader: !!header,
    });
    if (likelier) return readInput(input, likelier, signal);
  }
  const rows = sample?.rows.filter((row) => row !== header) ?? linesOf(input);
  return { ...outcome, options, isTable: sample !== undefined, header, rows };
}

export function givenRole({ roles = {} }: ReadOptions, column: number): GivenRole | undefined {
  return (Object.keys(ROLE_FIELDS) as GivenRole[]).find((role) => roles[ROLE_FIELDS[role]]?.includes(String(column)));
}

/** Gives a column, counted from 1, its role. A column that is called a name joins those that already are. */
export function withRole(reading: Reading, column: number, role: GivenRole): ReadOptions {
  const { options } = reading;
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
