import type { Coloring } from "../../core/coloring.js";
import type { Category, Measure, RuleBook } from "../rules/rule-book.js";
import { coloringOf } from "../verify/coloring.js";
import { groupTotals, labelCounts } from "../verify/group-values.js";

/** Up to this many values are all counted in every group, zeros included, so that the rows line up. */
const FEW_LABELS = 6;

/** A row for each group. A cell is a total, a mean or the counts of a category's values. */
export interface GroupFigures {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

function measuresOf({ hardRules, evenness }: RuleBook): Map<string, Measure> {
  const limited = hardRules.flatMap((rule): Measure[] => {
    if (rule.kind === "capacity") return [{ quantity: rule.quantity, of: "totals" }];
    return rule.kind === "within" ? [rule] : [];
  });
  const headingOf = ({ of, quantity }: Measure): string => `${of === "means" ? "Mean" : "Total"} ${quantity.name}`;
  return new Map([...limited, ...evenness].map((measure) => [headingOf(measure), measure]));
}

function measureColumn({ quantity, of }: Measure, coloring: Coloring, sizes: readonly number[]): (number | "")[] {
  return Array.from(groupTotals(quantity, coloring), (total, g) => {
    if (of === "totals") return total / quantity.scale;
    return sizes[g] === 0 ? "" : total / quantity.scale / sizes[g];
  });
}

function categoryColumn(category: Category, coloring: Coloring, mostLabels: number): string[] {
  const { labels } = category;
  const counts = labelCounts(category, coloring);
  const cells = Array.from({ length: coloring.colorCount }, (): string[] => []);
  const inOrder = (a: number, b: number): number =>
    Number(labels[a]) - Number(labels[b]) || (labels[a] < labels[b] ? -1 : 1);
  for (const label of [...labels.keys()].sort(inOrder)) {
    for (const g of labels.length <= FEW_LABELS ? cells.keys() : counts[label].keys()) {
      cells[g].push(`${labels[label]}: ${counts[label].get(g) ?? 0}`);
    }
  }
  return cells.map((cell) => (cell.length > mostLabels ? [...cell.slice(0, mostLabels), "..."] : cell).join(", "));
}

/** What the checked groups hold of each attribute that a rule speaks of, or undefined when no rule does. */
export function groupFigures(
  book: RuleBook,
  classes: readonly string[][],
  groupNames: readonly string[],
  mostLabels: number,
): GroupFigures | undefined {
  const measures = measuresOf(book);
  const categories = book.hardRules.flatMap((rule) => (rule.kind === "spread" ? [rule.category] : []));
  if (measures.size + categories.length === 0) return undefined;
  const coloring = coloringOf(book.graph, classes) as Coloring;
  const sizes = classes.map(({ length }) => length);
  const columns = [
    groupNames,
    sizes,
    ...[...measures.values()].map((measure) => measureColumn(measure, coloring, sizes)),
    ...categories.map((category) => categoryColumn(category, coloring, mostLabels)),
  ];
  return {
    headings: ["Group", "Size", ...measures.keys(), ...categories.map(({ name }) => name)],
    rows: classes.map((_, g) => columns.map((column) => column[g])),
  };
}
