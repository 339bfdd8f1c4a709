import { readFileSync, statSync } from "node:fs";
import { read, utils } from "@e965/xlsx";
import axe from "axe-core";
import { beforeAll, expect, test } from "vitest";
import { phoneBrowser } from "../../../support/browser.js";
import { workspace } from "../../../support/command.js";
import { nameOf, roster } from "./rosters.js";

const space = workspace();
const openFile = phoneBrowser();
beforeAll(() => expect(space.run(["app", "-o", "eqcol.html"]).status).toBe(0));

const DESKTOP = { viewport: { width: 1200, height: 1000 } };
const open = (options) =>
  openFile(space.path("eqcol.html"), { permissions: ["clipboard-read", "clipboard-write"], ...options });
const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
const press = (page, name) => button(page, name).first().click();
const person = (page, name) => page.locator(`[data-name="${name}"]`);
const textOf = (page, selector) => expect.poll(() => page.locator(selector).first().innerText(), { timeout: 30_000 });
const groupsOn = (page) =>
  page.$$eval(".card", (cards) =>
    cards.map((card) => [...card.querySelectorAll(".person bdi")].map((name) => name.textContent)),
  );

async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("Control+v");
}

async function search(page, name = "Make groups") {
  await press(page, name);
  await page.locator(".standing:not(.open)").waitFor();
  return groupsOn(page);
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  await file.saveAs(space.path(file.suggestedFilename()));
  return readFileSync(space.path(file.suggestedFilename()));
}

async function expectPlainAndAccessible(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.locator("#page").innerText()).not.toMatch(/\b(graph|vertex|vertices|edges?|colou?r\w*|clique)\b/i);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

async function classExample(options) {
  const page = await open(options);
  await press(page, "A class");
  await search(page);
  return page;
}

test("the file is small, and its policy allows no request", async () => {
  expect(statSync(space.path("eqcol.html")).size).toBeLessThan(3e6);
  const page = await open();
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  expect(policy).toMatch(/^default-src 'none';/);
  expect(policy.match(/\S+:(?=[; ]|$)|\*|'self'|https?/g)).toEqual(["blob:", "data:"]);
  await expectPlainAndAccessible(page);
});

test("a roster of 30 is in groups after three actions", async () => {
  const page = await open();
  await paste(page, roster(30));
  await page.getByLabel("How many groups").fill("5");
  const groups = await search(page);
  expect(groups.map(({ length }) => length)).toEqual([6, 6, 6, 6, 6]);
  expect(groups.some((members) => members.includes(nameOf(0)) && members.includes(nameOf(7)))).toBe(false);
  await textOf(page, ".standing").toContain("This is the best possible.");
  await expectPlainAndAccessible(page);
});

test("roles, the four ways to ask for groups, and balancing", async () => {
  const page = await open();
  await paste(page, roster(12));
  const role = page.getByLabel("Role of Keep apart from");
  expect(await role.inputValue()).toBe("apart");
  await page.getByLabel("As few as possible").check();
  expect(await search(page)).toHaveLength(2);
  await role.selectOption("none");
  await textOf(page, ".summary").toBe("Found 12 names.");
  expect(await search(page)).toHaveLength(1);
  await page.getByLabel("Groups of a size").check();
  await page.getByLabel("Most in a group").fill("3");
  expect(await search(page)).toHaveLength(4);

  await page.getByLabel("Named groups").check();
  await page.getByLabel("Name of group 1").fill("Owls");
  await page.getByLabel("Spread: Gender").check();
  await page.getByLabel("Even totals: Score").check();
  await search(page);
  await textOf(page, ".card").toMatch(/^Owls[^]*Total Score\s+\d+\s+Gender\s+F: 2, M: 2/);
  await page.getByLabel("Name of group 1").fill("Blue");
  await textOf(page, "#choices [role=alert]").toContain('"Blue" is listed twice');
});

test("the class example has the command line's verdict, its figures and its unmet wishes", async () => {
  const page = await classExample({ colorScheme: "dark" });
  await download(page, "Save the list and rules");
  const verdict = space.run(["solve", "problem.json"]).stdout.split("\n").slice(0, 3).join(" ");
  expect(verdict).toContain("Cost: 4, proved the lowest.");
  await textOf(page, ".standing").toContain(verdict);
  await textOf(page, ".wishes").toMatch(/^4 wishes are not met\s+\S+ and \S+ are not together \(row \d+\)/);
  await expectPlainAndAccessible(page);

  await press(page, "Start again");
  await page.getByLabel("Open a file").setInputFiles(space.path("problem.json"));
  await search(page);
  expect(await page.getByLabel("Even averages: Reading").isChecked()).toBe(true);
  await textOf(page, ".standing").toContain(verdict);
});

test("an added rule clashes, and one click relaxes it", async () => {
  const page = await classExample();
  await page.getByLabel("Who", { exact: true }).selectOption("Elif");
  await page.getByLabel("Whom").selectOption("Gus");
  await press(page, "Add rule");
  await textOf(page, ".standing").toContain("These groups break 1 rule");
  expect(await search(page)).toEqual([]);
  await textOf(page, ".standing").toMatch(/Elif must be with Gus \(row 6\)[^]*Elif must be apart from Gus/);
  await expectPlainAndAccessible(page);
  const groups = await search(page, "Make it a wish: Elif must be with Gus");
  expect(groups.find((members) => members.includes("Elif"))).not.toContain("Gus");
  await textOf(page, ".wishes").toContain("Elif and Gus are not together");
});

test("by keyboard alone: move someone, read what breaks, undo, and solve around the pin", async () => {
  const page = await classExample();
  const before = await groupsOn(page);
  const target = before.findIndex((members) => members.includes("Ben"));
  const targetName = ["Oak", "Elm", "Ash"][target];
  await person(page, "Amara").press("Enter");
  await expectPlainAndAccessible(page);
  await page.keyboard.type(targetName);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await textOf(page, ".undo-bar p").toMatch(/^Moved and pinned Amara .* Amara must be apart from Ben/);
  await textOf(page, ":focus").toMatch(/^Amara\s+clash\s+pinned$/);
  await expectPlainAndAccessible(page);

  await page.keyboard.press("Control+z");
  await expect.poll(() => groupsOn(page)).toEqual(before);
  await page.keyboard.press("Control+Shift+z");
  await button(page, "Solve again around the pins").press("Enter");
  await textOf(page, ".standing").toContain("This is the best possible with these pins.");
  const after = await groupsOn(page);
  expect([after[target].includes("Amara"), after[target].includes("Ben")]).toEqual([true, false]);
});

test("drag, swap, pin, shuffle and a next round", async () => {
  const page = await open(DESKTOP);
  await paste(page, "Ada, Bea, Cal, Dot, Eli, Fay, Gus, Hal, Ivy");
  await page.getByLabel("How many groups").fill("3");
  const [[first], [second]] = await search(page);
  await person(page, first).dragTo(page.locator(".card").nth(1));
  await textOf(page, ".standing").toContain("The groups' sizes may differ by at most 1");
  await press(page, "Undo");
  await person(page, first).click();
  await page.getByRole("combobox", { name: "Swap with" }).selectOption(second);
  await press(page, "Swap");
  await textOf(page, ".undo-bar p").toContain("Every rule holds.");
  await person(page, second).click();
  await press(page, "Unpin");

  const swapped = await groupsOn(page);
  const shuffled = await search(page, "Shuffle again");
  expect(shuffled.map((members) => members.toSorted())).not.toEqual(swapped.map((members) => members.toSorted()));
  expect(shuffled[1]).toContain(first);
  const next = await search(page, "Next round, new partners");
  const meetings = next.flatMap((now) => shuffled.map((then) => now.filter((name) => then.includes(name)).length));
  expect(meetings).toEqual(Array(9).fill(1));
});

test("bad input has the command line's message beside its row, and stays as typed", async () => {
  const page = await open();
  const text = "Name,Avoid\nAnn Lee,\nAnn Roy,\nBo Wu,Ann\nCy Fox,\n";
  const message = space
    .run(["solve", space.write("bad.csv", text)])
    .stderr.trim()
    .replace("eqcol: bad.csv, ", "");
  expect(message).toMatch(/^line 4: /);
  await paste(page, text);
  await textOf(page, "tbody:has([role=alert])").toMatch(/^4\s+Bo Wu\s+Ann/);
  await textOf(page, "tbody [role=alert]").toContain(message);
  expect(await page.locator("textarea").inputValue()).toBe(text);
  await expectPlainAndAccessible(page);
  await press(page, "Edit line 4");
  await page.keyboard.type("Bo Wu,Ann Lee");
  await textOf(page, ".summary").toBe("Found 4 names and 1 pair to keep apart.");

  await page.locator("textarea").fill("Smith, John\nLee, Ann\nWu, Bo\n");
  await press(page, "Each row is one person's full name");
  await textOf(page, ".summary").toBe("Found 3 names.");
});

test("names stay text on the page, in print, in a copy and in downloads, which can be dropped in again", async () => {
  const names = ["<script>alert(1)</script>", "=1+1", "<img src=x onerror=alert(1)>", "@SUM(A1)", "__proto__", "王芳"];
  const page = await open();
  await paste(page, ["Name\tSecret", ...names.map((name, i) => `${name}\tkind ${i % 2}`)].join("\n"));
  await page.getByLabel("Spread: Secret").check();
  expect((await search(page)).flat().sort()).toEqual(names.toSorted());
  expect(await page.locator("#page :is(script, img)").count()).toBe(0);

  await press(page, "Copy");
  await textOf(page, ".undo-bar p").toBe("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("\t'=1+1");
  const csv = String(await download(page, "Download CSV"));
  expect(csv).toMatch(/^'=1\+1,\d\r$/m);
  expect(csv).not.toMatch(/^[=@]/m);
  const workbook = await download(page, "Download Excel");
  const { Groups } = read(workbook).Sheets;
  expect(
    utils
      .sheet_to_json(Groups)
      .map(({ Name }) => Name)
      .sort(),
  ).toEqual(names.toSorted());
  expect(Object.values(Groups).filter(({ f }) => f)).toEqual([]);

  await page.evaluate(() => addEventListener("beforeprint", () => (document.title = "printed")));
  await press(page, "Print");
  await expect.poll(() => page.title()).toBe("printed");
  await page.emulateMedia({ media: "print" });
  const printed = await page.locator("#page").innerText();
  expect(names.filter((name) => !printed.includes(name))).toEqual([]);
  expect(printed).not.toMatch(/Secret|kind|Download/);
  await page.emulateMedia({ media: "screen" });

  await press(page, "Start again");
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([Uint8Array.from(bytes)], "groups.xlsx"));
      return dropped;
    },
    [...workbook],
  );
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await textOf(page, ".summary").toMatch(/^Found 6 names/);
});

test("work outlasts the tab, and where that is turned off the browser asks first", async () => {
  const page = await classExample();
  const isAsked = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await person(page, "Amara").click();
  await press(page, "Pin here");
  await textOf(page, ".undo-bar p").toMatch(/^Pinned Amara/);
  const groups = await groupsOn(page);
  await page.reload();
  await textOf(page, '[data-name="Amara"]').toContain("pinned");
  expect(await groupsOn(page)).toEqual(groups);
  expect(await isAsked()).toBe(false);

  await page.getByLabel("Remember my work").uncheck();
  expect(await isAsked()).toBe(true);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("Amara");
});

test("2,000 people are searched in workers, while the page shows the answer improve and can stop it", async () => {
  const page = await open(DESKTOP);
  await paste(page, roster(2000, true));
  await page.getByLabel("How many groups").fill("80");
  await Promise.all([page.waitForEvent("worker"), press(page, "Make groups")]);
  const cost = async () => Number(/Cost: (\d+)/.exec(await page.locator(".standing").innerText())?.[1]);
  await textOf(page, ".standing").toContain("Looking for better groups");
  const firstCost = await cost();
  await expect.poll(cost, { timeout: 30_000 }).toBeLessThan(firstCost);
  await page.locator(".standing button", { hasText: "Stop" }).click();
  await textOf(page, ".standing").toContain("Every rule is met. Better groups may exist.");
  await textOf(page, ".standing").not.toContain("Warning");
  expect(new Set((await groupsOn(page)).flat()).size).toBe(2000);
  await expect.poll(() => page.workers(), { timeout: 30_000 }).toEqual([]);
  await page.getByPlaceholder("Find a name").fill(nameOf(1999));
  await expect.poll(() => groupsOn(page)).toEqual([expect.arrayContaining([nameOf(1999)])]);
});
