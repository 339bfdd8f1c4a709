import { expect, test } from "vitest";
import { toNamedGraph } from "../../../src/formats/plain-graph.js";
import { hintFrom } from "../../../src/pipeline/hint.js";
import { bookFor } from "../../../src/result/request.js";
import { bookOf, groupsNamed, PEOPLE } from "../../support/rule-books.js";

const graph = toNamedGraph({ vertices: PEOPLE, edges: [] });
const earlier = (groupNames, ...classes) => ({ groupNames, classes: classes.map((names) => names.split(" ")) });
const keeping = (groupNames, question = {}, sources = []) =>
  bookFor(graph, { sources, keep: earlier(groupNames, "Ada Bea", "Cal Dot") }, question);

test("a round to avoid is one wish for each group, without those who have left", () => {
  const book = bookFor(graph, { sources: [], avoid: [earlier(["1", "2"], "Ada Bea Cal Zed", "Dot Yan")] }, {});
  expect(book.wishes).toMatchObject([{ kind: "apart", vertices: [0, 1, 2], price: 1 }]);
  expect(book.warnings).toEqual(['avoid: 2 names are no longer here: "Zed" and "Yan"']);
  expect(bookFor(graph, { sources: [], avoid: [earlier(["1", "2"], "Ada", "Bea")] }, {}).wishes).toEqual([]);
});

test.each([
  [earlier(["1"], "Yan Zed"), "no name of this graph"],
  [earlier(["1", "2"], "Ada", "Ada"), "listed twice"],
])("groups that cannot be this graph's are refused (%#)", (keep, cause) => {
  expect(() => bookFor(graph, { sources: [], keep }, {})).toThrow(cause);
});

test.each([
  [["2", "1"], undefined, undefined, [1, 1, 0, 0]],
  [["Red", "Blue"], undefined, ["Red", "Blue"], [0, 0, 1, 1]],
  [["101", "102"], 2, ["101", "102"], [0, 0, 1, 1]],
  [["1", "2"], 3, ["1", "2", "3"], [0, 0, 1, 1]],
])("keeping the groups %j with %s colours gives %j", (names, colors, groupNames, wished) => {
  const book = keeping(names, { colors });
  expect(book).toMatchObject({ groupNames, warnings: [] });
  expect(book.wishes.map(({ group }) => group)).toEqual(wished);
});

test("a kept group that no longer exists gets a warning", () => {
  const book = keeping(["Red", "Blue"], {}, [{ rules: { groups: groupsNamed("Green", "Red") } }]);
  expect(book.wishes.map(({ group }) => group)).toEqual([1, 1]);
  expect(book.warnings).toEqual([expect.stringContaining('former group "Blue"')]);
});

test("a hint goes by the groups' names, and must meet the rules", () => {
  const book = bookOf({ groups: groupsNamed("Mon", "Tue"), allowed: { Ada: ["Tue"] } });
  const hint = (names) => [...hintFrom(graph, book, earlier(names, "Ada Bea Cal", "Dot Eli Fay")).colorOf].join("");
  expect([hint(["Tue", "Mon"]), hint(["2", "1"])]).toEqual(["111000", "111000"]);
  expect(() => hint(["Mon", "Tue"])).toThrow("it breaks the rule that Ada must be in Tue");
  expect(() => hint(["Tue", "Wed"])).toThrow('there is no group "Wed"');
});

test("one group in two spellings gets a warning", () => {
  expect(keeping(["Oak", "OAK"]).warnings).toEqual([expect.stringContaining("count as two groups")]);
});
