import type { Command } from "commander";
import { degree, density, type Graph } from "../../../core/graph.js";
import type { NamedGraph, TableReading } from "../../problem/named-graph.js";
import { summarizeRules } from "../../rules/summary.js";
import { addGraphOptions, type GraphFlags, loadGraph } from "./graph-input.js";
import { printable, printableJson } from "../../base/printable.js";
import { addRuleOptions, loadBook, type RuleFlags } from "./rule-flags.js";
import { print, warn } from "./streams.js";

const NAMES_SHOWN = 8;

const EXAMPLES = `
Examples:
  eqcol info queen8_8.col
  eqcol info pupils.csv --names Pupil --apart "Not with" --json`;

interface GraphInfo {
  name: string | null;
  format: string | null;
  vertices: number;
  edges: number;
  density: number;
  degrees: { min: number; mean: number; max: number };
  isolatedVertices: number;
  /** The first few names, which show at a glance whether a table was read as meant. */
  firstVertices: string[];
  warnings: readonly string[];
  /** In words, when there are any. */
  rules?: string[];
  /** For a table, what each column is read as. */
  columns?: TableReading["columns"];
}

export function addInfoCommand(program: Command): void {
  const command = program
    .command("info")
    .description("show how a graph file is read: its format, size, degrees, first names and rules")
    .argument("<graph>", "a graph file, or - for standard input");
  addGraphOptions(addRuleOptions(command))
    .option("--json", "Print the description as JSON.")
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, flags: GraphFlags & RuleFlags & { json?: boolean }) => {
      const graph = await loadGraph(path, flags);
      const book = await loadBook(graph, flags, { isPreview: true });
      book?.warnings.forEach(warn);
      const rules = book && { warnings: [...graph.warnings, ...book.warnings], rules: summarizeRules(book) };
      const info = { ...describe(graph), ...rules };
      await print(`${flags.json ? printableJson(info, 2) : asText(info)}\n`);
    });
}

function describe({ adjacency, vertices, name, format, warnings, table }: NamedGraph): GraphInfo {
  return {
    name: name ?? null,
    format: format ?? null,
    vertices: adjacency.vertexCount,
    edges: adjacency.edgeCount,
    density: density(adjacency),
    ...summarizeDegrees(adjacency),
    firstVertices: vertices.slice(0, NAMES_SHOWN),
    warnings,
    columns: table?.columns,
  };
}

function summarizeDegrees(graph: Graph): Pick<GraphInfo, "degrees" | "isolatedVertices"> {
  const degrees = { min: graph.vertexCount, mean: (2 * graph.edgeCount) / (graph.vertexCount || 1), max: 0 };
  let isolatedVertices = 0;
  for (let v = 0; v < graph.vertexCount; v++) {
    degrees.min = Math.min(degrees.min, degree(graph, v));
    degrees.max = Math.max(degrees.max, degree(graph, v));
    if (degree(graph, v) === 0) isolatedVertices++;
  }
  return { degrees, isolatedVertices };
}

function asText(info: GraphInfo): string {
  const { min, mean, max } = info.degrees;
  const rows = [
    ["Graph", info.name ?? "standard input"],
    ["Format", info.format],
    ["Vertices", info.isolatedVertices > 0 ? `${info.vertices} (${info.isolatedVertices} isolated)` : info.vertices],
    ["Edges", info.edges],
    ["Density", Number(info.density.toPrecision(3))],
    ["Degrees", `${min} to ${max}, mean ${Number(mean.toFixed(2))}`],
    ["Names", info.firstVertices.join(", ") + (info.vertices > NAMES_SHOWN ? ", ..." : "")],
    ...(info.columns ?? []).map(({ number, heading, role }) => [
      `Column ${number}`,
      heading ? `${heading}: ${role}` : role,
    ]),
    ...(info.rules ?? []).map((line, i) => [i === 0 ? "Rules" : "", line]),
  ];
  return rows.map(([label, value]) => `${String(label).padEnd(10)}${printable(String(value))}`).join("\n");
}
