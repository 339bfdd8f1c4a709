// What coordinators and workers keep in Redis, and say to each other.
import { createHash } from "node:crypto";
import type { Redis } from "ioredis";
import type { QueueConnection } from "./connection.js";
import type { Standing } from "./jobs.js";

export const QUEUE_NAME = "eqcol";
/** Of graphs, outcomes and unfinished proofs. */
export const LIFETIME_SECONDS = 90 * 86_400;

export const sha256 = (data: string | Uint8Array): string => createHash("sha256").update(data).digest("hex");

/** A graph is stored once, however many jobs use it. */
export interface StoredGraph {
  readonly key: string;
  readonly packed: Buffer;
}

export const storedGraph = (packed: Buffer): StoredGraph => ({ key: `eqcol:graph:${sha256(packed)}`, packed });

/** Holds a job's outcome apart from the job, whose lock an outage may have cost the worker. */
export const outcomeKey = (jobId: string): string => `eqcol:outcome:${jobId}`;

/** Notices only save time. One that is lost is made up for by polling. */
export type Notice =
  | { readonly type: "done"; readonly jobId: string }
  | { readonly type: "progress"; readonly jobId: string; readonly value: unknown }
  | { readonly type: "withdrawn"; readonly jobId: string }
  | { readonly type: "news"; readonly solveKey: string; readonly standing: Standing }
  | { readonly type: "roll-call" }
  | Presence;

/** A worker's heartbeat. */
export interface Presence {
  readonly type: "present";
  readonly worker: string;
  readonly build: string;
  readonly slots: number;
  readonly jobIds: readonly string[];
}

export const HEARTBEAT_MILLISECONDS = 1000;

type Audience = "workers" | "coordinators";

/** Channels, unlike keys, are common to all of a server's databases. */
const channelOf = (redis: Redis, audience: Audience): string => `eqcol:${redis.options.db}:${audience}`;
const audienceOf = ({ type }: Notice): Audience =>
  type === "done" || type === "progress" || type === "present" ? "coordinators" : "workers";

export function announce({ redis, onError }: QueueConnection, notice: Notice): void {
  if (redis.status === "ready")
    redis.publish(channelOf(redis, audienceOf(notice)), JSON.stringify(notice)).catch(onError);
}

/** `listening` resolves once no notice will be missed. */
export function listen(
  { redis, onError }: QueueConnection,
  audience: Audience,
  hear: (notice: Notice) => void,
): { listening: Promise<unknown>; stopListening(): void } {
  const subscriber = redis.duplicate().on("error", onError);
  subscriber.on("message", (_channel, text: string) => {
    try {
      hear(JSON.parse(text));
    } catch (error) {
      onError(error as Error);
    }
  });
  const listening = subscriber.subscribe(channelOf(redis, audience)).catch(onError);
  return { listening, stopListening: () => subscriber.disconnect() };
}
