import type { Coloring } from "../../core/coloring.js";
import type { Graph } from "../../core/graph.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { scanWork } from "../construction/vertex-batches.js";
import { ClassRoom } from "../partial/class-room.js";

/**
 * Classes of equitable sizes, k of them, that keep as much of `source` as they can. Randomly chosen classes beyond k
 * are dissolved and overfull ones trimmed; each vertex set free joins the class with room where it has fewest neighbours.
 */
export function* startingPartition(graph: Graph, source: Coloring, k: number, random: Random): Work<Coloring> {
  const { vertexCount, offsets, neighbors } = graph;
  const unplaced = k;
  const colorOf = new Int32Array(vertexCount).fill(unplaced);
  const room = new ClassRoom(colorOf, k);
  const shuffled = (length: number): Int32Array => random.shuffle(new Int32Array(length).map((_, i) => i));

  const renamed = shuffled(source.colorCount);
  const order = shuffled(vertexCount);
  for (const v of order) {
    const color = renamed[source.colorOf[v]];
    if (color < k && room.isLeftIn(color)) room.place(v, color);
  }
  yield 5 + scanWork(2 * vertexCount, 0);

  const neighborsIn = new Int32Array(k + 1);
  for (const v of order.filter((vertex) => colorOf[vertex] === unplaced)) {
    neighborsIn.fill(0);
    for (let i = offsets[v]; i < offsets[v + 1]; i++) neighborsIn[colorOf[neighbors[i]]]++;
    let best = -1;
    for (let color = 0; color < k; color++) {
      if (room.isLeftIn(color) && (best < 0 || neighborsIn[color] < neighborsIn[best])) best = color;
    }
    room.place(v, best);
    yield scanWork(1, k + offsets[v + 1] - offsets[v]);
  }
  return { colorCount: k, colorOf };
}
