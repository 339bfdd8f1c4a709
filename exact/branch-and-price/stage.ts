import { Master } from "../../bounds/stable-sets/master.js";
import { ruleOutMissingSizes } from "../../bounds/stable-sets/missing-sizes.js";
import { Pricer } from "../../bounds/stable-sets/pricer.js";
import { MAX_SETS, sizesInUse } from "../../bounds/stable-sets/set-list.js";
import { MAX_VERTICES } from "../../bounds/stable-sets/set-source.js";
import { MIN_PRIORITY, supervise } from "../../bounds/stable-sets/supervise.js";
import { classSizes } from "../../core/coloring.js";
import type { Stage, StageContext, Work } from "../../core/stage.js";
import { coloringOf } from "../exact-cover/cover-search.js";
import { TreeRecord } from "../exact-cover/tree-record.js";
import { type Outcome, Tree } from "./tree.js";

interface Parameters {
  maxSets: number;
  maxSurvivors: number;
}

/** Its best chance is the first dive through a list too long for exact cover to be quick. */
function priorityOf(
  { graph, parameters, statistics }: StageContext<Parameters>,
  pricer: Pricer,
  spent: number,
): number {
  const n = graph.vertexCount;
  const isPromising = statistics.discrepancies === 0 && (pricer.listedCount ?? 0) > parameters.maxSurvivors;
  const fresh = isPromising ? Math.min(1, (320 / n) ** 4) : Math.min(0.3, (70 / n) ** 2);
  return Math.max(MIN_PRIORITY, fresh / (1 + spent / 5e6));
}

/** Dives first, then searches again with ever more discrepancies until a pass is cut nowhere. */
function* decide(context: StageContext<Parameters>, pricer: Pricer, colorCount: number): Work<Outcome> {
  const { graph, parameters, statistics } = context;
  const { vertexCount } = graph;
  const sizes = sizesInUse(classSizes(vertexCount, colorCount));
  yield* pricer.prepare(sizes, parameters.maxSets);
  const record = new TreeRecord(vertexCount, context.certify);
  const master = new Master(context.lp, vertexCount, sizes[0]);
  try {
    const tree = new Tree(
      master,
      pricer,
      { vertexCount, colorCount, maxSurvivors: parameters.maxSurvivors },
      statistics,
      record,
    );
    let outcome: Outcome = "cut";
    for (let discrepancies = 0; outcome === "cut"; discrepancies = 2 * discrepancies + 1) {
      statistics.discrepancies = discrepancies;
      outcome = yield* tree.search(discrepancies);
    }
    if (outcome === "found") context.reportColoring(coloringOf(tree.classes, vertexCount));
    if (outcome === "refuted") {
      context.ruleOut(colorCount, colorCount, yield* record.evidence("branch and price over stable sets"));
    }
    return outcome;
  } finally {
    master.dispose();
  }
}

export const branchAndPrice: Stage<Parameters> = {
  name: "branch-and-price",
  summary: "dives and branches on stable sets, guided and pruned by the stable-set LP",
  usesLp: true,
  parameters: {
    maxSets: MAX_SETS,
    maxSurvivors: {
      description: "the most stable sets with which a node goes to exact cover",
      default: 30_000,
      min: 0,
      max: 2_000_000,
    },
  },
  *run(context) {
    const { graph, known } = context;
    const n = graph.vertexCount;
    if (n > MAX_VERTICES) return { skipped: `the graph has more than ${MAX_VERTICES} vertices` };
    const pricer = new Pricer(graph, context.random);
    context.priority = priorityOf(context, pricer, 0);
    yield* ruleOutMissingSizes(context, pricer.source);
    while (!known.isSettled) {
      const k = known.lowestOpen;
      if (!Master.fits(context.lp, n, Math.ceil(n / k))) return { skipped: "the model is too large for the LP solver" };
      const outcome = yield* supervise(decide(context, pricer, k), (spent) => {
        context.priority = priorityOf(context, pricer, spent);
        return known.isOpen(k);
      });
      if (outcome === "stuck") return { skipped: "the LP solver gave no usable solution" };
    }
    return undefined;
  },
};
