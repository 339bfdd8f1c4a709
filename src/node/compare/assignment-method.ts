import { Worker } from "node:worker_threads";
import type { AssignmentLpProgress } from "../../../bounds/assignment-lp.js";
import type { AssignmentJob, AssignmentMessage } from "./assignment-worker.js";
import { degreeSumBound } from "./degree-bounds.js";
import type { Measurement, Method } from "./method.js";

const LONGEST_TIMER = 2 ** 31 - 1;

type Ending = Pick<Measurement, "outcome" | "note">;

/** The assignment LP is too weak to be a stage, so it gets a thread of its own here, which can be stopped. */
export const assignmentMethod: Method = {
  name: "assignment-lp",
  side: "lower",
  async measure({ graph: { adjacency: graph }, upperBound, lpSolver, timeLimit, signal }) {
    const start = performance.now();
    const workerData: AssignmentJob = { graph, colors: upperBound ?? degreeSumBound(graph), lpSolver };
    const script = new URL("./assignment-worker.js", import.meta.url);
    const worker = new Worker(script, { workerData, execArgv: [], stdout: true, stderr: true });
    let progress: AssignmentLpProgress | undefined;
    let end: (ending: Ending) => void;
    const ended = new Promise<Ending>((resolve) => (end = resolve));
    const stop = (): void => end({ outcome: "stopped" });
    const timer = setTimeout(stop, Math.min(1000 * timeLimit, LONGEST_TIMER));
    signal?.addEventListener("abort", stop);
    worker.on("error", (error: Error) => end({ outcome: "failed", note: error.message }));
    worker.on("message", (message: AssignmentMessage) => {
      if ("progress" in message) progress = message.progress;
      else end({ outcome: message.skipped ? "skipped" : "finished", note: message.skipped });
    });

    const ending = await ended;
    const seconds = (performance.now() - start) / 1000;
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
    await worker.terminate();
    const value = progress ? Math.ceil(progress.fractionalBound) : null;
    return { ...ending, value, certified: false, seconds, statistics: progress ?? {} };
  },
};
