import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { neighborsOf } from "../../../core/graph.js";
import type { ReadOptions } from "../../../src/formats/read-options.js";
import { readGraph } from "../../../src/node/files/read-graph.js";
import type { NamedGraph } from "../../../src/problem/named-graph.js";

export const folder = mkdtempSync(join(tmpdir(), "eqcol-formats-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function readContent(name: string, content: string | Uint8Array, options?: ReadOptions) {
  writeFileSync(join(folder, name), content);
  return readGraph(join(folder, name), options);
}

/** A form in which equal graphs compare equal, whatever the order of their vertices and edges. */
export function canonical(vertices: readonly string[], edges: readonly (readonly string[])[]) {
  return { vertices: vertices.toSorted(), edges: edges.map((edge) => edge.toSorted().join(" ~ ")).sort() };
}

export function contentOf({ vertices, adjacency }: NamedGraph) {
  const edges = vertices.flatMap((name, v) =>
    [...neighborsOf(adjacency, v)].filter((u) => u < v).map((u) => [vertices[u], name]),
  );
  return canonical(vertices, edges);
}

/** Every rule in a short form: "A~B" apart, "A+B" together, "?" before a wish, and "A@1" for groups. */
export function rulesOf(graph: NamedGraph) {
  const { together = [], wishes = [], allowed = {} } = graph.stated?.rules ?? {};
  const joined = (names: readonly (string | number)[], sign: string) => names.toSorted().join(sign);
  const rules = [
    ...contentOf(graph).edges.map((edge) => edge.replace(" ~ ", "~")),
    ...together.map((names) => joined(names, "+")),
    ...wishes.map(
      (wish) =>
        `?${"together" in wish ? joined(wish.together, "+") : "apart" in wish ? joined(wish.apart, "~") : `${wish.vertex}@${wish.group}`}`,
    ),
    ...Object.entries(allowed).map(([name, groups]) => `${name}@${groups}`),
  ];
  return [...new Set(rules)].sort();
}

/** A table on one line, with " / " between its rows. */
export const rows = (table: string) => `${table.replaceAll(" / ", "\n")}\n`;
