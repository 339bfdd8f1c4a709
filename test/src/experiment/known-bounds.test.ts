import { expect, test } from "vitest";
import { knownBoundsOf, readKnownBounds } from "../../../src/node/experiment/known-bounds.js";
import { workspace } from "../../support/command.js";

const { path, write } = workspace();
const read = (content) => readKnownBounds(path(write("known.csv", content)), () => {});

test("a table as a spreadsheet saves it gives its bounds", async () => {
  const table = await read(Buffer.from("Records;;\r\nInstance;LB;UB\r\nköln;3;4\r\n;;\r\nopen;n/a;9\r\n", "latin1"));
  expect(knownBoundsOf(table, "köln.col.gz")).toEqual({ lower: 3, upper: 4 });
  expect(knownBoundsOf(table, "open.col")).toEqual({ lower: undefined, upper: 9 });
});

test("a number that could be read in two ways is refused with its line", async () => {
  await expect(read("name;upper\ng;1.000\n")).rejects.toThrow('line 2: "1.000" under upper');
});
