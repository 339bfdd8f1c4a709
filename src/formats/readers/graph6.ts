import type { GraphDraft } from "../graph-draft.js";
import { textOf } from "../input/bytes.js";
import { lineBlocks, type Source } from "../input/source.js";
import { numberedNames } from "../vertex-names.js";
import { counted, quoted } from "../../base/wording.js";

/** Each character holds six bits, offset by this to be printable. */
const BIAS = 63;

/** Reads the first graph of a file in one of nauty's formats: graph6, sparse6 (":") or digraph6 ("&"). */
export async function readGraph6(source: Source, draft: GraphDraft): Promise<string[]> {
  let vertexCount: number | undefined;
  for await (const block of lineBlocks(source.chunks, draft)) {
    for (const line of textOf(block).split("\n").slice(0, -1)) {
      draft.line++;
      const text = line.trim().replace(/^>>(graph6|sparse6|digraph6)<</, "");
      if (text === "" || text.startsWith("#")) continue;
      if (vertexCount !== undefined) {
        draft.ignoreFurtherGraphs();
        return numberedNames(vertexCount, 0);
      }
      source.format = text.startsWith(":") ? "sparse6" : "graph6";
      vertexCount = decode(text, draft);
    }
  }
  return numberedNames(vertexCount ?? draft.fail("there is no graph in the input", 0), 0);
}

function decode(text: string, draft: GraphDraft): number {
  const code = text.replace(/^[:&]/, "");
  const stray = /[^?-~]/u.exec(code);
  if (stray) draft.fail(`${quoted(stray[0])} cannot stand in graph6 or sparse6, which use the characters ? to ~`);
  // The size takes one character, or three after "~", or six after "~~".
  const [marks, sizeLength] = code.startsWith("~~") ? [2, 6] : code.startsWith("~") ? [1, 3] : [0, 1];
  const bits = new BitReader(code.slice(marks));
  if (bits.remaining < 6 * sizeLength) draft.fail("the line ends inside the number of vertices");
  const n = bits.take(6 * sizeLength);
  draft.checkVertexCount(n);
  if (text.startsWith(":")) decodeSparse(bits, n, draft);
  else decodeMatrix(bits, n, text.startsWith("&"), draft);
  return n;
}

/** graph6 has a bit for each pair u < v, ordered by v; digraph6 has the whole matrix. */
function decodeMatrix(bits: BitReader, n: number, isWhole: boolean, draft: GraphDraft): void {
  const needed = Math.ceil((isWhole ? n * n : (n * (n - 1)) / 2) / 6);
  if (bits.remaining !== 6 * needed) {
    draft.fail(`${n} vertices need ${counted(needed, "character")} of edges, but the line has ${bits.remaining / 6}`);
  }
  for (let v = 0; v < n; v++) {
    for (let u = 0; u < (isWhole ? n : v); u++) if (bits.take(1)) draft.addEdge(u, v);
  }
}

/**
 * sparse6 is a list of steps, each a bit and a vertex u. The bit advances the current vertex v; then u > v moves v to
 * u, and any other u is an edge. The padding is ones, which make less than a step or run past the last vertex.
 */
function decodeSparse(bits: BitReader, n: number, draft: GraphDraft): void {
  const width = n > 1 ? 32 - Math.clz32(n - 1) : 0;
  for (let v = 0; bits.remaining > width;) {
    v += bits.take(1);
    const u = bits.take(width);
    if (u >= n || v >= n) {
      while (bits.remaining > 0)
        if (bits.take(1) === 0) draft.fail(`the line goes on past the last of its ${n} vertices`);
      return;
    }
    if (u > v) v = u;
    else draft.addEdge(u, v);
  }
}

class BitReader {
  private position = 0;

  constructor(private readonly code: string) {}

  get remaining(): number {
    return 6 * this.code.length - this.position;
  }

  /** The next `count` bits as a number, most significant first. */
  take(count: number): number {
    let value = 0;
    for (const end = this.position + count; this.position < end; this.position++) {
      const character = this.code.charCodeAt(Math.floor(this.position / 6)) - BIAS;
      value = 2 * value + ((character >> (5 - (this.position % 6))) & 1);
    }
    return value;
  }
}
