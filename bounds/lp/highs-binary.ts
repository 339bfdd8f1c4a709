import { fromBase64 } from "../../core/base64.js";

let binary: Promise<Uint8Array> | undefined;

async function unpack(): Promise<Uint8Array> {
  const gzip = fromBase64((await import("../../generated/highs-binary.generated.js")).gzipBase64);
  const reader = new Blob([gzip]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) pieces.push(piece.value);
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

/** HiGHS as WebAssembly, unpacked on first use. */
export const highsBinary = (): Promise<Uint8Array> => (binary ??= unpack());
