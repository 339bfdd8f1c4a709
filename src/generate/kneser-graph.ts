import { OptionError } from "../base/errors.js";
import { checkSize, type Edge, type GeneratedGraph } from "./family.js";

/** Exact as far as any graph can be generated, and Infinity from where doubles overflow. */
function binomial(n: number, k: number): number {
  if (k > n) return 0;
  let value = 1;
  for (let i = 0; i < Math.min(k, n - k) && value < Infinity; i++) value = (value * (n - i)) / (i + 1);
  return value;
}

/** The subsets of 0 to n - 1 with k members, in colexicographic order. Each is valid until the next is drawn. */
function* subsets(n: number, k: number): Iterable<readonly number[]> {
  const members = Array.from({ length: k }, (_, i) => i);
  while (members[k - 1] < n) {
    yield members;
    let i = 0;
    for (; members[i] + 1 === members[i + 1]; i++) members[i] = i;
    members[i]++;
  }
}

/** A disjoint subset comes earlier exactly when it lies below the largest member, so only edges are ever visited. */
function* disjointPairs(n: number, k: number): Iterable<Edge> {
  if (n < 2 * k) return;
  const rankTerms = Array.from({ length: k }, (_, i) => Array.from({ length: n }, (_, item) => binomial(item, i + 1)));
  let v = 0;
  for (const members of subsets(n, k)) {
    const free = Array.from({ length: members[k - 1] }, (_, item) => item).filter((item) => !members.includes(item));
    for (const chosen of subsets(free.length, k)) {
      yield [chosen.reduce((rank, position, i) => rank + rankTerms[i][free[position]], 0), v];
    }
    v++;
  }
}

/** The subsets of k out of n items, adjacent when they are disjoint. */
export function kneserGraph(n: number, k: number): GeneratedGraph {
  if (k > n) throw new OptionError(`there are no subsets of ${k} out of ${n} items`);
  const vertexCount = binomial(n, k);
  checkSize(vertexCount, (vertexCount * binomial(n - k, k)) / 2);
  return { vertexCount, edges: () => disjointPairs(n, k) };
}
