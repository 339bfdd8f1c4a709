import { forEachEdge } from "../../../../core/graph.js";
import type { ProblemFile, Rules } from "../../../problem/rules.js";
import type { Problem } from "./problem.js";
import { HEADCOUNT } from "./settings.js";

/** Someone with several lists of groups must meet them all. */
function commonGroups(sources: readonly Rules[]): Rules["allowed"] {
  const allowed = new Map<string, string[]>();
  for (const [name, groups] of sources.flatMap((rules) => Object.entries(rules.allowed ?? {}))) {
    const isKept = (group: string): boolean => allowed.get(name)?.includes(group) ?? true;
    allowed.set(name, groups.map(String).filter(isKept));
  }
  return Object.fromEntries(allowed);
}

const isEmpty = (rule: unknown): boolean =>
  rule === undefined || (typeof rule === "object" && Object.keys(rule!).length === 0);

/** The whole problem as one file, which needs no flag on the command line. */
export function problemFile({ book, options: { maxSize } }: Problem): ProblemFile {
  const { vertices, adjacency, stated } = book.graph;
  const edges: [string, string][] = [];
  forEachEdge(adjacency, (u, v) => edges.push([vertices[u], vertices[v]]));
  const sources = [stated, ...book.added].map((source) => source?.rules ?? {});
  const merged: Rules = Object.assign({}, ...sources);
  const attributes = { ...stated?.attributes };
  const capacity = { ...merged.capacity };
  if (maxSize !== undefined) {
    let name = HEADCOUNT;
    const isTaken = (): boolean => Object.values(attributes[name] ?? {}).some((value) => value !== 1);
    while (isTaken()) name += "'";
    attributes[name] = Object.fromEntries(vertices.map((vertex) => [vertex, 1]));
    capacity[name] = maxSize;
  }
  const rules: Rules = {
    ...merged,
    groups: merged.groups ?? book.groupNames?.map((name) => ({ name })),
    together: sources.flatMap(({ together = [] }) => together.filter((names) => names.length > 1)),
    allowed: commonGroups(sources),
    wishes: sources.flatMap(({ wishes = [] }) => wishes),
    capacity,
  };
  const stating = Object.entries(rules).filter(([, rule]) => !isEmpty(rule));
  return { vertices: [...vertices], edges, attributes, rules: Object.fromEntries(stating) };
}
