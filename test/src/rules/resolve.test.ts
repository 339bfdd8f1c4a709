import fc from "fast-check";
import { expect, test } from "vitest";
import { EqcolError, InputError, OptionError } from "../../../src/base/errors.js";
import { toNamedGraph } from "../../../src/formats/plain-graph.js";
import { rulesHash } from "../../../src/result/rules-hash.js";
import { resolveRules } from "../../../src/rules/resolve.js";
import { summarizeRules } from "../../../src/rules/summary.js";
import { schemaFault } from "../../../src/base/schemas.js";
import { brokenRules, scoreUnder } from "../../../src/verify/rules.js";
import { assignment, bookOf, column, groupsNamed, PEOPLE } from "../../support/rule-books.js";

const groups = groupsNamed("Mon", "Tue");
const attributes = { Hours: column(1, 2.5, "3", null), Year: column(5, "5", 6) };
const ruleOf = (book, kind) => book.hardRules.find((rule) => rule.kind === kind);

test("attributes alone and empty lists are no rule", () => {
  const rules = { groups: [], together: [], allowed: {}, capacity: {}, wishes: [], softConflicts: false };
  expect(bookOf(rules, { attributes })).toBeUndefined();
  expect(bookOf(undefined, { attributes: "of another program" })).toBeUndefined();
});

test.each([
  [{ togehter: [] }, 'rules: "togehter" is not among the known keys; the nearest is "together"'],
  [{ together: [["Ada", "Bee"]] }, 'rules.together[0][1]: "Bee" is not among the vertices; the nearest is "Bea"'],
  [{ together: ["Ada", "Bea"] }, 'rules.together[0]: expected a list, found "Ada"'],
  [
    { groups, allowed: { Ada: ["tues"] } },
    'rules.allowed.Ada[0]: "tues" is not among the groups; the nearest is "Tue"',
  ],
  [{ groups, allowed: new Map([["Ada", ["Mon"]]]) }, "expected an object, found a Map"],
  [{ allowed: { Ada: [1] } }, "need the groups to be given"],
  [{ groups: ["Mon"] }, 'expected a group such as {"name": "Mon"}'],
  [{ groups: groupsNamed(1, "1") }, 'rules.groups[1]: the group "1" is listed twice'],
  [{ groups: [{ name: "a", max: 3 }] }, 'the nearest is "maxSize"'],
  [{ groups: [{ name: "a", maxSize: 2.5 }] }, "rules.groups[0].maxSize: expected a whole number"],
  [{ spread: ["year"] }, 'not among the attributes; the nearest is "Year"'],
  [{ spread: ["constructor"] }, "not among the attributes"],
  [{ capacity: { Hours: "lots" } }, 'rules.capacity.Hours: expected a number, found "lots"'],
  [{ capacity: { Hours: 1e300 } }, "the limit 1e+300 has too many digits"],
  [{ capacity: { Hours: 9 }, within: { Hours: 1e-300 } }, "the limit 1e-300 has too many digits"],
  [{ within: { Hours: -1 } }, "not negative"],
  [{ tolerance: "none" }, 'or "any", found "none"'],
  [{ softConflicts: true }, "need a number of groups or a maximum size"],
  [{ wishes: [{ apart: ["Ada", "Bea"], cost: -1 }] }, "rules.wishes[0].cost: expected a number that is not negative"],
  [{ wishes: [{ apart: ["Ada", "Bea"], cost: 1e20 }] }, "rules.wishes[0]: the costs are too large"],
  [{ wishes: [{ apart: ["Ada", "Ada"] }] }, "two or more different names"],
  [{ wishes: [{ apart: ["Ada", "Bea"], together: ["Cal", "Dot"] }] }, "a wish has either"],
  [{ wishes: [{ vertex: "Ada", group: "Mon" }] }, 'there is no group "Mon"'],
  [{ groups: Array(10_001) }, "10,001 groups are more than the limit"],
  [{ wishes: Array(2_000_001) }, "more than the limit of 2 million"],
])("bad rules name the place and the cause (%#)", (rules, message) => {
  expect(() => bookOf(rules, { attributes })).toThrow(InputError);
  expect(() => bookOf(rules, { attributes })).toThrow(message);
});

test.each([
  [{ Hours: { Ada: "two" } }, 'attributes.Hours.Ada: expected a number for "Hours", found "two"'],
  [{ Hours: { Ada: "0x10" } }, "expected a number"],
  [
    { Hours: {}, Unused: { Adda: 1 } },
    'attributes.Unused.Adda: "Adda" is not among the vertices; the nearest is "Ada"',
  ],
  [{ Hours: column(1 / 3, 1000) }, "too many decimals"],
  [{ Hours: { Ada: 1e30 } }, "too large to add exactly"],
  [Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [i, {}])), "1,001 attributes are more than the limit"],
])("bad attributes are refused (%#)", (bad, message) => {
  expect(() => bookOf({ capacity: { Hours: 3 } }, { attributes: bad })).toThrow(message);
});

test("a spread of too many values is refused", () => {
  const vertices = Array.from({ length: 5000 }, (_, v) => `p${v}`);
  const problem = { vertices, attributes: { Id: Object.fromEntries(vertices.map((name) => [name, name])) } };
  expect(bookOf({ spread: ["Id"] }, { ...problem, question: { colors: 1000 } })).toBeDefined();
  expect(() => bookOf({ spread: ["Id"] }, { ...problem, question: { colors: 1001 } })).toThrow("times 1,001 groups");
  expect(() => bookOf({ spread: ["Id"], groups: [{ name: "a", minSize: 1 }] }, problem)).toThrow("5,000 vertices");
});

test("contradictions are no input error", () => {
  const rules = { groups: [{ name: "a", minSize: 3, maxSize: 2 }], allowed: { Ada: [] }, together: [["Ada", "Bea"]] };
  expect(bookOf(rules, { edges: [["Ada", "Bea"]] }).hardRules).toHaveLength(3);
});

test("decimals become exact integers, and are rounded only where no hard rule depends on them", () => {
  const exact = bookOf({ capacity: { H: 0.305 } }, { attributes: { H: column(0.1 + 0.2, "-1.5e-1", 1.15) } });
  expect(ruleOf(exact, "capacity")).toMatchObject({ most: 305, quantity: { scale: 1000 } });
  expect([...ruleOf(exact, "capacity").quantity.values]).toEqual([300, -150, 1150, 0, 0, 0]);
  const rounded = bookOf({ evenMeans: ["H"] }, { attributes: { H: column(1 / 3, 1000) } });
  expect(rounded.evenness[0].quantity.values[0]).toBe(333_333_333_333);
  expect(rounded.warnings).toEqual([expect.stringContaining("rounded"), expect.stringContaining("4 vertices have no")]);
});

test("within limits the means only when those alone are evened out", () => {
  const limited = (rules) => ruleOf(bookOf({ within: { Hours: 1 }, ...rules }, { attributes }), "within").of;
  const [evenMeans, evenTotals] = [["Hours"], ["Hours"]];
  expect([{}, { evenMeans }, { evenMeans, evenTotals }].map(limited)).toEqual(["totals", "means", "totals"]);
});

test("lists join, and a later value overrides with a warning", () => {
  const rules = { groups, tolerance: 2, allowed: { Ada: ["Mon", "Tue"] }, capacity: { Hours: 9 }, spread: ["Year"] };
  const added = [
    { file: "more.json", rules: { groups, allowed: { Ada: ["Tue"] }, capacity: { Hours: 4 }, spread: ["Year"] } },
    { rules: { tolerance: 0 }, places: { rules: "--tolerance" } },
  ];
  const book = bookOf(rules, { attributes, added });
  expect(book.hardRules.map(({ place }) => place)).toEqual([
    "--tolerance",
    "rules.allowed.Ada",
    "more.json, rules.allowed.Ada",
    "more.json, rules.spread[0]",
    "more.json, rules.capacity.Hours",
  ]);
  expect(book.warnings.toSorted()).toEqual([
    "--tolerance overrides rules.tolerance",
    "more.json, rules.capacity.Hours overrides rules.capacity.Hours",
  ]);
});

test.each([
  [["2", "4"], undefined, "1 2 3 4", true],
  [["0", "2"], 4, "0 1 2 3", false],
  [["Red", "3"], 4, "Red 3 4 5", false],
])("the implied groups %j with %s colours are %s", (impliedGroups, colors, names, hasNamedGroups) => {
  const added = [{ impliedGroups, rules: { allowed: { Ada: impliedGroups } } }];
  expect(bookOf({}, { added, question: { colors } })).toMatchObject({ groupNames: names.split(" "), hasNamedGroups });
});

test("the number of colours must be that of the named groups", () => {
  expect(() => bookOf({ groups }, { question: { colors: 3 } })).toThrow(OptionError);
});

test("the names of Object's own properties are names like any other", () => {
  const problem = JSON.parse(`{"vertices": ["__proto__", "constructor"],
    "attributes": {"__proto__": {"__proto__": 2}},
    "rules": {"groups": [{"name": "toString"}], "allowed": {"__proto__": ["toString"]}, "capacity": {"__proto__": 1}}}`);
  const { vertices, ...source } = problem;
  const book = resolveRules(toNamedGraph({ vertices, edges: [] }), [source], {});
  expect(ruleOf(book, "allowed")).toMatchObject({ vertex: 0, groups: [0] });
  expect([...ruleOf(book, "capacity").quantity.values]).toEqual([2, 0]);
  expect(JSON.stringify(book.added)).toBe(JSON.stringify([source]));
});

const FULL = {
  vertices: PEOPLE,
  edges: [["Ada", "Bea"]],
  attributes,
  rules: {
    groups: [{ name: "Mon", minSize: 0, maxSize: 3 }, { name: "Tue" }, { name: "Wed" }],
    tolerance: 2,
    together: [
      ["Ada", "Cal"],
      ["Dot", "Eli"],
    ],
    allowed: { Dot: ["Tue", "Mon"] },
    spread: ["Year"],
    capacity: { Hours: 12 },
    within: { Hours: 4 },
    wishes: [{ together: ["Bea", "Dot"], cost: 2 }, { apart: ["Cal", "Dot"] }, { vertex: "Ada", group: "Mon" }],
    softConflicts: true,
    evenTotals: ["Hours"],
    evenMeans: ["Year"],
  },
};
const resolved = (problem) => resolveRules(toNamedGraph(problem), [], {});

function reversed(value) {
  if (Array.isArray(value)) return value.map(reversed).reverse();
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(reversed(Object.keys(value)).map((key) => [key, reversed(value[key])]));
}

function pathsIn(value, path = []) {
  const children = typeof value === "object" && value !== null ? Object.keys(value) : [];
  return children.flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])]);
}

function changed(path, change) {
  const problem = JSON.parse(JSON.stringify(FULL));
  change(
    path.slice(0, -1).reduce((part, key) => part[key], problem),
    path.at(-1),
  );
  return JSON.parse(JSON.stringify(problem));
}

test("the hash ignores order, and notices the loss of any rule or the change of any number", () => {
  const hash = rulesHash(resolved(FULL));
  expect(rulesHash(resolved(reversed(FULL)))).toBe(hash);
  const losses = Object.keys(FULL.rules)
    .slice(1)
    .map((key) => changed(["rules", key], (rules) => delete rules[key]));
  const numbers = pathsIn(FULL).filter((path) => typeof path.reduce((part, key) => part[key], FULL) === "number");
  const variants = [...losses, ...numbers.map((path) => changed(path, (part, key) => (part[key] += 2)))];
  expect(new Set([hash, ...variants.map((problem) => rulesHash(resolved(problem)))]).size).toBe(variants.length + 1);
});

test("a mutated problem is refused in words, or fits the schema and can be judged", () => {
  const paths = pathsIn(FULL).filter(([key, inner]) => inner && (key === "rules" || key === "attributes"));
  const likely = fc.constantFrom(
    ...PEOPLE,
    "Mon",
    "Hours",
    "any",
    "__proto__",
    "",
    0,
    1,
    -1,
    0.5,
    1e300,
    1e-300,
    [],
    {},
  );
  const outcomes = { refused: 0, accepted: 0 };
  const property = fc.property(
    fc.constantFrom(...paths),
    fc.oneof(likely, fc.jsonValue({ maxDepth: 2 })),
    (path, value) => {
      const problem = changed(path, (part, key) => (part[key] = value));
      let book;
      try {
        book = resolved(problem);
      } catch (error) {
        expect(error).toBeInstanceOf(EqcolError);
        expect(error.message).toMatch(/^(rules|attributes)\S*/);
        return void outcomes.refused++;
      }
      outcomes.accepted++;
      expect(schemaFault("problem", problem)).toBeUndefined();
      const { cost, unevenness } = scoreUnder(book, assignment("001122"));
      expect(Number.isSafeInteger(cost) && Number.isFinite(unevenness)).toBe(true);
      const texts = [
        ...summarizeRules(book),
        ...Array.from(brokenRules(book, assignment("001122")), ({ text }) => text),
      ];
      expect(texts.join()).not.toMatch(/undefined|NaN|Infinity/);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(Math.min(outcomes.refused, outcomes.accepted)).toBeGreaterThan(200);
});
