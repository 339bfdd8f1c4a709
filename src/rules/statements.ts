import type { NamedGraph } from "../problem/named-graph.js";
import type { Rules, RuleSource } from "../problem/rules.js";
import { Spot } from "./spot.js";

export const RULE_KEYS = [
  "groups",
  "tolerance",
  "together",
  "allowed",
  "spread",
  "capacity",
  "wishes",
  "softConflicts",
  "evenTotals",
  "evenMeans",
  "within",
] as const satisfies readonly (keyof Rules)[];

/** What the graph's own source of rules and the added ones say, merged key by key. */
export class Statements {
  readonly warnings: string[] = [];
  private readonly sources: readonly Spot[];

  constructor(
    readonly graph: NamedGraph,
    added: readonly RuleSource[],
  ) {
    const own = graph.stated ? [Spot.of(graph.stated, false)] : [];
    this.sources = [...own, ...added.map((source) => Spot.of(source, true))];
    for (const rules of this.parts("rules")) rules.keys(RULE_KEYS);
  }

  /** This part of each source that has it. */
  parts(key: keyof RuleSource): Spot[] {
    return this.sources.map((source) => source.field(key)).filter(({ isGiven }) => isGiven);
  }

  /** Each source's statement of a rule. */
  all(key: keyof Rules): Spot[] {
    return this.parts("rules")
      .map((rules) => rules.field(key))
      .filter(({ isGiven }) => isGiven);
  }

  joined(key: keyof Rules): Spot[] {
    return this.all(key).flatMap((list) => list.items());
  }

  /** The last of the statements, all of which are read, and so checked. */
  latest<Value>(spots: readonly Spot[], read: (spot: Spot) => Value): { value: Value; spot: Spot } | undefined {
    const statements = spots.map((spot) => ({ value: read(spot), spot }));
    const last = statements.pop();
    for (const { value, spot } of statements) {
      if (JSON.stringify(value) === JSON.stringify(last!.value)) continue;
      this.warnings.push(`${last!.spot.place} overrides ${spot.place}`);
    }
    return last;
  }

  vertexNamed(name: string, spot: Spot): number {
    return this.graph.indexOf(name) ?? spot.failUnknown(name, "the vertices", this.graph.vertices);
  }

  /** The different vertices of a list of names. */
  verticesIn(list: Spot): number[] {
    if (!list.isGiven) list.failExpecting("a list");
    return [...new Set(list.items().map((item) => this.vertexNamed(item.name(), item)))];
  }
}

/** The fields of several objects, by key. */
export function fieldsByKey(objects: readonly Spot[]): Map<string, Spot[]> {
  const fields = new Map<string, Spot[]>();
  for (const object of objects) {
    for (const key of object.keys()) fields.set(key, [...(fields.get(key) ?? []), object.field(key)]);
  }
  return fields;
}
