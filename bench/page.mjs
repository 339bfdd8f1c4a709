#!/usr/bin/env node
// Times the page and the browser's library in Chromium, beside the same search on Node.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import * as eqcol from "../dist/src/index.js";
import { launchChromium } from "../test/support/chromium.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const WORK_LIMIT = 3e6;
const SEARCHES = [
  ["annealing", "500", "0.5"],
  ["weighted-tabu", "500", "0.1"],
  ["eqdsatur", "100", "0.5"],
];

const folder = mkdtempSync(join(tmpdir(), "eqcol-page-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const command = (...args) => execFileSync(process.execPath, [join(ROOT, "dist/src/cli/main.js"), ...args]).toString();
const browser = await launchChromium();

async function open(file) {
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.goto(pathToFileURL(join(folder, file)).href);
  return page;
}

function roster(people) {
  const name = (i) => `Pupil ${(i % people).toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit])}`;
  const row = (i) => [name(i), "FM"[i % 2], 40 + ((i * 37) % 60), i % 5 ? "" : name(i + 7)].join("\t");
  return ["Name\tGender\tScore\tKeep apart from", ...Array.from({ length: people }, (_, i) => row(i))].join("\n");
}

async function timeRoster(people, groups) {
  const page = await open("eqcol.html");
  await page.evaluate((text) => {
    globalThis.longestPause = 0;
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries())
        globalThis.longestPause = Math.max(globalThis.longestPause, duration);
    }).observe({ type: "longtask" });
    return navigator.clipboard.writeText(text);
  }, roster(people));
  const start = performance.now();
  await page.keyboard.press("Control+v");
  await page.getByLabel("How many groups").fill(String(groups));
  await page.getByRole("button", { name: "Make groups" }).click();
  await page.locator(".standing:not(.open)").waitFor();
  const seconds = ((performance.now() - start) / 1000).toFixed(2);
  const pause = await page.evaluate(() => globalThis.longestPause);
  console.log(`${people} people: ${seconds} s from pasting to the verdict; longest pause ${pause || "under 50"} ms`);
  await page.close();
}

/** It also runs in the browser, so it uses nothing from this file. */
async function secondsOfSearch({ readGraph, solve }, { text, stage, workLimit }) {
  const graph = await readGraph(new Blob([text]));
  const start = performance.now();
  await solve(graph, { stages: ["greedy", stage], workLimit });
  return (performance.now() - start) / 1000;
}

command("app", "-o", join(folder, "eqcol.html"));
console.log(`The page is ${(statSync(join(folder, "eqcol.html")).size / 1e6).toFixed(2)} MB`);
await timeRoster(30, 5);
await timeRoster(2000, 80);

const stdin = { contents: 'export * from "eqcol";', resolveDir: ROOT };
buildSync({ stdin, bundle: true, globalName: "eqcol", outfile: join(folder, "eqcol.js") });
writeFileSync(join(folder, "library.html"), '<!doctype html><meta charset="utf-8"><script src="eqcol.js"></script>');
const page = await open("library.html");
for (const [stage, ...size] of SEARCHES) {
  const task = { text: command("generate", "random", ...size), stage, workLimit: WORK_LIMIT };
  const onNode = await secondsOfSearch(eqcol, task);
  const onWeb = await page.evaluate(`(${secondsOfSearch})(eqcol, ${JSON.stringify(task)})`);
  console.log(`${stage}: Chromium does ${Math.round((100 * onNode) / onWeb)}% of Node's work a second`);
}
await browser.close();
