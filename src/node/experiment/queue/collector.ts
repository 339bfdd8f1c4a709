import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Job, Queue } from "bullmq";
import { EqcolError, OutputError } from "../../../base/errors.js";
import type { Result } from "../../../result/result.js";
import type { CampaignGraph, Run } from "../campaign.js";
import { runFault } from "../check-run.js";
import type { RunReply } from "../isolated-run.js";
import { unpackGraph } from "../packed-graph.js";
import type { Collector } from "../run-locally.js";
import { type JobData, QUEUE_NAME, type QueueConnection, whenAborted } from "./connection.js";

const POLL_MILLISECONDS = 250;
const GRAPH_LIFETIME_SECONDS = 90 * 86_400;
const ATTEMPTS = 3;

const sha256 = (data: string | Buffer): string => createHash("sha256").update(data).digest("hex");

/** A job's id comes from its run, so a run that is already queued is not queued again. */
async function submit(
  queue: Queue<JobData>,
  { redis }: QueueConnection,
  pending: ReadonlyMap<string, Run>,
): Promise<void> {
  const graphKeys = new Map<CampaignGraph, string>();
  for (const { graph } of pending.values()) {
    if (graphKeys.has(graph)) continue;
    graphKeys.set(graph, `eqcol:graph:${sha256(graph.packed)}`);
    await redis.set(graphKeys.get(graph)!, graph.packed, "EX", GRAPH_LIFETIME_SECONDS);
  }
  await queue.addBulk(
    [...pending].map(([jobId, { id, graph, options }]) => ({
      name: "solve",
      data: { run: id, graphKey: graphKeys.get(graph)!, options },
      opts: { jobId, attempts: ATTEMPTS },
    })),
  );
}

/** A worker is trusted only for what `verify` cannot check. */
function replyOf(job: Job<JobData>, run: Run): RunReply {
  if (!job.returnvalue) return { fault: job.failedReason ?? "the worker gave no result" };
  const fault = runFault(unpackGraph(run.graph.packed), run.options, job.returnvalue);
  return fault ? { fault: `the worker's result was rejected: ${fault}` } : { result: job.returnvalue as Result };
}

/** Outcomes stay in Redis until they are on disk, so the collector may be killed and started again at any point. */
export async function runOnQueue(
  runs: readonly Run[],
  connection: QueueConnection,
  collect: Collector,
  signal: AbortSignal,
): Promise<void> {
  const queue = new connection.bullmq.Queue<JobData>(QUEUE_NAME, { connection: connection.redis });
  queue.on("error", connection.onError);
  const pending = new Map(runs.map((run) => [`run-${sha256(run.id)}`, run]));

  const collectAll = async (): Promise<void> => {
    await submit(queue, connection, pending);
    while (pending.size > 0 && !signal.aborted) {
      const isIdle = (await queue.getJobCountByTypes("waiting", "active")) === 0;
      for (const jobId of await queue.getRanges(["completed", "failed"], 0, -1)) {
        const run = pending.get(jobId);
        const job = run && (await queue.getJob(jobId));
        if (!run || !job) continue;
        await collect(run, replyOf(job, run));
        pending.delete(jobId);
        await job.remove();
      }
      // Redis lost these jobs, or another collector took their results.
      if (isIdle && pending.size > 0) await submit(queue, connection, pending);
      await sleep(POLL_MILLISECONDS);
    }
  };
  try {
    await Promise.race([collectAll(), whenAborted(signal)]);
  } catch (error) {
    throw error instanceof EqcolError ? error : new OutputError(`the queue failed: ${connection.describe(error)}`);
  } finally {
    connection.redis.disconnect();
  }
}
