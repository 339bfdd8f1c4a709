import { byFallingDegree } from "../../core/degree-order.js";
import { fading, LEAST_PRIORITY } from "../../core/priority.js";
import type { Stage, StageContext, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { largeCliques } from "./large-cliques.js";
import { LEAST_CLIQUE_SHARE } from "./least-share.js";
import { bestCover, colorsNeeded, membershipsOf } from "./peeling.js";

const MOST_TIMES = 32;
/** The priority halves after the work of reading the graph a few times. */
const PATIENCE_PER_EDGE = 0.3;

export const cliqueCover: Stage = {
  name: "clique-cover",
  summary: "Caps the classes by cliques that cover each vertex several times",
  *run(context) {
    const patience = 1 + PATIENCE_PER_EDGE * context.graph.edgeCount;
    yield* supervise(refuteByCovers(context), (spent) => {
      context.priority = Math.max(LEAST_PRIORITY, fading(spent, patience, 2));
      return true;
    });
  },
};

function* refuteByCovers(context: StageContext): Work {
  const { graph, known, statistics } = context;
  const cliques = yield* largeCliques(graph, byFallingDegree(graph), Math.ceil(LEAST_CLIQUE_SHARE * known.lowestOpen));
  statistics.cliques = cliques.length;
  const memberships = membershipsOf(cliques);
  for (let times = 2; times <= Math.min(cliques.length, MOST_TIMES); times++) {
    const cover = yield* bestCover(cliques, memberships, times, known.lowestOpen);
    if (cover) context.ruleOut(1, colorsNeeded(cover.vertices.length, cover.cliques.length, times) - 1, cover);
  }
}
