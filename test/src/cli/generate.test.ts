import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { afterAll, expect, test } from "vitest";
import { addGenerateCommand } from "../../../src/node/cli/generate.js";

const folder = mkdtempSync(join(tmpdir(), "eqcol-generate-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function generate(words) {
  const path = join(folder, "graph.col");
  const program = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  addGenerateCommand(program);
  await program.parseAsync(["generate", ...words.split(" "), "-o", path], { from: "user" });
  return readFileSync(path, "utf8");
}

test("a file starts with the command that makes it", async () => {
  expect(await generate("star 2")).toBe("c eqcol generate star 2\np edge 3 2\ne 1 2\ne 1 3\n");
  expect(await generate("random 2 1")).toBe("c eqcol generate random 2 1 --seed 1\np edge 2 1\ne 1 2\n");
});

test.each([
  ["queen 8", 64, 728],
  ["queen 8 12", 96, 1368],
  ["mycielski 4", 23, 71],
  ["kneser 11 5", 462, 1386],
  ["multipartite 1 2 3", 6, 11],
  ["planted 200 2 1 --seed 5", 200, 10_000],
  ["geometric 5 2", 5, 10],
])("%s has %i vertices and %i edges", async (words, vertices, edges) => {
  const lines = (await generate(words)).trimEnd().split("\n");
  expect(lines[1]).toBe(`p edge ${vertices} ${edges}`);
  expect(lines).toHaveLength(2 + edges);
});

test.each([
  ["queen 2.5", /whole number/],
  ["multipartite 3 x", /must be a number/],
  ["random 10", /probability/],
  ["star 3 --seed 2", /unknown option/],
  ["wheel 5", /unknown command/],
  ["random 1000000 0.5", /more than 60,000,000 edges/],
])("%s is refused", async (words, cause) => {
  await expect(generate(words)).rejects.toThrow(cause);
});
