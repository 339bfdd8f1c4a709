import type * as BullMq from "bullmq";
import type { Redis } from "ioredis";
import { OptionError } from "../../base/errors.js";

export interface QueueConnection {
  readonly bullmq: typeof BullMq;
  readonly redis: Redis;
  /** Warns once of each kind of trouble. */
  readonly onError: (error: Error) => void;
  /** An error's message without the credentials. */
  readonly describe: (error: unknown) => string;
}

async function loadLibraries(): Promise<{ bullmq: typeof BullMq; Client: typeof Redis }> {
  try {
    return { bullmq: await import("bullmq"), Client: (await import("ioredis")).Redis };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new OptionError('a queue needs two more packages beside eqcol: run "npm install bullmq ioredis"');
  }
}

function parseAddress(text: string): { url: URL; password: string | undefined } {
  try {
    const url = new URL(text);
    if (
      /^rediss?:$/.test(url.protocol) &&
      url.hostname &&
      /^(\/\d*)?$/.test(url.pathname) &&
      !url.hash &&
      !url.search
    ) {
      return { url, password: decodeURIComponent(url.password) || process.env.EQCOL_QUEUE_PASSWORD };
    }
  } catch {
    // The parser's own message would repeat the address, password and all.
  }
  throw new OptionError(
    "the queue's address must be redis://HOST:PORT/DB or rediss://..., with any password percent-encoded",
  );
}

/** Fails at once if Redis cannot be reached. Later outages are waited out. */
export async function connectToQueue(address: string, warn: (message: string) => void): Promise<QueueConnection> {
  const { url, password } = parseAddress(address);
  const { bullmq, Client } = await loadLibraries();
  const secrets = [password, url.password, url.username].filter((secret) => secret !== undefined && secret !== "");
  const describe = (error: unknown): string => {
    const { message, code } = error as NodeJS.ErrnoException;
    return secrets.reduce<string>((text, secret) => text.replaceAll(secret!, "***"), message || String(code));
  };
  const redis = new Client({
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port || 6379),
    db: Number(url.pathname.slice(1)),
    username: decodeURIComponent(url.username) || undefined,
    password,
    tls: url.protocol === "rediss:" ? {} : undefined,
    lazyConnect: true,
    maxRetriesPerRequest: null,
  });
  try {
    await new Promise((resolve, reject) => {
      redis.once("error", reject);
      redis.connect().then(resolve, reject);
      setTimeout(reject, 10_000, new Error("no answer in 10 s")).unref();
    });
  } catch (error) {
    redis.on("error", () => {}).disconnect();
    throw new OptionError(`cannot use the queue at ${url.host}: ${describe(error)}`);
  }
  const warned = new Set<string>();
  const onError = (error: Error): void => {
    // Commands that were still on their way fail once we have hung up.
    if (redis.status === "end") return;
    if (!warned.has(describe(error))) warn(`the queue at ${url.host}: ${describe(error)}`);
    warned.add(describe(error));
  };
  redis.on("error", onError);
  // Some hosts do not allow the question.
  const policy = /^maxmemory_policy:(\S+)/m.exec(await redis.info("memory").catch(() => ""))?.[1];
  if (policy && policy !== "noeviction") {
    warn(`Redis at ${url.host} may drop work when it is full: set its maxmemory-policy to noeviction, not ${policy}`);
  }
  return { bullmq, redis, onError, describe };
}

/** Resolves when the signal fires. Commands wait for as long as Redis is away, and must not hold up Ctrl-C. */
export function whenAborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener("abort", () => resolve())));
}
