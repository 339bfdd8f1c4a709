import { GraphDraft } from "../../formats/graph-draft.js";
import { readBytes } from "../../formats/input/byte-stream.js";
import { textOf } from "../../formats/input/bytes.js";
import { type Source, wholeBytes } from "../../formats/input/source.js";
import { decodeText } from "../../formats/input/text-stream.js";
import type { Row } from "../../formats/tables/rows.js";
import { fileInput } from "./file-input.js";

/** The text of a file that is no graph, or of standard input for "-", in any encoding that a graph may have. */
export async function readText(path: string, mostBytes?: number): Promise<string> {
  const draft = new GraphDraft(path);
  return textOf(await wholeBytes({ chunks: decodeText(readBytes(fileInput(path), draft), draft) }, draft, mostBytes));
}

/** The rows of a workbook's first sheet. */
export async function readWorkbookRows(path: string): Promise<Row[]> {
  const draft = new GraphDraft(path);
  const bytes = await wholeBytes({ chunks: readBytes(fileInput(path), draft) }, draft);
  return (await import("../../formats/input/workbook.js")).readSheet(bytes, "1", draft, () => true);
}

/** The rows of a small table that is no graph, however a spreadsheet saved it. */
export async function readTableRows(path: string): Promise<Row[]> {
  const head = (await readText(path)).replace(/\r\n?/g, "\n");
  const chunks = (async function* () {
    yield Buffer.from(head);
  })();
  const source: Source = { format: "csv", options: {}, extension: "csv", head, chunks };
  const draft = new GraphDraft(path);
  const rows: Row[] = [];
  const { readRows } = await import("../../formats/tables/rows.js");
  await readRows(source, draft, () => ({
    firstLine: 1,
    addRow: (cells) => void rows.push({ cells, line: draft.line }),
    finish: () => [],
  }));
  return rows;
}
