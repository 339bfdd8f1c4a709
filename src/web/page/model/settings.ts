import { isNumeric } from "../../../formats/tables/cells.js";
import type { NamedGraph } from "../../../problem/named-graph.js";
import type { Rules } from "../../../problem/rules.js";
import { knownGroups } from "../../../result/request.js";
import { numberedGroups } from "../../../rules/groups.js";

export type Grouping = "count" | "size" | "named" | "fewest";

export const BALANCES = ["spread", "evenMeans", "evenTotals"] as const;
export type Balance = (typeof BALANCES)[number];

/** Numbers are kept as they were typed. */
export interface NamedGroup {
  readonly name: string;
  readonly minSize: string;
  readonly maxSize: string;
}

export interface Settings extends Readonly<Record<Balance, readonly string[]>> {
  readonly grouping: Grouping;
  readonly count: string;
  readonly size: string;
  readonly groups: readonly NamedGroup[];
  readonly tolerance: NonNullable<Rules["tolerance"]>;
}

export interface Attribute {
  readonly name: string;
  readonly isNumeric: boolean;
  readonly valueCount: number;
}

/** A problem's file has no key for the largest size, so it is saved as a capacity on an attribute that is 1 for all. */
export const HEADCOUNT = "Headcount";
const USUAL_SIZE = 5;

export const namedGroup = (name: string): NamedGroup => ({ name, minSize: "", maxSize: "" });

export function savedSize({ stated, vertices }: NamedGraph): number | undefined {
  const most = stated?.rules?.capacity?.[HEADCOUNT];
  const isSize = Number.isInteger(most) && most! >= 1 && !stated?.rules?.groups?.length;
  return isSize && vertices.every((name) => stated?.attributes?.[HEADCOUNT]?.[name] === 1) ? most : undefined;
}

function groupsIn(graph: NamedGraph): NamedGroup[] {
  const declared = graph.stated?.rules?.groups;
  if (!declared?.length) return knownGroups(graph, []).names?.map(namedGroup) ?? [];
  return declared.map(({ name, minSize = "", maxSize = "" }) => ({
    name: String(name),
    minSize: String(minSize),
    maxSize: String(maxSize),
  }));
}

function groupingFor(graph: NamedGraph, groups: readonly NamedGroup[]): Grouping {
  if (groups.length > 0) {
    const numbers = numberedGroups(groups.length);
    return groups.every(({ name, minSize, maxSize }, g) => name === numbers[g] && !minSize && !maxSize)
      ? "count"
      : "named";
  }
  if (savedSize(graph) !== undefined) return "size";
  // With few conflicts, the fewest groups are one or two, which nobody with a class list wants.
  return graph.table && graph.format !== "memberships" && graph.edgeCount < graph.vertices.length ? "count" : "fewest";
}

/** The settings that an input states or suggests. */
export function settingsOf(graph: NamedGraph): Settings {
  const { tolerance = 1, spread = [], evenMeans = [], evenTotals = [] } = graph.stated?.rules ?? {};
  const groups = groupsIn(graph);
  const people = graph.vertices.length;
  return {
    grouping: groupingFor(graph, groups),
    count: String(groups.length || (people < 2 ? 1 : Math.max(2, Math.round(people / USUAL_SIZE)))),
    size: String(savedSize(graph) ?? USUAL_SIZE),
    groups: groups.length > 0 ? groups : ["Red", "Blue", "Green"].map(namedGroup),
    tolerance,
    spread: spread.map(String),
    evenMeans: evenMeans.map(String),
    evenTotals: evenTotals.map(String),
  };
}

/** A column with a slip or two among its numbers still counts as numeric, so that the slip gets its message. */
export function attributesOf(graph: NamedGraph): Attribute[] {
  return Object.entries(graph.stated?.attributes ?? {})
    .filter(([name]) => name !== HEADCOUNT || savedSize(graph) === undefined)
    .map(([name, byVertex]) => {
      const values = Object.values(byVertex ?? {}).flatMap((value) => (value === null ? [] : String(value)));
      return { name, isNumeric: 2 * values.filter(isNumeric).length > values.length, valueCount: new Set(values).size };
    })
    .filter(({ valueCount }) => valueCount > 0);
}

export function withBalance(settings: Settings, attribute: string, balance: Balance, isOn: boolean): Partial<Settings> {
  const others = settings[balance].filter((name) => name !== attribute);
  return { [balance]: isOn ? [...others, attribute] : others };
}
