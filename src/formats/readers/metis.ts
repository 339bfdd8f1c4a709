import type { GraphDraft } from "../graph-draft.js";
import { bytesOf } from "../input/bytes.js";
import { LineScanner } from "../input/line-scanner.js";
import type { Source } from "../input/source.js";
import { numberedNames } from "../vertex-names.js";
import { counted } from "../../base/wording.js";

const [COMMENT] = bytesOf("%");
const IF_EDGE_LIST = "if this is an edge list and not METIS, pass --format edges";

interface Header {
  vertexCount: number;
  edgeCount: number;
  /** How many sizes and weights stand before a vertex's neighbours. */
  vertexFields: number;
  hasEdgeWeights: boolean;
  /** With the code 100, each line's first number and its vertex: a size, or a neighbour after all. */
  firstNumbers?: Map<number, number>;
}

/** Reads "n m [fmt [ncon]]" and then one line of neighbours for each vertex. A blank line is an isolated vertex. */
export async function readMetis({ chunks }: Source, draft: GraphDraft): Promise<string[]> {
  const scanner = new LineScanner(draft);
  let header: Header | undefined;
  let vertex = 0;
  await scanner.scan(chunks, () => {
    if (scanner.peek() === COMMENT) return;
    if (!header) header = scanner.atEnd() ? undefined : readHeader(scanner, draft);
    else if (vertex < header.vertexCount) readNeighbors(vertex++, header, scanner, draft);
    else if (!scanner.atEnd()) draft.fail(`more vertex lines than the ${vertex} declared; ${IF_EDGE_LIST}`);
  });
  if (!header) return draft.fail('there is no first line, "VERTICES EDGES"');

  const { vertexCount, edgeCount, firstNumbers } = header;
  // The tenth DIMACS challenge marks a multigraph by the code 100, lists no sizes, and counts each entry as an edge.
  if (firstNumbers && draft.listedEdges + firstNumbers.size === edgeCount && draft.listedEdges !== 2 * edgeCount) {
    for (const [v, id] of firstNumbers) addNeighbor(v, id, header, draft);
    return numberedNames(vertexCount);
  }
  if (header.vertexFields > 0) draft.ignoreVertexWeights();
  // Editors trim the blank lines of isolated vertices from the end, which loses nothing when every edge is there.
  if (draft.listedEdges !== 2 * edgeCount) {
    if (vertex < vertexCount)
      draft.fail(`the file ends after ${vertex} of ${vertexCount} vertex lines; ${IF_EDGE_LIST}`);
    const listed = counted(draft.listedEdges, "neighbour");
    draft.warn(
      `the first line declares ${counted(edgeCount, "edge")}, but the lines list ${listed}, not twice as many`,
    );
  }
  return numberedNames(vertexCount);
}

function readHeader(scanner: LineScanner, draft: GraphDraft): Header {
  const vertexCount = scanner.integer("the number of vertices");
  const edgeCount = scanner.integer("the number of edges");
  draft.checkVertexCount(vertexCount);
  draft.checkEdgeCount(2 * edgeCount);
  const code = String(scanner.atEnd() ? 0 : scanner.integer("the fmt code")).padStart(3, "0");
  if (!/^[01]{3}$/.test(code)) draft.fail(`the fmt code must be up to three digits 0 or 1, not ${code}`);
  const [hasSizes, hasWeights, hasEdgeWeights] = [...code].map((digit) => digit === "1");
  const weightCount = scanner.atEnd() ? 1 : scanner.integer("the number of vertex weights") || 1;
  if (!scanner.atEnd()) scanner.failExpecting("the end of the line");

  if (hasEdgeWeights) draft.ignoreEdgeWeights();
  const vertexFields = Number(hasSizes) + (hasWeights ? weightCount : 0);
  return { vertexCount, edgeCount, vertexFields, hasEdgeWeights, firstNumbers: code === "100" ? new Map() : undefined };
}

function readNeighbors(vertex: number, header: Header, scanner: LineScanner, draft: GraphDraft): void {
  if (!header.firstNumbers) for (let i = 0; i < header.vertexFields; i++) scanner.number("a vertex weight");
  else if (!scanner.atEnd()) header.firstNumbers.set(vertex, scanner.integer("a vertex size"));
  while (!scanner.atEnd()) {
    addNeighbor(vertex, scanner.integer("a vertex number"), header, draft);
    if (header.hasEdgeWeights) scanner.number("an edge weight");
  }
}

function addNeighbor(vertex: number, id: number, { vertexCount }: Header, draft: GraphDraft): void {
  if (id < 1 || id > vertexCount) draft.fail(`vertex ${id} is out of range 1 to ${vertexCount}; ${IF_EDGE_LIST}`);
  draft.addEdge(vertex, id - 1);
}
