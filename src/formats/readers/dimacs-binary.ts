import type { GraphDraft } from "../graph-draft.js";
import { peek } from "../input/byte-stream.js";
import { bytesOf, joined } from "../input/bytes.js";
import type { Source } from "../input/source.js";
import { LIMITS } from "../limits.js";
import { DimacsLines } from "./dimacs.js";

/**
 * Reads a line with the preamble's length, the preamble in DIMACS text, and then the lower triangle of the adjacency
 * matrix with its diagonal: row v takes (v >> 3) + 1 bytes, most significant bit first.
 */
export async function readBinaryDimacs(source: Source, draft: GraphDraft): Promise<string[]> {
  const lengthLine = /^ *(\d+) *\r?\n/.exec(source.head) ?? draft.fail("expected the length of the preamble", 1);
  const preambleEnd = lengthLine[0].length + Number(lengthLine[1]);
  if (preambleEnd > LIMITS.heldBytes) draft.fail("the length of the preamble is too large", 1);
  const { head, chunks } = await peek(source.chunks, preambleEnd);
  if (head.length < preambleEnd) draft.fail("the file ends inside its preamble");

  const lines = new DimacsLines(draft, false);
  draft.line = 1;
  const preamble = joined([head.subarray(lengthLine[0].length, preambleEnd), bytesOf("\n")]);
  lines.scanner.scanBlock(preamble, () => lines.read());
  draft.line = 0;
  const vertexCount = lines.declaredVertices();

  let toSkip = preambleEnd;
  let row = 0;
  let column = 0;
  for await (const chunk of chunks) {
    for (let i = toSkip; i < chunk.length; i++) {
      if (row === vertexCount) {
        if (chunk[i] > 32) draft.fail(`there is more data than the rows of ${vertexCount} vertices`);
        continue;
      }
      for (let bit = 0; bit < 8 && column <= row; bit++, column++) {
        if (chunk[i] & (0x80 >> bit)) draft.addEdge(column, row);
      }
      if (column > row) [row, column] = [row + 1, 0];
    }
    toSkip = Math.max(0, toSkip - chunk.length);
  }
  if (row < vertexCount) draft.fail(`the file is cut short: it ends in the row of vertex ${row + 1} of ${vertexCount}`);
  return lines.finish();
}
