import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { printableLines } from "../../../src/base/printable.js";
import { workspace } from "../../support/command.js";

const { path, run, write } = workspace();
const vertices = [
  "a\rb",
  "a\nb",
  "a\r\nb",
  "\u001b]0;title\u0007",
  "\u009b2J",
  "del\u007f",
  "\u202eflip",
  "nul\0l",
  "end\u001a",
];
const graph = write(
  "odd\u009b.json",
  JSON.stringify({ vertices, edges: [vertices.slice(0, 2), vertices.slice(3, 5)] }),
);
const solved = run(["solve", graph, "--json", "-o", "r.json", "-o", "r.csv"]);
const UNSAFE = /(?![\t\n])[\p{Cc}\u202a-\u202e]/u;

test("JSON keeps every name, and holds nothing that a terminal would obey", () => {
  expect(JSON.parse(solved.stdout).classes.flat().toSorted()).toEqual(vertices.toSorted());
  expect(solved.stdout + solved.stderr + readFileSync(path("r.json"), "utf8")).not.toMatch(UNSAFE);
});

test.each([
  ["solve", "--json-stream"],
  ["info", "--json"],
  ["report", "r.json"],
])("nor does %s %s", (command, argument) => {
  const { status, stdout } = run([command, graph, argument]);
  expect(status).toBe(0);
  expect(stdout).toContain("odd");
  expect(UNSAFE.exec(stdout)).toBeNull();
});

test("the CSV file is a hint, and can be shown on a terminal", () => {
  const { classes, timeline } = JSON.parse(run(["solve", graph, "--json", "--hint", "r.csv"]).stdout);
  expect(classes).toEqual(JSON.parse(solved.stdout).classes);
  expect(timeline[1].stage).toBe("hint");
  expect(printableLines(readFileSync(path("r.csv"), "utf8"))).not.toMatch(UNSAFE);
});
