import type { Coloring } from "../../core/coloring.js";
import type { Graph } from "../../core/graph.js";
import type { Stage, StageContext, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { NO_TWINS } from "../obstacles.js";
import { rotateCounts } from "../rotation.js";
import { resolveClashes } from "../seating/clash-search.js";
import { MAX_SEATING_CELLS, Seating } from "../seating/seating.js";
import { CountSearch } from "./count-search.js";
import { groupAlike, toleranceFor } from "./kinds.js";
import { type Quotient, quotientOf } from "./quotient.js";
import { withoutStrays } from "./strays.js";
import type { Transport } from "./transport.js";
import { TreeRecord } from "./tree-record.js";

/** The kinds are far fewer than the vertices that the other searches branch on. */
const PEAK_PRIORITY = 4;
/** Times the square of the mean size of a kind: where few vertices have twins, the other searches do as well. */
const PATIENCE = 10_000;
const MOST_PATIENCE = 2_000_000;
const STEPS_PER_UNIT = 100;

/** The kinds of the graph itself or, where it is not exact, of the graph without its stray edges. */
interface Model extends Quotient {
  readonly isExact: boolean;
}

export const twins: Stage = {
  name: "twins",
  summary: "Searches over how many classes hold which kinds of vertices with equal neighbourhoods",
  *run(context) {
    const { graph, statistics } = context;
    const models = yield* modelsOf(graph);
    if (models.length === 0) return { skipped: NO_TWINS };
    statistics.kinds = models[0].kinds.length;
    statistics.types = models[0].types.length;
    const patience = Math.min(PATIENCE * (graph.vertexCount / statistics.kinds) ** 2, MOST_PATIENCE);
    return yield* rotateCounts(context, { peak: PEAK_PRIORITY, patience }, function* (k, budget) {
      for (const model of models) {
        const isWanted = (spent: number): boolean => spent < budget / models.length && context.known.isOpen(k);
        yield* supervise(decide(context, model, k), isWanted);
      }
    });
  },
};

/** The coarser first. */
function* modelsOf(graph: Graph): Work<Model[]> {
  const groups = groupAlike(graph, toleranceFor(graph));
  const pattern = groups && (yield* withoutStrays(graph, groups));
  const models: Model[] = [];
  for (const source of pattern && pattern.edgeCount < graph.edgeCount ? [pattern, graph] : [graph]) {
    const kinds = groupAlike(source, 0);
    yield graph.edgeCount / STEPS_PER_UNIT;
    const quotient = kinds && (yield* quotientOf(source, kinds));
    if (quotient) models.push({ ...quotient, isExact: source === graph });
  }
  return models.length === 2 && models[0].kinds.length >= models[1].kinds.length ? models.slice(1) : models;
}

function* decide(context: StageContext, model: Model, k: number): Work {
  const { graph, random } = context;
  yield (model.kinds.length * model.types.length) / 10;
  const record = new TreeRecord(model, context.certify);
  const transport = yield* new CountSearch(model, k, random, record).run();
  if (!transport) return context.ruleOut(k, k, record.evidence());
  if (model.isExact) return context.reportColoring(dealOut(model, transport, k));
  if (graph.vertexCount * k > MAX_SEATING_CELLS) return;

  const seating = new Seating(graph, k, random.shuffle(model.kinds.flat()));
  const typeOfClass = transport.used.flatMap((type) =>
    Array<number[]>(transport.classCounts[type]).fill(model.types[type]),
  );
  for (const [color, type] of typeOfClass.entries()) {
    model.kinds.forEach((members, kind) => type.includes(kind) || members.forEach((v) => seating.ban(v, color)));
    yield graph.vertexCount / STEPS_PER_UNIT;
  }
  const coloring = yield* resolveClashes(seating);
  if (coloring) context.reportColoring(coloring);
}

/** Deals the vertices of a type to its classes in turn, kind by kind, which evens the sizes and parts each clique. */
function dealOut({ vertexCount, kinds }: Quotient, { used, amounts, classCounts }: Transport, k: number): Coloring {
  const colorOf = new Int32Array(vertexCount);
  const dealtOfKind = new Int32Array(kinds.length);
  let firstColor = 0;
  for (const [index, type] of used.entries()) {
    let dealt = 0;
    for (const [kind, members] of kinds.entries()) {
      for (let left = amounts[index][kind]; left > 0; left--) {
        colorOf[members[dealtOfKind[kind]++]] = firstColor + (dealt++ % classCounts[type]);
      }
    }
    firstColor += classCounts[type];
  }
  return { colorCount: k, colorOf };
}
