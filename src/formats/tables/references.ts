import { counted, quoted } from "../../base/wording.js";
import { isBlank, isNobody } from "./cells.js";
import type { Column } from "./column.js";
import type { Roster } from "./roster.js";
import type { Table } from "./table.js";

const MOST_REPORTED = 10;
const SENTENCE_WORDS = 4;

/** Turns the names in a column of rules into vertices, and reports those that are not on the roster. */
export class References {
  /** Those who are named, but have no row, are added after this many. */
  private readonly listed: number;
  private strangers = 0;

  constructor(
    private readonly roster: Roster,
    private readonly table: Table,
  ) {
    this.listed = roster.names.list.length;
  }

  verticesIn(cell: string, column: Column): number[] {
    // Among pairs, "0" and "NA" are as good names as any.
    const isCode = !this.table.isRoster && /^[A-Z\d]+$/.test(cell) && !isNobody(cell);
    const names = isCode ? [cell] : this.roster.namesIn(cell);
    if (names.length > 1 && !names.some((name) => this.roster.knows(name))) {
      this.table.draft.warn(
        `cells such as ${quoted(cell)} are read as lists of names, though none of them has a row`,
        "split lists",
      );
    }
    return names.flatMap((name) => this.vertexOf(name, column) ?? []);
  }

  finish(): void {
    const further = this.strangers - MOST_REPORTED;
    if (further > 0) this.table.draft.warn(`${counted(further, "more name is", "more names are")} not on the roster`);
  }

  private vertexOf(name: string, column: Column): number | undefined {
    const { roster, table } = this;
    const { draft } = table;
    const exact = roster.names.find(name);
    if (exact !== undefined) return exact;
    const found = `${quoted(name)} under ${column.quoted}`;
    if (roster.isShared(name)) draft.fail(`${found} could be several people on the roster; write the whole name`);
    const vertex = roster.find(name) ?? roster.findBySurname(name);
    if (vertex !== undefined) {
      const example = `${quoted(name)} on line ${draft.line} to be ${quoted(roster.names.list[vertex])}`;
      draft.warn(`names that are written another way are matched to the roster, as in taking ${example}`, "matched");
      return vertex;
    }
    const isProse = /^\p{Ll}/u.test(name) ? /^\p{Lu}/u.test(roster.names.list[0]) && name.includes(" ") : false;
    const isRemark =
      table.isRoster && (isProse || (name.split(" ").length >= SENTENCE_WORDS && / \p{Ll}+ \p{Ll}/u.test(name)));
    if (isRemark) {
      if (++this.strangers <= MOST_REPORTED)
        draft.warn(`line ${draft.line}: ${found} is no name on the roster, and is left out`);
      return undefined;
    }
    if (table.isRoster) this.reportStranger(name, found, column);
    return roster.names.add(name);
  }

  /** Two columns may be mere pairs, in which those who come second need no row. Nor does a guest's companion. */
  private reportStranger(name: string, found: string, { meaning }: Column): void {
    const { draft, columns, layout, related } = this.table;
    if (this.strangers >= MOST_REPORTED) return void this.strangers++;
    const nearest = this.roster.nearest(name, this.listed);
    const isPairs = columns.length === 2 && layout.data.every(({ cells }) => !isBlank(cells[related[0].index] ?? ""));
    if (!nearest || ((isPairs || meaning.has("partner")) && !nearest.isClose)) return;
    this.strangers++;
    const finding = `${found} is not on the roster, where the nearest is ${quoted(nearest.name)}`;
    draft.warn(`line ${draft.line}: ${finding}; it counts as one more person, so correct it or give it a row`);
  }
}
