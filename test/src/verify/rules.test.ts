import { expect, test } from "vitest";
import { Random } from "../../../core/random.js";
import { toNamedGraph } from "../../../src/formats/plain-graph.js";
import { resolveOptions } from "../../../src/pipeline/resolve-options.js";
import { summarizeGraph } from "../../../src/pipeline/build-result.js";
import { rulesHash } from "../../../src/result/rules-hash.js";
import { quoteConflict, quoteRule } from "../../../src/rules/quote.js";
import { brokenRules, brokenWishes, scoreUnder } from "../../../src/verify/rules.js";
import { verify } from "../../../src/verify/verify.js";
import { assignment, bookOf, column, groupsNamed, PEOPLE } from "../../support/rule-books.js";

const groups = groupsNamed("Mon", "Tue");
const attributes = { H: column(0.1, 0.2, 0.3, 0, 0, 0), Year: column("a", "a", "b", "b") };
const edges = [["Ada", "Fay"]];
const SEARCH = { kind: "search", description: "all" };

/** A result that tells the truth about these groups, whether or not they meet the hard rules. */
function resultOf(book, digits, options = {}) {
  const coloring = assignment(digits, book.groupNames?.length);
  const k = coloring.colorCount;
  const classes = Array.from({ length: k }, (_, g) => PEOPLE.filter((_, v) => coloring.colorOf[v] === g));
  const { cost, unevenness } = scoreUnder(book, coloring);
  return {
    schemaVersion: 1,
    solver: { name: "eqcol", version: "1" },
    options: resolveOptions(options),
    graph: summarizeGraph(book.graph),
    status: "optimal",
    stopReason: "interrupted",
    lowerBound: k,
    upperBound: k,
    classes,
    groupNames: book.groupNames?.slice() ?? classes.map((_, g) => String(g + 1)),
    cost: cost / book.costScale,
    costLowerBound: 0,
    broken: brokenWishes(book, coloring),
    unevenness,
    unevennessLowerBound: 0,
    rulesHash: rulesHash(book),
    proof: [{ from: 1, to: k - 1, stage: "start", evidence: book.hasNamedGroups ? { kind: "named-groups" } : SEARCH }],
    stages: [],
    timeline: [],
    warnings: [],
    seconds: 0,
  };
}

function withoutAnswer({
  classes: _classes,
  cost: _cost,
  costLowerBound: _a,
  broken: _b,
  unevenness: _c,
  unevennessLowerBound: _d,
  ...rest
}) {
  return { ...rest, classes: null, upperBound: null };
}

const sized = (...sizes) => sizes.map((size, g) => ({ name: "XYZ"[g], ...size }));

test.each([
  [{ groups }, "000111", "011100", "Ada must be apart from Fay (edges[0])"],
  [{ groups }, "000111", "000011", "the groups' sizes may differ by at most 1"],
  [{ groups, tolerance: 2 }, "000011", "000001", "the groups' sizes may differ by at most 2"],
  [{ groups, tolerance: "any", softConflicts: true }, "100001", "000000", "Tue must not be empty"],
  [{ groups: sized({ maxSize: 2 }, {}) }, "001111", "000111", "X must have at most 2 members"],
  [{ groups: sized({ minSize: 4 }, {}) }, "000011", "000111", "X must have at least 4 members"],
  [{ groups: sized({ minSize: 0 }, {}, {}) }, "111222", "111122", "the sizes of Y and Z may differ"],
  [{ together: [["Ada", "Bea", "Cal"]] }, "000111", "001011", "Ada must be with Bea and Cal"],
  [{ groups, allowed: { Dot: ["Tue"] } }, "000111", "111000", "Dot must be in Tue"],
  [{ spread: ["Year"] }, "010101", "001011", "each value of Year must be spread evenly"],
  [
    { spread: ["Year"], groups: sized({ maxSize: 3 }, {}) },
    "011111",
    "001011",
    "each value of Year must be spread in proportion",
  ],
  [{ capacity: { H: 0.3 } }, "001011", "010011", "no group's total of H may exceed 0.3"],
  [{ within: { H: 0 } }, "001011", "010011", "the groups' totals of H must be equal"],
  [{ within: { H: 0.075 }, evenMeans: ["H"], tolerance: 2 }, "001001", "011001", "the groups' means of H may differ"],
])("%j holds of %s and not of %s", (rules, good, bad, text) => {
  const book = bookOf(rules, { attributes, edges });
  expect(verify(book.graph, resultOf(book, good)).faults).toEqual([]);
  expect(verify(book.graph, resultOf(book, bad)).faults).toEqual([expect.stringContaining(`the rule that ${text}`)]);
});

test("the maximum size is a hard rule, and its evidence is checked", () => {
  const book = bookOf({ tolerance: "any" }, { question: { maxSize: 3 } });
  const faultsOf = (digits) => {
    const result = resultOf(book, digits, { maxSize: 3 });
    result.proof[0].evidence = { kind: "max-size" };
    return verify(book.graph, result).faults.join();
  };
  expect(faultsOf("000111")).toBe("");
  expect(faultsOf("000011")).toContain("more than 3 members");
  expect(faultsOf("000112")).toContain("2 groups of 3 do hold every vertex");
});

test("a spread agrees with its definition", () => {
  const random = new Random("spread");
  const seen = new Set();
  for (let trial = 0; trial < 1500; trial++) {
    const isProportional = trial % 2 === 0;
    const values = PEOPLE.map(() => [null, "a", "a", "b"][random.below(4)]);
    const groupOf = PEOPLE.map(() => random.below(3));
    const rules = { groups: sized(isProportional ? { minSize: 0 } : {}, {}, {}), spread: ["A"] };
    const holds = ["a", "b"].every((label) => {
      const counts = [0, 1, 2].map((g) => groupOf.filter((h, v) => h === g && values[v] === label).length);
      const shareOf = (g) => ((counts[0] + counts[1] + counts[2]) * groupOf.filter((h) => h === g).length) / 6;
      return isProportional
        ? counts.every((count, g) => count === Math.floor(shareOf(g)) || count === Math.ceil(shareOf(g)))
        : Math.max(...counts) - Math.min(...counts) <= 1;
    });
    const broken = [...brokenRules(bookOf(rules, { attributes: { A: column(...values) } }), assignment(groupOf, 3))];
    expect(broken.some(({ kind }) => kind === "spread")).toBe(!holds);
    seen.add(`${isProportional} ${holds}`);
  }
  expect(seen.size).toBe(4);
});

const wishes = [
  { apart: ["Ada", "Bea", "Cal", "Dot", "Eli"], cost: 0.1 },
  { together: ["Ada", "Dot", "Eli"], cost: 2 },
  { vertex: "Fay", group: "Mon" },
  { vertex: "Ada", group: "Mon" },
];
const wishful = bookOf(
  { groups, wishes, softConflicts: true, evenTotals: ["H"], evenMeans: ["H"] },
  { attributes, edges: [["Eli", "Fay"]] },
);

test("each kind of wish has its cost, and the unevenness is a sum", () => {
  const result = resultOf(wishful, "000111");
  expect(result.broken.map(({ kind, vertices, cost }) => `${kind} ${vertices} ${cost}`)).toEqual([
    "apart Ada,Bea,Cal 0.3",
    "apart Dot,Eli 0.1",
    "together Ada,Dot,Eli 2",
    "group Fay 1",
    "conflict Eli,Fay 1",
  ]);
  expect(result).toMatchObject({ cost: 4.4, unevenness: expect.closeTo(0.8, 12) });
  expect(verify(wishful.graph, { ...result, costLowerBound: 1 })).toMatchObject({
    valid: true,
    certifiedLowerBound: 2,
    takenOnTrust: ["costLowerBound"],
  });
});

test.each([
  [(r) => (r.cost = 4.3), "the broken wishes cost 4.4"],
  [(r) => delete r.cost, "lacks cost"],
  [(r) => (r.costLowerBound = 4.5), "above the cost"],
  [(r) => (r.unevenness -= 1e-6), "but that of the groups"],
  [(r) => (r.unevennessLowerBound = 0.81), "above the unevenness"],
  [(r) => r.broken.pop(), "broken does not list"],
  [(r) => (r.broken[0].vertices[0] = "Fay"), "broken does not list"],
  [(r) => r.groupNames.reverse(), "groupNames"],
  [(r) => r.classes[0].pop(), '"Cal" is in no group'],
  [(r) => r.classes.push([r.classes[0].pop()]), "exactly 2 groups"],
  [(r) => r.proof[0].to++, "the rules name 2 groups"],
  [(r) => (r.rulesHash = "0"), "other rules"],
  [(r) => delete r.rulesHash, "found without rules"],
  [(r) => (r.options.colors = 3), "do not fit this problem"],
  [(r) => (r.addedRules = [{ rules: { together: [["Ada", "Nobody"]] } }]), "do not fit this problem"],
])("a forged result fails (%#)", (forge, fault) => {
  const result = resultOf(wishful, "000111");
  forge(result);
  expect(verify(wishful.graph, result).faults.join()).toContain(fault);
});

test("a result's own added rules serve only when the caller gives none", () => {
  const rules = { together: [["Ada", "Bea"]] };
  const book = bookOf(undefined, { added: [{ rules }] });
  const result = { ...resultOf(book, "000111"), addedRules: book.added };
  expect(verify(book.graph, result)).toMatchObject({ valid: true, usedAddedRules: true });
  expect(verify(book.graph, result, { rules })).toMatchObject({ valid: true, usedAddedRules: false });
  expect(verify(book.graph, result, { rules: {} }).faults.join()).toContain("this problem has none");
  expect(verify(book.graph, result, { rules: { together: [["Ada", "Cal"]] } }).faults.join()).toContain("other rules");
  expect(() =>
    verify(toNamedGraph({ edges, rules }), { ...result, graph: summarizeGraph(toNamedGraph({ edges })) }),
  ).toThrow("Bea");
});

const star = PEOPLE.slice(1).map((name) => ["Ada", name]);
const CLIQUE = { to: 1, evidence: { kind: "clique", vertices: ["Ada", "Bea"] } };
const EQUITABLE = { to: 3, evidence: { kind: "clique-partition", vertex: "Ada", cliques: [] } };

test.each([
  [CLIQUE, { tolerance: "any" }, "proved"],
  [CLIQUE, { softConflicts: true }, "false"],
  [EQUITABLE, { wishes: [{ apart: ["Bea", "Cal"] }] }, "proved"],
  [EQUITABLE, { tolerance: 2 }, "false"],
  [EQUITABLE, { tolerance: "any" }, "false"],
  [EQUITABLE, { softConflicts: true }, "false"],
  [EQUITABLE, { groups: [{ name: "a", maxSize: 1 }, ...groupsNamed("b", "c", "d")] }, "false"],
  [{ to: 1, evidence: { kind: "named-groups" } }, { tolerance: 2 }, "false"],
  [{ to: 1, evidence: { kind: "counting", description: "", vertices: [] } }, { tolerance: 2 }, "not-repeated"],
])("the step %j under %j is %s", (step, rules, outcome) => {
  const book = bookOf(rules, { edges: star, question: { colors: 4 } });
  const result = { ...resultOf(book, "011223", { colors: 4 }), proof: [{ from: 1, stage: "x", ...step }] };
  expect(verify(book.graph, result).steps[0].outcome).toBe(outcome);
});

test("an impossible problem rules out every count, and quotes real rules", () => {
  const book = bookOf({ together: [["Ada", "Fay"]], capacity: { H: 1 } }, { attributes, edges });
  const real = [quoteConflict(book, 0, 5), ...book.hardRules.map((rule) => quoteRule(book, rule))];
  const faultsOf = (rules, to = 6) =>
    verify(book.graph, {
      ...withoutAnswer(resultOf(book, "000111")),
      status: "infeasible",
      lowerBound: to + 1,
      proof: [{ from: 1, to, stage: "x", evidence: SEARCH }],
      explanation: { rules, isMinimal: false },
    }).faults.join();
  expect(faultsOf(real)).toBe("");
  expect(faultsOf(real, 5)).toContain("make it unknown");
  expect(faultsOf([quoteConflict(book, 0, 1)])).toContain("no hard rule");
  expect(faultsOf([quoteRule(book, { kind: "together", vertices: [0, 1] })])).toContain("no hard rule");
  expect(faultsOf([quoteRule(book, { ...book.hardRules.at(-1), most: 1 })])).toContain("no hard rule");
});

test("the nearest assignment lists just what it breaks", () => {
  const book = bookOf({ groups, together: [["Ada", "Bea"]] }, { edges });
  const found = resultOf(book, "011100");
  const breaks = [...brokenRules(book, assignment("011100"))];
  const faultsOf = (listed, extra) =>
    verify(book.graph, {
      ...withoutAnswer(found),
      status: "unknown",
      nearest: { colors: 2, classes: found.classes, breaks: listed },
      ...extra,
    }).faults.join();
  expect(faultsOf(breaks)).toBe("");
  expect(faultsOf(breaks.slice(1))).toContain("also breaks the rule that Ada must be apart from Fay");
  expect(faultsOf([...breaks, quoteRule(book, book.hardRules[0])])).toContain("and does not");
  expect(faultsOf(breaks, { cost: 0 })).toContain("there is no answer");
});
