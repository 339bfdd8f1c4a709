import { areAdjacent, degree, type Graph, neighborsOf } from "../../core/graph.js";
import { fading, LONG_SHOT } from "../../core/priority.js";
import { smallestLastOrder } from "../../core/smallest-last.js";
import type { Stage, StageContext, Work } from "../../core/stage.js";
import { SubgraphSearch } from "../clique-search/subgraph-search.js";
import { cliqueMeter, PlateauSearch } from "./plateau-search.js";

/** The exact search gets this many times the work of the local search, since only it can end the stage. */
const EXACT_SHARE = 2;
const DETOURS_PER_MEMBER = 20;
/** The first clique is cheap, and the exact searches start from it. */
const FIRST_PRIORITY = 4;
const SEARCHING_PRIORITY = 3;
/** Once other stages have proved this many times the clique's size, one vertex more would gain nothing. */
const OUTDONE_RATIO = 1.1;
const OUTDONE_PRIORITY = 0.2;
/** The work without a larger clique that halves the priority. A larger graph has more places to look. */
const PATIENCE = { least: 100_000, perEdge: 0.5 };

export const clique: Stage = {
  name: "clique",
  summary: "A largest clique, by greedy, local and exact search",
  *run(context) {
    const { graph, known, statistics } = context;
    context.priority = FIRST_PRIORITY;
    const plateau = new PlateauSearch(graph, context.random);
    yield* climb(context, plateau, largestDegreeVertex(graph), 0);
    plateau.meter.add(graph.vertexCount);
    yield plateau.meter.take();
    const order = yield* smallestLastOrder(graph);

    const local = searchLocally(context, plateau, order);
    const exact = searchExactly(context, order);
    const patience = PATIENCE.least + PATIENCE.perEdge * graph.edgeCount;
    for (let exactLead = 0, fruitless = 0; ;) {
      const sizeBefore = known.clique.length;
      const isExactTurn = exactLead <= 0;
      const step = (isExactTurn ? exact : local).next();
      statistics.cliqueSize = known.clique.length;
      if (step.done) break;
      exactLead += isExactTurn ? step.value : -EXACT_SHARE * step.value;
      fruitless = known.clique.length > sizeBefore ? 0 : fruitless + step.value;
      const isOutdone = known.lowestOpen > OUTDONE_RATIO * known.clique.length + 1;
      const peak = isOutdone ? OUTDONE_PRIORITY : SEARCHING_PRIORITY;
      context.priority = Math.max(LONG_SHOT, peak * fading(fruitless, patience, 2));
      yield step.value;
    }
    statistics.provedMaximum = 1;
  },
};

function largestDegreeVertex(graph: Graph): number {
  let best = 0;
  for (let v = 1; v < graph.vertexCount; v++) if (degree(graph, v) > degree(graph, best)) best = v;
  return best;
}

function climb(context: StageContext, plateau: PlateauSearch, start: number, mostDetours: number): Work {
  return plateau.climb(start, (members, detours) => {
    if (members.length > context.known.clique.length) context.reportClique(members);
    return detours < mostDetours;
  });
}

/** Climbs from every vertex in turn, the densest part first, and in each round for longer. */
function* searchLocally(context: StageContext, plateau: PlateauSearch, order: Int32Array): Work {
  const { graph, known } = context;
  for (let round = 1; ; round++) {
    for (let i = 0; i < order.length; i++) {
      const size = known.clique.length;
      if (degree(graph, order[i]) >= size) yield* climb(context, plateau, order[i], DETOURS_PER_MEMBER * size * round);
      if (i % 4096 === 0) yield 20;
    }
  }
}

/**
 * Every clique lies among the earlier neighbours of its last vertex, and the smallest-last order keeps those few.
 * Taking the vertices first to last, each can raise the clique number of the part seen so far by one at most.
 */
function* searchExactly(context: StageContext, order: Int32Array): Work {
  const { graph, known } = context;
  const isEarlier = new Uint8Array(graph.vertexCount);
  let search: SubgraphSearch | undefined;
  let capacity = 0;
  const meter = cliqueMeter();
  for (const v of order) {
    isEarlier[v] = 1;
    if (meter.add(30 + 3 * degree(graph, v))) yield meter.take();
    if (degree(graph, v) < known.clique.length) continue;
    const earlier: number[] = [];
    for (const u of neighborsOf(graph, v)) if (isEarlier[u]) earlier.push(u);
    if (earlier.length < known.clique.length) continue;
    if (!search || earlier.length > capacity) {
      capacity = Math.max(128, Math.ceil(1.25 * earlier.length));
      search = new SubgraphSearch(graph, capacity);
    }
    const found = yield* search.find("clique", earlier, known.clique.length);
    if (found) context.reportClique(extendGreedily(graph, [v, ...found]));
  }
}

function extendGreedily(graph: Graph, members: number[]): number[] {
  for (const v of neighborsOf(graph, members[0])) if (members.every((u) => areAdjacent(graph, u, v))) members.push(v);
  return members;
}
