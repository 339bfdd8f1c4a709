import { quoted } from "../../base/wording.js";
import type { GraphDraft } from "../graph-draft.js";
import type { Chunks } from "../input/byte-stream.js";
import { textOf } from "../input/bytes.js";
import { LIMITS } from "../limits.js";
import { DELIMITER_LINE } from "./delimiter.js";

const LINE_FEED = 10;
const QUOTE = 34;
const COMMENT = /^\s*[#%](\s|[#%]|$)/;
const NEVER_CLOSED = "a quote that opens on this line is never closed";

/**
 * Splits CSV into rows. This is not left to a CSV library, since those take a quote mark in a comment line for the start
 * of a cell, and when lenient let a stray one swallow the rows up to the next.
 */
export async function splitDelimited(
  blocks: Chunks,
  delimiter: string,
  draft: GraphDraft,
  addRow: (cells: string[]) => void,
): Promise<void> {
  const splitter = new Splitter(delimiter, draft, addRow);
  let unfinished = "";
  for await (const block of blocks) {
    unfinished = splitter.split(unfinished + textOf(block));
    if (unfinished.length > LIMITS.rowBytes)
      draft.fail("a row is too long; a quote may be left open", splitter.nextLine);
  }
  if (unfinished) draft.fail(NEVER_CLOSED, splitter.nextLine);
}

function isPadding(text: string, start: number, end: number): boolean {
  while (end > start && (text[end - 1] === " " || text[end - 1] === "\t")) end--;
  return end === start;
}

class Splitter {
  nextLine = 1;
  private hasLineBreaks = false;

  constructor(
    private readonly delimiter: string,
    private readonly draft: GraphDraft,
    private readonly addRow: (cells: string[]) => void,
  ) {}

  /** Takes whole lines, and returns the start of a row whose quote is still open. */
  split(text: string): string {
    const delimiter = this.delimiter.charCodeAt(0);
    let cells: string[] = [];
    for (let rowStart = 0, start = 0, i = 0; i < text.length; i++) {
      let code = text.charCodeAt(i);
      if (code === QUOTE && (i === start || isPadding(text, start, i)) && !this.isComment(cells)) {
        const inQuotes = this.quotedCell(text, i, cells.length);
        if (inQuotes === "open") return text.slice(rowStart);
        if (inQuotes === "plain") continue;
        cells.push(inQuotes.cell);
        code = text.charCodeAt((i = inQuotes.end));
      } else if (code === delimiter || code === LINE_FEED) cells.push(text.slice(start, i));
      else continue;
      start = i + 1;
      if (code === delimiter) continue;
      this.endRow(cells);
      cells = [];
      rowStart = start;
    }
    return "";
  }

  private endRow(cells: string[]): void {
    this.draft.line = this.nextLine++;
    if (this.hasLineBreaks) this.nextLine += cells.join().split("\n").length - 1;
    this.hasLineBreaks = false;
    const isDeclaration = this.draft.line === 1 && DELIMITER_LINE.test(cells.join(this.delimiter));
    if (!isDeclaration && !this.isComment(cells, true)) this.addRow(cells);
  }

  /** "#,Name" is a row of headings, and "#1,#2" an edge. */
  private isComment(cells: readonly string[], isWhole = false): boolean {
    return cells.length > 0 && COMMENT.test(cells[0]) && !(cells[0].trim() === "#" && (cells.length > 1 || !isWhole));
  }

  /** A cell such as `"Bud" Lee` only starts with a quote, and is plain text. */
  private quotedCell(text: string, open: number, column: number): { cell: string; end: number } | "open" | "plain" {
    for (let close = text.indexOf('"', open + 1); close >= 0; close = text.indexOf('"', close + 1)) {
      if (text[close + 1] === '"') {
        close++;
        continue;
      }
      let end = close + 1;
      while (text[end] !== this.delimiter && (text[end] === " " || text[end] === "\t")) end++;
      const cell = text.slice(open + 1, close).replaceAll('""', '"');
      const isClosed = text[end] === this.delimiter || text[end] === "\n";
      if (cell.includes("\n")) {
        if (!isClosed) this.draft.fail(NEVER_CLOSED, this.nextLine);
        this.hasLineBreaks = true;
        this.warnIfRows(cell, column);
      }
      if (isClosed) return { cell, end };
      if (!cell.includes(this.delimiter)) return "plain";
    }
    return "open";
  }

  private warnIfRows(cell: string, column: number): void {
    const further = cell.split("\n").slice(1);
    if (!further.every((line) => line.split(this.delimiter).length > Math.max(column, 1))) return;
    const finding = `the quote on line ${this.nextLine} makes ${quoted(further[0])} part of a cell`;
    this.draft.warn(`${finding}; if that is a row, remove the quote`, "swallowed rows");
  }
}
