import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Job } from "bullmq";
import { runIsolated } from "../experiment/isolated-run.js";
import { BUILD } from "./build.js";
import { type QueueConnection, whenAborted } from "./connection.js";
import { type RunJob, SHARE_JOB, type ShareJob } from "./jobs.js";
import { announce, HEARTBEAT_MILLISECONDS, LIFETIME_SECONDS, listen, outcomeKey, QUEUE_NAME } from "./protocol.js";
import { Shares } from "./shares.js";

/** How many workers may be lost on one job before it counts as failed. */
const MOST_LOST_WORKERS = 5;
const FAREWELL_MILLISECONDS = 2000;
/** BullMQ notices an expired lease only at its next check. */
const CHECKS_PER_LEASE = 10;
/** For a job that cannot be done here and now. */
const RETRY_MILLISECONDS = 500;
/** Only the coordinator that asked for a share will ever read its outcome. */
const SHARE_LIFETIME_SECONDS = 3600;

export interface WorkerSetup {
  readonly jobs: number;
  /** A job whose worker has been silent this long goes to another. */
  readonly leaseSeconds: number;
  readonly signal: AbortSignal;
  readonly log: (message: string) => void;
}

/** Does queued jobs until the signal fires, and then hands back those that it holds. */
export async function serveQueue(
  connection: QueueConnection,
  { jobs, leaseSeconds, signal, log }: WorkerSetup,
): Promise<void> {
  const { bullmq, redis, onError } = connection;
  setMaxListeners(0, signal);
  const shares = new Shares(connection, signal, log);
  const name = randomUUID();
  const beat = (): void =>
    announce(connection, {
      type: "present",
      worker: name,
      build: BUILD,
      slots: signal.aborted ? 0 : jobs,
      jobIds: shares.jobIds,
    });

  /** Undefined for a job to try again later: its coordinator will see that the graph is missing, and send it again. */
  const doRun = async ({ run, graphKey, options }: RunJob): Promise<object | undefined> => {
    const packed = await redis.getBuffer(graphKey);
    if (!packed) return undefined;
    log(`started ${run}`);
    const reply = await runIsolated({ packed, options }, signal);
    if ("fault" in reply) throw new Error(reply.fault);
    log(`finished ${run}`);
    return reply.result;
  };
  const outcomeOf = async (job: Job): Promise<object | undefined> => {
    const kept = await redis.get(outcomeKey(job.id!));
    if (kept) return JSON.parse(kept);
    const isShare = job.name === SHARE_JOB;
    const outcome = await (isShare ? shares.perform(job.id!, job.data as ShareJob, beat) : doRun(job.data));
    const lifetime = isShare ? SHARE_LIFETIME_SECONDS : LIFETIME_SECONDS;
    if (outcome) await redis.set(outcomeKey(job.id!), JSON.stringify(outcome), "EX", lifetime);
    return outcome;
  };
  const doJob = async (job: Job, token?: string): Promise<object | undefined> => {
    const outcome = await outcomeOf(job).catch(async (error: unknown) => {
      if (!signal.aborted) throw error;
      await job.moveToWait(token);
      throw new bullmq.WaitingError();
    });
    // An earlier release's collector finds a run's result only in the job itself.
    if (outcome) return job.name === SHARE_JOB ? undefined : outcome;
    await job.moveToDelayed(Date.now() + RETRY_MILLISECONDS, token);
    throw new bullmq.DelayedError();
  };

  const worker = new bullmq.Worker(QUEUE_NAME, doJob, {
    connection: redis,
    concurrency: jobs,
    lockDuration: Math.ceil(1000 * leaseSeconds),
    stalledInterval: Math.ceil((1000 * leaseSeconds) / CHECKS_PER_LEASE),
    maxStalledCount: MOST_LOST_WORKERS,
  });
  worker.on("error", onError);
  worker.on("completed", (job) => announce(connection, { type: "done", jobId: job.id! }));
  worker.on("failed", (job, error) => log(`failed ${job?.data.run ?? job?.data.stage}: ${connection.describe(error)}`));
  const heartbeat = setInterval(() => {
    beat();
    shares.tidy().catch(onError);
  }, HEARTBEAT_MILLISECONDS);
  const { listening } = listen(connection, "workers", (notice) =>
    notice.type === "roll-call" ? beat() : shares.hear(notice),
  );
  void listening.then(beat);
  log("waiting for runs");

  await whenAborted(signal);
  clearInterval(heartbeat);
  beat();
  await Promise.race([worker.close(), sleep(FAREWELL_MILLISECONDS, undefined, { ref: false })]);
  redis.disconnect();
}
