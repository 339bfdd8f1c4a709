import { fork } from "node:child_process";
import type { Options } from "../../problem/options.js";
import type { Result } from "../../result/result.js";
import { addressLimitFlags } from "../threads/address-limit.js";

export interface RunRequest {
  readonly packed: Uint8Array;
  readonly options: Options;
}

export type RunReply = { result: Result } | { fault: string };

/** Solves and verifies in a process of its own, so that runs share neither warm code, an event loop nor a crash. */
export function runIsolated(request: RunRequest, signal: AbortSignal): Promise<RunReply> {
  return new Promise((resolve) => {
    const child = fork(new URL("./run-process.js", import.meta.url), {
      serialization: "advanced",
      stdio: "ignore",
      execArgv: [
        ...addressLimitFlags(),
        ...process.execArgv.filter((flag) => flag.startsWith("--wasm-max-mem-pages=")),
      ],
      signal,
    });
    child.on("message", (reply: RunReply) => {
      resolve(reply);
      child.kill();
    });
    child.on("error", (error) => resolve({ fault: error.message }));
    child.on("exit", (code, signalName) =>
      resolve({ fault: `its process ended with ${signalName ?? `code ${code}`}` }),
    );
    child.send(request);
  });
}
