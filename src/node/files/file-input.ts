import { constants, createReadStream, fstatSync, openSync, readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { addAbortSignal, pipeline, type Readable } from "node:stream";
import { CHUNK_BYTES, type Chunks, GZIP_FAULTS, type Input } from "../../formats/input/byte-stream.js";
import { describeSystemError } from "./system-error.js";

const PLAINER_CAUSES: Record<string, string> = {
  EISDIR: "this is a folder, not a file",
  Z_BUF_ERROR: GZIP_FAULTS.cutShort,
  Z_DATA_ERROR: GZIP_FAULTS.damaged,
};

const isStandardInput = (path: string): boolean => path === "-" || path === "/dev/stdin";

async function* wholeFile(path: string): Chunks {
  yield readFileSync(path);
}

async function open(path: string, signal: AbortSignal): Promise<Chunks> {
  const stats = isStandardInput(path) ? undefined : statSync(path);
  // Loading Node's file streams takes longer than reading one chunk.
  if (stats?.isFile() && stats.size > 0 && stats.size <= CHUNK_BYTES) return wholeFile(path);
  return addAbortSignal(signal, await openStream(path));
}

async function openStream(path: string): Promise<Readable> {
  if (isStandardInput(path)) {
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

function causeOf(error: unknown): string | undefined {
  const { code } = error as NodeJS.ErrnoException;
  return code === undefined ? undefined : (PLAINER_CAUSES[code] ?? describeSystemError(error));
}

/** A file or, for "-", standard input. */
export function fileInput(path: string): Input {
  return {
    label: path === "-" ? "standard input" : path,
    name: path === "-" ? undefined : basename(path),
    open: (signal) => open(path, signal),
    gunzip,
    causeOf,
  };
}
