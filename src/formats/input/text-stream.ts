import type { GraphDraft } from "../graph-draft.js";
import { isEncoding } from "../read-options.js";
import { quoted } from "../../base/wording.js";
import { type Chunks, peek } from "./byte-stream.js";
import { bytesOf, hexOf, isUtf8, joined, latin1Of, textOf } from "./bytes.js";

const LF = 10;
const CR = 13;
/** Old DOS programs end a text file with this byte. */
const END_OF_FILE_MARK = 0x1a;

/** Turns text as it was saved into valid UTF-8 with no byte-order mark. Chunks hold whole characters. */
export async function* decodeText(source: Chunks, draft: GraphDraft, given?: string): Chunks {
  const { head, chunks } = await peek(source, 256);
  const encoding = encodingOf(head, given, draft);
  if (encoding === "utf-32") draft.fail("this is UTF-32 text; save it as UTF-8");
  let isFirst = true;
  for await (let chunk of encoding ? decoded(chunks, encoding, draft) : fromBytes(chunks, draft)) {
    if (chunk.length === 0) continue;
    while (isFirst && chunk[0] === 0xef && chunk[1] === 0xbb && chunk[2] === 0xbf) chunk = chunk.subarray(3);
    isFirst = false;
    yield chunk.at(-1) === END_OF_FILE_MARK ? chunk.subarray(0, -1) : chunk;
  }
}

/** The same with LF line ends. */
export async function* normalizeText(source: Chunks, draft: GraphDraft, given?: string): Chunks {
  let afterCr = false;
  for await (let chunk of decodeText(source, draft, given)) {
    if (afterCr && chunk[0] === LF) chunk = chunk.subarray(1);
    if (chunk.includes(0)) draft.fail("this is not a text file, or it is damaged: it holds zero bytes", 0);
    afterCr = chunk.at(-1) === CR;
    yield chunk.includes(CR) ? withLineFeeds(chunk) : chunk;
  }
}

/** A byte-order mark decides first, then the caller, then XML's declaration. Undefined stands for UTF-8, leniently. */
function encodingOf(head: Uint8Array, given: string | undefined, draft: GraphDraft): string | undefined {
  if (hexOf(head, 3) === "efbbbf") return undefined;
  const known = wideEncodingOf(head) ?? given;
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(latin1Of(head.subarray(0, 256)))?.[1];
  // Programs that write XML from a string often declare UTF-16, whatever they then save.
  if (known || !declared || /^(utf-?(8|16)|(us-)?ascii)/i.test(declared)) return known;
  if (!isEncoding(declared)) draft.fail(`the declared encoding ${quoted(declared)} is unknown; pass --encoding`, 1);
  return declared;
}

/** Without a byte-order mark, UTF-16 shows by the zero half of each ASCII character. */
function wideEncodingOf(head: Uint8Array): string | undefined {
  const start = hexOf(head, 4);
  if (start === "fffe0000" || start === "0000feff") return "utf-32";
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  const sample = head.subarray(0, 256);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (zeros[1] > sample.length / 8 + 4 * zeros[0]) return "utf-16le";
  return zeros[0] > sample.length / 8 + 4 * zeros[1] ? "utf-16be" : undefined;
}

async function* decoded(chunks: Chunks, encoding: string, draft: GraphDraft): Chunks {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const decode = (chunk?: Uint8Array): Uint8Array => {
    try {
      return bytesOf(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      return draft.fail(
        `the ${decoder.encoding.toUpperCase().replace(/[LB]E$/, "")} text is damaged or cut short, or --encoding must name another encoding`,
        0,
      );
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

async function* fromBytes(chunks: Chunks, draft: GraphDraft): Chunks {
  let held: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? joined([held, chunk]) : chunk;
    const end = lastCharacterStart(bytes);
    held = bytes.subarray(end);
    yield asUtf8(bytes.subarray(0, end), draft);
  }
  yield asUtf8(held, draft);
}

/** Where a UTF-8 sequence that may go on in the next chunk begins, or else the length. */
function lastCharacterStart(bytes: Uint8Array): number {
  for (let i = bytes.length - 1; i >= bytes.length - 3 && bytes[i] >= 0x80; i--) if (bytes[i] >= 0xc0) return i;
  return bytes.length;
}

/** Decides for each run of non-ASCII bytes, so that a file pasted together from both encodings keeps its names. */
function asUtf8(bytes: Uint8Array, draft: GraphDraft): Uint8Array {
  if (isUtf8(bytes)) return bytes;
  draft.warn(
    "the text is not UTF-8 and was read as Windows-1252; if names look wrong, pass --encoding, as in --encoding windows-1250 or gbk",
  );
  const decoder = new TextDecoder("windows-1252");
  const text = latin1Of(bytes).replace(/[\x80-\xff]+/g, (run, start: number) => {
    const raw = bytes.subarray(start, start + run.length);
    // Without `stream`, some versions of Node decode Windows-1252 as Latin-1.
    return isUtf8(raw) ? textOf(raw) : decoder.decode(raw, { stream: true });
  });
  return bytesOf(text);
}

/** Rewrites CR and CRLF as LF, in place. */
function withLineFeeds(bytes: Uint8Array): Uint8Array {
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] !== CR) bytes[length++] = bytes[i];
    else if (bytes[i + 1] !== LF) bytes[length++] = LF;
  }
  return bytes.subarray(0, length);
}
