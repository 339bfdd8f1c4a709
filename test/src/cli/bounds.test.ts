import { expect, test } from "vitest";
import { schemaFault } from "../../../src/base/schemas.js";
import { toDimacs, workspace } from "../../support/command.js";
import { randomGraph, star } from "../../support/graphs.js";

const { run, start, write } = workspace();
const starFile = write("star.col", toDimacs(star(9)));
const hardFile = write("hard.col", toDimacs(randomGraph(150, 0.5, 1)));

test("each method gives its own bound, as JSON that fits the schema", () => {
  const methods = "clique,representatives-lp,assignment-lp,max-degree,degree-sums,greedy";
  const comparison = JSON.parse(run(["bounds", starFile, "--methods", methods, "-t", 60, "--json"]).stdout);
  expect(schemaFault("bounds", comparison)).toBeUndefined();
  expect(comparison).toMatchObject({ lowerBound: 6, bestColoring: 6 });
  expect(Object.fromEntries(comparison.bounds.map((bound) => [bound.method, bound]))).toMatchObject({
    clique: { side: "lower", value: 2, gap: 4, certified: true, fractional: null, model: null },
    "representatives-lp:edges": { value: 2, outcome: "finished" },
    "representatives-lp:cliques+equity": {
      value: 6,
      fractional: 6,
      certified: true,
      model: { columns: 46 },
    },
    "assignment-lp": { outcome: "finished", certified: false, model: { columns: 66 } },
    "max-degree": { side: "upper", value: 10, gap: 4, certified: false },
    greedy: { value: 6, gap: 0, certified: true },
  });
});

test("with no methods named, all of them run", () => {
  const { stdout, stderr, status } = run(["bounds", write("edge.col", toDimacs(star(1))), "-t", 60, "-q", "--json"]);
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  const { bounds, lowerBound, bestColoring } = JSON.parse(stdout);
  expect([lowerBound, bestColoring]).toEqual([2, 2]);
  expect(bounds.length).toBeGreaterThan(20);
  expect(bounds.filter(({ outcome }) => outcome === "failed")).toEqual([]);
});

test("the table says why a method stepped aside", () => {
  const methods = "greedy,representatives-lp:edges";
  const { stdout } = run(["bounds", hardFile, "--methods", methods, "--lp-solver", "javascript-lp-solver", "-t", 60]);
  expect(stdout).toMatch(/^lower +representatives-lp:edges +- .* skipped$/m);
  expect(stdout).toMatch(/^upper +greedy +\d+ .* yes +finished$/m);
  expect(stdout).toContain("variables, and the limit is");
});

test("the time limit stops the assignment LP", () => {
  const { stdout } = run(["bounds", hardFile, "--methods", "assignment-lp", "-t", 0.001, "--json"]);
  expect(JSON.parse(stdout).bounds).toMatchObject([{ outcome: "stopped", value: null }]);
});

test("Ctrl-C prints what has run", async () => {
  const { child, output, ended } = start(["bounds", hardFile, "--methods", "max-degree,weighted-tabu", "-t", 600]);
  child.stderr.on("data", () => output.stderr.includes("2/2") && !child.killed && child.kill("SIGINT"));
  expect(await ended).toMatchObject({ status: 130, stdout: expect.stringMatching(/weighted-tabu .* stopped/) });
});

test("an unknown method is refused, with the choices", () => {
  const refusal = expect.stringMatching(/no method "magic"; choose from .*degree-sums/);
  expect(run(["bounds", starFile, "--methods", "magic"])).toMatchObject({ status: 2, stderr: refusal });
});
