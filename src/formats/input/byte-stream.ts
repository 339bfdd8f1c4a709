import { nextTurn } from "../../base/next-turn.js";
import { megabytes } from "../../base/wording.js";
import type { GraphDraft } from "../graph-draft.js";
import { LIMITS } from "../limits.js";
import { joined } from "./bytes.js";

export type Chunks = AsyncIterable<Uint8Array>;

/** Where bytes come from. Aborting the signal closes what was opened. */
export interface Input {
  /** What errors call it. */
  readonly label: string | undefined;
  /** The file's name without its folder. */
  readonly name: string | undefined;
  open(signal: AbortSignal): Promise<Chunks>;
  gunzip(chunks: Chunks, signal: AbortSignal): Promise<Chunks>;
  /** Words a failure to read or decompress. Undefined for any other error. */
  causeOf(error: unknown): string | undefined;
}

export const CHUNK_BYTES = 2 ** 19;

export const GZIP_FAULTS = {
  cutShort: "the gzip data ends too early; the file is cut short",
  damaged: "the gzip data is damaged",
};

/** The input's bytes, decompressed if they are gzip. */
export async function* readBytes(
  input: Input,
  draft: GraphDraft,
  signal: AbortSignal = new AbortController().signal,
): Chunks {
  let total = 0;
  try {
    const { head, chunks } = await peek(await input.open(signal), 2);
    const isGzip = head[0] === 0x1f && head[1] === 0x8b;
    for await (const chunk of isGzip ? await input.gunzip(chunks, signal) : chunks) {
      total += chunk.length;
      if (total > LIMITS.bytes) draft.fail(`the input is larger than the limit of ${megabytes(LIMITS.bytes)}`, 0);
      yield chunk;
      // A stream with data waiting resolves in microtasks, which would keep timers and signals from running.
      await nextTurn();
      signal.throwIfAborted();
    }
  } catch (error) {
    const cause = input.causeOf(error);
    if (cause === undefined) throw error;
    draft.fail(cause, 0);
  }
}

/** Reads ahead by at least `size` bytes, if there are so many. The returned chunks start with that head again. */
export async function peek(source: Chunks, size: number): Promise<{ head: Uint8Array; chunks: Chunks }> {
  const iterator = source[Symbol.asyncIterator]();
  const parts: Uint8Array[] = [];
  for (let length = 0; length < size;) {
    const { done, value } = await iterator.next();
    if (done) break;
    parts.push(value);
    length += value.length;
  }
  const head = parts.length === 1 ? parts[0] : joined(parts);
  async function* replay(): Chunks {
    if (head.length > 0) yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, chunks: replay() };
}
