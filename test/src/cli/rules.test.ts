import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../support/command.js";
import { column, PEOPLE } from "../../support/rule-books.js";

const { path, run, write } = workspace();
const json = (name, value) => write(name, JSON.stringify(value));
const solve = (...args) => run(["solve", ...args, "--work-limit", 3e5]);
const attributes = { "Hours, paid": column(1, 2, 3, 4, 5, 6.5), Year: column(5, 5, 6, 6) };
const people = json("people.json", { vertices: PEOPLE, edges: [["Ada", "Bea"]], attributes });
const together = json("together.json", {
  rules: {
    together: [
      ["Ada", "Cal"],
      ["Cal", "Bea"],
    ],
  },
});

test("a size of 0 keeps a group empty", () => {
  const { classes } = JSON.parse(
    run(["solve", json("three.json", { vertices: [1, 2, 3], edges: [] }), "--sizes", "0,3", "--json"]).stdout,
  );
  expect(classes).toEqual([[], ["1", "2", "3"]]);
});

test("info shows how every flag is understood", () => {
  const flags = "--groups Mon,Tue,Wed --sizes 2,1-3,4 --spread Year --soft --within Year=1 --even-means Year".split(
    " ",
  );
  const { stdout } = run([
    "info",
    people,
    ...flags,
    "--capacity",
    "Hours, paid=9.5,Year=12",
    "--rules",
    together,
    "--json",
  ]);
  expect(JSON.parse(stdout).rules).toEqual([
    "3 groups: Mon, Tue and Wed",
    "Mon must have at most 2 members (--sizes)",
    "Tue must have at most 3 members (--sizes)",
    "Wed must have at most 4 members (--sizes)",
    "Ada must be with Cal (together.json, rules.together[0])",
    "Cal must be with Bea (together.json, rules.together[1])",
    "each value of Year must be spread in proportion to the groups' sizes (--spread)",
    "no group's total of Hours, paid may exceed 9.5 (--capacity)",
    "no group's total of Year may exceed 12 (--capacity)",
    "the groups' means of Year may differ by at most 1 (--within)",
    "each conflict inside a group costs 1",
    "the groups' means of Year should be even",
  ]);
});

test.each([
  [["solve", people, "--spread", "Yaer"], '--spread: "Yaer" is not among the attributes; the nearest is "Year"'],
  [["solve", people, "--capacity", "Year=many"], "It must be a number"],
  [["solve", people, "--sizes", "5-3,4"], "A range starts low, as in 3-5."],
  [["solve", people, "--groups", "3"], "use --colors 3"],
  [["solve", people, "--groups", "a,b", "--sizes", "3"], "--groups has 2 names, but --sizes has 1 size"],
  [["solve", people, "--rules", json("bare.json", { together: [] })], 'which goes under "rules"'],
  [["solve", people, "--rules", together, "-o", together], "would be lost"],
  [["export", json("ruled.json", { vertices: PEOPLE, rules: { tolerance: 2 } })], "export cannot honour rules"],
  [["bounds", people, "--soft"], "bounds cannot honour rules"],
])("%j exits with 2", (args, cause) => {
  expect(run(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test("the groups' names and totals reach every output, and come back from a table", () => {
  const flags = ["--groups", "=Mon,<b>\u001b", "--even-totals", "Hours, paid", "--spread", "Year"];
  const { stdout, stderr } = solve(people, ...flags, "-o", "week.csv", "-o", "week.json");
  expect(stdout).toMatch(/^=Mon \(3\): .*\n<b>\\u001b \(3\): /m);
  expect(stdout).toMatch(/^Group +Size +Total Hours, paid +Year\n=Mon +3 +1\d(\.5)? +5: 1, 6: 1$/m);
  expect(stderr).toMatch(/upper 2 +unevenness 0\.5/);
  expect(readFileSync(path("week.csv"), "utf8")).toContain(",'=Mon\r\n");
  expect(run(["verify", people, "week.json"]).stdout).toContain(
    "says were added, by --groups, --spread and --even-totals",
  );
  expect(run(["verify", people, "week.json", "--groups", "=Mon,Tue"]).status).toBe(1);
  const page = run(["report", people, "week.json"]).stdout;
  expect(page).toContain("Total Hours, paid");
  expect(page).not.toContain("<b>\u001b");

  const late = json("late.json", { vertices: [...PEOPLE, "Gus"], edges: [] });
  const kept = JSON.parse(solve(late, "--keep", "week.csv", "--json").stdout);
  expect(kept).toMatchObject({ groupNames: ["=Mon", "<b>\u001b"], cost: 0 });
  const again = solve(people, "-k", 2, "--avoid", "week.json").stdout;
  expect(again).toMatch(/2 wishes are not met:\n- \w+ and \w+ share a group \(--avoid week.json, cost 1\)/);
});

test("rules that clash are named, and exit with 1", () => {
  const { stdout, status } = solve(people, "--rules", together, "-o", "clash.json");
  expect(status).toBe(1);
  expect(stdout.split("\n")[0]).toBe(
    "Impossible, because Ada must be with Cal (together.json, rules.together[0]), " +
      "Cal must be with Bea (together.json, rules.together[1]), and Ada must be apart from Bea (edges[0]).",
  );
  expect(run(["verify", people, "clash.json", "--strict"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/has a proof of its own: the overload .* can be spared was not checked/),
  });
});

test("an undecided run shows the nearest assignment and what it breaks, and exits with 3", () => {
  const { stdout, status } = solve(people, "--groups", "a,b", "--within", "Hours, paid=0.5", "--stages", "clique");
  expect(status).toBe(3);
  expect(stdout).toMatch(
    /^Undecided: .*\n- the groups' totals of Hours, paid may differ .*\(--within\)\n[^]*\na \(3\): /,
  );
});

test("an experiment honours rules, and keeps apart the runs under different ones", () => {
  const bench = (...flags) => run(["bench", people, "-o", "runs", "--work-limit", 3e5, "-k", 2, ...flags]).status;
  expect([bench("--spread", "Year"), bench("--even-totals", "Hours, paid")]).toEqual([0, 0]);
  expect(readdirSync(path("runs/runs"))).toHaveLength(2);
  expect(readFileSync(path("runs/runs.csv"), "utf8")).toMatch(/cost,unevenness\r?\n.*,0,0\.5/);
});
