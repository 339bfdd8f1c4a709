import type { Coloring } from "../../core/coloring.js";
import { byFallingDegree } from "../../core/degree-order.js";
import type { Stage } from "../../core/stage.js";
import { obstacles } from "../obstacles.js";
import { ComplementMatching } from "./complement-matching.js";

/** It is sure to end, and settles every count that it applies to. */
const PRIORITY = 2;

export const matching: Stage = {
  name: "matching",
  summary: "Decides the counts with classes of one or two vertices by a matching of the complement",
  *run(context) {
    const { graph, known, statistics } = context;
    const n = graph.vertexCount;
    const skipped = obstacles.matching(graph, known);
    if (skipped) return { skipped };
    context.priority = PRIORITY;
    const found = new ComplementMatching(graph);
    yield* found.maximize(byFallingDegree(graph));
    const pairs = found.mate.filter((mate) => mate >= 0).length / 2;
    statistics.pairs = pairs;
    context.reportClique(found.clique);
    context.ruleOut(pairs + 1, n - pairs - 1, { kind: "matching", vertices: found.barrier });
    return context.reportColoring(pairUp(found.mate, Math.max(n - pairs, known.goal.from)));
  },
};

/** Uses as many of the pairs as leave `colorCount` classes. */
function pairUp(mate: Int32Array, colorCount: number): Coloring {
  const colorOf = new Int32Array(mate.length);
  for (let v = 0, pairsLeft = mate.length - colorCount, color = 0; v < mate.length; v++) {
    colorOf[v] = mate[v] >= 0 && mate[v] < v && pairsLeft-- > 0 ? colorOf[mate[v]] : color++;
  }
  return { colorCount, colorOf };
}
