import { ruleOutMissingSizes } from "../../bounds/stable-sets/missing-sizes.js";
import { Pricer } from "../../bounds/stable-sets/pricer.js";
import { MAX_SETS } from "../../bounds/stable-sets/set-list.js";
import { MAX_VERTICES } from "../../bounds/stable-sets/set-source.js";
import { MIN_PRIORITY, supervise } from "../../bounds/stable-sets/supervise.js";
import type { Stage, StageContext, StageEnd, Work } from "../../core/stage.js";
import { evidenceOf } from "../exact-cover/tree-record.js";
import { type Parameters, PriceTree } from "./price-tree.js";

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

/** Settles k, or tells why it cannot. */
function* decide(context: StageContext<Parameters>, tree: PriceTree, k: number): Work<StageEnd> {
  const end = yield* context.parts.decide(tree, k);
  if ("skipped" in end) return end;
  if ("coloring" in end) return context.reportColoring(end.coloring);
  return context.ruleOut(k, k, yield* evidenceOf(context, end.piece, "branch and price over stable sets"));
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
    const tree = new PriceTree(context, pricer);
    while (!known.isSettled) {
      const k = known.lowestOpen;
      const end = yield* supervise(decide(context, tree, k), (spent) => {
        context.priority = priorityOf(context, pricer, spent);
        return known.isOpen(k);
      });
      if (end) return end;
    }
    return undefined;
  },
  *createSearch(context) {
    yield 1;
    return new PriceTree(context, new Pricer(context.graph, context.random));
  },
};
