import { expect, test } from "vitest";
import { Random } from "../../../../core/random.js";
import { toNamedGraph } from "../../../../src/formats/plain-graph.js";
import { loadStage } from "../../../../src/pipeline/registry.js";
import { StageHost } from "../../../../src/pipeline/stage-host.js";
import { graphHash } from "../../../../src/result/graph-hash.js";
import { rulesHash } from "../../../../src/result/rules-hash.js";
import { resolveRules } from "../../../../src/rules/resolve.js";
import { groupOf, moved, withGroupField } from "../../../../src/web/page/model/moves.js";
import { problemFile } from "../../../../src/web/page/model/problem-file.js";
import { countRemedies, remedyFor } from "../../../../src/web/page/model/remedies.js";
import { isSound } from "../../../../src/web/page/model/review.js";
import { searchOn } from "../../../../src/web/page/model/search.js";
import { Session } from "../../../../src/web/page/model/session.js";
import { BLANK_WORK } from "../../../../src/web/page/model/work.js";
import { nameOf, roster } from "./rosters.js";

const platform = { cores: 1, createHost: (setup) => new StageHost(setup, loadStage) };

async function sessionOf(text, work = {}) {
  const session = new Session((request) => searchOn(platform, request), { ...BLANK_WORK, input: { text }, ...work });
  await session.settled();
  return session;
}

const hashes = (book) => [graphHash(book.graph), rulesHash(book)];

/** Six people under so many rules of every kind, from the file and from the page, that most cases are impossible. */
function overruled(seed) {
  const random = new Random(String(seed));
  const names = ["Ada", "Bea", "Cal", "Dot", "Eli", "__proto__"];
  const pick = (list) => list[random.below(list.length)];
  const pair = (first = pick(names)) => [first, pick(names.filter((name) => name !== first))];
  const column = (values) => Object.fromEntries(names.map((name) => [name, pick(values)]));
  const grouping = pick(["named", "named", "count", "size"]);
  const file = {
    vertices: names,
    edges: [pair()],
    attributes: { Year: column([5, 6, 7]), Hours: column([1, 2, 3]) },
    rules: {
      together: [pair()],
      capacity: { Hours: pick([4, 7, 20]) },
      within: { Hours: pick([0, 20]) },
      ...(grouping !== "size" && {
        groups: [
          { name: 1, maxSize: pick([1, 4]) },
          { name: 2, maxSize: pick([3, 5]) },
        ],
      }),
      ...(grouping !== "size" && { allowed: { [pick(names)]: [1] } }),
    },
  };
  return sessionOf(JSON.stringify(file), {
    settings: { grouping, size: "2", count: pick(["2", "4"]), spread: ["Year"], tolerance: pick([0, 1]) },
    added: ["apart", "together", "wish-apart"].map((relation) => ({ relation, names: pair() })),
    pins: grouping === "size" ? [] : [{ name: pick(names), group: "2" }],
  });
}

test("relaxing rules of a clash always leads to groups, and the saved file is the same problem", async () => {
  const relaxed = new Set();
  for (let seed = 1; seed <= 24; seed++) {
    const session = await overruled(seed);
    await session.solve("afresh");
    for (let clicks = 0; session.work.outcome.clash; clicks++) {
      const { rules } = session.work.outcome.clash;
      const rule = rules[(seed + clicks) % rules.length];
      relaxed.add(rule.kind);
      await session.solve("afresh", remedyFor(rule, session.derived.settings, session.work).change);
      expect(clicks).toBeLessThan(20);
    }
    const { problem, review } = session.derived;
    expect(isSound(review)).toBe(true);

    const saved = JSON.stringify(problemFile(problem));
    const reopened = (await sessionOf(saved)).derived.problem;
    expect([...hashes(reopened.book), reopened.options.maxSize]).toEqual([
      ...hashes(problem.book),
      problem.options.maxSize,
    ]);
    // A largest size is saved as a capacity, which has another hash.
    if (problem.options.maxSize) continue;
    expect(hashes(resolveRules(toNamedGraph(JSON.parse(saved)), [], {}))).toEqual(hashes(problem.book));
  }
  // There are nine kinds, and which of them an explanation names is up to the solver.
  expect(relaxed.size).toBeGreaterThanOrEqual(7);
});

test("too many groups are put right with a click", async () => {
  const session = await sessionOf("Ada\nBea\nCal", { settings: { count: "9" } });
  await session.solve("afresh");
  const [remedy] = countRemedies(session.derived.settings, session.work, 3);
  await session.solve("afresh", remedy.change);
  expect(session.derived.review.classes).toHaveLength(3);
});

test("a pin holds the number of groups that a size gave", async () => {
  const session = await sessionOf(roster(12), { settings: { grouping: "size", size: "4" } });
  await session.solve("afresh");
  const target = (groupOf(session.derived.review, nameOf(1)) + 1) % 3;
  session.edit(moved(session.derived.review, [], new Map([[nameOf(1), target]])));
  expect(session.derived.review.breaks.map(({ kind }) => kind)).toContain("max-size");
  await session.solve("improve");
  expect(session.derived.review.classes.map(({ length }) => length)).toEqual([4, 4, 4]);
  expect(groupOf(session.derived.review, nameOf(1))).toBe(target);
});

test("a newcomer is fitted in without moving anyone else", async () => {
  const session = await sessionOf(roster(11), { settings: { count: "3" }, seed: 5 });
  await session.solve("afresh");
  const before = session.derived.review.classes;
  session.edit({ input: { text: `${roster(11)}\nZoe New\tF` } });
  await session.settled();
  expect(session.derived.review.newcomers).toEqual(["Zoe New"]);
  await session.solve("repair");
  expect(isSound(session.derived.review)).toBe(true);
  expect(session.derived.review.classes.map((members) => members.filter((name) => name !== "Zoe New"))).toEqual(before);
});

test("a change during a search ends it, and its answer is not taken for the new problem", async () => {
  const session = await sessionOf(roster(60, true));
  const searching = session.solve("afresh");
  await expect.poll(() => session.run, { interval: 1 }).toBeDefined();
  session.edit({ settings: { count: "2" } });
  await searching;
  expect([session.run, session.work.outcome, session.work.arrangement]).toEqual([undefined, undefined, undefined]);
});

test("a word among numbers is placed on its row", async () => {
  const session = await sessionOf("Name\tScore\nAda\t7\nBea\t1o\nCal\t9", { settings: { evenMeans: ["Score"] } });
  expect(session.derived.notices).toEqual([{ isError: true, line: 3, message: expect.stringContaining('found "1o"') }]);
});

test("pins follow a group that is renamed", async () => {
  const session = await sessionOf(roster(6), {
    settings: { grouping: "named" },
    pins: [{ name: nameOf(0), group: "Red" }],
  });
  for (const name of ["", "Owls "])
    session.edit(withGroupField(session.work, session.derived.settings.groups, 0, { name }));
  expect(session.derived.problem.pins).toEqual([{ name: nameOf(0), group: "Owls" }]);
});

test("a group whose largest size is 0 stays empty", async () => {
  const groups = ["0", "3"].map((maxSize) => ({ name: `Room ${maxSize}`, minSize: "", maxSize }));
  const session = await sessionOf("Ada\nBea\nCal", { settings: { grouping: "named", groups } });
  await session.solve("afresh");
  expect(session.work.arrangement.classes).toEqual([[], ["Ada", "Bea", "Cal"]]);
});
