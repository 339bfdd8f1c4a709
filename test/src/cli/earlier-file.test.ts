import { expect, test } from "vitest";
import { readEarlierGroups } from "../../../src/node/cli/earlier-file.js";
import { toNamedGraph } from "../../../src/formats/plain-graph.js";
import { hintFrom } from "../../../src/pipeline/hint.js";
import { workspace } from "../../support/command.js";

const { path, write } = workspace();
const graph = toNamedGraph({ vertices: ["Zoë", "Bo", " Cy"], edges: [["Zoë", "Bo"]] });
const read = async (content) =>
  hintFrom(graph, undefined, await readEarlierGroups(graph, path(write("groups.csv", content)), "the hint"));

test("groups that were edited and saved again in a spreadsheet are a hint", async () => {
  const { colorOf } = await read(Buffer.from('Name;Group;Notes\r\nZoë;1;new\r\nBo ;2\r\n" Cy";1;\r\n', "latin1"));
  expect([...colorOf]).toEqual([0, 1, 0]);
});

test("a name without a group is refused", async () => {
  await expect(read('name,group\nZoë,1\nBo,\n" Cy",1\n')).rejects.toThrow('"Bo" has no group');
});

test("the columns may have been moved, and accents composed another way", async () => {
  const { colorOf } = await read('Group,Notes,Name\n1,,Zoe\u0308\n2,late,Bo\n1,," Cy"\n');
  expect([...colorOf]).toEqual([0, 1, 0]);
});
