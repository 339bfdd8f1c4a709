import type { Coloring } from "../../core/coloring.js";
import { type Graph, neighborsOf } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { KempeChain } from "../construction/kempe-chain.js";
import { scanWork } from "../construction/vertex-batches.js";
import { UNCOLORED } from "../partial/warm-start.js";

/** Members added to a chain between two looks at whether it has come back to the vertex. */
const STRIDE = 16;
/** The repair ends when the work of so many passes over the graph, plus a fixed allowance, has coloured no vertex. */
const PATIENCE_PASSES = 2;
const FREE_WORK = 5000;

/** Swaps the chains through the `leaving` neighbours of a vertex, unless they reach one of the `staying`. */
function* trySwap(chain: KempeChain, leaving: readonly number[], staying: readonly number[]): Work<boolean> {
  for (const u of leaving) chain.add(u);
  while (!chain.isComplete) {
    chain.grow(STRIDE);
    if (staying.some((u) => chain.wasReached(u))) return false;
    if (chain.shouldYield) yield chain.takeWork();
  }
  chain.swap();
  return true;
}

function* freeColorAt(graph: Graph, { colorCount, colorOf }: Coloring, chain: KempeChain, v: number): Work<number> {
  const holders = Array.from({ length: colorCount }, (): number[] => []);
  for (const u of neighborsOf(graph, v)) if (colorOf[u] !== UNCOLORED) holders[colorOf[u]].push(u);
  const rarestFirst = [...holders.keys()].sort((a, b) => holders[a].length - holders[b].length);
  yield scanWork(10 * colorCount, 0);
  for (const [rank, color] of rarestFirst.entries()) {
    for (const other of rarestFirst.slice(rank + 1)) {
      chain.beginRound(color, other);
      if (yield* trySwap(chain, holders[color], holders[other])) return color;
    }
  }
  return UNCOLORED;
}

/**
 * Kempe's argument, in place on a proper partial colouring: a swap of chains may take one colour from all the neighbours
 * of an uncoloured vertex. It shifts a whole row of a mesh at once. Tells whether every vertex now has a colour.
 */
export function* repairByChains(graph: Graph, coloring: Coloring): Work<boolean> {
  const { colorOf } = coloring;
  const chain = new KempeChain(graph, colorOf);
  const patience = FREE_WORK + PATIENCE_PASSES * scanWork(graph.vertexCount, graph.neighbors.length);
  let [work, workAtGain] = [0, 0];
  function* repairAll(): Work {
    for (let v = colorOf.indexOf(UNCOLORED); v >= 0; v = colorOf.indexOf(UNCOLORED, v + 1)) {
      colorOf[v] = yield* freeColorAt(graph, coloring, chain, v);
      if (colorOf[v] !== UNCOLORED) workAtGain = work;
    }
    yield chain.takeWork();
  }
  yield* supervise(repairAll(), (spent) => (work = spent) - workAtGain <= patience);
  return !colorOf.includes(UNCOLORED);
}
