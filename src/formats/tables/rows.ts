import type { GraphDraft } from "../graph-draft.js";
import type { Chunks } from "../input/byte-stream.js";
import { bytesOf, isAscii, textOf } from "../input/bytes.js";
import { LineScanner } from "../input/line-scanner.js";
import { lineBlocks, type Source, wholeText } from "../input/source.js";
import { LIMITS } from "../limits.js";
import { splitDelimited } from "./delimited.js";
import { findDelimiter, listsFullNames, splitTuples } from "./delimiter.js";
import { rowsOfKeyedLists, startsKeyedLists } from "./keyed-lists.js";

/** The cells of a row that is not empty: trimmed, and without empty cells at the end. */
export interface Row {
  readonly cells: string[];
  readonly line: number;
}

/** The first rows of a table, from which its layout is decided. */
export interface Sample {
  readonly rows: readonly Row[];
  /** Whether these are all the rows. */
  readonly isWhole: boolean;
  /** Undefined when blanks separate the cells. */
  readonly delimiter: string | undefined;
  /** Whether the rows were made from keyed lists, with a header of ours. */
  readonly isConverted?: boolean;
}

/** Takes the rows of a table whose layout is known. */
export interface RowSink {
  /** The line on which the data starts. Rows above it are not passed on. */
  readonly firstLine: number;
  addRow(cells: string[]): void;
  /** May take a blank-separated row that starts with two integers, without their ever becoming strings. */
  addIntegers?(first: number, second: number, furtherCells: number): boolean;
  /** Returns the vertices' names. */
  finish(): string[];
}

const [BACKTICK] = bytesOf("`");
const MARKDOWN_RULE = /^(:?-{3,}:?)?$/;
/** Spreadsheets get a longer look than edge lists, since more depends on what their cells hold. */
const SAMPLE_ROWS = { delimited: 5000, blanks: 200 };
const SAMPLE_CELLS = 1_000_000;

/**
 * Splits a table into rows, shows the first of them to `plan`, and sends them all to the sink that it returns.
 * If the first rows show that it `needsAll`, the plan waits for the last.
 */
export async function readRows(
  source: Source,
  draft: GraphDraft,
  plan: (sample: Sample) => RowSink,
  needsAll: (sample: Sample) => boolean = () => false,
): Promise<string[]> {
  const isConverted = source.format === "memberships" && startsKeyedLists(source.head);
  const given = isConverted ? rowsOfKeyedLists(await wholeText(source, draft), draft) : source.rows;
  const delimiter = given ? "\t" : delimiterOf(source, draft);
  const rows = given?.slice() ?? [];
  let isHeld = false;
  let sampledCells = 0;
  let sink: RowSink | undefined;

  const startSink = (isWhole: boolean): RowSink => {
    if (rows.length === 0) draft.fail("there is no data in the input", 0);
    const started = plan({ rows, isWhole, delimiter, isConverted });
    for (const { cells, line } of rows) {
      draft.line = line;
      if (line >= started.firstLine) started.addRow(cells);
    }
    return started;
  };
  const addRow = (cells: string[]): void => {
    for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
    while (cells.at(-1) === "") cells.pop();
    if (cells.length === 0) return;
    if (sink) return sink.addRow(cells);
    if (!isHeld && cells.length > 1 && cells.every((cell) => MARKDOWN_RULE.test(cell))) return;
    rows.push({ cells, line: draft.line });
    sampledCells += cells.length;
    if (isHeld || (rows.length < SAMPLE_ROWS[delimiter ? "delimited" : "blanks"] && sampledCells <= SAMPLE_CELLS))
      return;
    isHeld = needsAll({ rows, isWhole: false, delimiter });
    if (!isHeld) sink = startSink(false);
  };

  const blocks = tidyBlocks(source, draft);
  if (delimiter && !given) await splitDelimited(blocks, delimiter, draft, addRow);
  else if (!given) {
    const scanner = new LineScanner(draft);
    const readLine = (): void => {
      const first = scanner.tryIntegerName();
      const second = first < 0 ? -1 : scanner.tryIntegerName();
      if (second < 0 || !sink?.addIntegers?.(first, second, scanner.skipFields())) addRow(splitBlanks(scanner.text()));
    };
    for await (const block of blocks) scanner.scanBlock(block, readLine);
  }
  sink ??= startSink(true);
  draft.line = 0;
  return sink.finish();
}

function delimiterOf(source: Source, draft: GraphDraft): string | undefined {
  const delimiter = findDelimiter(source);
  if (delimiter || !listsFullNames(source)) return delimiter;
  draft.warn("each line is read as one full name; pass --format edges if it is two names that conflict", "no edges");
  return "\t";
}

/** Removes what pasting brings along and nobody can see in a name: split accents, odd spaces, and a code fence. */
export function tidied(text: string): string {
  return text
    .replace(/[\u200b\ufeff]|^```\w*$/gm, "")
    .replace(/[\u00a0\u202f]/g, " ")
    .replace(/\p{L}[\p{M}\u1160-\u11ff]{1,8}/gu, (letter) => letter.normalize());
}

async function* tidyBlocks({ chunks }: Source, draft: GraphDraft): Chunks {
  for await (const block of lineBlocks(chunks, draft, LIMITS.rowBytes)) {
    yield isAscii(block) && !block.includes(BACKTICK) ? block : bytesOf(tidied(textOf(block)));
  }
}

/** Splits at blanks outside quotes and tuples. It drops comments, networkx's attributes, and the arrow in "a -> b". */
function splitBlanks(line: string): string[] {
  if (/^\s*([#%]|\/\/)/.test(line)) return [];
  const bare = line.replace(/[\s,](#(\s|$)|\{['"}]).*/, (rest) => (/['"]weight/.test(rest) ? " 1" : ""));
  const cells = splitTuples(bare) ?? bare.match(/"[^"]*"(?!\S)|\S+/g) ?? [];
  if (cells.length > 2 && /^(<?-+>?|[–—→↔])$/.test(cells[1])) cells.splice(1, 1);
  return cells.map((cell) => (/^".*"$/.test(cell) ? cell.slice(1, -1) : cell));
}
