import type { GraphDraft } from "../graph-draft.js";
import { TextCursor } from "../input/text-cursor.js";
import { quoted } from "../../base/wording.js";

const BLANK = /\s+|(\/\/|#).*/y;
const COMMENT_START = /\/\*/y;
const SIGN = /--|->|[{}[\];,=:]/y;
const BARE_NAME = /-?(\d+\.\d*|\.\d+)|-\d+|[\w\u0080-\uffff]+/y;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;
const QUOTE = /"/y;
const PLUS = /\+/y;
const HTML_PIECE = /[<>]|[^<>]+/y;

/** The tokens of a DOT text, with one token of look-ahead. */
export class DotTokens {
  /** The next token: "name", "end", a keyword in lower case, or a sign. Both edge signs are "--". */
  kind = "";
  /** The line of the token taken last. */
  takenLine = 1;
  private nextLine = 1;
  private name = "";
  private readonly cursor: TextCursor;

  constructor(
    text: string,
    private readonly draft: GraphDraft,
  ) {
    this.cursor = new TextCursor(text, draft);
    this.advance();
  }

  /** Takes the next token if it is of this kind. */
  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.takenLine = this.nextLine;
    this.advance();
    return true;
  }

  takeName(): string {
    const { name } = this;
    return this.accept("name") ? name : this.failExpecting("a name");
  }

  failExpecting(meaning: string): never {
    const found = this.kind === "end" ? "the end of the file" : quoted(this.kind === "name" ? this.name : this.kind);
    return this.draft.fail(`expected ${meaning}, found ${found}`, this.nextLine);
  }

  private advance(): void {
    const { cursor } = this;
    this.skipBlanks();
    this.nextLine = this.draft.line;
    const sign = cursor.take(SIGN);
    const first = cursor.peek();
    this.kind = "name";
    if (sign) this.kind = sign === "->" ? "--" : sign;
    else if (first === "") this.kind = "end";
    else if (first === '"') this.name = this.readQuoted();
    else if (first === "<") this.name = this.readHtml();
    else {
      this.name = cursor.take(BARE_NAME) ?? this.draft.fail(`unexpected ${quoted(first)}; put such a name in quotes`);
      if (KEYWORD.test(this.name)) this.kind = this.name.toLowerCase();
      if (/[-.]/.test(cursor.peek()) && cursor.take(/-?[.\d]/y)) {
        this.draft.fail(`the name that starts with ${quoted(this.name)} needs quotes`);
      }
    }
  }

  private skipBlanks(): void {
    for (;;) {
      if (this.cursor.take(COMMENT_START)) this.cursor.takeThrough("*/", "a comment");
      else if (!this.cursor.take(BLANK)) return;
    }
  }

  /** Quoted strings escape only a quote and a line end, and may be joined with "+". */
  private readQuoted(): string {
    let text = "";
    for (;;) {
      if (!this.cursor.take(QUOTE)) this.draft.fail('expected a quoted string after "+"');
      let piece = this.cursor.takeThrough('"', "a quoted string");
      for (; endsInEscape(piece); piece = this.cursor.takeThrough('"', "a quoted string")) {
        text += `${piece.slice(0, -1)}"`;
      }
      text += piece;
      this.skipBlanks();
      if (!this.cursor.take(PLUS)) return text.replaceAll("\\\n", "");
      this.skipBlanks();
    }
  }

  private readHtml(): string {
    const { line } = this.draft;
    let text = "";
    let depth = 0;
    do {
      const piece = this.cursor.take(HTML_PIECE) ?? this.draft.fail('a "<" is never closed', line);
      depth += Number(piece === "<") - Number(piece === ">");
      text += piece;
    } while (depth > 0);
    return text.slice(1, -1);
  }
}

function endsInEscape(text: string): boolean {
  let backslashes = 0;
  while (text[text.length - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}
