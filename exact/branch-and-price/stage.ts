import { ruleOutMissingSizes } from "../../bounds/stable-sets/missing-sizes.js";
import { Pricer } from "../../bounds/stable-sets/pricer.js";
import { MAX_SETS } from "../../core/stable-sets/set-list.js";
import { MAX_VERTICES } from "../../core/stable-sets/set-source.js";
import { fading, LEAST_PRIORITY, ORDINARY } from "../../core/priority.js";
import type { Stage, StageContext, StageEnd, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { evidenceOf } from "../exact-cover/tree-record.js";
import { type Parameters, PriceTree } from "./price-tree.js";

/** The priority is ordinary at so many vertices, falls with this power of their number, and never exceeds the peak. */
interface Claim {
  readonly ordinaryVertices: number;
  readonly power: number;
  readonly peak: number;
}

/** Its best chance is the first dive through a list too long for exact cover to be quick. */
const FIRST_DIVE: Claim = { ordinaryVertices: 320, power: 4, peak: ORDINARY };
/** A whole tree, with an LP at each node, ends only on a small graph. */
const WHOLE_TREE: Claim = { ordinaryVertices: 70, power: 2, peak: 0.3 };
/** The work on one count that halves the priority. */
const PATIENCE = 5_000_000;

function priorityOf(
  { graph, parameters, statistics }: StageContext<Parameters>,
  pricer: Pricer,
  spent: number,
): number {
  const isPromising = statistics.discrepancies === 0 && (pricer.listedCount ?? 0) > parameters.maxSurvivors;
  const { ordinaryVertices, power, peak } = isPromising ? FIRST_DIVE : WHOLE_TREE;
  const fresh = Math.min(peak, (ordinaryVertices / graph.vertexCount) ** power);
  return Math.max(LEAST_PRIORITY, fresh * fading(spent, PATIENCE));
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
