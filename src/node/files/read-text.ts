import { GraphDraft } from "../../formats/graph-draft.js";
import { readBytes } from "../../formats/input/byte-stream.js";
import { type Source, wholeBytes, wholeText } from "../../formats/input/source.js";
import { normalizeText } from "../../formats/input/text-stream.js";
import { readRows, type Row } from "../../formats/tables/rows.js";
import { fileInput } from "./file-input.js";

/** The text of a small file that is no graph, in any of the encodings that a graph may have. */
export async function readText(path: string): Promise<string> {
  const draft = new GraphDraft(path);
  const chunks = normalizeText(readBytes(fileInput(path), draft), draft);
  return wholeText({ chunks, format: "csv" }, draft);
}

/** The rows of a workbook's first sheet. */
export async function readWorkbookRows(path: string): Promise<Row[]> {
  const draft = new GraphDraft(path);
  const bytes = await wholeBytes({ chunks: readBytes(fileInput(path), draft), format: "xlsx" }, draft);
  return (await import("../../formats/input/workbook.js")).readSheet(bytes, "1", draft, () => true);
}

/** The rows of a small table that is no graph, however a spreadsheet saved it. */
export async function readTableRows(path: string): Promise<Row[]> {
  const head = await readText(path);
  const chunks = (async function* () {
    yield Buffer.from(head);
  })();
  const source: Source = { format: "csv", options: {}, extension: "csv", head, chunks };
  const draft = new GraphDraft(path);
  const rows: Row[] = [];
  await readRows(source, draft, () => ({
    firstLine: 1,
    addRow: (cells) => void rows.push({ cells, line: draft.line }),
    finish: () => [],
  }));
  return rows;
}
