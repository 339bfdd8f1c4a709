import { groupFigures } from "../output/group-figures.js";
import type { Result } from "../result/result.js";
import { wishInWords } from "../result/rule-verdict.js";
import type { RuleBook } from "../rules/rule-book.js";
import { summarizeRules } from "../rules/summary.js";
import { counted } from "../base/wording.js";
import { folded, type Fragment, html, type Markup, note, section, table } from "./html.js";

const MOST_LABELS = 50;
const OPEN_ROWS = 30;
const MOST_WISHES = 20_000;

const prose = (text: string): Markup => html`<span class="prose">${text}</span>`;

export function ruleList(lines: readonly string[]): Fragment {
  const list = (items: readonly string[]): Markup =>
    html`<ul class="rules">
      ${items.map((line) => html`<li>${line}</li>`)}
    </ul>`;
  const rest = lines.slice(OPEN_ROWS);
  return [
    lines.length > 0 && list(lines.slice(0, OPEN_ROWS)),
    rest.length > 0 && folded(`${rest.length} more`, list(rest)),
  ];
}

function longTable(title: string, headings: readonly string[], rows: readonly (readonly Fragment[])[]): Fragment {
  const rest = rows.slice(OPEN_ROWS);
  return [
    table(title, headings, rows.slice(0, OPEN_ROWS)),
    rest.length > 0 && folded(counted(rest.length, "more row"), table(`${title}, continued`, headings, rest)),
  ];
}

export function figuresSection(book: RuleBook, classes: string[][], groupNames: string[]): Markup | undefined {
  const figures = groupFigures(book, classes, groupNames, MOST_LABELS);
  return figures && section("Totals and counts", longTable("Totals and counts", figures.headings, figures.rows));
}

export function brokenSection({ broken = [] }: Result): Markup | undefined {
  if (broken.length === 0) return undefined;
  const title = `${counted(broken.length, "wish is", "wishes are")} not met`;
  const rows = broken.slice(0, MOST_WISHES).map((wish) => [prose(wishInWords(wish)), wish.cost, wish.place]);
  return section(
    title,
    longTable(title, ["What happened", "Cost", "Stated at"], rows),
    rows.length < broken.length && note("The JSON result lists the rest."),
  );
}

export const rulesSection = (book: RuleBook): Markup => section("Rules", ruleList(summarizeRules(book)));
