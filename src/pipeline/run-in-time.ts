import { onAbort } from "../base/on-abort.js";
import type { Result } from "../result/result.js";
import type { Pipeline } from "./pipeline.js";

/** Seconds past the limit that a run may take rather than return one class for each vertex. */
const FIRST_COLORING_GRACE = 0.2;
/** Work for each vertex and edge that a run may spend, whatever the time, while its first colouring is being built. */
const FIRST_COLORING_WORK = 0.3;
const LONGEST_TIMER_SECONDS = 86_400;

/** Runs the pipeline until it ends by itself, the time is up or the signal fires. */
export async function runInTime(pipeline: Pipeline, signal: AbortSignal | undefined): Promise<Result["stopReason"]> {
  const { ledger, options } = pipeline.setup;
  const { vertexCount, edgeCount } = ledger.graph.adjacency;
  // Naming and writing the classes takes time that the limit includes.
  const deadline = (options.timeLimit ?? Infinity) - vertexCount * 7e-7;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const watchClock = (): void => {
    const { isAwaitingStart, totalWork } = pipeline.scheduler;
    const isBuilding = isAwaitingStart && totalWork < FIRST_COLORING_WORK * (vertexCount + edgeCount);
    const grace = (ledger.known.best?.colorCount ?? vertexCount) === vertexCount ? FIRST_COLORING_GRACE : 0;
    const left = deadline - ledger.elapsedSeconds();
    if (left + grace <= 0 && !isBuilding) pipeline.stop("time-limit");
    else timer = setTimeout(watchClock, 1000 * Math.min(Math.max(left, 0.005), LONGEST_TIMER_SECONDS));
  };
  const stopListening = onAbort(signal, () => pipeline.stop("interrupted"));
  timer = setTimeout(watchClock);
  try {
    return await pipeline.run();
  } finally {
    clearTimeout(timer);
    stopListening();
  }
}
