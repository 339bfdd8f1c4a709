import { DeclaredNodes } from "../declared-nodes.js";
import type { GraphDraft } from "../graph-draft.js";
import { pause, type Source, wholeText } from "../input/source.js";
import { TextCursor } from "../input/text-cursor.js";
import { quoted } from "../../base/wording.js";

const BLANK = /\s+|#.*/y;
const KEY = /[\p{L}_][^\s[\]"]*/uy;
const BARE_VALUE = /[^\s[\]"]+/y;
const CHARACTER = /[^]/uy;
const KEYS_BETWEEN_PAUSES = 20_000;
const ENTITIES = new Map(Object.entries({ amp: "&", quot: '"', apos: "'", lt: "<", gt: ">" }));
/** The names of the characters 192 to 255, by which GML writes accented letters. */
const LATIN_ENTITIES = (
  "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml " +
  "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig " +
  "agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml " +
  "eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml"
).split(" ");

/** An open pair of brackets. Only a node or an edge of the first graph keeps its values. */
interface List {
  role: "file" | "graph" | "node" | "edge" | "other";
  line: number;
  values?: Map<string, string>;
}

/** Reads the first graph of a GML file, which is a list of keys, each with a number, a string or another list. */
export async function readGml(source: Source, draft: GraphDraft): Promise<string[]> {
  const cursor = new TextCursor(await wholeText(source, draft), draft);
  const nodes = new DeclaredNodes(draft);
  const open: List[] = [{ role: "file", line: 1 }];
  let graphCount = 0;
  for (let keys = 1; skipBlanks(cursor) !== ""; keys++) {
    if (keys % KEYS_BETWEEN_PAUSES === 0) await pause(source);
    const list = open[open.length - 1];
    if (cursor.peek() === "]" && open.length > 1) {
      cursor.take(CHARACTER);
      open.pop();
      addList(list, nodes, draft);
      continue;
    }
    const word =
      cursor.take(KEY) ?? draft.fail(`expected a key, found ${quoted(cursor.take(BARE_VALUE) ?? cursor.peek())}`);
    const key = word.toLowerCase();
    if (list.values) draft.ignoreAttribute(list.role === "node" ? "vertex" : "edge", word);
    if (skipBlanks(cursor) !== "[") {
      const value = readValue(cursor) ?? draft.fail(`the key ${quoted(word)} has no value`);
      if (/^(id|source|target)$/.test(key) && list.values?.has(key)) draft.fail(`the ${list.role} has a second ${key}`);
      list.values?.set(key, value);
      continue;
    }
    cursor.take(CHARACTER);
    const { line } = draft;
    if (list.role === "graph" && (key === "node" || key === "edge")) open.push({ role: key, line, values: new Map() });
    else open.push({ role: list.role === "file" && key === "graph" && ++graphCount === 1 ? "graph" : "other", line });
    draft.checkNesting(open.length - 1);
  }
  if (open.length > 1) draft.fail('this "[" is never closed', open[open.length - 1].line);
  if (graphCount === 0) draft.fail('there is no "graph [ ... ]" in the file', 0);
  if (graphCount > 1) draft.ignoreFurtherGraphs();
  return nodes.labelsOrIds();
}

function addList({ role, values }: List, nodes: DeclaredNodes, draft: GraphDraft): void {
  if (!values) return;
  const label = values.get("label") ?? values.get("name");
  // A node that no edge refers to needs no id.
  if (role === "node") nodes.setLabel(nodes.declare(values.get("id") ?? label), label);
  else draft.addEdge(nodes.refer(values.get("source")), nodes.refer(values.get("target")));
}

/** Returns the first character after the blanks and comments. */
function skipBlanks(cursor: TextCursor): string {
  while (cursor.take(BLANK));
  return cursor.peek();
}

function readValue(cursor: TextCursor): string | undefined {
  if (cursor.peek() !== '"') return cursor.take(BARE_VALUE);
  cursor.take(CHARACTER);
  return cursor
    .takeThrough('"', "a quoted string")
    .replace(/&(#?\w+);/g, (entity, name) => characterOf(name) ?? entity);
}

function characterOf(entity: string): string | undefined {
  if (LATIN_ENTITIES.includes(entity)) return String.fromCharCode(192 + LATIN_ENTITIES.indexOf(entity));
  const code = entity.startsWith("#") ? Number(`0${entity.slice(1)}`) : NaN;
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(entity);
}
