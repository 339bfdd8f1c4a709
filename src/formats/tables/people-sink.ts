import type { Source } from "../input/source.js";
import { VertexNames } from "../vertex-names.js";
import { quoted } from "../../base/wording.js";
import { attributesOf } from "./attributes.js";
import { isBlank, isNobody, LIST_SEPARATOR, splitLabels } from "./cells.js";
import type { Column } from "./column.js";
import { HeaderDoubt } from "./header-doubt.js";
import { kindReader } from "./kind-roles.js";
import { sameCells } from "./layout.js";
import { warnOfMentions, warnOfOddNames } from "./name-checks.js";
import { describeTable } from "./reading.js";
import { References } from "./references.js";
import type { Relation } from "./roles.js";
import { Roster } from "./roster.js";
import type { RowSink } from "./rows.js";
import { applyComments, applySizeLine, type SizeLine } from "./size-line.js";
import { StatedRules } from "./stated-rules.js";
import { StrayCells } from "./stray-cells.js";
import { isFooter, nameIn, type Table } from "./table.js";

interface Reference {
  readonly owner: number;
  readonly cell: string;
  readonly column: Column;
  readonly relation: Relation | "none";
  readonly line: number;
}

/** Reads a table whose rows each name a vertex and say something of it: a roster, or a list of pairs of any length. */
export class PeopleSink implements RowSink {
  readonly firstLine: number;
  private readonly names: VertexNames;
  private readonly rules: StatedRules;
  private readonly strays: StrayCells | undefined;
  private readonly doubt: HeaderDoubt;
  private readonly kindOf: (cells: readonly string[]) => Relation | "none";
  private readonly related: readonly Column[];
  private readonly groupColumns: readonly Column[];
  private readonly attributes: readonly Column[];
  /** Whether a heading such as "Keep apart from" invites lists and placeholders. */
  private readonly isTyped: boolean;
  private readonly isPlainEdgeList: boolean;
  /** Cells whose meaning shows only when all the names are known. */
  private readonly deferred: Reference[] = [];
  /** Those who share each label, such as a family. */
  private readonly labels = new Map<string, Reference & { members: Set<number> }>();
  /** The first row of each vertex, where rows are about one vertex. */
  private readonly rows: string[][] = [];
  private edgeRows = 0;

  constructor(
    private readonly table: Table,
    private readonly roster: Roster | undefined,
    private readonly source: Source,
    private readonly sizeLine: SizeLine | undefined,
  ) {
    const { draft, options, layout, names, related } = table;
    this.names = roster && table.isRoster ? roster.names : new VertexNames(draft);
    this.rules = new StatedRules(this.names.list, draft);
    this.firstLine = layout.data[0].line + (sizeLine ? 1 : 0);
    this.strays = options.columns ? undefined : new StrayCells(table);
    this.doubt = new HeaderDoubt(table, [...new Set([...names, ...related, ...table.columns.slice(0, 2)])]);
    this.kindOf = kindReader(table);
    this.related = related;
    this.groupColumns = table.withRole("allowed", "wish-group");
    this.attributes = table.withRole("attribute");
    this.isTyped = roster !== undefined && layout.header !== undefined;
    const isPair = names.length === 1 && names[0].index === 0 && related.length === 1 && related[0].index === 1;
    this.isPlainEdgeList =
      isPair &&
      related[0].role === "apart" &&
      !related[0].holdsLabels &&
      !this.keepsRows &&
      this.groupColumns.length === 0;
  }

  private get keepsRows(): boolean {
    return this.attributes.length > 0 || this.table.isRoster || this.related.length === 0;
  }

  addRow(cells: string[]): void {
    const { draft, layout, names, isRoster } = this.table;
    if (layout.header && cells[0] === layout.header.cells[0] && sameCells(cells, layout.header.cells)) return;
    const name = nameIn(cells, names);
    if (isRoster && name && isFooter(name))
      return draft.warn(`skipped ${quoted(name)} on line ${draft.line}, which is no name`, "footer");
    this.strays?.watch(cells);
    this.doubt.watch(cells);
    const owner = name ? this.names.add(name) : -1;
    if (owner < 0 && isRoster) draft.warn(`line ${draft.line} has no name, so its rules are not used`, "no first name");
    if (owner >= 0 && this.keepsRows) this.keepRow(owner, cells);
    for (const column of this.related) if (cells[column.index]) this.addCell(owner, cells, column);
    for (const column of this.groupColumns) {
      if (owner >= 0 && cells[column.index]) this.rules.assign(owner, cells[column.index], column);
    }
  }

  addIntegers(first: number, second: number, furtherCells: number): boolean {
    if (!this.isPlainEdgeList || (this.strays && this.strays.width !== 2 + furtherCells)) return false;
    this.table.draft.addEdge(this.names.addInteger(first), this.names.addInteger(second));
    this.edgeRows++;
    return true;
  }

  finish(): string[] {
    const { table, names, sizeLine, rules, rows } = this;
    const { draft, sample } = table;
    if (sizeLine && !applySizeLine(sizeLine, this.edgeRows, names, draft)) this.addRow(sizeLine.row.cells);
    if (this.edgeRows > 0) rules.count(this.related[0], "apart", this.edgeRows);
    this.addDeferred();
    draft.line = 0;
    if (!sample.delimiter) applyComments(this.source.head, this.edgeRows, names, draft);
    this.doubt.finish();
    this.strays?.finish(names);
    if (!table.layout.header && table.given.size === 0 && rules.counts.size === 0 && !sizeLine) {
      draft.warn(
        "no row has two names, so the graph has no edges; separate names by commas, semicolons or tabs",
        "no edges",
      );
    }
    for (const column of table.withRole("none", "attribute")) {
      const isWeight = table.isRoster && !/allow|colou?r/i.test(column.heading);
      if (!table.given.has(column) && !table.isInUse(column) && !isWeight)
        draft.ignoreAttribute(
          "edge",
          column.heading,
          column.values.some((cell) => /^-\d/.test(cell)),
        );
    }
    warnOfOddNames(names, draft, table.isRoster);
    if (table.isRoster) warnOfMentions(table, this.roster!.quick);
    draft.stated = rules.finish();
    if (this.attributes.length > 0)
      draft.stated = { ...draft.stated, attributes: attributesOf(this.attributes, names.list, rows) };
    draft.table = describeTable(table, names.list.length, rules.counts, rows);
    return names.list;
  }

  private addCell(owner: number, cells: readonly string[], column: Column): void {
    const { draft, isRoster, sample } = this.table;
    const cell = cells[column.index];
    if (owner < 0) {
      if (isRoster || column.holdsLabels) return;
      this.names.add(cell);
      return draft.warn(
        `line ${draft.line} has no first name, so it declares a vertex and no conflict`,
        "no first name",
      );
    }
    // A large table without headings was written by a program, for which "none" is a name like any other.
    const mayBeNobody = this.isTyped || (sample.isWhole && sample.delimiter !== undefined);
    const known = this.names.find(cell);
    const isOdd = mayBeNobody && known === undefined && (isNobody(cell) || (this.isTyped && LIST_SEPARATOR.test(cell)));
    if (this.isPlainEdgeList && !isOdd) {
      this.edgeRows++;
      return draft.addEdge(owner, known ?? this.names.add(cell));
    }
    const relation = column.role !== "other" ? (column.role as Relation) : isNobody(cell) ? "none" : this.kindOf(cells);
    const reference = { owner, cell, column, relation, line: draft.line };
    if (column.holdsLabels) this.addLabels(reference);
    else if (isOdd || isRoster || (this.isTyped && sample.isWhole)) this.deferred.push(reference);
    else this.relate(reference, known ?? this.names.add(cell));
  }

  private addLabels(reference: Reference): void {
    const { cell, column, owner } = reference;
    for (const label of isBlank(cell) ? [] : splitLabels(cell)) {
      // Ticks count column by column, and other labels across numbered columns.
      const key = `${column.role} ${column.isTicks ? column.index : `${column.stem} ${label.toLowerCase()}`}`;
      if (!this.labels.has(key)) this.labels.set(key, { ...reference, members: new Set() });
      this.labels.get(key)!.members.add(owner);
    }
  }

  private addDeferred(): void {
    const { table, names } = this;
    const isLoose = this.roster && table.sample.isWhole && (table.isRoster || table.columns.length > 2);
    const references = new References(isLoose ? this.roster!.over(names) : new Roster(names), table);
    for (const reference of this.deferred) {
      table.draft.line = reference.line;
      const vertices = references.verticesIn(reference.cell, reference.column);
      if (vertices.length === 0 && !this.isTyped)
        table.draft.warn(`${quoted(reference.cell)} is read as nobody`, "placeholder");
      for (const vertex of vertices) this.relate(reference, vertex);
    }
    references.finish();
    for (const { relation, members, column, line } of this.labels.values()) {
      table.draft.line = line;
      if (members.size > 1 && relation !== "none") this.rules.relate(relation, [...members], column);
    }
  }

  private relate({ owner, relation, column }: Reference, vertex: number): void {
    if (relation === "apart" || (relation !== "none" && vertex !== owner))
      this.rules.relate(relation, [owner, vertex], column);
  }

  private keepRow(owner: number, cells: string[]): void {
    const first = this.rows[owner];
    if (!first) return void (this.rows[owner] = cells);
    const { draft, isRoster } = this.table;
    const differs = ({ index, meaning }: Column): boolean =>
      !!first[index] && !!cells[index] && first[index] !== cells[index] && !meaning.has("note");
    const isTelling = isRoster ? this.attributes : this.attributes.filter((column) => this.table.isInUse(column));
    if (this.related.length + this.groupColumns.length === 0 || isTelling.some(differs)) {
      const finding = `${quoted(this.names.list[owner])} comes again on line ${draft.line}, and counts as one person`;
      draft.warn(`${finding}; if they are two, tell their names apart`, "repeated name");
    }
    for (const { index } of this.attributes) first[index] ||= cells[index] ?? "";
  }
}
