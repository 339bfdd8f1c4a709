import { HEAD_BYTES } from "../detect-format.js";
import type { GraphDraft } from "../graph-draft.js";
import { textOf } from "../input/bytes.js";
import { lineBlocks, type Source } from "../input/source.js";
import { LIMITS } from "../limits.js";
import { splitTuples } from "../tables/delimiter.js";
import { refuseKeyedLines } from "../tables/keyed-lists.js";
import { warnOfOddNames } from "../tables/name-checks.js";
import { VertexNames } from "../vertex-names.js";

const COMMENT = /(^|\s)#.*/gm;
const OWNER_AND_COLON = /^(.+?):(?:\s|$)/;

/** Reads a vertex and then its neighbours on each line: "a b c" as networkx writes it, or "Ann Lee: Bo, Cy". */
export async function readAdjacencyLists(
  { head, chunks, options, extension }: Source,
  draft: GraphDraft,
): Promise<string[]> {
  const isShort = head.length < HEAD_BYTES / 2;
  if (!options.format && extension !== "adjlist" && isShort && !/^\d+:/.test(head)) refuseKeyedLines(head, draft);
  const names = new VertexNames(draft);
  // Blanks are part of a name once any line has a comma, or a name of several words before its colon.
  const separator = /[,;]|\S +[^\s:]+:(\s|$)/.test(head.replace(COMMENT, "")) ? /[,;\t]/ : /[\s,;]/;
  for await (const block of lineBlocks(chunks, draft, LIMITS.rowBytes)) {
    for (const line of textOf(block).slice(0, -1).split("\n")) {
      draft.line++;
      const bare = line.replace(COMMENT, "");
      const tuples = bare.startsWith("(") ? splitTuples(`${bare} .`)?.slice(0, -1) : undefined;
      const cells = tuples ?? bare.replace(OWNER_AND_COLON, "$1\t").split(separator);
      const words = cells.map((cell) => cell.trim()).filter(Boolean);
      if (words.some((word) => word.includes("{"))) {
        draft.fail("an adjacency list holds only names; write a graph that has attributes as an edge list");
      }
      const [owner, ...neighbors] = words.map((word) => names.add(word));
      for (const neighbor of neighbors) draft.addEdge(owner, neighbor);
    }
  }
  draft.line = 0;
  if (names.list.length === 0) draft.fail("there is no data in the input");
  warnOfOddNames(names, draft);
  return names.list;
}
