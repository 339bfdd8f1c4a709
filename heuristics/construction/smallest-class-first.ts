import type { Coloring } from "../../core/coloring.js";
import type { Graph } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { SizeRanking } from "./size-ranking.js";
import { inBatches } from "./vertex-batches.js";

/**
 * A proper k-colouring, usually close to equitable: each vertex in turn joins the smallest class that it fits.
 * There is none if a vertex fits no class, which cannot happen with more colours than the maximum degree.
 */
export function* smallestClassFirst(graph: Graph, k: number, order: Int32Array): Work<Coloring | undefined> {
  const { vertexCount, offsets, neighbors } = graph;
  const uncolored = k;
  const colorOf = new Int32Array(vertexCount).fill(uncolored);
  const ranking = new SizeRanking({ colorCount: k, colorOf });
  const blockedFor = new Int32Array(k + 1).fill(-1);
  let isStuck = false;
  const colorBatch = (start: number, end: number): void => {
    for (let position = start; position < end; position++) {
      const v = order[position];
      for (let i = offsets[v], last = offsets[v + 1]; i < last; i++) blockedFor[colorOf[neighbors[i]]] = v;
      let rank = k - 1;
      while (rank >= 0 && blockedFor[ranking.classAt[rank]] === v) rank--;
      if (rank < 0) return void (isStuck = true);
      colorOf[v] = ranking.classAt[rank];
      ranking.grow(colorOf[v]);
    }
  };
  yield* supervise(inBatches(graph, colorBatch, order), () => !isStuck);
  return isStuck ? undefined : { colorCount: k, colorOf };
}
