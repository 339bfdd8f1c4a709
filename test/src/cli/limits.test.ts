import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { cpuQuota } from "../../../src/node/threads/cores.js";
import { BIN, toDimacs, workspace } from "../../support/command.js";
import { randomGraph } from "../../support/graphs.js";

const { folder, path, run, write } = workspace();
write("hard.col", toDimacs(randomGraph(150, 0.5, 1)));
const shell = (limit, command) => ["-c", `ulimit ${limit}; exec "${process.execPath}" "${BIN}" ${command}`];
const runUnder = (limit, command) => spawnSync("sh", shell(limit, command), { cwd: folder, encoding: "utf8" });

describe.runIf(process.platform === "linux")("under ulimit", () => {
  const ADDRESSES = "-v 8000000";

  test.each(["generate queen 8", "solve --help"])("a short write fails %s", (command) => {
    expect(runUnder("-f 1", `${command} > cut.txt`)).toMatchObject({
      status: 2,
      stderr: "eqcol: cannot write to standard output: file too large\n",
    });
  });

  test("kernels and threads run within a limit on addresses", () => {
    const { status, stdout } = runUnder(ADDRESSES, "solve hard.col --work-limit 3e5 --threads 4 --json");
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ stopReason: "work-limit", warnings: [] });
  });

  test("so do those of an experiment", () => {
    const { status, stderr } = runUnder(ADDRESSES, "bench hard.col --work-limit 1e5 -q -o limited");
    expect([status, stderr]).toEqual([0, ""]);
  });

  test.each([
    ["SIGINT", [130, null]],
    ["SIGKILL", [null, "SIGKILL"]],
  ])("%s reaches the process that searches", async (signal, ending) => {
    const child = spawn("sh", shell(ADDRESSES, "solve hard.col -t 1000"), { cwd: folder });
    child.stdout.resume();
    await once(child.stderr, "data");
    child.kill(signal);
    // The pipes close only when both processes have ended.
    expect(await once(child, "close")).toEqual(ending);
  });
});

test("an experiment's summaries show its runs' warnings", () => {
  const flags = ["--stages", "greedy,rule-bounds", "--seeds", "1-2", "-q"];
  expect(run(["bench", "hard.col", ...flags, "-o", "warned"]).stderr).toContain("2 runs have warnings");
  const warning = "rule-bounds is for problems with rules, and was left out";
  expect(readFileSync(path("warned/summary.md"), "utf8")).toContain(`| default | 2 | hard.col | ${warning} |`);
  expect(readFileSync(path("warned/summary.html"), "utf8")).toContain(warning);
});

test.each([
  [Infinity, "", {}],
  [Infinity, "0::/\n", { "cpu.max": "max 100000\n" }],
  [1.5, "0::/\n", { "cpu.max": "150000 100000\n" }],
  [2, "0::/jobs/7\n", { "jobs/7/cpu.max": "400000 100000\n", "jobs/cpu.max": "100000 50000\n" }],
  [Infinity, "1:cpu:/\n", { "cpu/cpu.cfs_quota_us": "-1\n", "cpu/cpu.cfs_period_us": "100000\n" }],
  [3, "5:cpuset:/\n4:cpu,cpuacct:/docker/a\n", { "cpu/cpu.cfs_quota_us": "300\n", "cpu/cpu.cfs_period_us": "100\n" }],
])("the CPU quota is %d for the control groups %j with %j", (cores, groups, files) => {
  const read = (file) => (file === "/proc/self/cgroup" ? groups : (files[file.replace("/sys/fs/cgroup/", "")] ?? ""));
  expect(cpuQuota(read)).toBe(cores);
});
