import { integerOf } from "../vertex-names.js";
import { quoted } from "../../base/wording.js";
import { isNobody, isNumeric, isTick, splitLabels } from "./cells.js";
import { Meaning, stemOf } from "./headings.js";
import type { Role } from "./roles.js";
import type { Row } from "./rows.js";
import { loosely } from "./words.js";

/** What a column holds is judged from this many of its cells. */
const CELLS_JUDGED = 5000;
const LONGEST_IN_FLAG = 30;

/** One column of a table: its heading, what its cells hold, and the role that it is given. */
export class Column {
  role: Role | undefined;
  /** Whether its rule is for those who share a value, such as a family, and not for whom the cell names. */
  holdsLabels = false;
  /** Whether its heading is the item, which a row has when the cell is ticked. */
  isTickBox = false;
  readonly meaning: Meaning;
  readonly stem: string;
  /** The first cells that are not empty. */
  readonly values: string[] = [];
  readonly distinct: ReadonlySet<string>;
  /** The number of rows that `values` come from. */
  readonly rowsJudged: number;
  readonly isNumeric: boolean;
  readonly isTicks: boolean;

  constructor(
    readonly index: number,
    private readonly headings: readonly string[],
    rows: readonly Row[],
  ) {
    this.meaning = new Meaning(this.heading);
    this.stem = stemOf(this.heading);
    let row = 0;
    for (; row < rows.length && this.values.length < CELLS_JUDGED; row++) {
      const cell = rows[row].cells[index];
      if (cell) this.values.push(cell);
    }
    this.rowsJudged = row;
    this.distinct = new Set(this.values);
    const distinct = [...this.distinct];
    this.isNumeric = distinct.every((cell) => isNumeric(cell) || isNobody(cell)) && distinct.some(isNumeric);
    this.isTicks = distinct.every(isTick);
  }

  get heading(): string {
    return this.headings[this.index] ?? "";
  }

  /** How a summary names it. */
  get title(): string {
    return this.heading.replace(/\s+/g, " ") || `column ${this.index + 1}`;
  }

  /** How a message names it. */
  get quoted(): string {
    return this.heading ? quoted(this.heading) : this.title;
  }

  /** How a flag names it, in a form that every shell leaves alone. */
  get argument(): string {
    const { heading, index } = this;
    const isSafe = /^\p{L}[\p{L}\p{N} _-]*$/u.test(heading) && heading.length <= LONGEST_IN_FLAG;
    const isAlone = this.headings.filter((other) => other === heading).length === 1;
    return isSafe && isAlone ? heading : String(index + 1);
  }

  get repeats(): boolean {
    return this.distinct.size < this.values.length;
  }

  get isVaried(): boolean {
    return 2 * this.distinct.size > this.values.length;
  }

  /** The values in a cell. Under a plural such as "Courses", slashes part words and blanks part codes. */
  labelsIn(cell: string): string[] {
    const labels = splitLabels(cell);
    if (labels.length > 1 || !this.listsItems) return labels;
    return /^([A-Z]+\d\w*( +|$))+$/.test(cell) ? cell.split(/ +/) : cell.split(/(?<=\p{L}{3}) ?\/ ?(?=\p{L}{3})/u);
  }

  private get listsItems(): boolean {
    return (
      this.meaning.has("item") && /^\p{L}+s\b/iu.test(this.heading) && !/^\p{L}+ss\b|^cours\b/iu.test(this.heading)
    );
  }

  /** Whether cells hold several values. "Lee, Ann" does not: no part of it stands alone or at another place. */
  get holdsLists(): boolean {
    const places = new Map<string, number>();
    for (const cell of this.isNumeric ? [] : this.distinct) {
      const parts = this.labelsIn(cell);
      if (parts.length < 2) continue;
      if (parts.length > 2 || cell.includes(";")) return true;
      if (parts.some((part, place) => this.distinct.has(part) || (places.get(part) ?? place) !== place)) return true;
      parts.forEach((part, place) => places.set(part, place));
    }
    // Subjects are not written surname first.
    return places.size > 0 && this.listsItems;
  }

  sharesValuesWith(other: Column): boolean {
    return this.values.some((cell) => other.distinct.has(cell) && !isNobody(cell));
  }
}

/** The positions of the headings that a flag's argument spells: exactly, or else but for case and punctuation. */
export function headingsCalled(wanted: string, headings: readonly string[]): number[] {
  const where = (spell: (text: string) => string): number[] =>
    [...headings.keys()].filter((index) => spell(wanted) !== "" && spell(headings[index]) === spell(wanted));
  if (integerOf(wanted) >= 0) return [];
  return headings.includes(wanted) ? where((text) => text) : where((text) => loosely(text).replaceAll(" ", ""));
}
