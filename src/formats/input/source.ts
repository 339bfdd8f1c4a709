import { nextTurn } from "../../base/next-turn.js";
import type { GraphDraft } from "../graph-draft.js";
import { LIMITS } from "../limits.js";
import type { GraphFormat, ReadOptions } from "../read-options.js";
import type { Row } from "../tables/rows.js";
import { megabytes } from "../../base/wording.js";
import type { Chunks } from "./byte-stream.js";
import { bytesOf, joined, textOf } from "./bytes.js";

/** An opened input, as a reader gets it. */
export interface Source {
  /** The format being read. A reader that finds a more exact one sets it. */
  format: GraphFormat;
  readonly options: ReadOptions;
  /** The file's extension in lower case, without the dot and without ".gz". */
  readonly extension: string;
  /** The beginning of the text, for a look ahead. */
  readonly head: string;
  /** The whole input, to be read once. For a text format it is UTF-8 with LF line ends. */
  readonly chunks: Chunks;
  /** The rows of a workbook's sheet, which has no text. */
  readonly rows?: readonly Row[];
}

/** Adds the edges to the draft and returns the vertices' names. */
export type Reader = (source: Source, draft: GraphDraft) => Promise<readonly string[]>;

/** Cuts the input at line ends, so that each block is one or more whole lines and ends with LF. */
export async function* lineBlocks(chunks: Chunks, draft: GraphDraft, limit: number = LIMITS.heldBytes): Chunks {
  let held: Uint8Array[] = [];
  let heldBytes = 0;
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(10) + 1;
    if (end > 0) {
      // Only the line that spans chunks is copied.
      const firstEnd = heldBytes > 0 ? chunk.indexOf(10) + 1 : 0;
      if (firstEnd > 0) yield joined([...held, chunk.subarray(0, firstEnd)]);
      if (end > firstEnd) yield chunk.subarray(firstEnd, end);
      held = [];
      heldBytes = 0;
    }
    held.push(chunk.subarray(end));
    heldBytes += chunk.length - end;
    if (heldBytes > limit) draft.fail(`a line is longer than the limit of ${megabytes(limit)}`, 0);
  }
  if (heldBytes > 0) yield joined([...held, bytesOf("\n")]);
}

/** The whole text, for a parser that cannot stream. */
export async function wholeText(source: Pick<Source, "chunks" | "format">, draft: GraphDraft): Promise<string> {
  return textOf(await wholeBytes(source, draft));
}

/** A file that is no graph has no format. */
export async function wholeBytes(
  { chunks, format }: { readonly chunks: Chunks; readonly format?: GraphFormat },
  draft: GraphDraft,
  limit: number = LIMITS.heldBytes,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    length += chunk.length;
    if (length <= limit) continue;
    if (!format) draft.fail(`the file is larger than the limit of ${megabytes(limit)}`);
    draft.fail(`the limit for ${format.toUpperCase()} is ${megabytes(limit)}; export a larger graph as an edge list`);
  }
  return joined(parts);
}

/** Lets the event loop turn during long work on text that has already arrived, and stops if the caller has aborted. */
export async function pause({ options }: Source): Promise<void> {
  await nextTurn();
  options.signal?.throwIfAborted();
}
