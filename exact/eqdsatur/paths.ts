// A path is a listing budget, or RECORDED, and then vertices and their colours. A vertex's last choice has its colour's bits flipped.
import { type Graph, neighborsOf } from "../../core/graph.js";
import type { Path } from "../../core/parts.js";
import { type Fork, MOST_LISTING_BUDGET, type Move, type SearchPlan } from "./fixed-count-search.js";

/** A recorded search lists nothing. */
export const RECORDED = -1;
const UNCOLORED = -1;

const isBelow = (value: number, limit: number): boolean => Number.isInteger(value) && value >= 0 && value < limit;

export const asLastChoice = (color: number): number => ~color;
const colorIn = (choice: number): number => (choice < 0 ? ~choice : choice);

/** The step of a `coloring-tree` that makes a choice for the vertex at this position. */
export function stepOf(position: number, choice: number, colorCount: number): number {
  return (choice < 0 ? -1 : 1) * (1 + position * colorCount + colorIn(choice));
}

/** A path may come from another machine, and the kernel checks nothing. */
export function planOf(graph: Graph, colorCount: number, path: Path): SearchPlan {
  const isRecorded = path[0] === RECORDED;
  const listingBudget = isRecorded ? 0 : path[0];
  if (!isBelow(listingBudget, MOST_LISTING_BUDGET + 1)) throw new Error("the part has no valid listing budget");
  const colorOf = new Int32Array(graph.vertexCount).fill(UNCOLORED);
  const moves: Move[] = [];
  for (let at = 1, opened = 0; at < path.length; at += 2) {
    const [v, color] = [path[at], colorIn(path[at + 1])];
    const isMove = colorOf[v] === UNCOLORED && isBelow(color, Math.min(opened + 1, colorCount));
    if (!isMove || neighborsOf(graph, v).some((neighbor) => colorOf[neighbor] === color)) {
      throw new Error("the part is no partial colouring of this graph");
    }
    colorOf[v] = color;
    opened = Math.max(opened, color + 1);
    moves.push([v, color]);
  }
  return { colorCount, clique: [], moves, listingBudget, colorOrder: "smallest-first", isRecorded };
}

/** The untried colours of a fork, less those whose class has the size and the uncoloured neighbours of an earlier one. */
export function distinctColors(graph: Graph, { moves, tried, untried }: Fork): number[] {
  const colored = new Set(moves.map(([v]) => v));
  const likenessOf = (color: number): string => {
    const members = moves.filter((move) => move[1] === color);
    const barred = new Set(members.flatMap(([v]) => [...neighborsOf(graph, v)].filter((u) => !colored.has(u))));
    return `${members.length}/${Int32Array.from(barred).toSorted().join()}`;
  };
  const seen = new Set(tried.map(likenessOf));
  return untried.filter((color) => seen.size < seen.add(likenessOf(color)).size);
}
