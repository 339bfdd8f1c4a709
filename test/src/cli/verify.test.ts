import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toDimacs, workspace } from "../../support/command.js";
import { graphOf, star } from "../../support/graphs.js";

const { run, write, path } = workspace();
const triangle = write("triangle.col", toDimacs(graphOf(6, (_u, v) => v < 3)));
const SEARCH = { kind: "search", description: "all" };

function solved(file, flags, forge = () => {}) {
  const result = JSON.parse(run(["solve", file, "--json", "--work-limit", 1e5, ...flags]).stdout);
  forge(result);
  return write("result.json", JSON.stringify(result));
}

/** What `verify` prints, and its exit codes without and with --strict. */
function checked(file, result) {
  const [lenient, strict] = [[], ["--strict"]].map((flags) => run(["verify", file, result, ...flags]));
  expect(strict.stdout.startsWith("Passed")).toBe(strict.status === 0);
  return { text: lenient.stdout, first: lenient.stdout.split("\n")[0], codes: [lenient.status, strict.status] };
}

test("a size limit is stated with the status that depends on it", () => {
  const result = solved(triangle, ["--max-size", 1]);
  expect(checked(triangle, result)).toMatchObject({
    first: "Passed: all checked. The status is optimal, for groups of at most 1 (--max-size 1).",
    codes: [0, 0],
  });
  expect(JSON.parse(run(["verify", triangle, result, "--json"]).stdout)).toMatchObject({
    checkedInFull: true,
    conditions: { maxSize: 1 },
  });
});

test("a search is taken on trust, in the first line and on the page", () => {
  const result = solved(triangle, [], (r) => (r.proof[0].evidence = SEARCH));
  const extent = "colouring checked, bound taken on trust. The status is optimal.";
  expect(checked(triangle, result)).toMatchObject({ first: `Passed: ${extent}`, codes: [0, 3] });
  run(["report", triangle, result, "-o", "page.html"]);
  expect(readFileSync(path("page.html"), "utf8")).toContain(extent);
});

test("an undecided result claims nothing, and an invented refutation above its bound is not checked in full", () => {
  const flags = ["-k", 2, "--stages", "greedy"];
  const { text, codes } = checked(triangle, solved(triangle, flags));
  expect(text).toContain("No colouring with 2 groups was found or ruled out.");
  expect(codes).toEqual([0, 0]);
  const claims = {
    status: "infeasible",
    stopReason: "solved",
    proof: [{ from: 2, to: 2, stage: "x", evidence: SEARCH }],
  };
  expect(
    checked(
      triangle,
      solved(triangle, flags, (r) => Object.assign(r, claims)),
    ),
  ).toEqual({
    first: "Passed: impossibility taken on trust. The status is infeasible, for exactly 2 groups (--colors 2).",
    text: expect.not.stringContaining("in full"),
    codes: [0, 3],
  });
});

test("a fault exits with 1 either way", () => {
  const result = solved(triangle, [], (r) => r.timeline.pop());
  expect(checked(triangle, result)).toMatchObject({ first: "Failed.", codes: [1, 1] });
});

test("a certificate that is too large to check is not passed", () => {
  const file = write("star.col", toDimacs(star(16_384)));
  const evidence = { kind: "vertex-weights", vertices: ["1"], weights: [-1] };
  const result = solved(file, ["--stages", "clique"], (r) => (r.proof[0].evidence = evidence));
  expect(checked(file, result)).toEqual({
    first: "Unfinished: no fault so far; colouring checked, bound not checked. The status is feasible.",
    text: expect.stringContaining("too large for its checker"),
    codes: [3, 3],
  });
});
