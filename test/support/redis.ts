import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { afterAll, afterEach, beforeAll, vi } from "vitest";
import { workspace } from "./command.js";

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;
if (!hasRedis && process.env.EQCOL_REQUIRE_REDIS) throw new Error("redis-server is not installed");
if (!hasRedis) process.stderr.write("The queue's tests are skipped: redis-server is not installed.\n");

const password = "open sesame";
export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** A Redis server for one suite. After each test, it is emptied and the commands that used it are ended. */
export function redisServer() {
  const elsewhere = workspace();
  const children = [];
  let process;
  const server = {
    async start() {
      const flags = ["--bind", "127.0.0.1", "--port", server.connection.port, "--save", "", "--requirepass", password];
      process = spawn("redis-server", flags.map(String), { cwd: elsewhere.folder });
      let log = "";
      process.stdout.on("data", (data) => (log += data));
      await until(() => log.includes("Ready to accept"));
    },
    /** Everything in it is lost. */
    crash: () => (process.kill("SIGKILL"), once(process, "close")),
    launch(space, args) {
      const started = space.start([...args, "--queue", server.url]);
      children.push(started);
      return { ...started, says: (text) => until(() => started.output.stderr.includes(text)) };
    },
    startWorker: (lease = 2) => server.launch(elsewhere, ["worker", "-j", 1, "--lease", lease]),
  };
  beforeAll(async () => {
    server.connection = { host: "127.0.0.1", port: await freePort(), password };
    server.url = `redis://:${encodeURIComponent(password)}@127.0.0.1:${server.connection.port}`;
    await server.start();
    const { Redis } = await import("ioredis");
    server.client = new Redis({ ...server.connection, maxRetriesPerRequest: null }).on("error", () => {});
  });
  afterEach(async () => {
    await Promise.all(children.splice(0).map(({ child, ended }) => (child.kill("SIGKILL"), ended)));
    await server.client.flushall();
  });
  afterAll(() => {
    server.client.disconnect();
    process.kill("SIGKILL");
  });
  return server;
}
