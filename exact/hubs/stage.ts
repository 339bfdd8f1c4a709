import { byFallingDegree } from "../../core/degree-order.js";
import { degree, type Graph } from "../../core/graph.js";
import type { Stage, StageContext, StageEnd, Work } from "../../core/stage.js";
import { SharedRoom } from "../join/parts.js";
import { areEnoughHubs, leastHubDegree, NO_HUBS, obstacles } from "../obstacles.js";
import { rotateCounts, TOO_MANY_COLORS } from "../rotation.js";
import { resolveClashes } from "../seating/clash-search.js";
import { MAX_SEATING_CELLS, Seating } from "../seating/seating.js";
import { TreeRecord } from "./tree-record.js";

const STEPS_PER_UNIT = 400;
/** Hubs leave the other vertices few classes, so a count that yields at all takes a few flows. */
const PEAK_PRIORITY = 2;
const PATIENCE_PER_VERTEX = 100;

export const hubs: Stage = {
  name: "hubs",
  summary: "Gives a class each to vertices that conflict with most others, and fills the classes by a flow",
  *run(context) {
    const { graph, known } = context;
    const skipped = obstacles.hubs(graph, known);
    if (skipped) return { skipped };
    const order = byFallingDegree(graph);
    const claim = { peak: PEAK_PRIORITY, patience: PATIENCE_PER_VERTEX * graph.vertexCount };
    return yield* rotateCounts(context, claim, (k) => decide(context, order, k));
  },
};

/** Hubs of which no two have room to share a class, taken greedily by falling degree. */
function* separateHubs(graph: Graph, order: Int32Array, k: number): Work<number[]> {
  const leastDegree = leastHubDegree(graph, k);
  const smallSize = Math.floor(graph.vertexCount / k);
  const room = new SharedRoom(graph);
  const heads: number[] = [];
  for (const v of order) {
    if (degree(graph, v) < leastDegree) break;
    room.steps = heads.length;
    room.centerOn(v);
    if (heads.every((head) => room.with(head) < smallSize)) heads.push(v);
    yield room.steps / STEPS_PER_UNIT;
  }
  return heads;
}

function* decide(context: StageContext, order: Int32Array, k: number): Work<StageEnd> {
  const { graph, random, statistics } = context;
  const heads = yield* separateHubs(graph, order, k);
  statistics.hubs = heads.length;
  if (!areEnoughHubs(heads.length, k)) return { skipped: NO_HUBS };
  if (heads.length > k) return context.ruleOut(1, k, { kind: "hubs", vertices: heads, competing: 0 });
  if (graph.vertexCount * k > MAX_SEATING_CELLS) return TOO_MANY_COLORS;

  const seating = new Seating(graph, k, random.shuffle(order.slice()));
  for (const [color, head] of heads.entries()) {
    seating.pin(head, color);
    yield degree(graph, head) / 50;
  }
  seating.sortWaiting();
  if (!(yield* seating.seatAll())) {
    const starved = heads.filter((_, color) => !seating.isCrowded(color));
    const vertices = [...starved, ...heads.filter((_, color) => seating.isCrowded(color))];
    return context.ruleOut(1, k, { kind: "hubs", vertices, competing: starved.length });
  }
  const record = new TreeRecord(heads, context.certify);
  const coloring = yield* resolveClashes(seating, record);
  return coloring ? context.reportColoring(coloring) : context.ruleOut(k, k, record.evidence());
}
