import { expect, test } from "vitest";
import { toNamedGraph } from "../../../src/formats/plain-graph.js";
import { extentOf, statusInWords } from "../../../src/verify/extent.js";
import { examine } from "../../../src/verify/verify.js";
import { solveProblem } from "../../support/solve-inline.js";

async function findingsOn(rules, options, edit = () => {}) {
  const problem = { vertices: [..."abcd"], edges: [["a", "b"]], attributes: { H: { a: 1, b: 2, c: 4, d: 8 } }, rules };
  const result = await solveProblem(problem, options);
  edit(result);
  const { verification, book } = examine(toNamedGraph(problem), result);
  return [verification, result, book];
}

const withoutScoreProof = (result) => delete result.scoreProof;
const withoutExplanationProof = (result) => delete result.explanation.proof;
function byCounting(result) {
  withoutExplanationProof(result);
  for (const step of result.proof) step.evidence = { kind: "counting", description: "", vertices: [] };
}

test.each([
  [{ together: [["a", "c"]] }, 2, "all checked"],
  [{ wishes: [{ together: ["a", "b"] }] }, 2, "all checked"],
  [{ together: [["a", "b"]] }, 2, "all checked"],
  [{ wishes: [{ together: ["a", "b"] }] }, 2, "groups checked, cost bound taken on trust", withoutScoreProof],
  [{ evenTotals: ["H"] }, 2, "groups checked, unevenness bound taken on trust", withoutScoreProof],
  [{ together: [["a", "b"]] }, 2, "impossibility and explanation taken on trust", byCounting],
  [{ tolerance: 2 }, 1, "impossibility checked, explanation taken on trust", withoutExplanationProof],
])("under the rules %j with %i groups: %s", async (rules, colors, extent, edit?) => {
  const findings = await findingsOn(rules, { colors }, edit);
  expect(extentOf(...findings)).toBe(extent);
  expect(findings[0]).toMatchObject({ valid: true, checkedInFull: extent === "all checked", conditions: { colors } });
});

test("a size limit is stated under rules too", async () => {
  expect(statusInWords(...(await findingsOn({ tolerance: 2 }, { maxSize: 1 })))).toBe(
    "The status is optimal, as to the number of groups, for groups of at most 1 (--max-size 1).",
  );
});
