import { setMaxListeners } from "node:events";
import type { Run } from "./campaign.js";
import { runIsolated, type RunReply } from "./isolated-run.js";

/** Takes each run's outcome once. */
export type Collector = (run: Run, reply: RunReply) => Promise<void>;

export async function runLocally(
  runs: readonly Run[],
  jobs: number,
  collect: Collector,
  interrupt: AbortSignal,
): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  setMaxListeners(0, signal);
  interrupt.addEventListener("abort", () => controller.abort());
  const waiting = runs.values();
  const workThrough = async (): Promise<void> => {
    for (const run of waiting) {
      if (interrupt.aborted || signal.aborted) return;
      const reply = await runIsolated({ packed: run.graph.packed, options: run.options }, signal);
      if ("result" in reply || !signal.aborted) await collect(run, reply);
    }
  };
  // When a result cannot be stored, the other runs would be wasted too.
  await Promise.all(Array.from({ length: Math.min(jobs, runs.length) }, workThrough)).finally(() => controller.abort());
}
