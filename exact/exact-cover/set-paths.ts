// A path through a tree of stable sets is a series of sets, each after its size if it is taken, or minus that if banned.
import { type ClassSizes, classSizes } from "../../core/coloring.js";
import { areAdjacent, type Graph } from "../../core/graph.js";
import type { Path } from "../../core/parts.js";

/** What is left to decide after a path. */
export interface CoverTask {
  readonly classes: readonly Uint16Array[];
  readonly bans: readonly Uint16Array[];
}

export const taking = (set: Uint16Array): Path => [set.length, ...set];
export const banning = (set: Uint16Array): Path => [-set.length, ...set];

/** The sizes of the classes that are still to be chosen. */
export function sizesLeft(vertexCount: number, colorCount: number, classes: readonly Uint16Array[]): ClassSizes {
  const { smallSize, smallCount, largeCount } = classSizes(vertexCount, colorCount);
  const largeTaken = classes.filter((set) => set.length > smallSize).length;
  return { smallSize, smallCount: smallCount - (classes.length - largeTaken), largeCount: largeCount - largeTaken };
}

/** A path may come from another machine, so it is checked. */
export function taskOf(graph: Graph, colorCount: number, path: Path): CoverTask {
  const { vertexCount } = graph;
  const { smallSize } = classSizes(vertexCount, colorCount);
  const task = { classes: [] as Uint16Array[], bans: [] as Uint16Array[] };
  const isVertex = (v: number): boolean => Number.isInteger(v) && v >= 0 && v < vertexCount;
  for (let at = 0; at < path.length; at += 1 + Math.abs(path[at])) {
    const size = Math.abs(path[at]);
    const set = path.slice(at + 1, at + 1 + size);
    const isSet = (size === smallSize || size === smallSize + 1) && set.length === size && set.every(isVertex);
    if (!isSet || set.some((u) => set.some((v) => areAdjacent(graph, u, v)))) {
      throw new Error("the part has a set that cannot be a class of this graph");
    }
    task[path[at] > 0 ? "classes" : "bans"].push(Uint16Array.from(set));
  }
  const members = task.classes.flatMap((set) => [...set]);
  const { smallCount, largeCount } = sizesLeft(vertexCount, colorCount, task.classes);
  if (new Set(members).size < members.length || Math.min(smallCount, largeCount) < 0) {
    throw new Error("the part has classes that do not go together");
  }
  return task;
}
