import { largestSizes, LINEARIZATIONS } from "../../bounds/models/linearizations.js";
import { cliqueLedModel, sizeObjection } from "../../bounds/representatives-lp/relaxation.js";
import { handiness, LONG_SHOT } from "../../core/priority.js";
import type { Stage } from "../../core/stage.js";
import { BranchAndCut } from "./search.js";

const MAX_COLUMNS = 30_000;
/** It is there for comparison: the other exact searches are quicker. */
const PEAK_PRIORITY = 0.3;
/** Each node of a larger model takes longer, in proportion. */
const HANDY_COLUMNS = 1000;

export const branchAndCut: Stage<{ formulation: keyof typeof LINEARIZATIONS }> = {
  name: "branch-and-cut",
  summary: "branch-and-cut on the representatives model, with clique and odd-hole cuts",
  usesLp: true,
  parameters: {
    formulation: { description: "how equity is made linear", default: "lf1", choices: Object.keys(LINEARIZATIONS) },
  },

  *run(context) {
    const { graph, known, parameters } = context;
    const skipped = sizeObjection(graph, context.lp, MAX_COLUMNS);
    if (skipped) return { skipped };
    const model = yield* cliqueLedModel(graph, known.clique);
    context.priority = Math.max(LONG_SHOT, PEAK_PRIORITY * handiness(model.memberOf.length, HANDY_COLUMNS));
    const counts = { from: known.lowestOpen, to: known.highestOpen };
    const equity = LINEARIZATIONS[parameters.formulation](model, largestSizes(graph.vertexCount, counts));
    context.statistics.columns = model.memberOf.length + equity.columns.length;
    const search = new BranchAndCut(context, model, equity);
    try {
      return yield* search.run(counts);
    } finally {
      search.dispose();
    }
  },
};
