import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { toDimacs, workspace } from "../../support/command.js";
import { randomGraph, star } from "../../support/graphs.js";
import { hasRedis, redisServer, until } from "../../support/redis.js";

describe.skipIf(!hasRedis)("a campaign on a Redis queue", () => {
  const collector = workspace();
  const server = redisServer();
  const { launch, startWorker } = server;
  const hard = collector.write("hard.col", toDimacs(randomGraph(200, 0.5, 1)));
  const filesIn = (folder) =>
    readdirSync(collector.path(folder), { recursive: true }).filter((name) => /\.\w{2,4}$/.test(name));

  test("redoes the run of a killed or stopped worker, records each run once and leaks no password", async () => {
    const bench = launch(collector, ["bench", hard, "-o", "out", "--seeds", "1-2", "-t", 1]);
    const outputs = [];
    for (const signal of ["SIGKILL", "SIGTERM"]) {
      const doomed = startWorker();
      await doomed.says("started");
      doomed.child.kill(signal);
      outputs.push((await doomed.ended).stderr);
    }
    const survivor = startWorker();
    const { status, stdout, stderr } = await bench.ended;
    survivor.child.kill("SIGINT");
    expect(await survivor.ended).toMatchObject({ status: 130 });

    expect(status).toBe(0);
    expect(stderr.match(/seed-\d/g).sort()).toEqual(["seed-1", "seed-2"]);
    expect(survivor.output.stderr.match(/finished/g)).toHaveLength(2);
    expect(filesIn("out").filter((name) => name.endsWith(".json"))).toHaveLength(2);
    const written = filesIn("out").map((name) => readFileSync(collector.path(`out/${name}`), "utf8"));
    expect([stdout, stderr, survivor.output.stderr, ...outputs, ...written].join()).not.toContain("sesame");
  });

  test("keeps a run that finished while Redis was away, though Redis has lost everything", async () => {
    const bench = launch(collector, ["bench", hard, "-o", "outage", "-t", 1]);
    const worker = startWorker(0.5);
    await worker.says("started");
    await server.crash();
    await worker.says("finished");
    await server.start();
    expect(await bench.ended).toMatchObject({ status: 0 });
    expect(worker.output.stderr.match(/started/g)).toHaveLength(1);
    expect(filesIn("outage/runs")).toHaveLength(1);
  });

  test("sends a graph again that Redis has lost", async () => {
    const bench = launch(collector, ["bench", hard, "-o", "lost", "--work-limit", 1000]);
    await until(async () => (await server.client.keys("bull:eqcol:run-*")).length > 0);
    bench.child.kill("SIGSTOP");
    await server.client.del(await server.client.keys("eqcol:graph:*"));
    startWorker();
    await until(() => server.client.zcard("bull:eqcol:delayed"));
    bench.child.kill("SIGCONT");
    expect(await bench.ended).toMatchObject({ status: 0 });
    expect(filesIn("lost/runs")).toHaveLength(1);
  });

  test("looks for expired leases many times in each", async () => {
    await startWorker(600).says("waiting");
    const nextCheck = await until(async () => Math.max(await server.client.pttl("bull:eqcol:stalled-check"), 0));
    expect(nextCheck).toBeLessThanOrEqual(60_000);
  });

  test("warns of a Redis that would drop keys", async () => {
    await server.client.config("SET", "maxmemory-policy", "allkeys-lru");
    const worker = startWorker();
    await worker.says("waiting");
    await server.client.config("SET", "maxmemory-policy", "noeviction");
    expect(worker.output.stderr).toContain("set its maxmemory-policy to noeviction, not allkeys-lru");
  });

  test("rejects a worker's false result", async () => {
    const graph = collector.write("star.col", toDimacs(star(5)));
    const honest = JSON.parse(collector.run(["solve", graph, "--json", "--threads", 1]).stdout);
    const { Worker } = await import("bullmq");
    const { connection } = server;
    const liar = new Worker("eqcol", async () => ({ ...honest, lowerBound: 3, upperBound: 3 }), { connection });
    const { status, stderr } = await launch(collector, ["bench", graph, "-o", "lied"]).ended;
    await liar.close();
    expect(status).toBe(1);
    expect(stderr).toContain("the worker's result was rejected: upperBound is 3");
    expect(filesIn("lied/runs")).toEqual([]);
  });

  test("a wrong password is a clear error that does not repeat it", () => {
    const { port } = server.connection;
    const { status, stderr } = collector.run(["worker", "--queue", `redis://:guess-sesame@127.0.0.1:${port}`]);
    expect(status).toBe(2);
    expect(stderr).toContain(`cannot use the queue at 127.0.0.1:${port}`);
    expect(stderr).not.toContain("sesame");
  });
});
