import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readGraph } from "../../../src/node/files/read-graph.js";
import { contentOf, readContent } from "./reading.js";

const TEXT = "Ann,Bo\r\nBo,Zoë\r\n";
const bytes = () => new TextEncoder().encode(TEXT);

test.each([
  ["bytes", bytes()],
  ["part of an array", new TextEncoder().encode(`a,b\n${TEXT}`).subarray(4)],
  ["an ArrayBuffer", bytes().buffer],
  ["a Blob", new Blob([TEXT])],
  ["gzip", gzipSync(TEXT)],
])("%s is read as a file is", async (_kind, data) => {
  expect(contentOf(await readGraph(data))).toEqual(contentOf(await readContent("pairs", TEXT)));
});

test("the caller's bytes are left as they were", async () => {
  const given = bytes();
  await readGraph(given);
  expect(given).toEqual(bytes());
});

test("a File's name gives the format, the graph's name and the place of an error", async () => {
  expect(await readGraph(new File(["1 2 3\n"], "a.adjlist"))).toMatchObject({ name: "a.adjlist", format: "adjlist" });
  await expect(readGraph(new File(["p edge 2 1\ne 1 x\n"], "b.col"))).rejects.toMatchObject({ file: "b.col", line: 2 });
});

test("data of many chunks is read whole, and its reading can be aborted", async () => {
  const text = Array.from({ length: 100_000 }, (_, v) => `${v} ${v + 1}\n`).join("");
  expect((await readGraph(new Blob([text]))).edgeCount).toBe(100_000);
  const controller = new AbortController();
  const reading = readGraph(gzipSync(text), { signal: controller.signal });
  controller.abort(new Error("enough"));
  await expect(reading).rejects.toThrow("enough");
});
