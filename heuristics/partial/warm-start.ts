import type { Coloring } from "../../core/coloring.js";
import { byFallingDegree } from "../../core/degree-order.js";
import { degree, type Graph } from "../../core/graph.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";
import { ClassRoom } from "./class-room.js";

/** The colour of a vertex that a partial colouring leaves out. */
export const UNCOLORED = -1;

const STEPS_PER_UNIT = 150;
const STEPS_PER_VERTEX = 10;
const VERTICES_PER_BATCH = 30_000;

/** Runs `visit` on consecutive ranges that cover 0 to count - 1, with a pause after each. */
function* inBatches(count: number, visit: (from: number, to: number) => void): Work {
  for (let from = 0; from < count; from += VERTICES_PER_BATCH) {
    const to = Math.min(from + VERTICES_PER_BATCH, count);
    visit(from, to);
    yield ((to - from) * STEPS_PER_VERTEX) / STEPS_PER_UNIT;
  }
}

/** All vertices by falling degree, ties at random. */
function* largestFirstOrder(graph: Graph, random: Random): Work<Int32Array> {
  const { vertexCount } = graph;
  const shuffled = new Int32Array(vertexCount);
  yield* inBatches(vertexCount, (from, to) => {
    for (let v = from; v < to; v++) {
      const place = random.below(v + 1);
      shuffled[v] = shuffled[place];
      shuffled[place] = v;
    }
  });
  const order = byFallingDegree(graph, shuffled);
  yield (vertexCount * STEPS_PER_VERTEX) / STEPS_PER_UNIT;
  return order;
}

/** The new colour of each old class. The surplus classes are dissolved at random, so that retries differ. */
function survivingColors(oldCount: number, colorCount: number, random: Random): Int32Array {
  const renamed = new Int32Array(oldCount).fill(UNCOLORED);
  // A colouring with far too many classes says little, and its remains would only obstruct the greedy pass.
  if (oldCount > 2 * colorCount) return renamed;
  for (let color = 0; color < Math.min(oldCount, colorCount); color++) renamed[color] = color;
  return random.shuffle(renamed);
}

/**
 * A legal partial colouring with `colorCount` classes that keeps what it can of `source`, in linear time.
 * Legal means that every class is stable, none holds more than q + 1 vertices and at most r hold that many,
 * so that it is equitable once no vertex is UNCOLORED. `source` is any proper colouring, partial or not.
 *
 * Vertices of high degree are the hardest to place, so they have first claim both on their old class and on the room
 * that is left. They are packed first-fit, while those that fit almost anywhere are spread over the classes in turn.
 */
export function* warmStart(graph: Graph, source: Coloring, colorCount: number, random: Random): Work<Int32Array> {
  const { vertexCount, offsets, neighbors } = graph;
  const colorOf = new Int32Array(vertexCount).fill(UNCOLORED);
  const room = new ClassRoom(colorOf, colorCount);

  const order = yield* largestFirstOrder(graph, random);
  const renamed = survivingColors(source.colorCount, colorCount, random);
  yield* inBatches(vertexCount, (from, to) => {
    for (let i = from; i < to; i++) {
      const old = source.colorOf[order[i]];
      if (old !== UNCOLORED && renamed[old] !== UNCOLORED && room.isLeftIn(renamed[old]))
        room.place(order[i], renamed[old]);
    }
  });

  // A queue of the classes that may have room, linked through `next`, with `end` as both its head and its terminator.
  const end = colorCount;
  const next = new Int32Array(colorCount + 1);
  for (let color = 0; color < colorCount; color++) next[color] = color + 1;
  let last = colorCount - 1;
  const blockedFor = new Int32Array(colorCount).fill(-1);
  const meter = new WorkMeter(STEPS_PER_UNIT);
  for (let i = 0; i < vertexCount; i++) {
    const v = order[i];
    if (colorOf[v] !== UNCOLORED) continue;
    for (let edge = offsets[v]; edge < offsets[v + 1]; edge++) {
      if (colorOf[neighbors[edge]] !== UNCOLORED) blockedFor[colorOf[neighbors[edge]]] = v;
    }
    let before = end;
    while (next[before] !== end && (blockedFor[next[before]] === v || !room.isLeftIn(next[before]))) {
      if (room.isLeftIn(next[before])) before = next[before];
      else if ((next[before] = next[next[before]]) === end) last = before;
    }
    const color = next[before];
    if (color !== end) room.place(v, color);
    if (color !== end && color !== last && degree(graph, v) < colorCount) {
      next[before] = next[color];
      next[color] = end;
      last = next[last] = color;
    }
    if (meter.add(STEPS_PER_VERTEX + degree(graph, v))) yield meter.take();
  }
  yield meter.take();
  return colorOf;
}
