import { describe, expect, it } from "vitest";
import { OptionError } from "../../../src/base/errors.js";
import type { ReadOptions } from "../../../src/formats/read-options.js";
import { contentOf, readContent } from "./reading.js";

const read = async (content: string, options?: ReadOptions, file = "t.csv") =>
  contentOf(await readContent(file, content, options));
const warningsOf = async (content: string, options?: ReadOptions) =>
  (await readContent("t.csv", content, options)).warnings.join("\n");

describe("--header and --no-header", () => {
  it("settle a first row whose names never come again", async () => {
    const table = "Ann,Bo\nCy,Di\n";
    await expect(read(table)).rejects.toThrow("--no-header");
    expect((await read(table, { header: true })).edges).toEqual(["Cy ~ Di"]);
    expect((await read(table, { header: false })).edges).toEqual(["Ann ~ Bo", "Cy ~ Di"]);
  });

  it("are not needed when the names come again, however late", async () => {
    const middle = Array.from({ length: 500 }, (_, i) => `x${i},y${i}\n`).join("");
    expect((await read(`Ann,Bo\n${middle}Bo,Cy\n`)).edges).toHaveLength(502);
    expect((await read("node1,node2\nnode2,node3\n")).edges).toHaveLength(2);
  });

  it("settle an edge list's first line", async () => {
    const list = "3 2\n1 2\n1 3\n";
    expect((await read(list, { header: true }, "t.txt")).edges).toEqual(["1 ~ 2", "1 ~ 3"]);
    expect((await read(list, { header: false }, "t.txt")).edges).toEqual(["1 ~ 2", "1 ~ 3", "2 ~ 3"]);
  });

  it("are not needed, but a warning is, when only the count of edges fits a size line", async () => {
    const { edgeCount, warnings } = await readContent("t.txt", "4 3\n0 1\n1 2\n1 9\n");
    expect([edgeCount, warnings]).toEqual([4, [expect.stringContaining("is read as an edge")]]);
  });

  it("are not needed for a first edge that cannot be the size", async () => {
    expect((await read("4 1\n1 2\n2 3\n3 4\n", {}, "t.txt")).edges).toHaveLength(4);
  });
});

describe("--columns", () => {
  const table = "Year 5\nRoom,Child,Not beside,Nor beside\n1,Ann,Bo,Cy\n2,Di,,\n";

  it("picks columns by heading in any case, or by number", async () => {
    const expected = { vertices: ["Ann", "Bo", "Di"], edges: ["Ann ~ Bo"] };
    expect(await read(table, { columns: ["child", "NOT BESIDE"] })).toEqual(expected);
    expect(await read(table, { columns: ["2", "3"], header: true })).toEqual(expected);
  });

  it("sets the first column against each of the others", async () => {
    expect((await read(table, { columns: ["Child", "3", "4"] })).edges).toEqual(["Ann ~ Bo", "Ann ~ Cy"]);
  });

  it("says what there is when a column is not", async () => {
    await expect(read(table, { columns: ["Child", "Rival"] })).rejects.toThrow('the headings are "Room", "Child"');
    await expect(read(table, { columns: ["2", "9"] })).rejects.toThrow("columns 1 to 4");
  });
});

describe("people and items", () => {
  const expected = { vertices: ["Art", "Latin", "Maths", "Music"], edges: ["Art ~ Latin", "Art ~ Maths"] };

  it("joins items that share a person, wherever that person's rows are", async () => {
    expect(await read("Ann,Maths\nBo,Art\nCy,Music\nAnn,Art\nBo,Latin\nAnn,Art\n", { format: "memberships" })).toEqual(
      expected,
    );
  });

  it("reads a row of items for each person", async () => {
    const table = "Name,Choice 1,Choice 2\nAnn,Maths,Art\nBo,Art,Latin\nCy,Music,\n";
    expect(await read(table, { format: "memberships", columns: ["Name", "2", "3"] })).toEqual(expected);
    expect(await read(table, { format: "enrolments", columns: ["Choice 1", "Choice 2"] })).toEqual(expected);
    expect(await warningsOf(table, { format: "enrolments", header: true })).toContain("looks like people");
  });
});

describe("names", () => {
  it("keep their spelling, also past the sampled rows", async () => {
    const list = `${"1 2\n".repeat(300)}01 1\n12345678901234567890 12345678901234567891\n`;
    const { vertices } = await read(list, {}, "t.txt");
    expect(vertices).toEqual(["01", "1", "12345678901234567890", "12345678901234567891", "2"]);
  });

  it("stay one vertex when a large number is seen before and after many small ones", async () => {
    const path = Array.from({ length: 3000 }, (_, i) => `${i} ${i + 1}\n`).join("");
    expect((await read(`0 5000\n${path}5000 1\n`, {}, "t.txt")).vertices).toHaveLength(3002);
  });

  it("are the same with split accents and no-break spaces", async () => {
    expect((await read("from,to\nZoë Li,Bo\nZoe\u0308\u00a0Li,Cy\n")).vertices).toEqual(["Bo", "Cy", "Zoë Li"]);
  });

  it.each([
    ["Ann,Bo\nann,Cy", '"Ann" and "ann" are spelled differently'],
    ["1,2\n1.0,3", '"1" and "1.0" are spelled differently'],
    ["Ann,Bo\nCy,n/a", '"n/a" is read as nobody'],
    ['Ann,Bo\nCy,"Ann, Bo"', "is read as one name"],
    ["Ann,Bo\n,Cy", "line 3 has no first name"],
  ])("get a warning in %j", async (rows, warning) => {
    expect(await warningsOf(`from,to\n${rows}\n`)).toContain(warning);
  });
});

it("does not take a weighted star for a broken matrix", async () => {
  expect((await read("1,0,1\n2,0,1\n3,0,1\n4,0,1\n")).edges).toHaveLength(4);
  expect((await read("from,to,weight\na,0,1\nb,0,1\n")).edges).toHaveLength(2);
});

it("refuses a matrix whose labels do not agree", async () => {
  await expect(read("x,p,q,r\na,0,1,0\nb,1,0,1\nc,0,1,0\n")).rejects.toThrow("looks like an adjacency matrix");
});

it.each([
  { format: "xls" },
  { columns: ["a"] },
  { columns: "a,b" },
  { header: "yes" },
  { signal: {} },
  { heading: true },
  { roles: { friends: ["a"] } },
  { roles: { apart: "a" } },
  { sheet: 2 },
  { encoding: "klingon" },
  null,
])("refuses the options %j", async (options) => {
  await expect(read("a,b\n", options as ReadOptions)).rejects.toBeInstanceOf(OptionError);
});
