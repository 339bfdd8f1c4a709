import { GraphBuilder } from "../../core/graph-builder.js";
import { areAdjacent, edgePosition, forEachEdge, type Graph } from "../../core/graph.js";
import type { Costs, PlaceCost, SetCost } from "../../core/problem.js";
import { sharedMemory } from "../../core/shared-memory.js";
import type { Blocks } from "./blocks.js";
import type { RuleBook } from "./rule-book.js";

/** Calls `visit` with two blocks and a price, signed as in `PairCosts`. */
type PairLister = (visit: (a: number, b: number, price: number) => void) => void;

/** Sums the prices of each pair. What a pair pays wherever its blocks are goes to the fixed cost. */
function mergePairs(listPairs: PairLister, conflicts: Graph): Pick<Costs, "fixed" | "pairs"> {
  const isDecided = (a: number, b: number): boolean => a === b || areAdjacent(conflicts, a, b);
  const builder = new GraphBuilder();
  listPairs((a, b) => void (isDecided(a, b) || builder.addEdge(a, b)));
  const graph = builder.build(conflicts.vertexCount);
  const prices = new Float64Array(sharedMemory(8 * graph.neighbors.length));
  let fixed = 0;
  listPairs((a, b, price) => {
    if (isDecided(a, b)) return void (fixed += Math.max(a === b ? price : -price, 0));
    const at = edgePosition(graph, a, b);
    if (prices[at] * price < 0) fixed += Math.min(Math.abs(prices[at]), Math.abs(price));
    prices[edgePosition(graph, b, a)] = prices[at] += price;
  });
  return { fixed, pairs: { ...graph, prices } };
}

export function compileCosts(book: RuleBook, { blockOf }: Blocks, conflicts: Graph): Costs {
  const wishedPairs: [a: number, b: number, price: number][] = [];
  const sets: SetCost[] = [];
  const places: PlaceCost[] = [];
  for (const wish of book.wishes) {
    const { kind, price } = wish;
    if (price === 0) continue;
    if (kind === "group") {
      places.push({ block: blockOf[wish.vertex], group: wish.group, price });
      continue;
    }
    const countOf = new Map<number, number>();
    for (const v of wish.vertices) countOf.set(blockOf[v], (countOf.get(blockOf[v]) ?? 0) + 1);
    const [blocks, counts] = [[...countOf.keys()], [...countOf.values()]];
    if (kind === "apart") {
      for (const [block, count] of countOf) {
        if (count > 1) wishedPairs.push([block, block, (price * count * (count - 1)) / 2]);
      }
    }
    if (blocks.length === 2) {
      wishedPairs.push([blocks[0], blocks[1], kind === "apart" ? price * counts[0] * counts[1] : -price]);
    } else if (blocks.length > 2) {
      sets.push({ kind, blocks: Int32Array.from(blocks), counts: Int32Array.from(counts), price });
    }
  }
  const listPairs: PairLister = (visit) => {
    for (const pair of wishedPairs) visit(...pair);
    if (book.softConflicts) forEachEdge(book.conflicts, (u, v) => visit(blockOf[u], blockOf[v], book.costScale));
  };
  return { scale: book.costScale, ...mergePairs(listPairs, conflicts), sets, places };
}
