import type { Coloring } from "../../core/coloring.js";
import type { NamedGraph } from "../problem/named-graph.js";

/** Why this is no equitable colouring of the graph, or undefined when it is one. */
export function coloringFault(
  graph: Pick<NamedGraph, "vertices" | "adjacency">,
  { colorCount, colorOf }: Coloring,
): string | undefined {
  const { vertexCount, offsets, neighbors } = graph.adjacency;
  const sizes = new Int32Array(colorCount);
  for (let v = 0; v < vertexCount; v++) {
    const color = colorOf[v];
    if (!(color >= 0 && color < colorCount)) return `"${graph.vertices[v]}" is in no group`;
    sizes[color]++;
    for (let i = offsets[v]; i < offsets[v + 1] && neighbors[i] < v; i++) {
      if (colorOf[neighbors[i]] !== color) continue;
      return `"${graph.vertices[neighbors[i]]}" and "${graph.vertices[v]}" conflict, and both are in group ${color + 1}`;
    }
  }
  const smallest = sizes.reduce((a, b) => Math.min(a, b), Infinity);
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  if (smallest === 0) return `group ${sizes.indexOf(0) + 1} is empty`;
  return largest - smallest > 1 ? `the groups' sizes run from ${smallest} to ${largest}` : undefined;
}

/** The colouring that these classes of names spell, or why they are no partition of the vertices. */
export function coloringOf(graph: NamedGraph, classes: readonly (readonly string[])[]): Coloring | string {
  const colorOf = new Int32Array(graph.vertices.length).fill(-1);
  for (const [color, names] of classes.entries()) {
    for (const name of names) {
      const v = graph.indexOf(name);
      if (v === undefined) return `"${name}" is not a vertex of the graph`;
      if (colorOf[v] >= 0) return `"${name}" is listed twice`;
      colorOf[v] = color;
    }
  }
  const homeless = colorOf.indexOf(-1);
  return homeless < 0 ? { colorCount: classes.length, colorOf } : `"${graph.vertices[homeless]}" is in no group`;
}

/** The equitable colouring that these classes of names spell, or why they spell none. */
export function checkClasses(graph: NamedGraph, classes: readonly (readonly string[])[]): Coloring | string {
  const coloring = coloringOf(graph, classes);
  return typeof coloring === "string" ? coloring : (coloringFault(graph, coloring) ?? coloring);
}
