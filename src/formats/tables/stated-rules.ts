import type { Name, RuleSource, Wish } from "../../problem/rules.js";
import type { GraphDraft } from "../graph-draft.js";
import { isNobody, splitLabels } from "./cells.js";
import type { Column } from "./column.js";
import type { Relation, Role } from "./roles.js";
import { loosely } from "./words.js";

/** People read explanations of small inputs, and a large table should not pay for them. */
const MOST_PLACES = 50_000;
const NUMBERED_GROUP = /^(\D+)([1-9]\d?)$/;

/** Collects the rules that a table states, each with its row, and counts them by column. */
export class StatedRules {
  readonly counts = new Map<Column, Map<Role, number>>();
  private readonly together: Name[][] = [];
  private readonly wishes: Wish[] = [];
  private readonly allowed: Record<string, string[]> = Object.create(null);
  private readonly places: Record<string, string> = Object.create(null);
  private placeCount = 0;
  /** The first spelling of each group. */
  private readonly groups = new Map<string, string>();

  constructor(
    private readonly names: readonly string[],
    private readonly draft: GraphDraft,
  ) {}

  /** States a rule for each two of `vertices`, which differ unless someone is in conflict with themselves. */
  relate(relation: Relation, vertices: readonly number[], column?: Column): void {
    const { draft } = this;
    if (column) this.count(column, relation);
    if (relation === "apart") return draft.addClique(vertices);
    const names = vertices.map((vertex) => this.names[vertex]);
    if (relation === "together") this.place(`together[${this.together.push(names) - 1}]`);
    else this.wish(relation === "wish-apart" ? { apart: names } : { together: names });
  }

  /** Takes a cell of groups that someone may take, or would like to. */
  assign(vertex: number, cell: string, column: Column): void {
    const name = this.names[vertex];
    const labels = /^\d+([ /]+\d+)+$/.test(cell) ? cell.split(/[ /]+/) : splitLabels(cell.replaceAll(" or ", ","));
    const groups = isNobody(cell) ? [] : [...new Set(labels.map((label) => this.groupCalled(label)))];
    if (groups.length === 0) return;
    this.count(column, column.role!);
    if (column.role === "wish-group") return groups.forEach((group) => this.wish({ vertex: name, group }));
    this.allowed[name] = [...new Set([...(this.allowed[name] ?? []), ...groups])];
    this.place(`allowed.${name}`);
  }

  count(column: Column, role: Role, more = 1): void {
    if (!this.counts.has(column)) this.counts.set(column, new Map());
    const counts = this.counts.get(column)!;
    counts.set(role, (counts.get(role) ?? 0) + more);
  }

  finish(): RuleSource | undefined {
    const { together, wishes, allowed, places } = this;
    if (together.length + wishes.length + this.groups.size === 0) return undefined;
    const rules = { together, wishes, allowed };
    return this.groups.size > 0 ? { rules, places, impliedGroups: this.impliedGroups() } : { rules, places };
  }

  /** "Table 3" implies "Table 1" and "Table 2". */
  private impliedGroups(): string[] {
    const names = [...this.groups.values()];
    const parts = names.map((name) => NUMBERED_GROUP.exec(name));
    const stem = parts[0]?.[1];
    if (!stem?.endsWith(" ") || parts.some((part) => part?.[1] !== stem)) return names;
    return Array.from({ length: Math.max(...parts.map((part) => Number(part![2]))) }, (_, g) => `${stem}${g + 1}`);
  }

  private groupCalled(label: string): string {
    const name = label.replace(/^(\d+)\.0$/, "$1");
    const key = loosely(name) || name;
    if (!this.groups.has(key)) this.groups.set(key, name);
    return this.groups.get(key)!;
  }

  private wish(wish: Wish): void {
    this.place(`wishes[${this.wishes.push(wish) - 1}]`);
  }

  private place(path: string): void {
    if (this.placeCount++ < MOST_PLACES)
      this.places[`rules.${path}`] = this.draft.conflictPlaces.describe(this.draft.line);
  }
}
