import { expect, it } from "vitest";
import { InputError } from "../../../src/base/errors.js";
import { type PlainGraph, toNamedGraph } from "../../../src/formats/plain-graph.js";

it("keeps the order of the vertices, and drops repeats and loops", () => {
  const graph = toNamedGraph({
    vertices: ["b", 7, "__proto__"],
    edges: [
      ["7", "b"],
      ["b", 7],
      [7, 7],
    ],
  });
  expect(graph.vertices).toEqual(["b", "7", "__proto__"]);
  expect(graph.edgeCount).toBe(1);
  expect(graph.warnings).toEqual([expect.stringContaining("1 self-loop")]);
  expect(toNamedGraph(graph)).toBe(graph);
});

it("takes the vertices from the edges when none are listed", () => {
  expect(toNamedGraph({ edges: [["01", 1]] }).vertices).toEqual(["01", "1"]);
});

it.each([
  [null, "must come from readGraph"],
  [{ vertices: ["a"] }, "must come from readGraph"],
  [{ vertices: 3, edges: [] }, "must be an array"],
  [{ vertices: [1, "1"], edges: [] }, 'vertices[1]: "1" is listed twice'],
  [{ vertices: ["a"], edges: [["a", "b"]] }, 'edges[0]: "b" is not among the vertices'],
  [{ edges: [["a", "b", "c"]] }, "edges[0]: an edge must be an array of two names"],
  [{ edges: [["a", NaN]] }, "a name must be"],
  [{ edges: [["a", ""]] }, "a name must be"],
])("refuses %j", (graph, cause) => {
  expect(() => toNamedGraph(graph as PlainGraph)).toThrow(InputError);
  expect(() => toNamedGraph(graph as PlainGraph)).toThrow(cause);
});
