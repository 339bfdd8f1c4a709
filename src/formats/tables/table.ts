import type { GraphDraft } from "../graph-draft.js";
import type { ReadOptions } from "../read-options.js";
import { integerOf, VertexNames } from "../vertex-names.js";
import { quoted } from "../../base/wording.js";
import { isNobody, isTotal } from "./cells.js";
import { Column, headingsCalled } from "./column.js";
import { type Choice, stop } from "./doubt.js";
import { findLayout, type Layout } from "./layout.js";
import { flagOf, type GivenRole, isRelation, type Relation, type Role, ROLE_FIELDS } from "./roles.js";
import { Roster } from "./roster.js";
import type { Sample } from "./rows.js";
import { loosely } from "./words.js";

const MOST_COLUMNS = 5000;
const HEADINGS_SHOWN = 20;

/** A table whose columns are being given their roles. It starts with those that the caller gave. */
export class Table {
  readonly layout: Layout;
  /** Those that have a heading or a value. */
  readonly columns: Column[];
  /** The rule, or none, that the caller gave to values of the kind column. */
  readonly givenKinds = new Map<string, Relation | "none">();
  /** Those whose role the caller gave. */
  readonly given: ReadonlySet<Column>;
  /** Whether each row is about another person, so that the name column lists everybody. */
  isRoster = false;
  /** Whether the caller or the headings named the columns, as opposed to their being the first two. */
  areColumnsNamed = true;
  private nameColumns: Column[] = [];

  constructor(
    readonly sample: Sample,
    readonly options: ReadOptions,
    readonly draft: GraphDraft,
  ) {
    this.layout = findLayout(sample.rows, options, draft);
    const { header, data } = this.layout;
    const width = data.reduce((most, { cells }) => Math.max(most, cells.length), header?.cells.length ?? 0);
    if (width > MOST_COLUMNS) draft.fail(`a table may have up to ${MOST_COLUMNS} columns, and this has ${width}`, 0);
    this.columns = Array.from({ length: width }, (_, index) => new Column(index, header?.cells ?? [], data));
    this.takeGivenRoles();
    this.given = new Set(this.columns.filter(({ role }) => role !== undefined));
    this.columns = this.columns.filter(({ heading, values, role }) => heading || values.length > 0 || role);
  }

  /** The line that a doubt about the whole table points to. */
  get line(): number {
    return (this.layout.header ?? this.layout.data[0]).line;
  }

  /** The columns that have no role yet. */
  get open(): Column[] {
    return this.columns.filter(({ role }) => role === undefined);
  }

  /** The parts of the name, in the order in which they are joined. */
  get names(): readonly Column[] {
    return this.nameColumns;
  }

  withRole(...roles: Role[]): Column[] {
    return this.columns.filter(({ role }) => role !== undefined && roles.includes(role));
  }

  /** The columns that state a rule about two people. */
  get related(): Column[] {
    return this.columns.filter(({ role }) => isRelation(role) || role === "other");
  }

  give(role: Role, ...columns: readonly Column[]): void {
    for (const column of columns) column.role = role;
    const kept = this.nameColumns.filter((column) => column.role === "name" && !columns.includes(column));
    this.nameColumns = role === "name" ? [...kept, ...columns] : kept;
  }

  stop(finding: string, choices: readonly Choice[], line = this.line): never {
    return stop(this.draft, line, finding, choices);
  }

  /** Whether a rule of the caller's, such as --spread, speaks of this column. */
  isInUse({ heading, index }: Column): boolean {
    const isIt = (name: string): boolean => loosely(name) === loosely(heading || String(index + 1));
    return this.options.attributesInUse?.some(isIt) ?? false;
  }

  /** The people in these columns, who may also be called by what the `aliases` hold. */
  rosterOf(parts: readonly Column[], aliases: readonly (readonly Column[])[]): Roster {
    const names = new VertexNames(this.draft);
    const rows: string[][] = [];
    for (const { cells } of this.layout.data) {
      const name = nameIn(cells, parts);
      if (name && !isFooter(name) && names.add(name) === rows.length) rows.push(cells);
    }
    // "Art" is not short for "Art History".
    const areThings = parts.some(({ meaning }) => meaning.has("item", "group", "vertex"));
    return new Roster(names, !areThings, (name) =>
      aliases.map((alias) => nameIn(rows[names.find(name) ?? -1] ?? [], alias)).filter(Boolean),
    );
  }

  private takeGivenRoles(): void {
    const { columns = [], roles = {}, format } = this.options;
    const [first, rest]: Role[] = format === "memberships" ? ["person", "item"] : ["name", "apart"];
    const take = (role: Role, flag: string, found: readonly Column[]): void => {
      const taken = found.find((column) => column.role !== undefined && (column.role !== role || flag === "--columns"));
      if (taken) this.draft.fail(`${flag} names the same column twice, or one with another role: ${taken.quoted}`, 0);
      this.give(role, ...found.filter((column) => !column.role));
    };
    for (const [position, wanted] of columns.entries()) {
      take(position === 0 ? first : rest, "--columns", this.lookUp(wanted, "--columns").slice(0, 1));
    }
    for (const role of Object.keys(ROLE_FIELDS) as GivenRole[]) {
      for (const argument of roles[ROLE_FIELDS[role]] ?? []) {
        // A heading may itself hold a comma or an equals sign.
        for (const wanted of this.isHeading(argument) ? [argument] : argument.split(",").map((part) => part.trim())) {
          const [, name, value] = (!this.isHeading(wanted) && /^(.+?)=(.*)$/.exec(wanted)) || [];
          if (name === undefined) take(role, flagOf(role), this.lookUp(wanted, flagOf(role)));
          else if (isRelation(role) || role === "none") {
            take("kind", flagOf(role), this.lookUp(name, flagOf(role)));
            this.givenKinds.set(loosely(value) || value, role);
          } else this.draft.fail(`${flagOf(role)} takes whole columns, and not ${quoted(wanted)}`, 0);
        }
      }
    }
  }

  private isHeading(text: string): boolean {
    return this.layout.header?.cells.some((cell) => cell.toLowerCase() === text.toLowerCase()) ?? false;
  }

  private lookUp(wanted: string, flag: string): Column[] {
    const { columns, draft } = this;
    const { header } = this.layout;
    const number = integerOf(wanted);
    if (number >= 1 && number <= columns.length) return [columns[number - 1]];
    if (number >= 0)
      draft.fail(`${flag} asks for column ${number}, but the table has columns 1 to ${columns.length}`, 0);
    if (!header) return draft.fail(`with --no-header, ${flag} takes numbers and not ${quoted(wanted)}`, 0);
    const found = headingsCalled(wanted, header.cells);
    if (found.length > 0) return found.map((index) => columns[index]);
    const headings = header.cells.slice(0, HEADINGS_SHOWN).map(quoted).join(", ");
    return draft.fail(`${flag} asks for ${quoted(wanted)}, but the headings are ${headings}`, header.line);
  }
}

export function nameIn(cells: readonly string[], parts: readonly Column[]): string {
  if (parts.length === 1) return cells[parts[0].index] ?? "";
  return parts
    .map(({ index }) => cells[index])
    .filter(Boolean)
    .join(" ");
}

/** Whether what stands in a roster's name column is a sum or a placeholder. Most names are ruled out at a glance. */
export function isFooter(name: string): boolean {
  return (
    /^(\P{L}+$|tot|su[bm]|grand|gesamt|insg|n\/a$|tb[cd]$|\P{ASCII})/iu.test(name) && (isTotal(name) || isNobody(name))
  );
}
