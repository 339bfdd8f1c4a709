import { priorityToReach } from "../../bounds/pursue.js";
import { certificateOf } from "../../bounds/stable-sets/certificate.js";
import { ruleOutMissingSizes } from "../../bounds/stable-sets/missing-sizes.js";
import { MAX_SETS } from "../../core/stable-sets/set-list.js";
import { SetSearch } from "../../core/stable-sets/set-search.js";
import { MAX_VERTICES } from "../../core/stable-sets/set-source.js";
import { fading, handiness, LEAST_PRIORITY, ORDINARY } from "../../core/priority.js";
import { type Stage, type StageContext, WAIT, type Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { CoverTree } from "./cover-tree.js";
import { evidenceOf } from "./tree-record.js";

interface Parameters {
  maxSets: number;
}

/** On small graphs no other exact search is as strong. */
const PEAK_PRIORITY = 3;
/** The priority is ordinary at this size, and falls with the cube, as the tree deepens and its nodes slow. */
const ORDINARY_VERTICES = 320;
/** More sets than this for each vertex widen the tree. */
const HANDY_SETS_PER_VERTEX = 400;
/** The work on one count that halves the priority, and less on a large graph: the search mostly ends soon or never. */
const PATIENCE = 15_000_000;

function priorityOf(vertexCount: number, setCount: number, spent: number): number {
  const bySize = Math.min(PEAK_PRIORITY, (ORDINARY_VERTICES / vertexCount) ** 3);
  const byChoice = handiness(setCount, HANDY_SETS_PER_VERTEX * vertexCount);
  return Math.max(LEAST_PRIORITY, bySize * byChoice * fading(spent, PATIENCE * Math.min(ORDINARY, bySize)));
}

/** Settles k, unless its stable sets are too many to list. */
function* decide(context: StageContext<Parameters>, tree: CoverTree, k: number): Work<"settled" | "too-many-sets"> {
  const end = yield* context.parts.decide(tree, k);
  if ("skipped" in end) return "too-many-sets";
  const weights = tree.rootWeights.get(k);
  if ("coloring" in end) context.reportColoring(end.coloring);
  else if (weights) context.ruleOut(1, k, certificateOf(weights));
  else context.ruleOut(k, k, yield* evidenceOf(context, end.piece, `exact cover by ${tree.setCount(k)} stable sets`));
  return "settled";
}

export const exactCover: Stage<Parameters> = {
  name: "exact-cover",
  summary: "lists the stable sets of the two class sizes and searches for a partition into them",
  parameters: { maxSets: MAX_SETS },
  *run(context) {
    const { graph, known } = context;
    if (graph.vertexCount > MAX_VERTICES) return { skipped: `the graph has more than ${MAX_VERTICES} vertices` };
    const search = new SetSearch(graph);
    context.priority = priorityOf(graph.vertexCount, 0, 0);
    yield* ruleOutMissingSizes(context, search);
    const tree = new CoverTree(context, search);
    while (!known.isSettled) {
      const k = known.lowestOpen;
      const outcome = yield* supervise(decide(context, tree, k), (spent) => {
        context.statistics.sets = tree.setCount(k);
        if (!known.isOpen(k)) return false;
        const remaining = Math.abs((tree.forecasts.get(k) ?? Infinity) - context.parts.headway.work);
        const ordinary = priorityOf(graph.vertexCount, context.statistics.sets, spent);
        context.priority = Math.max(ordinary, priorityToReach(known, k, remaining));
        return true;
      });
      if (outcome === "too-many-sets") while (known.isOpen(k)) yield WAIT;
    }
    return undefined;
  },
  *createSearch(context) {
    yield 1;
    return new CoverTree(context, new SetSearch(context.graph));
  },
};
