import type { HeavyCliqueCertificate, Tally } from "../../core/certificates/rules.js";
import { byFallingDegree } from "../../core/degree-order.js";
import { GraphBuilder } from "../../core/graph-builder.js";
import { forEachEdge, type Graph } from "../../core/graph.js";
import type { Problem } from "../../core/problem.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { PlateauSearch } from "../clique/plateau-search.js";
import { greatestLimit, hasNoNegatives } from "./counts.js";

const MOST_EDGES = 3e6;
const STARTS = 8;
const DETOURS_PER_MEMBER = 6;

/** The conflicts, and the pairs of blocks that are too heavy to share a group. Undefined if that adds none, or too many. */
function withHeavyPairs({ graph, quotas }: Problem): { graph: Graph; tallies: Tally[] } | undefined {
  if (graph.edgeCount > MOST_EDGES) return undefined;
  const builder = new GraphBuilder();
  const tallies: Tally[] = [];
  for (const { blocks, weights, max, tally } of quotas.filter(hasNoNegatives)) {
    const capacity = greatestLimit(max);
    if (capacity === Infinity) continue;
    const order = Int32Array.from(blocks.keys()).sort((a, b) => weights[b] - weights[a]);
    if (tally && weights[order[0]] + weights[order[1]] > capacity) tallies.push(tally);
    for (let i = 0; i < order.length && builder.addedEdges < MOST_EDGES; i++) {
      for (let j = 0; j < i && weights[order[i]] + weights[order[j]] > capacity; j++)
        builder.addEdge(blocks[order[i]], blocks[order[j]]);
    }
  }
  if (builder.addedEdges === 0) return undefined;
  forEachEdge(graph, (u, v) => builder.addEdge(u, v));
  return { graph: builder.build(graph.vertexCount), tallies };
}

/** Many blocks of which no two can share a group, by conflict or by weight. */
export function* findHeavyClique(problem: Problem, random: Random): Work<HeavyCliqueCertificate<number> | undefined> {
  const { graph, tallies = [] } = withHeavyPairs(problem) ?? {};
  yield ((graph ?? problem.graph).edgeCount + problem.graph.vertexCount) / 20;
  if (!graph) return undefined;
  const search = new PlateauSearch(graph, random);
  let vertices: number[] = [];
  for (const start of byFallingDegree(graph).subarray(0, STARTS)) {
    yield* search.climb(start, (members, detours) => {
      if (members.length > vertices.length) vertices = [...members];
      return detours < DETOURS_PER_MEMBER * vertices.length;
    });
  }
  return { kind: "heavy-clique", tallies, vertices };
}
