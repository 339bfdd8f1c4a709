import { Random } from "../../core/random.js";
import { OptionError } from "../base/errors.js";
import { checkSize, type Edge, type GeneratedGraph, pairsOf } from "./family.js";

/** The probability that two random points of the unit square are within the radius; beyond 1, a bound on it. */
function nearProbability(radius: number): number {
  return radius > 1 ? 1 : Math.PI * radius ** 2 - (8 / 3) * radius ** 3 + radius ** 4 / 2;
}

/** Points go into grid cells at least as wide as the radius, so each meets only the earlier points of nine cells. */
function* nearPairs(n: number, radius: number, random: Random): Iterable<Edge> {
  const side = Math.max(1, Math.floor(1 / Math.max(radius, n ** -0.5)));
  const [xs, ys] = [new Float64Array(n), new Float64Array(n)];
  const lastInCell = new Int32Array(side * side).fill(-1);
  const previousInCell = new Int32Array(n);
  for (let v = 0; v < n; v++) {
    xs[v] = random.fraction();
    ys[v] = random.fraction();
    const column = Math.floor(xs[v] * side);
    const row = Math.floor(ys[v] * side);
    for (let i = Math.max(row - 1, 0); i < Math.min(row + 2, side); i++) {
      for (let j = Math.max(column - 1, 0); j < Math.min(column + 2, side); j++) {
        for (let u = lastInCell[i * side + j]; u >= 0; u = previousInCell[u]) {
          if ((xs[u] - xs[v]) ** 2 + (ys[u] - ys[v]) ** 2 <= radius ** 2) yield [u, v];
        }
      }
    }
    previousInCell[v] = lastInCell[row * side + column];
    lastInCell[row * side + column] = v;
  }
}

/** Random points in the unit square, adjacent when they are at most `radius` apart. */
export function geometricGraph(n: number, radius: number, seed: number): GeneratedGraph {
  if (radius < 0) throw new OptionError(`the radius must be 0 or more, not ${radius}`);
  checkSize(n, nearProbability(radius) * pairsOf(n));
  return { vertexCount: n, edges: () => nearPairs(n, radius, new Random(`${seed}/geometric`)) };
}
