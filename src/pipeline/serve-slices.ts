import { loadLpSolver } from "./lp-solvers.js";
import { loadStage } from "./registry.js";
import { StageHost } from "./stage-host.js";
import type { FromWorker, ToWorker } from "./thread-host.js";

/** A web worker's global scope, or the parent port of one of Node's. */
export interface Port {
  postMessage(message: unknown): void;
  addEventListener(type: "message", listener: (event: object) => void): void;
}

/** The worker's side of a `ThreadHost`. */
export function serveSlices(port: Port): void {
  const post = (message: FromWorker): void => port.postMessage(message);
  let host: StageHost;
  let onHighs: (binary: Uint8Array) => void;
  const askForHighs = (): Promise<Uint8Array> => {
    post({ needsHighs: true });
    return new Promise((resolve) => (onHighs = resolve));
  };

  port.addEventListener("message", async (event) => {
    const message = (event as { data: ToWorker }).data;
    if ("setup" in message) host = new StageHost(message.setup, loadStage, (name) => loadLpSolver(name, askForHighs));
    else if ("highs" in message) onHighs(message.highs);
    // Findings leave at once, so that none is lost when the thread is stopped in mid-slice.
    else post({ outcome: await host.runSlice(message.request, (finding) => post({ finding })) });
  });
}
