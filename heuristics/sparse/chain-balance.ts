import { classSizes, type Coloring } from "../../core/coloring.js";
import type { Graph } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { KempeChain } from "../construction/kempe-chain.js";
import { rebalance } from "../construction/rebalance.js";
import { SizeRanking } from "../construction/size-ranking.js";
import { scanWork } from "../construction/vertex-batches.js";

const SWEEP_PATIENCE = 3;
/** Sweeps and chains open moves for each other, and take turns while the widest gap falls below this share. */
const PROGRESS_RATIO = 0.7;
/** The chains of one round get the work of so many passes over the graph, plus a fixed allowance. */
const MAX_PASSES = 20;
const FREE_WORK = 5000;

/** Swaps chains between two classes, from roots taken in `order`, until one of them has its proper size. */
function* narrow(
  chain: KempeChain,
  { colorCount, colorOf }: Coloring,
  ranking: SizeRanking,
  [large, small]: readonly [number, number],
  order: Int32Array,
): Work<boolean> {
  const { smallSize } = classSizes(colorOf.length, colorCount);
  const { sizeOf } = ranking;
  const sizeBefore = sizeOf[large];
  chain.beginRound(large, small);
  let position = 0;
  for (; position < order.length; position++) {
    const root = order[position];
    if (colorOf[root] !== large || chain.wasReached(root)) continue;
    chain.clear();
    chain.add(root);
    do {
      chain.grow();
      if (chain.shouldYield) yield chain.takeWork();
    } while (!chain.isComplete);
    if (chain.surplus <= 0 || chain.surplus >= sizeOf[large] - sizeOf[small]) continue;
    chain.swap();
    for (let moved = 0; moved < chain.surplus; moved++) ranking.transfer(large, small);
    if (sizeOf[large] <= smallSize || sizeOf[small] > smallSize || sizeOf[large] - sizeOf[small] <= 1) break;
  }
  yield chain.takeWork() + scanWork(0, position);
  return sizeOf[large] < sizeBefore;
}

/** Narrows the gap between the first two classes that allow it, the widest gaps first. */
function* narrowAny(chain: KempeChain, coloring: Coloring, ranking: SizeRanking, order: Int32Array): Work<boolean> {
  const { classAt, sizeOf, classCount } = ranking;
  for (let inset = 0; inset < classCount - 1; inset++) {
    for (let rank = 0; rank <= inset; rank++) {
      const pair = [classAt[rank], classAt[classCount - 1 - (inset - rank)]] as const;
      if (sizeOf[pair[0]] - sizeOf[pair[1]] >= 2 && (yield* narrow(chain, coloring, ranking, pair, order))) return true;
    }
  }
  return false;
}

/** Returns the gap that is left between the largest class and the smallest. */
function* swapChains(graph: Graph, coloring: Coloring, order: Int32Array): Work<number> {
  const ranking = new SizeRanking(coloring);
  const chain = new KempeChain(graph, coloring.colorOf);
  function* swapAll(): Work {
    yield scanWork(graph.vertexCount, 0);
    while (!ranking.isEquitable && (yield* narrowAny(chain, coloring, ranking, order)));
  }
  const allowance = FREE_WORK + MAX_PASSES * scanWork(graph.vertexCount, graph.neighbors.length);
  yield* supervise(swapAll(), (spent) => spent <= allowance);
  return ranking.sizeOf[ranking.largest] - ranking.sizeOf[ranking.smallest];
}

/**
 * Evens out a proper colouring in place, by sweeps and Kempe chains, and tells whether it has become equitable.
 * Given an order that keeps neighbours near each other, the chains go first. Each class then gives up a region of its
 * own, where scattered moves would soon block each other.
 */
export function* balance(graph: Graph, coloring: Coloring, localOrder?: Int32Array): Work<boolean> {
  let gap = localOrder ? yield* swapChains(graph, coloring, localOrder) : graph.vertexCount;
  for (let mark = Infinity, order = localOrder; gap > 1 && gap < PROGRESS_RATIO * mark;) {
    mark = gap;
    if ((yield* rebalance(graph, coloring, SWEEP_PATIENCE)).isEquitable) return true;
    order ??= coloring.colorOf.map((_, v) => v);
    gap = yield* swapChains(graph, coloring, order);
  }
  return gap <= 1;
}
