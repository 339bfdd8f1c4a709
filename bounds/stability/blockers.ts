import { fading, LONG_SHOT } from "../../core/priority.js";
import type { StageContext, Work } from "../../core/stage.js";
import type { SubgraphSearch } from "../clique-search/subgraph-search.js";
import { unitWeightsOn } from "../stable-sets/certificate.js";
import { greedyStableSet } from "./greedy-stable-set.js";

/** A last resort, which few graphs yield to. */
const PEAK_PRIORITY = 0.3;
/** The priority halves after this much work. Few blockers mostly show themselves at once or not at all. */
const PATIENCE = 50_000;

/**
 * Shows that too few of the largest classes fit side by side. If every stable set of more than `room` vertices holds
 * one of a few blockers, a class has at most `room` other vertices, and all the others must fit in k such classes.
 * Each set that is found gives up its vertex of least degree as a blocker. Tells whether a count was ruled out.
 */
export function* refuteByBlockers(context: StageContext, order: Int32Array, search: SubgraphSearch): Work<boolean> {
  const { graph, known } = context;
  const n = graph.vertexCount;
  const room = Math.ceil(n / known.lowestOpen) - 1;
  const others = Array.from(order.toReversed());
  let spent = 0;
  const account = (work: number): number => {
    context.priority = Math.max(LONG_SHOT, PEAK_PRIORITY * fading((spent += work), PATIENCE));
    return work;
  };
  // A colouring with no more colours than that has enough classes of this size.
  const isHopeful = (): boolean => others.length > room * known.lowestOpen && known.best!.colorCount > known.lowestOpen;

  while (isHopeful()) {
    let set = greedyStableSet(graph, others);
    yield account(2 + n / 50 + (set.length * graph.edgeCount) / n / 250);
    if (set.length <= room) {
      const steps = search.find("stable set", others, room + 1);
      let step = steps.next();
      for (; !step.done; step = steps.next()) {
        yield account(step.value);
        if (!isHopeful()) return false;
      }
      if (!step.value) {
        context.ruleOut(1, Math.ceil(others.length / room) - 1, unitWeightsOn(others));
        return true;
      }
      set = step.value;
    }
    const members = new Set(set);
    others.splice(
      others.findIndex((v) => members.has(v)),
      1,
    );
  }
  return false;
}
