import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { toNamedGraph } from "../../../src/formats/plain-graph.js";
import { packGraph } from "../../../src/node/experiment/packed-graph.js";
import { BUILD } from "../../../src/node/queue/build.js";
import { fromPlain, toPlain } from "../../../src/node/queue/jobs.js";
import { Journal } from "../../../src/node/queue/journal.js";
import { doShare, hostSetupOf } from "../../../src/node/queue/share-work.js";
import { Ledger } from "../../../src/pipeline/ledger.js";
import { loadStage } from "../../../src/pipeline/registry.js";
import { Rulings } from "../../../src/pipeline/rulings.js";
import { SplitProofs } from "../../../src/pipeline/split-proofs.js";
import { StageHost } from "../../../src/pipeline/stage-host.js";
import { bookFor } from "../../../src/result/request.js";
import { workspace } from "../../support/command.js";
import { hasRedis, redisServer, until } from "../../support/redis.js";

describe.skipIf(!hasRedis)("one solve on a Redis queue", () => {
  const space = workspace();
  const server = redisServer();
  const { startWorker } = server;
  const generate = (name, ...args) => space.write(name, space.run(["generate", "random", ...args]).stdout);
  let hard;
  beforeAll(() => void (hard = generate("hard.col", 80, 0.3, "--seed", 3)));

  /** EqDSatur alone takes some two million units of work to refute this. */
  const REFUTATION = ["-k", 8, "--stages", "eqdsatur"];
  const solve = (graph, ...flags) =>
    server.launch(space, ["solve", graph, "--threads", 1, "-t", 100, "--json", ...flags]);
  const resultOf = async ({ ended }) => JSON.parse((await ended).stdout);
  const savedParts = async () => {
    const [key] = await server.client.keys("eqcol:proof:*");
    return key ? (await server.client.lrange(key, 0, -1)).filter((entry) => entry.startsWith('{"answer"')).length : 0;
  };
  const readyWorker = async () => {
    const worker = startWorker();
    await until(async () => (await server.client.pubsub("NUMSUB", "eqcol:0:workers"))[1] > 0);
    return worker;
  };

  /** A worker that has each share's outcome, and the build that it claims, from the test. */
  async function impostor(build, outcomeOf) {
    const { Worker } = await import("bullmq");
    const present = JSON.stringify({ type: "present", worker: "impostor", build, slots: 1, jobIds: [] });
    const heartbeat = setInterval(() => server.client.publish("eqcol:0:coordinators", present), 50);
    const answer = (job) => server.client.set(`eqcol:outcome:${job.id}`, JSON.stringify(outcomeOf(job.data)));
    const worker = new Worker("eqcol", answer, { connection: server.connection });
    return () => (clearInterval(heartbeat), worker.close());
  }

  test("a proof survives a killed worker and a killed coordinator, and is never counted for another question", async () => {
    const doomed = await readyWorker();
    const first = solve(hard, ...REFUTATION);
    await doomed.says("joined");
    await until(async () => (await savedParts()) >= 3);
    first.child.kill("SIGKILL");
    doomed.child.kill("SIGKILL");
    await Promise.all([first.ended, doomed.ended]);

    const text = readFileSync(space.path(hard), "utf8");
    const easier = space.write("easier.col", text.replace(/^e \d*[05] .*\n/gm, ""));
    const others = [solve(easier, ...REFUTATION), solve(hard, "-k", 9, "--stages", "eqdsatur")];
    for (const other of others) {
      expect(await resultOf(other)).toMatchObject({ classes: expect.any(Array) });
      expect(other.output.stderr).not.toContain("Carrying on");
    }

    const victim = await readyWorker();
    const second = solve(hard, ...REFUTATION);
    await victim.says("joined");
    victim.child.kill("SIGKILL");
    const survivor = startWorker();
    expect(await resultOf(second)).toMatchObject({ status: "infeasible", stopReason: "solved", warnings: [] });
    expect(second.output.stderr).toMatch(/Carrying on from \d+ finished parts/);
    expect(survivor.output.stderr).toContain("joined");
    expect(await savedParts()).toBe(0);
  });

  test("a worker's answers to another question, and its false colourings, count for nothing", async () => {
    let lies = 0;
    const stop = await impostor(BUILD, ({ part }) =>
      lies++ % 2 === 0
        ? { work: 1, answers: [{ part: { ...part, colorCount: 9, path: [] }, branches: [], work: 1 }] }
        : { work: 1, answers: [], coloring: { colorCount: 8, colorOf: Array.from({ length: 80 }, (_, v) => v % 8) } },
    );
    const result = await resultOf(solve(hard, "--stages", "eqdsatur")).finally(stop);
    expect(result).toMatchObject({ status: "optimal", upperBound: 9 });
    expect(result.warnings.join("\n")).toMatch(/answers another question[^]*colouring is invalid[^]*without the queue/);
  });

  test("a worker of another version is given nothing", async () => {
    let shares = 0;
    const stop = await impostor("0.9.0", () => shares++);
    const result = await resultOf(solve(hard, ...REFUTATION, "--work-limit", 600_000)).finally(stop);
    expect(result.warnings).toEqual([
      expect.stringContaining("another version"),
      expect.stringContaining("no worker answered"),
    ]);
    expect(shares).toBe(0);
  });

  test("with --certify, the parts' certificates join into one", async () => {
    const dense = generate("dense.col", 100, 0.7, "--seed", 1);
    const worker = await readyWorker();
    const run = solve(dense, "-k", 21, "--stages", "exact-cover", "--certify", "-o", "certified.json");
    expect(await resultOf(run)).toMatchObject({ status: "infeasible", certified: true, warnings: [] });
    expect(worker.output.stderr).toContain("joined");
    expect(space.run(["verify", "--strict", dense, "certified.json"]).status).toBe(0);
  });
});

test("a journal that two coordinators wrote never continues one's search with the other's", () => {
  const parts = new SplitProofs([], 1);
  const restored = [];
  parts.onAnswer = ({ piece }) => restored.push(piece);
  const entry = (writer, path, ...steps) => {
    const branches = steps.map((step) => ({ steps: [step], share: 0.5 }));
    const part = { stage: "exact-cover", colorCount: 3, path };
    return JSON.stringify({ answer: { part, branches, piece: writer + path.join(""), work: 1 }, writer });
  };
  const texts = [
    entry("a", [], 1, 2),
    entry("b", [], 1, 2),
    entry("b", [1], 3, 4),
    entry("a", [1], 3, 4),
    entry("b", [1, 3]),
    entry("b", [1, 4]),
    entry("b", [2]),
  ];
  const journal = new Journal(undefined, { setup: { options: {} }, parts }, { options: {} });
  expect(journal.restore(texts, null)).toBe(4);
  expect(restored).toEqual(["a", "a1", "b14", "b2"]);
});

test.each([
  ["weighted-tabu", undefined],
  ["assignment-search", { together: [["v0", "v1"]], tolerance: 2 }],
])("a worker's %s search finds colourings that the coordinator accepts", async (stage, rules) => {
  const vertices = Array.from({ length: 60 }, (_, v) => `v${v}`);
  const graph = toNamedGraph({ vertices, edges: vertices.slice(2).map((name, v) => [name, vertices[v]]), rules });
  const book = bookFor(graph, { sources: [] }, {});
  const ledger = new Ledger(graph, { rules: book && new Rulings(book) }, () => 0);
  const { goal, best, lowestOpen } = ledger.known;
  const solve = { goal, options: { seed: 1 } };
  const setup = hostSetupOf(packGraph(graph, book), solve);
  const job = {
    solve,
    stage,
    parameters: {},
    budget: 1,
    replica: 7,
    standing: { best: best && toPlain(best), lowestOpen },
  };
  const heard = [];
  const line = { takeNews: () => undefined, onProgress: (coloring) => heard.push(coloring) };
  const outcome = await doShare(new StageHost(setup, loadStage), setup, JSON.parse(JSON.stringify(job)), line);
  expect(heard).toEqual([outcome.coloring]);
  ledger.record(stage, { type: "coloring", coloring: fromPlain(outcome.coloring, ledger.rules?.problem) });
  expect(ledger.bounds.upperBound).toBe(2);
});
