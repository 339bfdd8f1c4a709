import { OptionError } from "../base/errors.js";
import { onAbort } from "../base/on-abort.js";
import type { NamedGraph } from "../problem/named-graph.js";
import { detectTextFormat, HEAD_BYTES, isBinaryDimacs } from "./detect-format.js";
import { refuseForeignBytes } from "./foreign-formats.js";
import { GraphDraft } from "./graph-draft.js";
import { type Chunks, type Input, peek, readBytes } from "./input/byte-stream.js";
import { hexOf, textOf } from "./input/bytes.js";
import { type Data, dataInput, isData } from "./input/data-input.js";
import { type Reader, type Source, wholeBytes } from "./input/source.js";
import { normalizeText } from "./input/text-stream.js";
import { checkReadOptions, type GraphFormat, isTableFormat, type ReadOptions } from "./read-options.js";

/** Each reader, with the parser that it needs, is loaded only when its format turns up. */
const READERS: Record<GraphFormat, () => Promise<Reader>> = {
  dimacs: async () => (await import("./readers/dimacs.js")).readDimacs,
  "dimacs-binary": async () => (await import("./readers/dimacs-binary.js")).readBinaryDimacs,
  pace: () => READERS.dimacs(),
  edges: async () => (await import("./readers/table.js")).readTable,
  csv: () => READERS.edges(),
  tsv: () => READERS.edges(),
  matrix: () => READERS.edges(),
  enrolments: async () => (await import("./readers/enrolments.js")).readEnrolments,
  memberships: () => READERS.edges(),
  xlsx: () => READERS.edges(),
  adjlist: async () => (await import("./readers/adjacency-lists.js")).readAdjacencyLists,
  mtx: async () => (await import("./readers/matrix-market.js")).readMatrixMarket,
  metis: async () => (await import("./readers/metis.js")).readMetis,
  graph6: async () => (await import("./readers/graph6.js")).readGraph6,
  sparse6: () => READERS.graph6(),
  graphml: async () => (await import("./readers/graphml.js")).readGraphml,
  gml: async () => (await import("./readers/gml.js")).readGml,
  dot: async () => (await import("./readers/dot.js")).readDot,
  json: async () => (await import("./readers/json.js")).readJson,
};

/** Reads a graph from a `File`, a `Blob` or bytes. */
export async function readData(data: Data, options: ReadOptions = {}): Promise<NamedGraph> {
  if (!isData(data))
    throw new OptionError("the graph must be a File, a Blob or bytes; for text, pass new Blob([text])");
  return readInput(dataInput(data), options);
}

export async function readInput(input: Input, options: ReadOptions): Promise<NamedGraph> {
  checkReadOptions(options);
  const { signal } = options;
  signal?.throwIfAborted();

  const draft = new GraphDraft(input.label);
  const reading = new AbortController();
  const stopListening = onAbort(signal, () => reading.abort());
  try {
    const source = await identify(readBytes(input, draft, reading.signal), extensionOf(input.name), options, draft);
    const read = await READERS[source.format]();
    const vertices = await read(source, draft);
    signal?.throwIfAborted();
    return draft.finish(vertices, { name: input.name, format: source.format });
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    stopListening();
    reading.abort();
  }
}

const extensionOf = (name = ""): string => /.\.([^.]*)$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";

async function identify(input: Chunks, extension: string, options: ReadOptions, draft: GraphDraft): Promise<Source> {
  const bytes = await peek(input, HEAD_BYTES);
  refuseForeignBytes(bytes.head, draft);
  if (isZip(bytes.head)) return openWorkbook(bytes.chunks, options, draft);
  if (options.format === "xlsx") draft.fail("this is not an Excel workbook");
  if (options.sheet !== undefined) draft.warn("--sheet applies to Excel workbooks, and has no effect here");
  const isBinary = options.format ? options.format === "dimacs-binary" : isBinaryDimacs(bytes.head);
  const text = isBinary ? bytes : await peek(normalizeText(bytes.chunks, draft, options.encoding), HEAD_BYTES);
  const head = textOf(text.head.subarray(0, HEAD_BYTES));
  const isWhole = text.head.length < HEAD_BYTES;
  if (isWhole && head.trim() === "") draft.fail("the input is empty");

  const format = options.format ?? (isBinary ? "dimacs-binary" : detectTextFormat({ head, isWhole, extension }, draft));
  if (!isTableFormat(format) && (options.columns !== undefined || options.header !== undefined)) {
    draft.warn(`--columns, --header and --no-header apply to tables, and have no effect on the format ${format}`);
  }
  if (options.roles && (!isTableFormat(format) || format === "enrolments")) {
    draft.fail(`the roles of columns, such as --names and --apart, do not apply to the format ${format}`);
  }
  return { format, options, extension, head, chunks: text.chunks };
}

const isZip = (head: Uint8Array): boolean => hexOf(head, 4) === "504b0304";

async function openWorkbook(chunks: Chunks, options: ReadOptions, draft: GraphDraft): Promise<Source> {
  const { format = "xlsx" } = options;
  if (!isTableFormat(format)) draft.fail(`this is a workbook or another zip archive, and not the format ${format}`);
  const [{ readSheet }, { findHeader }] = await Promise.all([
    import("./input/workbook.js"),
    import("./tables/layout.js"),
  ]);
  const bytes = await wholeBytes({ chunks, format: "xlsx" }, draft);
  const rows = readSheet(bytes, options.sheet, draft, (sheet) => findHeader(sheet, {}) >= 0);
  return { format, options, extension: "xlsx", head: "", chunks, rows };
}
