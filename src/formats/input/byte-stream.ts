import { constants, createReadStream, fstatSync, openSync, statSync } from "node:fs";
import { addAbortSignal, pipeline, type Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describeSystemError } from "../../node/files/system-error.js";
import type { GraphDraft } from "../graph-draft.js";
import { LIMITS } from "../limits.js";
import { megabytes } from "../../base/wording.js";

export type Chunks = AsyncIterable<Buffer>;

const CHUNK_BYTES = 2 ** 19;

const PLAINER_CAUSES: Record<string, string> = {
  EISDIR: "this is a folder, not a file",
  Z_BUF_ERROR: "the gzip data ends too early; the file is cut short",
  Z_DATA_ERROR: "the gzip data is damaged",
};

/** The bytes of a file or, for "-", of standard input, decompressed if they are gzip. Aborting `signal` closes it. */
export async function* readBytes(path: string, draft: GraphDraft, signal: AbortSignal): Chunks {
  let total = 0;
  try {
    const { head, chunks } = await peek(addAbortSignal(signal, await open(path)), 2);
    const isGzip = head[0] === 0x1f && head[1] === 0x8b;
    for await (const chunk of isGzip ? await gunzip(chunks, signal) : chunks) {
      total += chunk.length;
      if (total > LIMITS.bytes) draft.fail(`the input is larger than the limit of ${megabytes(LIMITS.bytes)}`, 0);
      yield chunk;
      // A stream with data waiting resolves in microtasks, which would keep timers and signals from running.
      await nextTurn();
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    draft.fail(PLAINER_CAUSES[code] ?? describeSystemError(error), 0);
  }
}

async function open(path: string): Promise<Readable> {
  if (path === "-" || path === "/dev/stdin") {
    // Node presents a folder on standard input as an empty stream; reading the descriptor gives the true error.
    return fstatSync(0).isDirectory() ? createReadStream("", { fd: 0, autoClose: false }) : process.stdin;
  }
  if (!statSync(path).isFIFO()) return createReadStream(path, { highWaterMark: CHUNK_BYTES });
  // A file read that waits on a pipe cannot be cancelled and keeps the process alive. A socket's can.
  const { Socket } = await import("node:net");
  return new Socket({ fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false });
}

async function gunzip(chunks: Chunks, signal: AbortSignal): Promise<Chunks> {
  const { createGunzip } = await import("node:zlib");
  // Errors reach the consumer through the last stream, so the callback has nothing to do.
  return pipeline(chunks, addAbortSignal(signal, createGunzip({ chunkSize: CHUNK_BYTES })), () => {});
}

/** Reads ahead by at least `size` bytes, if there are so many. The returned chunks start with that head again. */
export async function peek(source: Chunks, size: number): Promise<{ head: Buffer; chunks: Chunks }> {
  const iterator = source[Symbol.asyncIterator]();
  const parts: Buffer[] = [];
  for (let length = 0; length < size;) {
    const { done, value } = await iterator.next();
    if (done) break;
    parts.push(value);
    length += value.length;
  }
  const head = parts.length === 1 ? parts[0] : Buffer.concat(parts);
  async function* replay(): Chunks {
    if (head.length > 0) yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, chunks: replay() };
}
