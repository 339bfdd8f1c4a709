import { execFileSync } from "node:child_process";
import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { GraphDraft } from "../../../src/formats/graph-draft.js";
import { lineBlocks } from "../../../src/formats/input/source.js";
import { normalizeText } from "../../../src/formats/input/text-stream.js";
import { readGraph } from "../../../src/node/files/read-graph.js";
import { folder, readContent } from "./reading.js";

const rows = (count: number, row: (i: number) => string) => Array.from({ length: count }, (_, i) => row(i)).join("\n");

async function* inPieces(bytes: Buffer, size: number) {
  for (let i = 0; i < bytes.length; i += size) yield Buffer.from(bytes.subarray(i, i + size));
}

describe("chunk boundaries", () => {
  const text = `${"Zoë,张😀\r\nBo\rCy\n\r\n".repeat(30)}end`;
  it.each([
    ["UTF-8", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("never split a character or a line end in %s", async (_, bytes) => {
    for (const size of [1, 2, 3, 7]) {
      const draft = new GraphDraft();
      let read = "";
      for await (const block of lineBlocks(normalizeText(inPieces(bytes, size), draft), draft))
        read += new TextDecoder().decode(block);
      expect(read).toBe(`${text.replace(/\r\n?/g, "\n")}\n`);
      expect(draft.finish([]).warnings).toEqual([]);
    }
  });

  it("keep the line count when quotes first appear late in a table", async () => {
    const table = `from,to\n${rows(60_000, (i) => `v${i},v${i + 1}`)}\n"two\nlines",v0\n`;
    expect((await readContent("late.csv", table)).edgeCount).toBe(60_001);
    await expect(readContent("late.csv", `${table}a,b,c\n`)).rejects.toMatchObject({ line: 60_004 });
  });

  it("keep a long DOT chain and many statements whole", async () => {
    const chain = rows(3000, (i) => `c${i} --`);
    const graph = await readContent(
      "long.dot",
      `graph { ${chain} end\n${rows(3000, (i) => `hub -- { a${i} b${i} }`)} }`,
    );
    expect([graph.vertices.length, graph.edgeCount]).toEqual([3001 + 6001, 3000 + 6000]);
  });
});

describe("limits", () => {
  it.each([
    ["deep.json", "[".repeat(100_000)],
    ["deep.gml", "graph [ ".repeat(100_000)],
    ["deep.dot", `graph ${"{".repeat(100_000)}`],
    ["deep.graphml", `<graphml>${"<a>".repeat(100_000)}`],
  ])("stop the nesting in %s", async (name, content) => {
    await expect(readContent(name, content)).rejects.toThrow("nested more than 200 levels");
  });

  it("stop a line of enrolments that would make too many edges", async () => {
    await expect(readContent("wide.stu", rows(20_000, String).replaceAll("\n", " "))).rejects.toThrow("120 million");
  });

  it("stop a row that inflates without end", async () => {
    await expect(readContent("row.csv.gz", gzipSync(Buffer.alloc(18e6, "a")))).rejects.toThrow("limit of 16 MB");
  });
});

describe("aborting", () => {
  const reason = new Error("stop");

  it("does not start after an abort", async () => {
    await expect(readGraph("missing.col", { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  });

  it("stops in the middle of a file", async () => {
    const controller = new AbortController();
    const reading = readContent("long.col", `p edge 2 1\n${"e 1 2\n".repeat(1e6)}`, { signal: controller.signal });
    for (let turn = 0; turn < 5; turn++) await nextTurn();
    controller.abort(reason);
    await expect(reading).rejects.toBe(reason);
  });
});

describe.skipIf(process.platform === "win32")("a named pipe", () => {
  function makePipe(name: string) {
    execFileSync("mkfifo", [join(folder, name)]);
    return join(folder, name);
  }

  it("is read to its end", async () => {
    const pipe = makePipe("written");
    const reading = readGraph(pipe);
    createWriteStream(pipe).end(gzipSync("p edge 3 1\ne 1 2\n"));
    expect((await reading).vertices).toEqual(["1", "2", "3"]);
  });

  it("can be abandoned while nothing arrives", async () => {
    await expect(readGraph(makePipe("silent"), { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
      name: "TimeoutError",
    });
  });
});

it("names a path that is missing or a folder", async () => {
  await expect(readGraph("missing.col")).rejects.toThrow("missing.col: no such file");
  await expect(readGraph(folder)).rejects.toThrow("is a folder");
});
