import { NamedGraph } from "../problem/named-graph.js";
import type { Attributes, Rules } from "../problem/rules.js";
import { nameOf } from "../rules/spot.js";
import { GraphDraft } from "./graph-draft.js";
import { mayOmitEdges, takePlainRules } from "./plain-rules.js";
import { VertexNames } from "./vertex-names.js";
import { quoted } from "../base/wording.js";

/** A graph as plain data. The number 7 and the text "7" name the same vertex. */
export interface PlainGraph {
  /** Every vertex, isolated ones included. By default, the vertices are those that the edges name. */
  vertices?: readonly (string | number)[];
  /** The pairs of vertices that must get different colours. It may be left out when there are vertices and rules. */
  edges?: readonly (readonly (string | number)[])[];
  /** Values that the rules refer to. */
  attributes?: Attributes;
  /** What the groups must meet, or should. */
  rules?: Rules;
}

/** Checks a caller's graph and puts it in the solver's form. */
export function toNamedGraph(graph: PlainGraph | NamedGraph): NamedGraph {
  if (graph instanceof NamedGraph) return graph;
  const draft: GraphDraft = new GraphDraft();
  if (typeof graph !== "object" || graph === null || !(Array.isArray(graph.edges) || mayOmitEdges(graph))) {
    draft.fail('a graph must come from readGraph, or be an object such as { edges: [["Ann", "Bo"]] }');
  }
  const { vertices, edges = [] } = graph;
  if (vertices !== undefined && !Array.isArray(vertices)) draft.fail("vertices must be an array of names");

  const names = new VertexNames(draft);
  const nameAt = (value: unknown, list: string, index: number): string =>
    nameOf(value) ?? draft.fail(`${list}[${index}]: a name must be a finite number or text that is not empty`);
  for (let v = 0; v < (vertices?.length ?? 0); v++) {
    const name = nameAt(vertices?.[v], "vertices", v);
    if (names.add(name) !== v) draft.fail(`vertices[${v}]: ${quoted(name)} is listed twice`);
  }
  const endAt = (value: unknown, index: number): number => {
    const name = nameAt(value, "edges", index);
    if (!vertices) return names.add(name);
    return names.find(name) ?? draft.fail(`edges[${index}]: ${quoted(name)} is not among the vertices`);
  };
  for (let i = 0; i < edges.length; i++) {
    const edge: unknown = edges[i];
    if (!Array.isArray(edge) || edge.length !== 2) draft.fail(`edges[${i}]: an edge must be an array of two names`);
    draft.addEdge(endAt(edge[0], i), endAt(edge[1], i), i + 1);
  }
  takePlainRules(graph, draft);
  return draft.finish(names.list);
}
