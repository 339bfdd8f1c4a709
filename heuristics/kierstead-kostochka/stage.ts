import { maxDegree } from "../../core/graph.js";
import type { Stage, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { rebalance } from "../construction/rebalance.js";
import { smallestClassFirst } from "../construction/smallest-class-first.js";
import { scanWork } from "../construction/vertex-batches.js";
import { repairBalance } from "./repair.js";

/** Sweeps remove imbalance in bulk, where the repair takes a search of the graph for each vertex out of place. */
const SWEEP_PATIENCE = 3;
/** Unlike a search, it is sure to succeed. */
const PRIORITY = 2;

export const kiersteadKostochka: Stage = {
  name: "kierstead-kostochka",
  summary: "the constructive Hajnal-Szemerédi theorem: always succeeds with more colours than the maximum degree",
  *run(context) {
    const { graph, known, random, statistics } = context;
    const guaranteedFrom = maxDegree(graph) + 1;
    // The theorem leaves none of these counts impossible, so the first is open if any is.
    const k = Math.max(guaranteedFrom, known.lowestOpen);
    if (!known.isOpen(k)) return { skipped: `it needs ${guaranteedFrom} colours or more, and no such count is open` };

    context.priority = PRIORITY;
    const counts = Object.assign(statistics, { shifts: 0, soloMoves: 0, soloPairs: 0 });
    function* construct(): Work {
      // In the order given, one side of a K(m,m) could take every colour but one before the other side began.
      const order = random.shuffle(new Int32Array(graph.vertexCount).map((_, v) => v));
      yield scanWork(graph.vertexCount, 0);
      const start = yield* smallestClassFirst(graph, k, order);
      if (!start) throw new Error("a vertex fits no class, though it has fewer neighbours than there are classes");
      const { isEquitable } = yield* rebalance(graph, start, SWEEP_PATIENCE);
      context.reportColoring(isEquitable ? start : yield* repairBalance(graph, start, counts));
    }
    return yield* supervise(construct(), () => known.isOpen(k));
  },
};
