import { density, type Graph, neighborsOf } from "../../core/graph.js";
import type { StageContext, Work } from "../../core/stage.js";
import type { SubgraphSearch } from "../clique-search/subgraph-search.js";
import { pursue, worthOf } from "../pursue.js";
import { unitWeightsOn } from "../stable-sets/certificate.js";

/** The ratio of one size that is forecast to the next. */
const SIZE_RATIO = 1.12;
/** The least ratio of one search's work to that of the one before, which keeps the total near the last one's. */
const WORK_RATIO = 5;

/** The smallest size of which a random graph as dense as this one has, among `count` vertices, under one stable set. */
function unlikelySize(graph: Graph, count: number): number {
  let size = 0;
  for (let logSets = 0; logSets >= 0 && size < count; size++) {
    logSets += Math.log((count - size) / (size + 1)) + (size > 0 ? size * Math.log1p(-density(graph)) : 0);
  }
  return size;
}

/**
 * Showing that v lies in no stable set of s vertices takes little more work than for s + 1, so climbing one size at a
 * time repeats nearly the same search dozens of times. This goes for the smallest size that is likely to be missing
 * and is worth its forecast work, by way of a few much cheaper ones.
 */
export function* leap(context: StageContext, search: SubgraphSearch, v: number): Work {
  const { graph, known, random } = context;
  const n = graph.vertexCount;
  const barred = new Set(neighborsOf(graph, v)).add(v);
  const partners = Array.from({ length: n }, (_, u) => u).filter((u) => !barred.has(u));
  /** With no room for so many partners, v rules out the counts up to this one. */
  const lastRefuted = (size: number): number => Math.floor(n / (size + 1));
  const largestUseful = (): number => Math.floor(n / known.lowestOpen) - 1;

  let smallest = Math.max(unlikelySize(graph, partners.length), Math.floor(n / known.best!.colorCount));
  while (smallest < largestUseful()) {
    const sizes: number[] = [];
    for (let size = smallest; size <= largestUseful(); size = Math.ceil(size * SIZE_RATIO)) sizes.push(size);
    const forecasts = yield* search.forecast("stable set", partners, sizes, random);
    const rungs: { size: number; work: number }[] = [];
    for (const [i, size] of sizes.entries()) {
      const allowed = rungs.length > 0 ? rungs[0].work / WORK_RATIO : worthOf(known, lastRefuted(size));
      if (forecasts[i].work < allowed) rungs.unshift({ size, work: forecasts[i].work });
    }
    smallest = Infinity;
    for (const { size, work } of rungs) {
      const searchForOne = search.visit("stable set", partners, size, () => false);
      const isMissing = yield* pursue(context, searchForOne, lastRefuted(size), work);
      if (isMissing) context.ruleOut(1, lastRefuted(size), unitWeightsOn([v]));
      if (isMissing !== false) continue;
      smallest = size + Math.max(1, Math.floor((largestUseful() - size) / 3));
      break;
    }
  }
}
