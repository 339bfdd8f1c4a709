import { describe, expect, test } from "vitest";
import { advice, withArgument } from "../../../../src/formats/tables/doubt.js";
import { splitAdvice } from "../../../../src/web/page/model/advice.js";
import { History } from "../../../../src/web/page/model/history.js";
import { inPlainWords } from "../../../../src/web/page/model/plain-words.js";
import { readInput, withRole } from "../../../../src/web/page/model/reading.js";
import { restoredWork, storedForm } from "../../../../src/web/page/model/stored-work.js";
import { BLANK_WORK, inputOfFile } from "../../../../src/web/page/model/work.js";

describe("pasted text", () => {
  test.each([
    ["names of one and two words", "Ada\nMary Ann\nBo", ["Ada", "Mary Ann", "Bo"]],
    ["names on one line", "Ada, Mary Ann; Bo\n", ["Ada", "Mary Ann", "Bo"]],
    ["a row of cells", "Ada\tMary Ann\tBo", ["Ada", "Mary Ann", "Bo"]],
    ["a numbered list", "1. Ada\n2. Mary Ann\n3) Bo", ["Ada", "Mary Ann", "Bo"]],
    ["names that are also graph6 codes", "Bo\nAl\nCy", ["Bo", "Al", "Cy"]],
    ["a category without headings", "Ada\tF\nBo\tM\nCy\tM\nDi\tF", ["Ada", "Bo", "Cy", "Di"]],
    ["scores without headings", "Ada\t71\nBo\t64\nCy\t80", ["Ada", "Bo", "Cy"]],
  ])("%s are people with no conflict", async (_, text, names) => {
    const { graph } = await readInput({ text }, {});
    expect([graph.vertices, graph.edgeCount]).toEqual([names, 0]);
  });

  test.each(["1 2\n2 3", "Ada,Bo\nBo,Cy", "p edge 3 2\ne 1 2\ne 2 3", '{"edges": [[1, 2], [2, 3]]}'])(
    "%j keeps its conflicts",
    async (text) => expect((await readInput({ text }, {})).graph.edgeCount).toBe(2),
  );

  test("a column that is called a name joins the name, and can be taken out again", async () => {
    const input = { text: "Name\tHouse\nAda\tRed\nBo\tBlue" };
    const joined = await readInput(input, withRole(await readInput(input, {}), 2, "name"));
    expect(joined.graph.vertices).toEqual(["Ada Red", "Bo Blue"]);
    expect((await readInput(input, withRole(joined, 2, "none"))).graph.vertices).toEqual(["Ada", "Bo"]);
  });
});

test("the flags that a reader advises come back as read options", () => {
  const finding = '"a; pass --header if b" is odd';
  const message = advice(finding, [
    [`--header ${withArgument("--columns", "First name,2")}`, "they are, and so on"],
    [withArgument("--wish-apart", 'Rule=a; "b", if c'), "it is a wish"],
    ["--no-header --names 1,2 --format memberships", "not"],
    ["--unknown 3", "the page has no such option"],
  ]);
  expect(splitAdvice(message)).toEqual({
    finding,
    choices: [
      { when: "they are, and so on", options: { header: true, columns: ["First name", "2"] } },
      { when: "it is a wish", options: { roles: { wishApart: ['Rule=a; "b", if c'] } } },
      { when: "not", options: { header: false, roles: { names: ["1", "2"] }, format: "memberships" } },
    ],
  });
  expect(splitAdvice(finding)).toEqual({ finding, choices: [] });
});

test("rewording leaves what a message quotes alone", () => {
  expect(inPlainWords('no vertex has a value of "vertex colour"')).toBe('no name has a value of "vertex colour"');
});

test.each([
  ["a.csv", "Ann,Bo,x y\nBo,Cy,z w\nCy,Ann,u v", {}, "the menus above the columns pick others"],
  ["a.csv", "0,1,0\n1,0,1\n0,1,0\n", { sheet: "2" }, "“Sheet” under “How it is read” applies"],
  ["a.col", "p edge 2 1\ne 1 2", { header: true }, "“The first row holds” under"],
  ["a.graph", "1 2\n2 3\n3 4", {}, "set “Format” under “How it is read” to edges"],
  ["a.txt", "% bip unweighted\n1 1\n1 2", {}, "to memberships"],
  [
    "a.stu",
    "s1 Art Latin\ns2 Art Maths\ns3 Latin Maths\ns4 Art Latin\ns5 Art Maths\ns6 Art Latin",
    {},
    "memberships or use the menus",
  ],
  ["a.json", '{"nodes": [{"id": 1}], "links": [], "rules": {"together": []}}', {}, 'give rules under "rules"'],
  ["a.csv", "ZoÃ©,Bo\nBo,Cy", {}, "set “Encoding” under"],
])("a message about %s names the page's controls, and no flag (%#)", async (name, text, options, control) => {
  const { graph, error } = await readInput({ name, text }, options);
  const shown = (error ? [error.message] : graph.warnings).map((message) => inPlainWords(splitAdvice(message).finding));
  expect(shown.join()).toContain(control);
  expect(shown.join()).not.toContain("--");
});

test("keystrokes are undone together, and a new change ends what could be redone", () => {
  const history = new History("");
  for (const text of ["A", "Ad", "Ada"]) history.record(text, "typing");
  history.record("moved");
  history.undo();
  expect(history.present).toBe("Ada");
  history.undo();
  expect([history.present, history.canUndo]).toEqual(["", false]);
  history.redo();
  history.record("Adam", "typing");
  expect(history.canRedo).toBe(false);
  history.undo();
  expect(history.present).toBe("Ada");
});

test("stored work comes back whole, and anything else is refused", () => {
  for (const bytes of [Uint8Array.of(80, 75, 0, 255), new TextEncoder().encode("Chloé")]) {
    const work = { ...BLANK_WORK, input: inputOfFile("list", bytes), pins: [{ name: "__proto__", group: "1" }] };
    expect(restoredWork(storedForm(work))).toEqual(work);
  }
  const others = ["", "null", "{}", '{"version":0,"work":{"input":{"text":"a"}}}', '{"version":1,"work":{"input":{}}}'];
  expect(others.map(restoredWork)).toEqual(others.map(() => undefined));
});
