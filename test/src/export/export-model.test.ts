import loadHighs from "highs";
import { expect, test } from "vitest";
import { MODEL_FORMATS, MODEL_NAMES } from "../../../src/export/choices.js";
import { exportModel } from "../../../src/export/export-model.js";
import { NamedGraph } from "../../../src/problem/named-graph.js";
import { fewestColors, isColorable } from "../../support/brute-force.js";
import { completeMultipartite, graphOf, randomGraph, smallGraph, star } from "../../support/graphs.js";

const highs = await loadHighs();
const named = (graph, names = Array.from({ length: graph.vertexCount }, (_, v) => String(v + 1))) =>
  new NamedGraph(graph, names);
const textOf = (graph, choices) => [...exportModel(graph, choices)].join("");

/** The optimum that HiGHS finds in the written file, or undefined when there is no solution. */
function optimumOf(graph, choices) {
  const model = highs.createModel({ format: choices.as, data: textOf(graph, choices) });
  try {
    model.options.set({ output_flag: false });
    const { modelStatus } = model.run();
    if (modelStatus === highs.constants.modelStatus.infeasible) return undefined;
    expect(modelStatus).toBe(highs.constants.modelStatus.optimal);
    return Math.round(model.getObjectiveValue());
  } finally {
    model.dispose();
  }
}

const cases = MODEL_NAMES.flatMap((model) => MODEL_FORMATS.map((as) => ({ model, as })));

test.each(cases)("HiGHS finds the fewest colours in $model as $as", (choices) => {
  const seeded = Array.from({ length: 7 }, (_, seed) => smallGraph(seed + (choices.as === "lp" ? 0 : 7), 7));
  for (const graph of [star(0), star(0, 2), star(3, 1), star(5), ...seeded]) {
    expect(optimumOf(named(graph), choices)).toBe(fewestColors(graph));
  }
});

test.each(cases)("HiGHS decides each single count in $model as $as", (choices) => {
  for (const graph of [completeMultipartite(3, 3), star(4, 1)]) {
    for (let colors = 1; colors <= graph.vertexCount; colors++) {
      expect(optimumOf(named(graph), { ...choices, colors })).toBe(isColorable(graph, colors) ? colors : undefined);
    }
  }
});

test.each(MODEL_FORMATS)("names stay inside comments, and lines stay short, in %s", (as) => {
  const graph = named(star(3), ["Zoë", "a\nEnd\nENDATA", "x".repeat(999), "4"]);
  const text = textOf(graph, { model: "assignment", as });
  expect(text).toContain('vertex 1 is "Zo\\u00eb"');
  expect(text).not.toContain("vertex 4 is");
  expect(optimumOf(graph, { model: "assignment", as })).toBe(3);
  const lines = (text + textOf(named(randomGraph(60, 0.1, 1)), { model: "representatives-lf2", as })).split("\n");
  expect(lines.filter((line) => line.length > 255)).toEqual([]);
});

test("it refuses what it cannot write, with the reason", () => {
  const refusal = (graph, model, colors) => () => exportModel(named(graph), { model, as: "lp", colors });
  expect(refusal(graphOf(0), "textbook")).toThrow("no vertices");
  expect(refusal(star(3), "assignment", 5)).toThrow("5 groups cannot be filled from 4 vertices");
  expect(refusal(star(100_000), "representatives-lf1")).toThrow("5000050001 variables");
  expect(refusal(star(100_000), "assignment")).toThrow("-k makes it smaller");
});
