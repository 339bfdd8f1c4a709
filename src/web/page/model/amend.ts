import { GraphBuilder } from "../../../../core/graph-builder.js";
import { forEachEdge, type Graph } from "../../../../core/graph.js";
import { NamedGraph } from "../../../problem/named-graph.js";
import type { Name, Rules, RuleSource, Wish } from "../../../problem/rules.js";
import type { QuotedRule } from "../../../rules/rule-reports.js";
import { HEADCOUNT, savedSize } from "./settings.js";
import type { AddedRule, Work } from "./work.js";

/** What used to be a must outweighs several ordinary wishes. */
export const RELAXED_COST = 10;

const keyOf = (names: readonly Name[]): string => JSON.stringify([...new Set(names.map(String))].sort());

/** Takes relaxed rules out of their sources, and collects the wishes that stand in for them. */
class Relaxer {
  readonly wishes: Wish[] = [];
  private readonly keys: ReadonlySet<string>;

  constructor(relaxed: readonly QuotedRule[]) {
    this.keys = new Set(relaxed.map(({ kind, vertices, attribute }) => kind + keyOf(vertices ?? [attribute!])));
  }

  drops(kind: QuotedRule["kind"], names: readonly Name[], wish?: Wish): boolean {
    const isRelaxed = this.keys.size > 0 && this.keys.has(kind + keyOf(names));
    if (isRelaxed && wish) this.wishes.push({ ...wish, cost: RELAXED_COST });
    return isRelaxed;
  }

  /** A dropped list is emptied and not removed, since the places of the others go by position. */
  apply(rules: Rules): Rules {
    const limits = (kind: "capacity" | "within"): Rules["capacity"] =>
      Object.fromEntries(Object.entries(rules[kind] ?? {}).filter(([attribute]) => !this.drops(kind, [attribute])));
    const allowed = Object.entries(rules.allowed ?? {}).filter(
      ([vertex, groups]) =>
        !this.drops("allowed", [vertex], groups.length === 1 ? { vertex, group: groups[0] } : undefined),
    );
    return {
      ...rules,
      together: rules.together?.map((together) => (this.drops("together", together, { together }) ? [] : together)),
      allowed: Object.fromEntries(allowed),
      capacity: limits("capacity"),
      within: limits("within"),
    };
  }
}

function conflictsOf(graph: NamedGraph, added: readonly AddedRule[], relaxer: Relaxer): Graph {
  const builder = new GraphBuilder();
  const addEdge = (u: number, v: number): void => {
    const apart = [graph.vertices[u], graph.vertices[v]];
    if (!relaxer.drops("apart", apart, { apart })) builder.addEdge(u, v);
  };
  forEachEdge(graph.adjacency, addEdge);
  for (const { names } of added) addEdge(graph.indexOf(names[0])!, graph.indexOf(names[1])!);
  return builder.build(graph.vertices.length);
}

/** The input's rules but for those that the page's settings have taken over. */
function ownRules(graph: NamedGraph): Rules {
  const { together, allowed, wishes, softConflicts, within, capacity = {} } = graph.stated?.rules ?? {};
  const limits = Object.entries(capacity).filter(([name]) => name !== HEADCOUNT || savedSize(graph) === undefined);
  return { together, allowed, wishes, softConflicts, within, capacity: Object.fromEntries(limits) };
}

export const isOnList = (graph: NamedGraph, names: readonly string[]): boolean =>
  names.every((name) => graph.indexOf(name) !== undefined);

/** The input with the rules that were added and without those that were relaxed. */
export function amend(graph: NamedGraph, work: Work): { graph: NamedGraph; source: RuleSource } {
  const relaxer = new Relaxer(work.relaxed);
  const added = (relation: AddedRule["relation"]): AddedRule[] =>
    work.added.filter((rule) => rule.relation === relation && isOnList(graph, rule.names));
  const hasOtherConflicts = added("apart").length > 0 || work.relaxed.some(({ kind }) => kind === "apart");
  const adjacency = hasOtherConflicts ? conflictsOf(graph, added("apart"), relaxer) : graph.adjacency;
  const stated = { ...graph.stated, rules: relaxer.apply(ownRules(graph)) };
  const { together } = relaxer.apply({ together: added("together").map(({ names }) => names) });
  const wishes = [
    ...added("wish-together").map(({ names }) => ({ together: names })),
    ...added("wish-apart").map(({ names }) => ({ apart: names })),
    ...relaxer.wishes,
  ];
  const { name, format, table, placeOfConflict } = graph;
  return {
    graph: new NamedGraph(adjacency, graph.vertices, { name, format, table, stated, placeOfConflict }),
    source: { rules: { together, wishes }, places: { rules: "your rules" } },
  };
}
