import type { TableReading } from "../../problem/named-graph.js";
import { counted, listed } from "../../base/wording.js";
import type { Column } from "./column.js";
import { withArgument } from "./doubt.js";
import type { Role } from "./roles.js";
import type { Table } from "./table.js";

const LONGEST_TITLE = 40;
const MOST_VALUES_TO_SPREAD = 8;

const RULE_WORDS = new Map<Role, [singular: string, plural: string]>([
  ["apart", ["apart", "apart"]],
  ["together", ["together", "together"]],
  ["wish-apart", ["wish to be apart", "wishes to be apart"]],
  ["wish-together", ["wish to be together", "wishes to be together"]],
  ["allowed", ["limited to certain groups", "limited to certain groups"]],
  ["wish-group", ["wish for a group", "wishes for a group"]],
]);

const shortTitle = ({ title }: Column): string =>
  title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE)}...` : title;
const titlesOf = (columns: readonly Column[]): string => listed(columns.map(shortTitle));

/** How the table was read. `counts` has the number of rules of each kind that each column states. */
export function describeTable(
  table: Table,
  vertices: number,
  counts: ReadonlyMap<Column, ReadonlyMap<Role, number>>,
  rows: readonly (readonly string[] | undefined)[],
): TableReading | undefined {
  const { columns, names, layout, given } = table;
  const [people, items] = [table.withRole("person"), table.withRole("item")];
  const isEdgeList = !layout.header && given.size === 0 && table.withRole("kind", "item").length === 0;
  if (isEdgeList && !table.sample.delimiter) return undefined;
  const isOfPeople = names.some(
    ({ meaning }) => meaning.has("person", "name", "givenName") && !meaning.has("item", "vertex"),
  );
  const statements =
    items.length > 0
      ? [`${counted(vertices, "item")} from ${titlesOf(items)}`, `apart when they share a value of ${titlesOf(people)}`]
      : [
          `${isOfPeople ? counted(vertices, "person", "people") : counted(vertices, "name")} from ${titlesOf(table.isRoster ? names : [...names, ...table.related.filter((c) => !c.holdsLabels)])}`,
        ];
  for (const [role, words] of RULE_WORDS) {
    const stating = columns.filter((column) => counts.get(column)?.get(role));
    const total = stating.reduce((sum, column) => sum + counts.get(column)!.get(role)!, 0);
    const [kind] = table.withRole("kind");
    const sets = stating.every(({ holdsLabels }) => holdsLabels) ? (total === 1 ? "set " : "sets ") : "";
    if (total > 0)
      statements.push(
        `${counted(total, sets + words[0], sets + words[1])} from ${titlesOf(kind && stating[0].role === "other" ? [kind] : stating)}`,
      );
  }
  if (items.length === 0 && statements.length === 1) statements.push("no conflicts");
  const unused = table
    .withRole("attribute", "none")
    .filter((column) => column.values.length > 0 && !table.isInUse(column));
  const category = unused.find(({ role, distinct, values, meaning }) => {
    const isFew = distinct.size > 1 && distinct.size <= Math.min(MOST_VALUES_TO_SPREAD, values.length / 2);
    return role === "attribute" && isFew && !meaning.has("note");
  });
  const own = columns.filter(
    (column) =>
      rows.length > 0 && (table.isRoster ? !(names.length === 1 && names[0] === column) : column.role === "attribute"),
  );
  return {
    columns: columns.map(({ index, heading, role = "none" }) => ({ number: index + 1, heading, role })),
    statements,
    unused: unused.map(shortTitle),
    suggestion:
      category &&
      withArgument(
        "--spread",
        /["$`\\]/.test(category.heading)
          ? "COLUMN"
          : category.heading.replace(/\s+/g, " ") || String(category.index + 1),
      ),
    ownHeadings: own.map(({ title }) => title),
    ownCells: (vertex) => own.map(({ index }) => rows[vertex]?.[index] ?? ""),
  };
}
