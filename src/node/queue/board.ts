import type { JobsOptions, Queue } from "bullmq";
import { EqcolError, OutputError } from "../../base/errors.js";
import { type QueueConnection, whenAborted } from "./connection.js";
import {
  announce,
  LIFETIME_SECONDS,
  listen,
  type Notice,
  outcomeKey,
  QUEUE_NAME,
  type StoredGraph,
} from "./protocol.js";

const AUDIT_MILLISECONDS = 500;

export type JobOutcome = { readonly value: unknown } | { readonly fault: string };

export interface Posting {
  readonly id: string;
  readonly name: string;
  readonly data: object;
  readonly options: JobsOptions;
  readonly graph: StoredGraph;
  /** Called at most once. The outcome stays in Redis until this has returned. */
  onOutcome(outcome: JobOutcome): void | Promise<void>;
  onProgress?(value: unknown): void;
}

/** A coordinator's jobs. Each stays on the queue, with its graph, until its outcome is in, whatever Redis loses. */
export class JobBoard {
  onNotice: (notice: Notice) => void = () => {};
  private readonly queue: Queue;
  private readonly pending = new Map<string, Posting>();
  private readonly unsent = new Set<string>();
  private readonly announced = new Set<string>();
  /** Jobs that are no longer wanted, until no worker holds them and they can be removed. */
  private readonly leftovers = new Set<string>();
  private wake: () => void = () => {};

  constructor(private readonly connection: QueueConnection) {
    this.queue = new connection.bullmq.Queue(QUEUE_NAME, { connection: connection.redis });
    this.queue.on("error", connection.onError);
  }

  get isEmpty(): boolean {
    return this.pending.size === 0;
  }

  /** A job that is already queued under this id is not queued again. */
  post(posting: Posting): void {
    this.pending.set(posting.id, posting);
    this.unsent.add(posting.id);
    this.wake();
  }

  withdraw(jobId: string): void {
    if (!this.pending.delete(jobId) || this.unsent.delete(jobId)) return;
    this.leftovers.add(jobId);
    announce(this.connection, { type: "withdrawn", jobId });
    this.wake();
  }

  /** Sends jobs and collects outcomes until `isOver` or the signal fires. */
  async serve(isOver: () => boolean, signal: AbortSignal): Promise<void> {
    const { listening, stopListening } = listen(this.connection, "coordinators", (notice) => this.hear(notice));
    const serveAll = async (): Promise<void> => {
      await listening;
      announce(this.connection, { type: "roll-call" });
      for (let auditTime = 0; !isOver() && !signal.aborted;) {
        const woken = new Promise<void>((resolve) => (this.wake = resolve));
        await this.collect(takeAll(this.announced));
        await this.send(takeAll(this.unsent));
        if (performance.now() >= auditTime) {
          await this.audit();
          auditTime = performance.now() + AUDIT_MILLISECONDS;
        }
        await this.removeLeftovers();
        const timer = setTimeout(this.wake, isOver() ? 0 : AUDIT_MILLISECONDS).unref();
        await woken.finally(() => clearTimeout(timer));
      }
      await this.removeLeftovers();
    };
    try {
      await Promise.race([serveAll(), whenAborted(signal)]);
    } catch (error) {
      throw error instanceof EqcolError
        ? error
        : new OutputError(`the queue failed: ${this.connection.describe(error)}`);
    } finally {
      stopListening();
    }
  }

  private hear(notice: Notice): void {
    if (notice.type === "progress") this.pending.get(notice.jobId)?.onProgress?.(notice.value);
    if (notice.type === "done" && this.pending.has(notice.jobId)) {
      this.announced.add(notice.jobId);
      this.wake();
    }
    this.onNotice(notice);
  }

  private async send(jobIds: readonly string[]): Promise<void> {
    const { redis } = this.connection;
    const postings = jobIds.flatMap((id) => this.pending.get(id) ?? []);
    if (postings.length === 0) return;
    for (const { key, packed } of new Set(postings.map(({ graph }) => graph))) {
      if (!(await redis.expire(key, LIFETIME_SECONDS))) await redis.set(key, packed, "EX", LIFETIME_SECONDS);
    }
    await this.queue.addBulk(
      postings.map(({ id, name, data, options }) => ({ name, data, opts: { ...options, jobId: id } })),
    );
  }

  private async collect(jobIds: readonly string[]): Promise<void> {
    if (jobIds.length === 0) return;
    const texts = await this.connection.redis.mget(jobIds.map(outcomeKey));
    for (const [i, text] of texts.entries()) if (text !== null) await this.deliver(jobIds[i], parseOutcome(text));
  }

  private async deliver(jobId: string, outcome: JobOutcome): Promise<void> {
    const posting = this.pending.get(jobId);
    if (!posting) return;
    this.pending.delete(jobId);
    await posting.onOutcome(outcome);
    this.leftovers.add(jobId);
  }

  /** Finds the outcomes that no notice told of, and sends again what Redis lost or another coordinator took. */
  private async audit(): Promise<void> {
    const postings = [...this.pending.values()].filter(({ id }) => !this.unsent.has(id));
    if (postings.length === 0) return;
    const jobIds = postings.map(({ id }) => id);
    const keys = [...jobIds.map((id) => this.queue.toKey(id)), ...new Set(postings.map(({ graph }) => graph.key))];
    const isIntact = (await this.connection.redis.exists(keys)) === keys.length;
    await this.collect(jobIds);
    for (const jobId of await this.queue.getRanges(["completed", "failed"], 0, -1)) {
      const job = this.pending.has(jobId) ? await this.queue.getJob(jobId) : undefined;
      if (job?.returnvalue) await this.deliver(jobId, { value: job.returnvalue });
      else if (job) await this.deliver(jobId, { fault: job.failedReason ?? "the worker gave no result" });
    }
    if (!isIntact) await this.send(jobIds);
  }

  private async removeLeftovers(): Promise<void> {
    const remove = async (jobId: string): Promise<void> => {
      const [isGone] = await Promise.all([this.queue.remove(jobId), this.connection.redis.del(outcomeKey(jobId))]);
      if (isGone) this.leftovers.delete(jobId);
    };
    await Promise.all([...this.leftovers].map(remove));
  }
}

function takeAll(jobIds: Set<string>): string[] {
  const taken = [...jobIds];
  jobIds.clear();
  return taken;
}

function parseOutcome(text: string): JobOutcome {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return { fault: "the worker's answer is not JSON" };
  }
}
