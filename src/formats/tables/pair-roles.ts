import { quoted } from "../../base/wording.js";
import { isNumeric } from "./cells.js";
import type { Column } from "./column.js";
import { advice, type Choice, flagFor, relationChoices } from "./doubt.js";
import { enrolmentChoices } from "./enrolment-roles.js";
import { Meaning } from "./headings.js";
import { findKindColumns } from "./kind-roles.js";
import { isRelation, type Relation } from "./roles.js";
import type { Table } from "./table.js";
import { ENDS } from "./vocabulary.js";
import { memberOf } from "./words.js";

/** Fewer rows keep their two columns apart by chance. */
const FEWEST_TELLING_ROWS = 6;
const MOST_UNKNOWN_HEADINGS = 20;
/** Such as x, u7 or left_3, where the codes of students and exams are longer or padded with zeros. */
const VERTEX_LABEL = /^([a-z]|left|right|node)[-_]?(0|[1-9]\d?)?$/i;

const areEnds = memberOf(ENDS);

type Pair = readonly [Column, Column];

/** The two columns that headings such as "Source, Target" or "Guest 1, Guest 2" make a pair of. */
export function headedPair(columns: readonly Column[]): Pair | undefined {
  const twins = columns.flatMap((first): Pair[] => {
    const second = columns.find((other) => other.index > first.index && other.heading && other.stem === first.stem);
    return first.heading && second && first.values.length > 0 ? [[first, second]] : [];
  });
  const singles = columns.filter(({ stem }) => twins.every(([twin]) => twin.stem !== stem));
  const hasName = singles.some(
    ({ meaning }) => meaning.isSubject && meaning.has("name", "person", "givenName") && !meaning.has("item"),
  );

  const source = columns.find(({ meaning }) => meaning.isEnd("source"));
  const target = columns.find((column) => column !== source && column.meaning.isEnd("target"));
  // Beside a name, "From" and "To" may be dates or places.
  if (source && target && (!hasName || source.sharesValuesWith(target))) return [source, target];

  const [left, right] = columns;
  if (right && areEnds(`${left.heading} ${right.heading}`) && (!hasName || left.sharesValuesWith(right)))
    return [left, right];

  const hasRule = singles.some(({ meaning, isTicks }) => meaning.has("separate", "hostile") && !isTicks);
  return twins.find(([first]) => {
    const { meaning } = first;
    const isLeading = columns.every(({ index, isNumeric: areNumbers }) => index >= first.index || areNumbers);
    if (meaning.isSubject && meaning.has("person", "name", "vertex")) return isLeading || !hasName;
    if (meaning.isSubject) return !hasName && (isLeading || !singles[0].isVaried || singles[0].index > first.index);
    const refersToOther = singles.some((column) => !column.isNumeric && column.sharesValuesWith(first));
    return (
      isLeading &&
      !refersToOther &&
      !hasName &&
      !hasRule &&
      !meaning.has("trait", "contact", "choice") &&
      !(meaning.relation && first.index > 0)
    );
  });
}

/** Takes a table with a pair in each row, and tells whether it is one. */
export function assignPairs(table: Table): boolean {
  const { header } = table.layout;
  if (table.options.columns) return !header || headedPair(table.columns) !== undefined;
  const headed = headedPair(table.columns.filter(({ role }) => role !== "none" && role !== "attribute"));
  if (table.names.length + table.related.length > 0) {
    if (
      !headed?.some((column) => table.related.includes(column)) ||
      table.names.some((name) => !headed.includes(name)) ||
      table.names.length > 1
    )
      return false;
    if (table.names.length === 0) table.give("name", headed.find(({ role }) => !role) ?? headed[0]);
    return true;
  }
  const isRoster =
    table.columns.some((column) => table.isInUse(column)) ||
    table.withRole("attribute", "allowed", "wish-group").length > 0;
  const [first, second] = headed ?? (header || isRoster ? [] : table.open);
  if (!second) return false;
  if (headed) refuseFurtherNames(table, headed);
  else checkUnheadedPair(table, [first, second]);
  table.areColumnsNamed = headed !== undefined;
  table.give("name", first);
  table.give(findKindColumns(table, [first, second]).length > 0 ? "other" : relationOfPairs(table, second), second);
  return true;
}

/** Pairs are conflicts, unless their heading or a title such as "Must sit together" says otherwise. */
function relationOfPairs(table: Table, second: Column): Relation {
  const texts = [second.heading, ...table.layout.title.map(({ cells }) => cells.join(" "))];
  const saying = texts.find((text) => new Meaning(text).relation !== undefined);
  if (saying === undefined) return "apart";
  const { relation, isPlain } = new Meaning(saying);
  if (relation === "apart" || (isPlain && isRelation(relation))) return relation;
  return table.stop(
    `${quoted(saying)} does not make clear what the pairs are`,
    relationChoices((rule) => flagFor(rule, second)),
  );
}

function refuseFurtherNames(table: Table, [first, second]: Pair): void {
  const isPart = ({ meaning }: Column): boolean =>
    meaning.is("givenName", "name", "person") || meaning.is("surname", "name", "person");
  if (
    first.stem === second.stem &&
    isPart(first) &&
    table.open.some((column) => column.stem !== first.stem && isPart(column))
  ) {
    table.draft.fail(
      "each row has two people with names in several columns; give each whole name one column",
      table.line,
    );
  }
  const family = table.open.filter(({ heading, stem, values }) => heading && stem === first.stem && values.length > 0);
  if (first.stem !== second.stem || family.length < 3) return;
  const item = table.open.find((column) => column.meaning.is("item", "id", "name") && !family.includes(column));
  const byItem: Choice[] = item
    ? [[`${flagFor("name", item)} ${flagFor("apart", ...family)}`, "rows conflict when they share one of these"]]
    : [];
  table.stop(`${family[2].quoted} is a third column of names`, [
    ...byItem,
    [`--format enrolments ${flagFor("columns", ...family)}`, "all on a row conflict"],
    [flagFor("columns", ...family), "the first conflicts with the others"],
    [`${flagFor("name", first)} ${flagFor("together", ...family.slice(1))}`, "all on a row must be together"],
  ]);
}

/** Without headings the first two columns are conflicts, unless they hold two different kinds of thing. */
function checkUnheadedPair(table: Table, pair: Pair): void {
  const { sample, layout, options, open } = table;
  const [first, second] = pair;
  if (options.format === "edges" || (first.isNumeric && second.isNumeric)) return;
  if (open.slice(1).some((column) => !column.isNumeric && column.sharesValuesWith(first))) return;
  const top = layout.possibleHeader;
  const isOnce = (cell: string): boolean =>
    open.flatMap(({ values }) => values).filter((value) => value === cell).length === 1;
  const isDoubted = top !== undefined && pair.every(({ index }) => isOnce(top.cells[index]));
  const hasHeader = isDoubted && open.length <= MOST_UNKNOWN_HEADINGS && top.cells.every(isOnce);
  const start = hasHeader ? "--header " : isDoubted ? "--no-header " : "";
  const isMixed = pair.some(({ values }) => values.length > 2 && values.slice(Number(hasHeader)).every(isNumeric));
  const readings = readingsOfTwoKinds(table, pair, isMixed || second.values.length >= FEWEST_TELLING_ROWS);
  if (readings.length === 0) return;
  const finding = `the first two columns have no name in common${hasHeader ? ", and seem to have headings (if not, write --no-header for --header)" : ""}`;
  const choices = [...readings, [flagFor("columns", ...pair), "each row is a conflict"]].map(
    ([flags, when]): Choice => [start + flags, when],
  );
  // An edge list that a program wrote may well be bipartite.
  const isWrittenByHand =
    sample.isWhole && sample.delimiter && !pair.every(({ values }) => values.every((cell) => VERTEX_LABEL.test(cell)));
  if (isMixed || isWrittenByHand) table.stop(finding, choices);
  if (first.repeats && second.repeats)
    table.draft.warn(advice(`each row is read as a conflict, but ${finding}`, choices.slice(0, -1)));
}

function readingsOfTwoKinds({ open, sample }: Table, [first, second]: Pair, isTelling: boolean): Choice[] {
  const further = open.slice(2).filter((column) => !column.isNumeric);
  const isRagged = further.some(({ values }) => values.length < second.values.length);
  const isPooled = further.length > 1 || further.some((column) => column.sharesValuesWith(second));
  const lists: Choice[] =
    isRagged && isPooled && sample.delimiter ? [["--format enrolments", "all on a row conflict"]] : [];
  if (!isTelling) return lists;
  if (first.repeats && second.repeats) return [...lists, ...enrolmentChoices(first, second)];
  const [owner, label] = first.repeats ? [second, first] : [first, second];
  if (2 * label.distinct.size > label.values.length + 2 || !label.repeats) return lists;
  return [
    ...lists,
    [flagFor("name", owner), `${label.title} only describes them, for use with --spread`],
    [`${flagFor("name", owner)} ${flagFor("together", label)}`, "those who share a value must be together"],
  ];
}
