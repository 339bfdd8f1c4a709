import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Job } from "bullmq";
import type { Result } from "../../../result/result.js";
import { runIsolated } from "../isolated-run.js";
import { type JobData, QUEUE_NAME, type QueueConnection, whenAborted } from "./connection.js";

/** How many workers may be lost on one run before it counts as failed. */
const MOST_LOST_WORKERS = 5;
const FAREWELL_MILLISECONDS = 2000;

export interface WorkerSetup {
  readonly jobs: number;
  /** A run whose worker has been silent this long goes to another. */
  readonly leaseSeconds: number;
  readonly signal: AbortSignal;
  readonly log: (message: string) => void;
}

/** Does queued runs until the signal fires, and then hands back those that it holds. */
export async function serveQueue(
  connection: QueueConnection,
  { jobs, leaseSeconds, signal, log }: WorkerSetup,
): Promise<void> {
  const { bullmq, redis, onError } = connection;
  setMaxListeners(0, signal);
  const doRun = async (job: Job<JobData>, token?: string): Promise<Result> => {
    const { run, graphKey, options } = job.data;
    const packed = await redis.getBuffer(graphKey);
    if (!packed) throw new Error("its graph is no longer in Redis");
    log(`started ${run}`);
    const reply = await runIsolated({ packed, options }, signal);
    if ("result" in reply) {
      log(`finished ${run}`);
      return reply.result;
    }
    if (!signal.aborted) throw new Error(reply.fault);
    await job.moveToWait(token);
    throw new bullmq.WaitingError();
  };
  const worker = new bullmq.Worker<JobData, Result>(QUEUE_NAME, doRun, {
    connection: redis,
    concurrency: jobs,
    lockDuration: Math.ceil(1000 * leaseSeconds),
    stalledInterval: Math.ceil(1000 * leaseSeconds),
    maxStalledCount: MOST_LOST_WORKERS,
  });
  worker.on("error", onError);
  worker.on("failed", (job, error) => log(`failed ${job?.data.run}: ${connection.describe(error)}`));
  log("waiting for runs");
  await whenAborted(signal);
  await Promise.race([worker.close(), sleep(FAREWELL_MILLISECONDS, undefined, { ref: false })]);
  redis.disconnect();
}
