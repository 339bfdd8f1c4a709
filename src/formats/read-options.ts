import { OptionError } from "../base/errors.js";
import { quoted } from "../base/wording.js";
import { ROLE_FIELDS } from "./tables/roles.js";
import type { Sample } from "./tables/rows.js";

const TABLE_FORMATS = ["edges", "csv", "tsv", "matrix", "enrolments", "memberships", "xlsx"] as const;

export const FORMATS = [
  "dimacs",
  "dimacs-binary",
  "pace",
  ...TABLE_FORMATS,
  "adjlist",
  "mtx",
  "metis",
  "graph6",
  "sparse6",
  "graphml",
  "gml",
  "dot",
  "json",
] as const;

/** The name of a graph file format. */
export type GraphFormat = (typeof FORMATS)[number];

/**
 * The roles of a table's columns, each column as its heading or its number counted from 1. In a table of pairs, an entry
 * such as "Rule=red" gives the role to the rows with that value.
 */
export interface ColumnRoles {
  /** The name of each row, or its parts. */
  names?: readonly string[];
  /** Whom they must not share a group with. Where the cells are labels, those who share one. */
  apart?: readonly string[];
  /** Whom they must share a group with. Where the cells are labels, those who share one. */
  together?: readonly string[];
  /** Like `apart`, at a cost of 1. */
  wishApart?: readonly string[];
  /** Like `together`, at a cost of 1. */
  wishTogether?: readonly string[];
  /** The groups that they may take. */
  allowed?: readonly string[];
  /** The group that they would like, at a cost of 1. */
  wishGroup?: readonly string[];
  /** No rule, but available to rules under its heading. */
  attributes?: readonly string[];
  /** Not read at all. */
  ignore?: readonly string[];
}

/** How to read a graph file. */
export interface ReadOptions {
  /** The file's format. By default it is detected from the content and the extension. */
  format?: GraphFormat;
  /** The columns of a table that hold the names, each as its heading or its number counted from 1. */
  columns?: readonly string[];
  /** Whether a table starts with a row of headings, or an edge list with its size. By default it is detected. */
  header?: boolean;
  /** What a table's columns are for. Those not listed get their roles from their headings and cells. */
  roles?: ColumnRoles;
  /** The sheet of a workbook, by name or by number from 1. By default, the first with a table. */
  sheet?: string;
  /** The text's encoding, as any label that `TextDecoder` knows. By default it is detected. */
  encoding?: string;
  /** @internal The attributes that the caller's rules speak of, whose columns are therefore no rules themselves. */
  attributesInUse?: readonly string[];
  /** @internal Is shown the first rows of a table, before anything is made of them. */
  onSample?: (sample: Sample) => void;
  /** Stops the reading, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export function isTableFormat(format: GraphFormat): boolean {
  return TABLE_FORMATS.some((name) => name === format);
}

export function checkReadOptions(options: ReadOptions): void {
  if (typeof options !== "object" || options === null) throw new OptionError("the read options must be an object");
  const {
    format,
    columns,
    header,
    roles,
    sheet,
    encoding,
    attributesInUse: _,
    onSample: __,
    signal,
    ...others
  } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new OptionError(
      `unknown read option ${quoted(unknown)}; the options are format, columns, header, roles, sheet, encoding and signal`,
    );
  }
  if (format !== undefined && !FORMATS.includes(format)) {
    throw new OptionError(`unknown format ${quoted(String(format))}; the formats are ${FORMATS.join(", ")}`);
  }
  if (columns !== undefined && !isColumnList(columns, 2)) {
    throw new OptionError("columns must list two or more headings or numbers as text, as in --columns from,to or 2,3");
  }
  if (header !== undefined && typeof header !== "boolean") throw new OptionError("header must be true or false");
  if (roles !== undefined) checkRoles(roles);
  if (sheet !== undefined && (typeof sheet !== "string" || sheet === ""))
    throw new OptionError("sheet must be a name or a number as text");
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw new OptionError(`unknown encoding ${quoted(String(encoding))}; try utf-8, windows-1250, shift_jis or gbk`);
  }
  if (signal !== undefined && !(signal instanceof AbortSignal)) throw new OptionError("signal must be an AbortSignal");
}

export function isEncoding(label: string): boolean {
  try {
    return typeof label === "string" && new TextDecoder(label).encoding !== "";
  } catch {
    return false;
  }
}

function checkRoles(roles: ColumnRoles): void {
  const fields: string[] = Object.values(ROLE_FIELDS);
  if (typeof roles !== "object" || roles === null) throw new OptionError("roles must be an object");
  for (const [field, columns] of Object.entries(roles)) {
    if (!fields.includes(field))
      throw new OptionError(`unknown role ${quoted(field)}; the roles are ${fields.join(", ")}`);
    if (columns !== undefined && !isColumnList(columns, 1))
      throw new OptionError(`the role ${field} must list headings or numbers as text`);
  }
}

function isColumnList(columns: unknown, fewest: number): boolean {
  return (
    Array.isArray(columns) &&
    columns.length >= fewest &&
    columns.every((column) => typeof column === "string" && column.trim() !== "")
  );
}
