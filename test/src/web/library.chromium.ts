import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import * as eqcol from "../../../dist/src/index.js";
import { launchChromium } from "../../support/chromium.mjs";
import { ROOT, toDimacs, workspace } from "../../support/command.js";
import { randomGraph } from "../../support/graphs.js";

const space = workspace();
const hard = toDimacs(randomGraph(150, 0.5, 1));
const example = (name) => readFileSync(join(ROOT, "examples", name), "utf8");

let browser;
beforeAll(async () => {
  const stdin = { contents: 'export * from "eqcol";', resolveDir: ROOT };
  buildSync({ stdin, bundle: true, globalName: "eqcol", outfile: space.path("eqcol.js") });
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** A page on disk with the library as the global `eqcol`. It must make no request of the network. */
async function open(head = "") {
  space.write("page.html", `<!doctype html><meta charset="utf-8">${head}<script src="eqcol.js"></script>`);
  const page = await browser.newPage({ offline: true });
  const faults = [];
  page.on("request", (request) => /^(file|blob):/.test(request.url()) || faults.push(request.url()));
  page.on("pageerror", (error) => faults.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(pathToFileURL(space.path("page.html")).href);
  return page;
}

/** Runs a function of the library and some data in Node and in the browser. */
async function onBoth(use, data) {
  const page = await open();
  return Promise.all([use(eqcol, data), page.evaluate(`(${use})(eqcol, ${JSON.stringify(data)})`)]);
}

test("the exports are Node's, and there is no shared memory", async () => {
  const [onNode, onWeb] = await onBoth((library) => [Object.keys(library).sort(), typeof SharedArrayBuffer]);
  expect(onWeb).toEqual([onNode[0], "undefined"]);
});

test.each([
  ["a graph", hard, { seed: 7, workLimit: 1.5e6 }],
  ["an LP", toDimacs(randomGraph(50, 0.6, 2)), { stages: ["greedy", "stable-set-lp"], workLimit: 3e5 }],
  ["rules", example("wedding.json"), { seed: 3, workLimit: 5e5 }],
])("one seed and work limit give Node's result for %s", async (_name, text, options) => {
  const [onNode, onWeb] = await onBoth(
    async ({ readGraph, solve, verify }, given) => {
      const graph = await readGraph(new Blob([given.text]));
      const result = await solve(graph, given.options);
      const untimed = JSON.stringify(result, (key, value) => (key === "seconds" ? undefined : value));
      return { ...JSON.parse(untimed), valid: verify(graph, result).valid };
    },
    { text, options },
  );
  expect(onNode).toMatchObject({ valid: true, warnings: [] });
  expect(onWeb).toEqual(onNode);
});

test("files, gzip, workbooks and bad input are read as on Node", async () => {
  space.run(["solve", join(ROOT, "examples/teams.csv"), "-o", "groups.xlsx"]);
  const files = {
    "routes.dot": Buffer.from(example("routes.dot")),
    "hard.col.gz": gzipSync(hard),
    "groups.xlsx": readFileSync(space.path("groups.xlsx")),
    "wide.csv": Buffer.from("\ufeffZoë,Bo\r\nBo,张\r\n", "utf16le"),
    "old.csv": Buffer.from("Zo\xeb,Bo\n\x8aimon,Bo\n", "latin1"),
    "cut.gz": gzipSync(hard).subarray(0, 500),
    "bad.col": Buffer.from("p edge 2 1\ne 1 x\n"),
  };
  const [onNode, onWeb] = await onBoth(
    ({ readGraph }, entries) =>
      Promise.all(
        entries.map(([name, bytes]) =>
          readGraph(new File([Uint8Array.from(bytes)], name)).then(
            ({ vertices, edgeCount, format, warnings }) => ({ vertices, edgeCount, format, warnings }),
            (error) => error.message,
          ),
        ),
      ),
    Object.entries(files).map(([name, bytes]) => [name, [...bytes]]),
  );
  expect(onNode.map((read) => read.format ?? read)).toEqual([
    ...["dot", "dimacs", "xlsx", "csv", "csv"],
    "cut.gz: the gzip data is damaged or cut short",
    expect.stringContaining("bad.col, line 2"),
  ]);
  expect(onWeb).toEqual(onNode);
});

test("a path is refused", async () => {
  const page = await open();
  expect(await page.evaluate('eqcol.readGraph("a.col").catch((error) => error.name)')).toBe("OptionError");
});

test("a search on several workers stops on abort, and leaves none", async () => {
  const page = await open();
  await page.evaluate(async (text) => {
    globalThis.controller = new AbortController();
    const options = { threads: 3, timeLimit: 100, signal: globalThis.controller.signal };
    globalThis.solving = globalThis.eqcol.solve(await globalThis.eqcol.readGraph(new Blob([text])), options);
  }, hard);
  await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBeGreaterThanOrEqual(3);
  expect(await page.evaluate("controller.abort(), solving")).toMatchObject({ stopReason: "interrupted", warnings: [] });
  await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBe(0);
});

test("a policy that forbids workers is named in the warnings", async () => {
  const page = await open(`<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">`);
  const { status, warnings } = await page.evaluate(async (text) => {
    const { readGraph, solve } = globalThis.eqcol;
    return solve(await readGraph(new Blob([text])), { stages: ["greedy", "weighted-tabu"], workLimit: 1e6 });
  }, hard);
  expect(status).toBe("feasible");
  expect(warnings[0]).toContain("security policy");
});
