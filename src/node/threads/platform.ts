import type { Platform } from "../../pipeline/platform.js";
import { type StartThread, ThreadHost } from "../../pipeline/thread-host.js";
import { usableCores } from "./cores.js";

/** Room for a worker's compiled JavaScript. The default reserves far more addresses, which `ulimit -v` counts. */
const CODE_MEGABYTES = 64;

const startThread: StartThread = async (onMessage, onLoss) => {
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
  return { post: (message) => worker.postMessage(message), stop: () => worker.terminate() };
};

export const nodePlatform: Platform = {
  get cores() {
    return usableCores();
  },
  createHost: (setup) => new ThreadHost(setup, startThread),
};
