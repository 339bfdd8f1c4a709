import { refuseForeignText } from "./foreign-formats.js";
import type { GraphDraft } from "./graph-draft.js";
import { latin1Of } from "./input/bytes.js";
import type { GraphFormat } from "./read-options.js";

/** How much of the input detection looks at. */
export const HEAD_BYTES = 2 ** 16;

interface Clues {
  head: string;
  /** Whether the head is all of the input. */
  isWhole: boolean;
  extension: string;
}

const FORMAT_BY_EXTENSION = new Map<string, GraphFormat>([
  ["col", "dimacs"],
  ["clq", "dimacs"],
  ["dimacs", "dimacs"],
  ["csv", "csv"],
  ["tsv", "tsv"],
  ["stu", "enrolments"],
  ["adjlist", "adjlist"],
  ["mtx", "mtx"],
  ["graph", "metis"],
  ["metis", "metis"],
  ["g6", "graph6"],
  ["d6", "graph6"],
  ["s6", "sparse6"],
  ["graphml", "graphml"],
  ["gml", "gml"],
  ["dot", "dot"],
  ["gv", "dot"],
  ["json", "json"],
]);

/** The binary format starts with the length of its preamble, which is DIMACS text. */
export function isBinaryDimacs(head: Uint8Array): boolean {
  const text = latin1Of(head.subarray(0, HEAD_BYTES));
  return /^ *\d+ *\r?\n[cp]\s/.test(text) && /^p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d/m.test(text);
}

/** A signature in the content decides first, then the extension, then the shape of the lines. */
export function detectTextFormat(clues: Clues, draft: GraphDraft): GraphFormat {
  const lines = clues.head.split("\n").map((line) => line.trim());
  if (!clues.isWhole && lines.length > 1) lines.pop();
  const content = lines.filter((line) => line !== "" && !/^([#%]|\/\/)/.test(line));
  const start = content.join("\n");
  refuseForeignText(start, draft);
  // The size of a graph6 line can be spelled "[" or "{", which also start JSON.
  if (content.length > 0 && content.every(isGraph6) && /^[[{]/.test(start)) return "graph6";
  return (
    formatBySignature(clues.head, start) ??
    dimacsDialect(content, clues.isWhole) ??
    FORMAT_BY_EXTENSION.get(clues.extension) ??
    formatByShape(lines, content, clues.isWhole)
  );
}

function formatBySignature(head: string, start: string): GraphFormat | undefined {
  if (/^\s*%+ ?MatrixMarket/i.test(head)) return "mtx";
  if (/^>>(di)?graph6<</.test(start)) return "graph6";
  if (start.startsWith(">>sparse6<<")) return "sparse6";
  if (/^<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)/.test(start)) return "graphml";
  if (/^(\{\s*["}]|\[\s*[[{])/.test(start)) return "json";
  if (/^([A-Za-z]+ [^\n]*\n){0,8}graph\s*\[/.test(start)) return "gml";
  const code = head.replace(/\/\*[^]*?(\*\/|$)|(\/\/|#)[^\n]*/g, "").trimStart();
  return /^(strict\s+)?(di)?graph\b\s*(("[^"]*"|[^\s{,;"]+)\s*)?\{/i.test(code) ? "dot" : undefined;
}

function dimacsDialect(content: string[], isWhole: boolean): GraphFormat | undefined {
  const [first, second = ""] = content.filter((line) => !/^c/i.test(line));
  if (first === undefined) return !isWhole && content.some((line) => /^c( |$)/.test(line)) ? "dimacs" : undefined;
  if (/^p\s+((edges?|col)\s+\S|[a-z]+\s+\d+\s+\d)/i.test(first)) {
    return /^\d/.test(second) || /^p\s+t[wd]\s/.test(first) ? "pace" : "dimacs";
  }
  return /^e\s+\d+\s+\d+$/.test(first) && /^([ep]\s|$)/.test(second) ? "dimacs" : undefined;
}

/** "edges" stands for any table here: its reader finds the delimiter and tells an edge list from a matrix. */
function formatByShape(lines: string[], content: string[], isWhole: boolean): GraphFormat {
  if (content.length > 0 && content.every((line) => /^:[?-~]+$/.test(line))) return "sparse6";
  if (content.length > 0 && content.every(isGraph6)) return "graph6";
  if (content.length > 1 && content.every((line) => /^[^:,;\t"{]+:(\s|$)/.test(line))) return "adjlist";
  return isMetis(lines, isWhole) ? "metis" : "edges";
}

function isGraph6(line: string): boolean {
  const [, mark, code] = /^(&?)([?-~]+)$/.exec(line) ?? [];
  if (!code) return false;
  // Beyond 62 vertices the size takes more bytes, and no name is as long as the line then is.
  if (code[0] === "~") return code.length > 300;
  const n = code.charCodeAt(0) - 63;
  return code.length === 1 + Math.ceil((mark ? n * n : (n * (n - 1)) / 2) / 6);
}

/** METIS lists each edge from both ends, which the lines of an edge list do not do by chance. */
function isMetis(lines: string[], isWhole: boolean): boolean {
  const uncommented = lines.filter((line) => !line.startsWith("%"));
  if (!/^\d+\s+\d+(\s+[01]{1,3}(\s+\d+)?)?$/.test(uncommented[0] ?? "")) return false;
  const [[n, m, code = 0, constraints = 1], ...rows] = uncommented.map((line) => line.match(/\S+/g)?.map(Number) ?? []);
  const leading = Math.floor(code / 100) + (code % 100 >= 10 ? constraints : 0);
  const step = 1 + (code % 10);
  const lists = rows.map((row) => new Set(row.slice(leading).filter((_, i) => i % step === 0)));
  let entries = 0;
  for (const [index, list] of lists.entries()) {
    const v = index + 1;
    for (const u of list) if (!(u >= 1 && u <= n && v <= n) || u === v || lists[u - 1]?.has(v) === false) return false;
    entries += list.size;
  }
  return isWhole ? m > 0 && entries === 2 * m : rows.some((row) => row.length > 3);
}
