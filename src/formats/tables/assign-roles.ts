import { quoted } from "../../base/wording.js";
import type { ReadOptions } from "../read-options.js";
import { Column } from "./column.js";
import { assignEnrolments } from "./enrolment-roles.js";
import { Meaning } from "./headings.js";
import { assignKinds } from "./kind-roles.js";
import { findHeader } from "./layout.js";
import { assignNames } from "./name-roles.js";
import { assignPairs, headedPair } from "./pair-roles.js";
import type { Roster } from "./roster.js";
import type { Sample } from "./rows.js";
import { assignRules } from "./rule-roles.js";
import type { Table } from "./table.js";

const ONE_TABLE = 'make one table of pairs, with a column that says "apart" or "together" on each row';
const ROWS_SEARCHED = 1000;
const COLUMNS_SEARCHED = 20;
const SHORT_NAME = 4;

/**
 * Gives each column its role: from the caller, or else from its heading and what its cells hold. It returns the roster,
 * if the table has a column of names that the others refer to.
 */
export function assignRoles(table: Table): Roster | undefined {
  const roster = assignLayout(table);
  assignKinds(table);
  refuseSections(table);
  // The further cells of a pair describe the pair, and not its first person.
  table.give(roster ? "attribute" : "none", ...table.open.filter(({ heading }) => heading || !table.layout.header));
  return roster;
}

/** A roster is planned from all its rows, since a rule may name someone far below. Longer lists of pairs are streamed. */
export function mayBeRoster({ rows, delimiter }: Sample, options: ReadOptions): boolean {
  if (!delimiter || options.columns || options.format === "memberships" || options.format === "edges") return false;
  const header = rows[findHeader(rows, options)];
  if (!header && !options.roles) return false;
  const data = rows.filter(({ line }) => line > (header?.line ?? 0));
  const columns = (header ?? rows[0]).cells
    .slice(0, COLUMNS_SEARCHED)
    .map((_, index) => new Column(index, header?.cells ?? [], data));
  const leastShare = columns.length > 2 ? 0.95 : 1;
  const listsEveryRow = ({ distinct, values }: Column): boolean =>
    distinct.size >= leastShare * values.length && 2 * values.length > data.length;
  return !headedPair(columns) && columns.slice(0, columns.length > 2 ? undefined : 1).some(listsEveryRow);
}

function assignLayout(table: Table): Roster | undefined {
  if (table.options.format === "memberships") return void assignEnrolments(table);
  if (assignPairs(table)) return undefined;
  const areNamesGiven = table.names.length > 0;
  const roster = assignNames(table);
  assignRules(table, roster.quick);
  const isUndecided = table.columns.every(({ role }) => role === undefined || role === "name" || role === "none");
  if (isUndecided && !areNamesGiven && assignEnrolments(table)) return undefined;
  return roster;
}

/** A line such as "Keep together" changes the meaning of the rows below it. */
function refuseSections(table: Table): void {
  const [name] = table.names;
  const ruleHeadings = table.columns.filter(({ meaning }) => meaning.isRuleAlone);
  const isUnheaded = name && !table.given.has(name) && (name.heading === "" || ruleHeadings.includes(name));
  if (
    isUnheaded &&
    table.columns[0] === ruleHeadings[0] &&
    ruleHeadings.some(({ stem }) => stem !== ruleHeadings[0].stem)
  ) {
    table.draft.fail(
      `${ruleHeadings[0].quoted} seems to head one of two tables side by side; ${ONE_TABLE}`,
      table.line,
    );
  }
  if (table.related.length === 0 || table.sample.delimiter === undefined) return;
  const { header, data } = table.layout;
  const [{ index, meaning }] = table.names;
  const section = data.slice(0, ROWS_SEARCHED).find(({ cells }) => {
    if (
      header &&
      cells[index] === header.cells[index] &&
      cells.length > 1 &&
      meaning.isSubject &&
      !meaning.has("vertex")
    )
      return true;
    return cells.length <= index + 1 && cells.at(-1)!.length > SHORT_NAME && new Meaning(cells.at(-1)!).isRuleAlone;
  });
  if (!section) return;
  table.draft.fail(
    `${quoted(section.cells.filter(Boolean).join(", "))} seems to start another table; ${ONE_TABLE}`,
    section.line,
  );
}
