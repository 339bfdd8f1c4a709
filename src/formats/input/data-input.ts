import { type Chunks, CHUNK_BYTES, GZIP_FAULTS, type Input } from "./byte-stream.js";

/** A file's content: a `File`, a `Blob` or bytes. */
export type Data = Blob | ArrayBuffer | Uint8Array;

class Unreadable extends Error {}

export function isData(value: unknown): value is Data {
  return ArrayBuffer.isView(value) || value instanceof ArrayBuffer || value instanceof Blob;
}

function failToRead(): never {
  throw new Unreadable("it cannot be read; it may be a folder, or have changed");
}

/** Chunks are copies, since readers change them in place. */
async function* chunksOf(data: Data): Chunks {
  const blob = data instanceof Blob ? data : new Blob([data as ArrayBuffer]);
  for (let start = 0; start < blob.size; start += CHUNK_BYTES) {
    const piece = blob.slice(start, start + CHUNK_BYTES);
    yield new Uint8Array(await piece.arrayBuffer().catch(failToRead));
  }
}

async function* gunzip(chunks: Chunks): Chunks {
  const source = chunks[Symbol.asyncIterator]();
  const compressed = new ReadableStream({
    async pull(controller) {
      const { done, value } = await source.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
  const reader = compressed.pipeThrough(new DecompressionStream("gzip")).getReader();
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) yield piece.value;
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable(`${GZIP_FAULTS.damaged} or cut short`);
  }
}

export function dataInput(data: Data): Input {
  const name = (data as { name?: string }).name || undefined;
  return {
    label: name,
    name,
    open: async () => chunksOf(data),
    gunzip: async (chunks) => gunzip(chunks),
    causeOf: (error) => (error instanceof Unreadable ? error.message : undefined),
  };
}
