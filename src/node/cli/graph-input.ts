import { type Command, Option } from "commander";
import { type ColumnRoles, FORMATS, type GraphFormat, type ReadOptions } from "../../formats/read-options.js";
import { flagOf, type GivenRole, ROLE_FIELDS } from "../../formats/tables/roles.js";
import type { NamedGraph } from "../../problem/named-graph.js";
import { listed } from "../../base/wording.js";
import { collect } from "./arguments.js";
import { printable } from "../../base/printable.js";
import type { RuleFlags } from "./rule-flags.js";
import { blameMemoryOn } from "./memory-watch.js";
import { warn } from "./streams.js";

/** The values that commander gives for the options of `addGraphOptions`. */
export interface GraphFlags extends ColumnRoles {
  format?: GraphFormat;
  columns?: string;
  header?: boolean;
  sheet?: string;
  encoding?: string;
}

const ROLE_HELP: Record<GivenRole, string> = {
  name: "The name of each row, or its parts.",
  apart: "Whom each must not share a group with. Also COLUMN=VALUE, for the pairs with that value.",
  together: "Whom each must share a group with, or a label such as a family.",
  "wish-apart": "Whom each would rather not share a group with.",
  "wish-together": "Whom each would like to share a group with.",
  allowed: "The groups that each may take. One pins them.",
  "wish-group": "The group that each would like.",
  attribute: "No rule, but available to --spread and the like.",
  none: "Not read.",
};

/** Adds the options that every command with a GRAPH argument shares. */
export function addGraphOptions(command: Command): Command {
  const options = [
    new Option("--format <name>", "The graph's format. By default it is detected.").choices(FORMATS),
    new Option("--columns <a,b>", "The table columns that hold the names, by heading or number."),
    new Option("--header", "The first row holds headings or, in an edge list, the size."),
    new Option("--no-header", "The first row is data."),
    new Option("--sheet <name>", "The sheet of an Excel workbook, by name or number."),
    new Option("--encoding <label>", "The text's encoding, such as windows-1250, shift_jis or gbk."),
  ];
  for (const option of options) command.addOption(option.helpGroup("Reading the graph:"));
  for (const [role, help] of Object.entries(ROLE_HELP) as [GivenRole, string][]) {
    const option = new Option(`${flagOf(role)} <columns>`, help).argParser(collect);
    command.addOption(option.helpGroup("Roles of a table's columns, by heading or number:"));
  }
  return command;
}

export function readOptionsOf(flags: GraphFlags & RuleFlags): ReadOptions {
  const {
    format,
    columns,
    header,
    sheet,
    encoding,
    spread = [],
    evenTotals = [],
    evenMeans = [],
    capacity = [],
    within = [],
  } = flags;
  const roles = Object.values(ROLE_FIELDS).flatMap((field) => (flags[field] ? [[field, flags[field]]] : []));
  const attributes = [...spread, ...evenTotals, ...evenMeans, ...[...capacity, ...within].map(([name]) => name)];
  return {
    format,
    columns: columns?.split(",").map((column) => column.trim()),
    header,
    roles: roles.length > 0 ? Object.fromEntries(roles) : undefined,
    sheet,
    encoding,
    attributesInUse: attributes.flatMap((name) => [name, ...name.split(",")]),
  };
}

/** A line or two on how a table was read. A file of rules may use any attribute, so none is then called unused. */
export function readingOf({ table }: NamedGraph, flags: RuleFlags): string[] {
  if (!table) return [];
  const { statements, unused, suggestion } = table;
  const rest = flags.rules
    ? `Other columns: ${listed(unused)}`
    : `Not used: ${listed(unused)}${suggestion ? ` (try ${suggestion})` : ""}`;
  return [`Read ${statements.join("; ")}`, ...(unused.length > 0 ? [rest] : [])].map(printable);
}

/** Reads a command's graph and shows the reader's warnings. */
export async function readNamedGraph(path: string, flags: GraphFlags, signal?: AbortSignal): Promise<NamedGraph> {
  const { readGraph } = await import("../files/read-graph.js");
  blameMemoryOn(path === "-" ? "the graph on standard input" : path);
  return readGraph(path, { ...readOptionsOf(flags), signal });
}

/** The same, with its warnings shown. */
export async function loadGraph(path: string, flags: GraphFlags): Promise<NamedGraph> {
  const graph = await readNamedGraph(path, flags);
  graph.warnings.forEach(warn);
  return graph;
}

/** The path by which an output can be compared with this input, which the shell may have redirected from a file. */
export function fileBehind(path: string): string {
  return path === "-" ? "/dev/stdin" : path;
}
