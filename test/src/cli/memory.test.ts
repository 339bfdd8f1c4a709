import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { isMemoryFault } from "../../../src/base/memory-fault.js";
import { BIN, workspace } from "../../support/command.js";

const { folder, run, write } = workspace();
const runUnder = (limit, command) =>
  spawnSync("sh", ["-c", `ulimit ${limit}; exec "${process.execPath}" "${BIN}" ${command}`], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });

test("a file too large for the heap is named, with the remedy", () => {
  const pairs = Array.from({ length: 1_200_000 }, (_, i) => `["a${i}","b${i}"]`);
  write("large.json", `[${pairs}]`);
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=120" };
  const { status, stderr } = run(["solve", "large.json", "-t", 100], { env });
  expect(stderr).toMatch(/^eqcol: out of memory: large.json is too large for Node's heap of 120 MB; raise .*\n$/);
  expect(status).toBe(71);
});

describe.runIf(process.platform === "linux")("under a cap", () => {
  test("a search whose threads outgrow it ends with its best answer", () => {
    run(["generate", "random", 300, 0.5, "-o", "dense.col"]);
    const { status, stderr } = runUnder("-d 400000", "solve dense.col --threads 64 -t 100 -q -o best.json");
    expect(stderr).toContain("the search on 300 vertices");
    expect(status).toBe(71);
    expect(run(["verify", "dense.col", "best.json"]).status).toBe(0);
  });

  test("a stage whose tables outgrow it is left out", () => {
    run(["generate", "random", 400_000, 0.00002, "-o", "sparse.col"]);
    const { status, stderr } = runUnder(
      "-v 2000000",
      "solve sparse.col --stages greedy,weighted-tabu --work-limit 1e6 -q",
    );
    expect(stderr).toContain(
      "weighted-tabu failed, and the run went on without it: its tables for this graph are too large",
    );
    expect(status).toBe(0);
  });
});

test("a refused allocation is told from a bug", () => {
  const errorOf = (action) => {
    try {
      action();
    } catch (error) {
      return error;
    }
  };
  const actions = [() => new ArrayBuffer(2 ** 50), () => "x".repeat(2 ** 31), () => new Int32Array(-1), () => null.x];
  expect(actions.map(errorOf).map(isMemoryFault)).toEqual([true, true, false, false]);
});
