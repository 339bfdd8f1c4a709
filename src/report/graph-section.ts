import { degree, type Graph, neighborsOf } from "../../core/graph.js";
import { counted } from "../base/wording.js";
import type { NamedGraph } from "../problem/named-graph.js";
import { formatNumber, html, jsonData, type Markup, note, scrolling, section } from "./html.js";
import type { Drawing, Groups } from "./page-data.js";

const MOST_DRAWN = { vertices: 150, edges: 400 };
/** Counting comes after the time limit, so it has to be over in a moment. */
const MOST_COUNTED = { vertices: 1_000_000, edges: 5_000_000 };
const MATRIX_GROUPS = 12;
const BUSIEST_LISTED = 8;

const isWithin = ({ vertexCount, edgeCount }: Graph, most: typeof MOST_DRAWN): boolean =>
  vertexCount <= most.vertices && edgeCount <= most.edges;

export const isLegible = (graph: NamedGraph): boolean => isWithin(graph.adjacency, MOST_DRAWN);

/**
 * Each vertex's position among a few groups, or -1. The solver lists each group in the graph's order, so one merging
 * pass places every name, many times faster than building a table of names. Only names out of order are looked up.
 */
function groupOfEach(graph: NamedGraph, groups: Groups): Int32Array {
  const { vertices } = graph;
  const groupOf = new Int32Array(vertices.length).fill(-1);
  const placed = new Int32Array(groups.length);
  const nextNames = groups.map((names) => names[0]);
  for (let v = 0; v < vertices.length; v++) {
    const group = (groupOf[v] = nextNames.indexOf(vertices[v]));
    if (group >= 0) nextNames[group] = groups[group][++placed[group]];
  }
  groups.forEach((names, group) => {
    for (const name of names.slice(placed[group])) groupOf[graph.indexOf(name)!] = group;
  });
  return groupOf;
}

function drawingOf(graph: NamedGraph, groups: Groups, groupNames?: readonly string[]): Drawing {
  const groupOf = groupOfEach(graph, groups);
  return {
    vertices: graph.vertices.map((name, v) => ({ name, group: groupOf[v] })),
    groupNames,
    edges: graph.vertices.flatMap((_, v) =>
      [...neighborsOf(graph.adjacency, v)].filter((u) => u > v).map((u) => [v, u] as const),
    ),
  };
}

/** The number of edges between each two of the groups, which need not cover the graph. */
export function conflictCounts(graph: NamedGraph, groups: Groups): number[][] {
  const { vertexCount, offsets, neighbors } = graph.adjacency;
  const groupOf = groupOfEach(graph, groups);
  const counts = groups.map(() => groups.map(() => 0));
  for (let v = 0; v < vertexCount; v++) {
    if (groupOf[v] < 0) continue;
    const row = counts[groupOf[v]];
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const other = groupOf[neighbors[i]];
      if (other >= 0) row[other]++;
    }
  }
  return counts;
}

function conflictMatrix(graph: NamedGraph, groups: Groups, groupNames?: readonly string[]): Markup {
  const counts = conflictCounts(graph, groups.slice(0, MATRIX_GROUPS));
  const largest = Math.max(1, ...counts.flat());
  const cell = (count: number, isDiagonal: boolean): Markup => {
    // A conflict inside a group is counted from both its ends.
    const text = isDiagonal && count === 0 ? "·" : formatNumber(isDiagonal ? count / 2 : count);
    return html`<td style="--share: ${(count / largest).toFixed(2)}">${text}</td>`;
  };
  const rows = counts.map(
    (row, i) =>
      html`<tr>
        <th scope="row">${groupNames?.[i] ?? i + 1}</th>
        ${row.map((count, j) => cell(count, i === j))}
      </tr>`,
  );
  const which = counts.length < groups.length ? `the first ${counts.length} of ${formatNumber(groups.length)}` : "the";
  const matrix = html`<table class="matrix">
    <tr>
      <th scope="col">Group</th>
      ${counts.map((_, i) => html`<th scope="col">${groupNames?.[i] ?? i + 1}</th>`)}
    </tr>
    ${rows}
  </table>`;
  return html`<h3>Conflicts between ${which} groups</h3>
    ${scrolling("Conflicts between groups", matrix)}`;
}

function busiestVertices(graph: Graph): number[] {
  const busiest: number[] = [];
  let degreeToBeat = 0;
  for (let v = 0; v < graph.vertexCount; v++) {
    if (degree(graph, v) <= degreeToBeat) continue;
    busiest.push(v);
    busiest.sort((a, b) => degree(graph, b) - degree(graph, a));
    if (busiest.length > BUSIEST_LISTED) degreeToBeat = degree(graph, busiest.pop()!);
  }
  return busiest;
}

function busiestList({ adjacency, vertices }: NamedGraph): Markup {
  const items = busiestVertices(adjacency).map(
    (v) => html`<li><b dir="auto">${vertices[v]}</b>: ${counted(degree(adjacency, v), "conflict")}</li>`,
  );
  return html`<h3>Vertices with the most conflicts</h3>
    <ul class="names">
      ${items}
    </ul>`;
}

export function graphSection(graph: NamedGraph, groups: Groups, groupNames?: readonly string[]): Markup {
  if (isLegible(graph)) {
    return section(
      "The graph",
      note("Lines are conflicts. Each vertex shows the number of its group: select one to pick that group out."),
      scrolling(
        "Drawing of the graph",
        html`<div id="drawing">${jsonData(drawingOf(graph, groups, groupNames))}</div>`,
      ),
    );
  }
  if (graph.edgeCount === 0) return section("The graph", note("There are no conflicts to draw."));
  return section(
    "The graph",
    note("A drawing of a graph this large would not be legible."),
    isWithin(graph.adjacency, MOST_COUNTED) && conflictMatrix(graph, groups, groupNames),
    busiestList(graph),
  );
}
