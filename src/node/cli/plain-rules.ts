import { alignColumns } from "../../output/table.js";
import { groupFigures } from "../../output/group-figures.js";
import type { Result } from "../../result/result.js";
import { wishInWords } from "../../result/rule-verdict.js";
import type { RuleBook } from "../../rules/rule-book.js";
import { counted, decimal } from "../../base/wording.js";
import { printable } from "../../base/printable.js";

const MOST_LABELS = 12;

export function bullets(items: readonly string[], most: number): string[] {
  const rest = items.length > most ? [`... and ${items.length - most} more`] : [];
  return [...items.slice(0, most).map((item) => `- ${item}`), ...rest];
}

/** The totals and category counts of the first groups, as a table. */
export function figureLines(book: RuleBook, classes: string[][], groupNames: string[], mostGroups: number): string[] {
  const figures = groupFigures(book, classes, groupNames, MOST_LABELS);
  if (!figures) return [];
  const rows = figures.rows.slice(0, mostGroups);
  const numeric = [...figures.headings.keys()].filter((i) => rows.some((row) => typeof row[i] === "number"));
  const cells = [figures.headings, ...rows].map((row) =>
    row.map((cell) => (typeof cell === "number" ? decimal(cell) : printable(cell))),
  );
  return ["", ...alignColumns(cells, numeric)];
}

export function brokenLines({ broken = [] }: Result, most: number): string[] {
  if (broken.length === 0) return [];
  const items = broken.map(
    (wish) => `${wishInWords(wish)} (${wish.place ? `${wish.place}, ` : ""}cost ${decimal(wish.cost)})`,
  );
  return ["", `${counted(broken.length, "wish is", "wishes are")} not met:`, ...bullets(items, most)];
}
