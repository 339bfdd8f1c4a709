import { quoted } from "../../base/wording.js";
import { isBlank } from "./cells.js";
import type { Column } from "./column.js";
import { advice, type Choice, flagFor, relationChoices } from "./doubt.js";
import { findKindColumns } from "./kind-roles.js";
import { type GivenRole, isRelation } from "./roles.js";
import type { Roster } from "./roster.js";
import type { Table } from "./table.js";
import { holdsNames, tallyOf } from "./tally.js";

/** A column of groups that is filled in for more than this share of the rows says where they are, not where they go. */
const MOST_PINNED = 0.75;
/** Such as "A", "7" or "Pair 2". */
const CODE = /^(\p{L}|(\p{L}+ |\p{Lu})?\d{1,2})$/u;

/** A role, or "unclear" for names under a heading that gives no rule. Undefined leaves an attribute. */
type Verdict = GivenRole | "unclear" | undefined;

/** Finds the columns that state rules about the person in each row. */
export function assignRules(table: Table, roster: Roster): void {
  for (const column of table.options.columns ? [] : table.related) {
    const { filled, references } = tallyOf(column, table, roster);
    const isFew = references === 0 || (table.isRoster && 4 * references < filled && !column.isVaried);
    const family = table.related.filter(({ stem }) => stem === column.stem);
    const isShared = family.some(
      (one) => one.repeats || family.some((other) => other !== one && one.sharesValuesWith(other)),
    );
    column.holdsLabels = isFew && (isShared || column.holdsLists || (column.isTicks && !column.isNumeric));
  }
  const unclear: Column[] = [];
  for (const column of table.open.filter((open) => !table.isInUse(open))) {
    const tally = tallyOf(column, table, roster);
    if (tally.filled === 0) continue;
    const hasNames = holdsNames(column, tally, table);
    if (table.options.columns) {
      if (hasNames) warnOfUnused(column, "holds names", table);
      continue;
    }
    const verdict = hasNames ? roleOfNames(column, table) : roleOfOthers(column, table);
    if (verdict === "unclear") unclear.push(column);
    else if (verdict) table.give(verdict, column);
  }
  const [sole, ...further] = [...unclear, ...table.related];
  const isNeutral =
    sole && further.length === 0 && !table.given.has(sole) && (!sole.role || sole.meaning.is("with", "person"));
  if (isNeutral && findKindColumns(table, [table.names[0], sole]).length > 0) return table.give("other", sole);
  if (unclear.length > 0) settleUnclear(unclear, table);
  hardenLoneWishes(table);
}

function roleOfNames(column: Column, table: Table): Verdict {
  const { meaning, heading, index } = column;
  const { relation } = meaning;
  if (isRelation(relation)) return relation;
  // A list runs on into the columns without a heading at its right.
  const before = table.columns.find((other) => other.index === index - 1)?.role;
  if (!heading && table.layout.header && isRelation(before)) return before;
  if (meaning.is("choice", "givenName", "other", "person")) return "wish-together";
  const isFact = meaning.has("past")
    ? table.columns.length > 2 && !meaning.has("not")
    : !relation && meaning.has("trait", "note", "contact", "staff", "household");
  return isFact && (table.isRoster || table.columns.indexOf(column) > 1)
    ? warnOfUnused(column, "holds names", table)
    : "unclear";
}

/** A column that names nobody on the roster may still name groups, labels, or people who have no row. */
function roleOfOthers(column: Column, table: Table): Verdict {
  const { meaning } = column;
  const isOfGroups = meaning.has("group") || (meaning.is("fixed", "not", "must") && !meaning.has("source"));
  if (column.isTicks && !(column.isNumeric && isOfGroups)) {
    const mayBeRule = meaning.has("with", "separate", "hostile", "fixed");
    if (mayBeRule) table.draft.warn(`${column.quoted} may hold a rule, but names nobody and is not used`);
    return undefined;
  }
  if (holdsRuleLabels(column, table)) {
    column.holdsLabels = true;
    const outcome = `those who share a value under ${column.quoted} are kept ${meaning.relation}`;
    table.draft.warn(advice(outcome, [noRule(column)]));
    return meaning.relation as GivenRole;
  }
  if (isOfGroups && !meaning.has("past", "trait", "contact", "note", "with", "person"))
    return roleOfGroups(column, table);
  if (meaning.is("household", "id", "name"))
    return column.repeats ? warnOfUnused(column, "may say who belongs together", table) : undefined;
  const mayPin =
    table.isRoster && !meaning.relation && !meaning.has("trait", "note", "contact", "id") && isSparse(column);
  if (mayPin && column.values.every((cell) => /^\d\d?$/.test(cell)))
    return warnOfUnused(column, "may hold a rule", table, ["allowed"]);
  return roleOfStrangers(column, table);
}

/** As under "Keep together group", or with codes under "Keep apart". */
function holdsRuleLabels({ meaning, values, repeats }: Column, { isRoster, names }: Table): boolean {
  if (
    !repeats ||
    !isRoster ||
    !meaning.isPlain ||
    meaning.has("trait") ||
    !/^(apart|together)$/.test(meaning.relation ?? "")
  )
    return false;
  // "Not in group" and "Group to avoid" name groups.
  if (meaning.has("group") && meaning.has("not", "hostile") && !meaning.has("with")) return false;
  if (names[0].isNumeric || names[0].meaning.has("id") || CODE.test(names[0].values[0])) return meaning.has("group");
  const isCoded = values.every((cell) => CODE.test(cell) || isBlank(cell));
  return meaning.has("id", "group") || (isCoded && (meaning.isRuleAlone || meaning.has("with", "partner")));
}

function isSparse({ values, rowsJudged }: Column): boolean {
  return values.filter((cell) => !isBlank(cell)).length <= MOST_PINNED * rowsJudged;
}

function roleOfGroups(column: Column, table: Table): Verdict {
  const { meaning } = column;
  if (meaning.has("not", "hostile", "separate")) {
    const cure = `list those that each may take in a column headed "Allowed groups"`;
    table.stop(`${column.quoted} seems to list groups that someone may not take, so ${cure}`, [noRule(column)]);
  }
  if (meaning.has("prefer", "ifPossible", "choice") && !meaning.has("must")) {
    return meaning.isPlain ? "wish-group" : warnOfUnused(column, "may hold a rule", table, ["wish-group"]);
  }
  if (meaning.has("fixed", "must"))
    return meaning.isPlain ? "allowed" : warnOfUnused(column, "may hold a rule", table, ["allowed"]);
  if (!isSparse(column) || !table.isRoster) return undefined;
  if (!meaning.is("group", "id", "name")) return warnOfUnused(column, "may hold a rule", table, ["allowed"]);
  table.draft.warn(advice(`${column.quoted} is filled in for some, who are pinned to those groups`, [noRule(column)]));
  return "allowed";
}

/** In a list of pairs, and for a guest's companion, the second person needs no row. */
function roleOfStrangers(column: Column, table: Table): Verdict {
  const { meaning, values } = column;
  const { relation } = meaning;
  const [name] = table.names;
  const isPair = table.columns.length === 2;
  const isLower = (cell = ""): boolean => /^\p{Ll}/u.test(cell) && !isBlank(cell);
  const areLikeNames = column.isNumeric === name.isNumeric && (isLower(name.values[0]) || !values.some(isLower));
  if (relation === undefined) {
    const isUnknownPair = isPair && !meaning.isPlain && !column.repeats && !name.repeats && !values[0].includes("@");
    return areLikeNames && (isUnknownPair || meaning.is("other", "person", "name", "id")) ? "unclear" : undefined;
  }
  if (table.related.some(({ stem }) => stem === column.stem)) return relation;
  const isOfThings = meaning.has("trait", "contact", "choice") || (meaning.has("item") && !name.meaning.has("item"));
  if (isOfThings || !meaning.has("with", "separate", "hostile", "not", "friend", "partner", "person")) return undefined;
  const isExplicit =
    meaning.has("with", "separate", "partner") || values.length >= name.values.length || !table.isRoster;
  if (isPair || (areLikeNames && meaning.isPlain && isExplicit)) return relation;
  return warnOfUnused(column, "may hold a rule", table);
}

const noRule = (...columns: Column[]): Choice => [flagFor("attribute", ...columns), "it states no rule"];

function warnOfUnused(
  column: Column,
  finding: string,
  table: Table,
  roles: GivenRole[] = ["apart", "together"],
): undefined {
  const choices = roles.map((role): Choice => [
    flagFor(role, column),
    isRelation(role) ? `they must be ${role}` : "it names their groups",
  ]);
  table.draft.warn(advice(`${column.quoted} ${finding}, but is not used`, [...choices, noRule(column)]));
  return undefined;
}

/** Names under a heading that gives no rule are conflicts only if they are the one such column of a plain list of pairs. */
function settleUnclear(unclear: readonly Column[], table: Table): void {
  const {
    names: [name],
    options,
    columns,
    isRoster,
  } = table;
  const [column] = unclear;
  const { meaning } = column;
  const family = unclear.filter((other) => other === column || (other.stem === column.stem && other.stem !== ""));
  const choices = [...relationChoices((relation) => flagFor(relation, ...family)), noRule(...family)];
  const isLone = unclear.length === 1 && table.related.length === 0 && meaning.relation === undefined;
  const isNeutral = meaning.is("other", "person", "name", "id") || meaning.isSubject;
  const isSecond = name === columns[0] && column === columns[1];
  const areIds = !name.meaning.isSubject && column.isNumeric;
  const isEdgeList = !isRoster && !name.meaning.isSubject && columns.slice(2).every(({ isNumeric }) => isNumeric);
  const isVouchedFor = options.header === true || options.format === "edges";
  if (!isLone || !(isNeutral || (isSecond && (isVouchedFor || isEdgeList || areIds)))) {
    const example = quoted(column.values.find((cell) => !isBlank(cell)) ?? "");
    table.stop(`${column.quoted} holds names, such as ${example}, but its heading does not say what for`, choices);
  }
  table.give("apart", column);
  if ((isNeutral && !isRoster) || (columns.length === 2 && (areIds || !column.heading))) return;
  table.draft.warn(
    advice(`the conflicts are read from the columns ${name.quoted} and ${column.quoted}`, choices.slice(1, 2)),
  );
}

/** "Would rather not" is a conflict, unless the table sets it against "must not" or adds "if possible". */
function hardenLoneWishes(table: Table): void {
  if (table.withRole("apart").length > 0) return;
  const wishes = table.withRole("wish-apart").filter((column) => !table.given.has(column));
  table.give("apart", ...wishes.filter(({ meaning }) => !meaning.isSoftened));
}
