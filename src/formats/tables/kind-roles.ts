import { quoted } from "../../base/wording.js";
import { isBlank, isNumeric, valueOf } from "./cells.js";
import type { Column } from "./column.js";
import { type Choice, flagFor, relationChoices, withArgument } from "./doubt.js";
import { Meaning } from "./headings.js";
import { flagOf, type GivenRole, isRelation, type Relation } from "./roles.js";
import type { Table } from "./table.js";
import { loosely } from "./words.js";

/** A column with more different values than this is no list of rules. */
const MOST_KINDS = 12;
const MOST_UNKNOWN_KINDS = 4;
const SIGNS = new Map<string, Relation>([
  ["+", "together"],
  ["=", "together"],
  ["-", "apart"],
  ["!=", "apart"],
  ["≠", "apart"],
]);

function speaksOfRule(cell: string): boolean {
  if (isBlank(cell)) return false;
  const meaning = new Meaning(cell);
  return SIGNS.has(cell) || meaning.relation !== undefined || meaning.is("must") || meaning.is("ifPossible");
}

/** The columns that say, row by row, which rule holds for the pair: "together" or "apart", "must" or "if possible". */
export function findKindColumns(table: Table, pair: readonly Column[]): Column[] {
  const given = table.withRole("kind");
  if (given.length > 0) return given;
  const isEdgeList = pair[0].meaning.isEnd("source");
  // Only a pair with neutral headings, such as "Guest 1, Guest 2", leaves its rule to be said elsewhere.
  const isNeutral = !isEdgeList && pair[1].meaning.relation === undefined && table.layout.header !== undefined;
  const isKind = (column: Column): boolean => {
    const { meaning } = column;
    const values = [...column.distinct];
    if (column.isTicks) return meaning.relation !== undefined || (isNeutral && !meaning.isPlain && !column.isNumeric);
    if (column.isNumeric) return hasBothSigns(column) && (isNeutral || meaning.is("kind"));
    if (values.length > MOST_KINDS || pair.some((end) => column.sharesValuesWith(end))) return false;
    const isRemark = meaning.has("note", "contact") && !meaning.has("kind");
    if (isRemark)
      return values.some((cell) => new Meaning(cell).isRuleAlone && new Meaning(cell).relation?.endsWith("together"));
    const known = values.filter(speaksOfRule);
    // With no heading, words such as "argue" beside unknown ones are reasons for a conflict, not kinds of rule.
    const isReason = (said: Meaning): boolean => said.has("hostile") && said.relation === "apart";
    if (!column.heading && known.every((cell) => isReason(new Meaning(cell)))) return false;
    if (known.length > 0) return 2 * known.length >= values.length || meaning.has("kind");
    const isUnknown = !meaning.isPlain && !meaning.has("trait") && values.length <= MOST_UNKNOWN_KINDS;
    return isNeutral && (meaning.is("kind") ? !/directed$/i.test(values[0]) : isUnknown && values.length > 1);
  };
  return table.open.filter(
    (column) => !pair.includes(column) && column.values.length > 0 && !table.isInUse(column) && isKind(column),
  );
}

function hasBothSigns({ values }: Column): boolean {
  return values.some((cell) => valueOf(cell) < 0) && values.some((cell) => valueOf(cell) > 0);
}

export function assignKinds(table: Table): void {
  const others = table.withRole("other");
  if (others.length > 0) return table.give("kind", ...findKindColumns(table, [table.names[0], ...others]));
  const [unused] = table.withRole("kind");
  if (unused)
    table.draft.fail(
      `a rule for the values of ${unused.quoted} needs two columns of names that have no rule of their own`,
      0,
    );
}

/** Tells the rule that a row states, and stops at a value that could mean several. */
export function kindReader(table: Table): (cells: readonly string[]) => Relation | "none" {
  const columns = table.withRole("kind");
  const known = new Map<string, Relation | "none">();
  return (cells) => {
    const values = columns.map(({ index }) => cells[index] ?? "");
    const key = values.join(" ");
    if (!known.has(key)) known.set(key, kindOf(values, columns, table));
    return known.get(key)!;
  };
}

function kindOf(values: readonly string[], columns: readonly Column[], table: Table): Relation | "none" {
  const [column] = columns;
  const isSigned = isNumeric(values[0]) && !column.isTicks;
  const value = isSigned ? ["negative", "0", "positive"][Math.sign(valueOf(values[0])) + 1] : values[0];
  const given = [...values, value].map((text) => table.givenKinds.get(loosely(text) || text)).find(Boolean);
  const stated = isSigned
    ? value === "0"
      ? "none"
      : undefined
    : (kindOfTicks(values, columns) ?? kindOfWords(values, table));
  const kind = given ?? stated;
  if (kind) return kind;

  const flag = (role: GivenRole): string => withArgument(flagOf(role), `${column.argument}=${loosely(value) || value}`);
  const choices: Choice[] = [...relationChoices(flag), [flag("none"), "such a row is no rule"]];
  if (table.givenKinds.size === 0)
    choices.push([flagFor("apart", ...table.withRole("other")), "every row is a conflict"]);
  const what = isSigned ? `a ${value} number` : quoted(values.join(" "));
  return table.stop(`it is not clear which rule ${what} under ${column.quoted} states`, choices, table.draft.line);
}

/** Under "Keep apart" a tick means the heading, and under a lone "Together?" a no means apart. */
function kindOfTicks(values: readonly string[], columns: readonly Column[]): Relation | "none" | undefined {
  const headed = columns.map(({ meaning, isTicks }) => (isTicks ? meaning.relation : undefined));
  if (!headed.every(isRelation)) return undefined;
  const ticked = headed.filter((_, position) => valueOf(values[position]) === 1);
  if (ticked.length > 0) return ticked.length === 1 ? ticked[0] : undefined;
  if (headed.join() !== "together" || values[0] === "") return "none";
  return columns[0].meaning.has("must") ? undefined : "apart";
}

function kindOfWords(values: readonly string[], table: Table): Relation | undefined {
  const text = values.join(" ").trim();
  const said = new Meaning(text);
  // A bare "must" or "prefer" takes its direction from a heading such as "Sit with".
  const isBare = said.is("prefer") || said.is("must") || said.is("ifPossible");
  const { relation } = isBare ? new Meaning(`${text} ${table.withRole("other")[0].heading}`) : said;
  const isSure = isRelation(relation) && !isBlank(text) && (!isBare || table.withRole("other")[0].meaning.has("with"));
  return SIGNS.get(text) ?? (isSure ? relation : undefined);
}
