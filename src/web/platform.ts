import type { Platform } from "../pipeline/platform.js";
import { type FromWorker, type StartThread, ThreadHost } from "../pipeline/thread-host.js";

/** What is used of a browser's `Worker`. TypeScript cannot have a browser's globals beside Node's. */
export interface WebWorker {
  postMessage(message: unknown): void;
  terminate(): void;
  addEventListener(type: string, listener: (event: object) => void): void;
}

const { navigator } = globalThis as { navigator?: { hardwareConcurrency?: number } };

/** `startWorker` must give a worker that calls `serveSlices`. */
export function webPlatform(startWorker: () => WebWorker | Promise<WebWorker>): Platform {
  const startThread: StartThread = async (onMessage, onLoss) => {
    const worker = await startWorker();
    worker.addEventListener("message", (event) => onMessage((event as { data: FromWorker }).data));
    worker.addEventListener("error", (event) => {
      const { message } = event as { message?: string };
      onLoss(new Error(message || "it could not start; the page's security policy must allow workers from blob:"));
    });
    return { post: (message) => worker.postMessage(message), stop: async () => worker.terminate() };
  };
  return { cores: navigator?.hardwareConcurrency || 1, createHost: (setup) => new ThreadHost(setup, startThread) };
}
