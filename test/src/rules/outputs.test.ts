import { expect, test } from "vitest";
import { plainResult } from "../../../src/node/cli/plain-result.js";
import { toNamedGraph } from "../../../src/formats/plain-graph.js";
import { groupsOfResult } from "../../../src/result/earlier.js";
import { hintFrom } from "../../../src/pipeline/hint.js";
import { examine } from "../../../src/verify/verify.js";
import { enumerate, tinyProblem } from "../../support/problems.js";
import { groupsNamed } from "../../support/rule-books.js";
import { solveProblem } from "../../support/solve-inline.js";

async function solveAndShow(problem, options) {
  const result = JSON.parse(JSON.stringify(await solveProblem(problem, options)));
  const graph = toNamedGraph(problem);
  const { verification, book } = examine(graph, result);
  const text = plainResult(result, [], book);
  const context = `${JSON.stringify({ problem, options })}\n${text}`;
  expect(verification.faults, context).toEqual([]);
  expect(text, context).not.toMatch(/undefined|NaN|Infinity|null|\[object/);
  if (result.classes) expect(hintFrom(graph, book, groupsOfResult(result, "")).colorCount).toBe(result.upperBound);
  return { result, text };
}

test("every kind of result passes its check, reads as text, and is called optimal only when it is", async () => {
  const headlines = new Set();
  for (let seed = 0; seed < 300; seed++) {
    const { problem, options } = tinyProblem(seed, 6);
    const { result, text } = await solveAndShow(problem, { ...options, workLimit: [1, 300, 20_000][seed % 3] });
    headlines.add(/^\w+/.exec(text)[0]);
    if (!text.startsWith("Optimal")) continue;
    const { groups, cost, unevenness } = enumerate(problem, options);
    expect(result).toMatchObject({ upperBound: groups, cost, unevenness: expect.closeTo(unevenness, 9) });
  }
  expect([...headlines].sort()).toEqual(["Best", "Impossible", "Optimal", "Possible", "Undecided"]);
});

const mayBeEmpty = ["a", "b", "c"].map((name) => ({ name, minSize: 0 }));

test.each([
  [["x"], { groups: groupsNamed("a", "b", "c") }, {}, "Impossible, because 3 groups cannot be filled from 1 vertex."],
  [["x"], { tolerance: 2 }, { colors: 2 }, "Impossible, because 2 groups cannot be filled from 1 vertex."],
  [["x"], { groups: mayBeEmpty }, {}, "Possible: 3 groups of 0 or 1"],
  [[], { groups: groupsNamed("a", "b") }, {}, "Impossible, because 2 groups cannot be filled from 0 vertices."],
  [[], { groups: mayBeEmpty }, {}, "Possible: 3 groups of 0"],
  [[], { tolerance: 2 }, { colors: 2 }, "Impossible"],
  [[], { tolerance: 2 }, {}, "Optimal: 0 groups"],
])("the vertices %j under %j and %j", async (vertices, rules, options, headline) => {
  expect((await solveAndShow({ vertices, rules }, options)).text).toContain(headline);
});

test.each([
  [{ together: [["x", "y"]] }, [], 3, true],
  [{ allowed: { x: ["1"], y: ["1"] } }, [], 3, true],
  [{ allowed: { x: ["1"], y: ["1"] } }, [["x", "y"]], 2, false],
  [{ allowed: { x: ["1"], y: ["2"] }, together: [["x", "y"]] }, [], 2, false],
  [{ together: [["x", "y"]] }, [["x", "y"]], 2, false],
])(
  "%j with the conflicts %j and %i groups: the count is among the reasons, %s",
  async (rules, edges, colors, isNamed) => {
    const { text } = await solveAndShow({ vertices: ["x", "y", "z"], edges, rules }, { colors });
    expect(text).toMatch(/^Impossible, because x must/);
    expect(text.includes(`there must be ${colors} groups`)).toBe(isNamed);
  },
);
