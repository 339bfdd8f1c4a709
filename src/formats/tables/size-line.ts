import type { GraphDraft } from "../graph-draft.js";
import { integerOf, type VertexNames } from "../vertex-names.js";
import { counted, quoted } from "../../base/wording.js";
import type { Row, Sample } from "./rows.js";

/** In a longer list, a first edge does not equal the size by chance. */
const CHANCE_MATCH_ROWS = 100;

/** A first line that may give an edge list's size. Only the rest of the file can tell it from an edge. */
export interface SizeLine {
  readonly row: Row;
  readonly vertexCount: number;
  readonly edgeCount: number | undefined;
  /** Whether it cannot be data: the caller said so, or its shape differs from that of the edges. */
  readonly isCertain: boolean;
}

/** Finds a line "n", "n m", "n n m" or "m n n" above edges whose numbers fit it. */
export function findSizeLine(
  { rows, isWhole }: Sample,
  header: boolean | undefined,
  draft: GraphDraft,
): SizeLine | undefined {
  const [row, ...edges] = rows;
  const numbers = row.cells.map(integerOf);
  if (header === false || numbers.length > 3 || numbers.includes(-1)) return undefined;
  const [a, b, c] = numbers;
  if (c !== undefined && a !== b && b !== c) return undefined;
  const [vertexCount, edgeCount] = c === undefined ? [a, b] : a === b ? [a, c] : [b, a];

  const isCertain =
    header === true || (c !== undefined && edges.length > 0 && edges.every(({ cells }) => cells.length === 2));
  const fitting = edges.filter(
    ({ cells }) => cells.length > 1 && cells.slice(0, 2).every((cell) => isWithin(cell, 0, vertexCount)),
  ).length;
  const fits = fitting === edges.length;
  if (!fits && !header && edgeCount === edges.length && 2 * fitting > edges.length) warnOfRightCount(row, draft);
  if (header !== true && (!fits || (edges.length === 0 && isWhole && edgeCount !== 0))) return undefined;
  if (isCertain || edgeCount === edges.length) {
    draft.line = row.line;
    draft.checkVertexCount(vertexCount);
    draft.checkEdgeCount(edgeCount ?? 0);
  }
  return { row, vertexCount, edgeCount, isCertain };
}

/** Decides, after all the other rows, whether the line is a size. If so, this adds the vertices that no edge names. */
export function applySizeLine(size: SizeLine, edgeRows: number, names: VertexNames, draft: GraphDraft): boolean {
  const { row, vertexCount, edgeCount, isCertain } = size;
  const text = quoted(row.cells.join(" "));
  const isKnown = (id: number): boolean => names.find(String(id)) !== undefined;
  const first = isKnown(0) ? 0 : 1;
  const fits = names.list.every((name) => isWithin(name, first, vertexCount - 1 + first));
  const isCountRight =
    edgeCount === undefined ? names.list.length === vertexCount : [edgeRows, edgeRows / 2].includes(edgeCount);
  draft.line = row.line;

  if (isCertain) {
    if (!fits) draft.fail(`${text} declares ${counted(vertexCount, "vertex", "vertices")}, but the edges name others`);
    if (!isCountRight && edgeCount !== undefined)
      draft.warn(`the first line declares ${counted(edgeCount, "edge")} but the file lists ${edgeRows}`);
  } else if (!fits || !isCountRight) {
    // As an edge, it would be the only one of a vertex that has the highest number of all.
    const isOddEdge =
      edgeCount === undefined || edgeCount > vertexCount + 1 || (!isKnown(vertexCount) && !isKnown(edgeCount));
    if (!fits && edgeCount === edgeRows) warnOfRightCount(row, draft);
    if (!fits || !isOddEdge) return false;
    const doubt = `${text} may give the graph's size, but does not match the ${counted(edgeRows, "edge")} below`;
    return draft.fail(`${doubt}; pass --header if it is the size, or --no-header if it is data`);
  } else if (edgeCount === undefined || (edgeCount <= vertexCount && edgeRows < CHANCE_MATCH_ROWS)) {
    draft.warn(`the first line, ${text}, is read as the graph's size; pass --no-header if it is data`);
  }

  draft.checkVertexCount(vertexCount);
  if (vertexCount > 0 && first === 1 && !isKnown(vertexCount)) {
    draft.warn(`no edge names 0 or ${vertexCount}, so the vertices are taken to be 1 to ${vertexCount}`);
  }
  for (let v = 0; v < vertexCount; v++) names.addInteger(v + first);
  return true;
}

/** Uses what SNAP and KONECT say about the graph in their leading comments. */
export function applyComments(head: string, edgeRows: number, names: VertexNames, draft: GraphDraft): void {
  if (/^% *bip\b/.test(head)) {
    draft.fail(
      "this KONECT network numbers its two sides separately, so it is not an edge list; try --format memberships",
      1,
    );
  }
  const [, edges, vertices] = /^% *(\d+) (\d+) \2 *$/m.exec(head) ?? [];
  if (Number(edges) === edgeRows && names.list.every((name) => isWithin(name, 1, Number(vertices)))) {
    draft.checkVertexCount(Number(vertices));
    for (let id = 1; id <= Number(vertices); id++) names.addInteger(id);
  }
  const declared = Number(/^# *Nodes: *(\d+)/m.exec(head)?.[1]);
  if (declared > names.list.length) {
    draft.warn(
      `a comment declares ${declared} nodes but only ${names.list.length} are named; give each isolated one a line of its own`,
    );
  }
}

function warnOfRightCount({ cells }: Row, draft: GraphDraft): void {
  draft.warn(
    `the first line, ${quoted(cells.join(" "))}, is read as an edge, not as the size, since some vertices exceed it`,
  );
}

function isWithin(name: string, lowest: number, highest: number): boolean {
  const id = integerOf(name);
  return id >= lowest && id <= highest;
}
