import type { Platform } from "../../pipeline/platform.js";
import { type FromWorker, type StartThread, type Thread, ThreadHost } from "../../pipeline/thread-host.js";
import { usableCores } from "./cores.js";
import { hasUlimit, nearUlimit } from "./ulimits.js";

/** Room for a worker's compiled JavaScript. The default reserves far more addresses, which `ulimit -v` counts. */
const CODE_MEGABYTES = 64;

/** Under a ulimit, threads start one after another, so that each is counted before the next is allowed. */
let lastStart: Promise<unknown> = Promise.resolve();

const startThread: StartThread = (onMessage, onLoss) => {
  if (!hasUlimit()) return launch(onMessage, onLoss, false);
  const start = lastStart.then(() => {
    const limit = nearUlimit();
    if (limit) throw new Error(`there is no room for another thread in ${limit}`);
    return launch(onMessage, onLoss, true);
  });
  lastStart = start.catch(() => undefined);
  return start;
};

async function launch(
  onMessage: (message: FromWorker) => void,
  onLoss: (error: Error) => void,
  waits: boolean,
): Promise<Thread> {
  const { Worker } = await import("node:worker_threads");
  const { workerSource } = await import("../../../generated/node-worker.generated.js");
  const worker = new Worker(workerSource, {
    eval: true,
    // The caller's flags may not suit a worker. This one overrides NODE_OPTIONS.
    execArgv: ["--input-type=commonjs"],
    resourceLimits: { codeRangeSizeMb: CODE_MEGABYTES },
    // Whatever a solver prints must not reach the caller's terminal.
    stdout: true,
    stderr: true,
  });
  worker.on("message", onMessage).on("error", onLoss);
  worker.on("exit", (code) => onLoss(new Error(`it exited with code ${code}`)));
  if (waits) await new Promise((resolve) => worker.once("online", resolve).once("exit", resolve));
  return { post: (message) => worker.postMessage(message), stop: () => worker.terminate() };
}

export const nodePlatform: Platform = {
  get cores() {
    return usableCores();
  },
  createHost: (setup) => new ThreadHost(setup, startThread),
};
