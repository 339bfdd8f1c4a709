import { fading, LONG_SHOT } from "../../core/priority.js";
import type { Stage, StageContext, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { encodeColoring } from "../clause-learning/coloring-model.js";
import { MAX_VARIABLES } from "../clause-learning/placement.js";
import { sparseness } from "../clause-learning/priority.js";
import { logFor } from "../clause-learning/proof-log.js";
import { findTower } from "./mycielski.js";
import { Reduction } from "./reduction.js";

/** Of a part that clause learning takes on. */
const MAX_EDGES = 2_000_000;
/** The search for cones recurses once a colour. */
const MAX_TOWER_HEIGHT = 32;
const MAX_TOWER_WIDTH = 256;
/** The work that cones get for one count, before clause learning takes over. */
const CONE_ALLOWANCE = { least: 30_000, perEdge: 2, mostForEdges: 1_000_000 };
/** Where a refutation comes at all it mostly comes soon, and no other stage finds it. */
const PEAK_PRIORITY = 2;
/** The fruitless work that halves the priority: the least, and what is shared among the open counts, which one gets whole. */
const PATIENCE = { least: 5000, shared: 500_000 };

type Outcome = "refuted" | "colorable" | "too large";

export const chromaticCore: Stage = {
  name: "chromatic-core",
  summary: "Rules out counts too small even for an ordinary colouring, by Mycielski cones and clause learning",
  *run(context) {
    const { known } = context;
    context.statistics.conflicts = 0;
    let fruitless = 0;
    // A graph that has an ordinary colouring with k colours has one with more, so that ends the stage.
    const isEnough = (k: number): boolean => (known.best?.colorCount ?? context.graph.vertexCount) <= k;
    while (!known.isSettled && !isEnough(known.lowestOpen)) {
      const { lowestOpen: k, clique } = known;
      const attempt = refute(context, k);
      let step = attempt.next();
      // A larger clique breaks more symmetry, which is worth a fresh start.
      for (; !step.done && known.isOpen(k) && known.clique === clique; step = attempt.next()) {
        fruitless += step.value;
        context.priority = priorityAfter(context, fruitless);
        yield step.value;
        if (isEnough(k)) return undefined;
      }
      if (step.value === "colorable") break;
      if (step.value === "too large") return { skipped: `the core for ${k} colours is too large for clause learning` };
      if (step.value === "refuted") fruitless = 0;
      yield 1;
    }
    return undefined;
  },
};

/** Patience also covers a pass over the edges, and is short on dense graphs, where refutations are rarest. */
function priorityAfter({ graph, known }: StageContext, fruitless: number): number {
  const openCounts = known.highestOpen - known.lowestOpen + 1;
  const patience = PATIENCE.least + (graph.edgeCount + PATIENCE.shared / openCounts) * sparseness(graph);
  return Math.max(LONG_SHOT, PEAK_PRIORITY * fading(fruitless, patience));
}

function* refute(context: StageContext, k: number): Work<Outcome> {
  const { least, perEdge, mostForEdges } = CONE_ALLOWANCE;
  const allowance = k <= 2 ? Infinity : least + Math.min(perEdge * context.graph.edgeCount, mostForEdges);
  const isAffordable = (spent: number): boolean => spent <= allowance;
  if (k <= MAX_TOWER_HEIGHT && (yield* supervise(refuteByCones(context, k), isAffordable))) return "refuted";
  return k <= 2 ? "colorable" : yield* refuteByClauses(context, k);
}

/** Up to two colours the search is complete and linear. Beyond, it widens. */
function* refuteByCones(context: StageContext, k: number): Work<boolean> {
  const { graph } = context;
  if (k > 2 && graph.edgeCount > MAX_EDGES) return false;
  for (let width = 1; width <= (k <= 2 ? 1 : MAX_TOWER_WIDTH); width *= 4) {
    const tower = yield* findTower(graph, k, width);
    if (!tower) continue;
    if (k === 1) context.reportClique(tower.vertices);
    else context.ruleOut(1, k, tower);
    return true;
  }
  return false;
}

function* refuteByClauses(context: StageContext, k: number): Work<Outcome> {
  const { graph, known, statistics } = context;
  const reduction = new Reduction(graph, k);
  yield* graph.edgeCount > MAX_EDGES ? reduction.dropLowDegrees() : reduction.dropDominated();
  let outcome: Outcome = "colorable";
  for (const { vertices, edgeCount } of yield* reduction.components()) {
    if (vertices.length * k > MAX_VARIABLES || edgeCount > MAX_EDGES) {
      outcome = "too large";
      continue;
    }
    statistics.coreVertices = vertices.length;
    const clique = known.clique.map((v) => vertices.indexOf(v)).filter((place) => place >= 0);
    const log = logFor(context, k, vertices);
    const model = yield* encodeColoring({ graph: yield* reduction.partOn(vertices), k, clique, statistics, log });
    if (model === "too large") return model;
    if (model !== "refuted" && (yield* model.placement.formula.isSatisfiable())) continue;
    const description = `clause learning found no ordinary colouring with ${k} colours of ${vertices.length} of the vertices`;
    const certificate = log && (yield* log.certificate());
    context.ruleOut(1, k, certificate ?? { kind: "search", description });
    return "refuted";
  }
  return outcome;
}
