import type { Comparison, MethodBound } from "../compare/comparison.js";
import { alignColumns } from "../../output/table.js";
import { printable } from "../../base/printable.js";

const HEADINGS = ["Side", "Method", "Value", "Fractional", "Gap", "Seconds", "Columns", "Rows", "Certified", "Outcome"];

function cellsOf({ side, method, value, fractional, gap, seconds, model, certified, outcome }: MethodBound): string[] {
  const numbers = [value, fractional?.toFixed(2), gap, seconds.toFixed(2), model?.columns, model?.rows];
  return [side, method, ...numbers.map((cell) => String(cell ?? "-")), certified ? "yes" : "no", outcome];
}

function verdictOf({ lowerBound, bestColoring }: Comparison): string[] {
  if (lowerBound === null || bestColoring === null) return [];
  if (lowerBound === bestColoring) return [`The bounds meet: the fewest colours is ${lowerBound}.`];
  return [`The fewest colours is between ${lowerBound} and ${bestColoring}.`];
}

export function plainComparison(comparison: Comparison): string {
  const { graph, options, bounds } = comparison;
  const size = `${graph.vertices} vertices, ${graph.edges} edges`;
  const paragraphs = [
    [`${graph.name ?? "Standard input"}: ${size}; up to ${options.timeLimit} s for each method`],
    alignColumns([HEADINGS, ...bounds.map(cellsOf)], [2, 3, 4, 5, 6, 7]),
    bounds.flatMap(({ method, note }) => (note === undefined ? [] : [`${method}: ${note}`])),
    verdictOf(comparison),
  ];
  const texts = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.map(printable).join("\n"));
  return `${texts.join("\n\n")}\n`;
}
