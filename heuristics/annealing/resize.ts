import { classSizes, type Coloring } from "../../core/coloring.js";
import { UNCOLORED } from "../partial/warm-start.js";

/** Beyond this ratio between the counts, a greedy pass makes the better start. */
const NEAR_RATIO = 1.1;

/**
 * A state with a few classes more or fewer than `source`, or nothing if the counts are far apart. It gives up as
 * little as it can: the smallest classes, and the lightest members of those that are now too large. Surplus large
 * classes stay, so that the search can choose which of them give up a vertex.
 */
export function resize(source: Coloring, colorCount: number, weights: Float32Array): Int32Array | undefined {
  if (source.colorCount === colorCount) return source.colorOf;
  if (Math.max(source.colorCount / colorCount, colorCount / source.colorCount) > NEAR_RATIO) return undefined;
  const vertexCount = source.colorOf.length;
  const capacity = classSizes(vertexCount, colorCount).smallSize + 1;
  const classes = Array.from({ length: source.colorCount }, (): number[] => []);
  source.colorOf.forEach((color, v) => color !== UNCOLORED && classes[color].push(v));
  classes.sort((first, second) => second.length - first.length);
  const colorOf = new Int32Array(vertexCount).fill(UNCOLORED);
  classes.slice(0, colorCount).forEach((members, color) => {
    if (members.length > capacity) members.sort((u, v) => weights[v] - weights[u]);
    for (const v of members.slice(0, capacity)) colorOf[v] = color;
  });
  return colorOf;
}
