import { expect, test, vi } from "vitest";
import { toDimacs, workspace } from "../support/command.js";
import { randomGraph } from "../support/graphs.js";

const space = workspace();
space.write("hard.col", toDimacs(randomGraph(150, 0.5, 1)));

function outputOf(source) {
  const { stdout, stderr } = space.runProgram(`const graph = await eqcol.readGraph("hard.col");\n${source}`);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test.runIf(process.platform === "linux")("solves that end while a worker starts leave no file open", () => {
  const [early, late] = outputOf(`
    const { readdirSync } = await import("node:fs");
    const counts = [];
    for (let delay = 0; delay < 120; delay += 15) {
      const controller = new AbortController();
      process.once("worker", (worker) => worker.once("online", () => setTimeout(() => controller.abort(), delay)));
      await eqcol.solve(graph, { stages: ["greedy", "representatives-lp"], timeLimit: 100, signal: controller.signal });
      counts.push(readdirSync("/proc/self/fd").length);
    }
    console.log(JSON.stringify([counts[0], counts.at(-1)]));`);
  expect(late).toBe(early);
});

test("many reads and solves share one signal without a warning", () => {
  const reasons = outputOf(`
    const controller = new AbortController();
    const { signal } = controller;
    const many = (start) => Promise.all(Array.from({ length: 15 }, start));
    await many(() => eqcol.readGraph("hard.col", { signal }));
    let started = 0;
    const onProgress = ({ stage }) => stage === "clique" && ++started === 15 && controller.abort();
    const results = await many(() => eqcol.solve(graph, { signal, onProgress, timeLimit: 100 }));
    console.log(JSON.stringify([...new Set(results.map(({ stopReason }) => stopReason))]));`);
  expect(reasons).toEqual(["interrupted"]);
});

test("workers start whatever NODE_OPTIONS says of input", () => {
  vi.stubEnv("NODE_OPTIONS", "--input-type=module");
  const result = outputOf(`
    console.log(JSON.stringify(await eqcol.solve(graph, { stages: ["greedy", "weighted-tabu"], workLimit: 1e5 })));`);
  vi.unstubAllEnvs();
  expect(result).toMatchObject({ stopReason: "work-limit", warnings: [] });
});
