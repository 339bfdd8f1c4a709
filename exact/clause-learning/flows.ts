import { largeCliques } from "../../bounds/clique-cover/large-cliques.js";
import { byFallingDegree } from "../../core/degree-order.js";
import { inducedSubgraph } from "../../core/graph-builder.js";
import type { Weighing } from "../../core/problem.js";
import type { Limits } from "../../core/quota-limits.js";
import type { Work } from "../../core/stage.js";
import type { Placement } from "./placement.js";

/** Items times groups. */
const MAX_TABLE = 40_000;
/** Splitting heavier blocks than this, on average, says too little about where they fit. */
const MAX_MEAN_WEIGHT = 4;
/** Clauses alone soon see that a smaller clique has too few groups. */
const LEAST_CLIQUE = 6;
const MAX_CLIQUE_FLOWS = 16;

/**
 * Has the search check that the blocks could meet the limits if each were split into items of weight 1.
 * It adds nothing where that would be costly or the weights are not positive. Returns the work done.
 */
export function addFlow(
  placement: Placement,
  { blocks, weights }: Pick<Weighing, "blocks" | "weights">,
  { min, max }: Pick<Limits, "min" | "max">,
): number {
  const { k } = placement;
  const { kernel, log } = placement.formula;
  const itemCount = weights.reduce((sum, weight) => sum + (weight > 0 ? weight : Infinity), 0);
  if (itemCount < 3 || itemCount * k > MAX_TABLE || itemCount > MAX_MEAN_WEIGHT * blocks.length) return 1;
  kernel.openFlow(itemCount, k);
  log?.noteFlow([...blocks].flatMap((block, b) => Array<number>(weights[b]).fill(block)));
  for (let group = 0; group < k; group++) {
    kernel.setFlowLimits(group, Math.max(min[group], 0), Math.min(max[group], itemCount));
    let item = 0;
    blocks.forEach((block, b) => {
      for (let part = 0; part < weights[b]; part++) kernel.setFlowLiteral(item++, group, placement.takes(block, group));
    });
  }
  return (itemCount * k) / 40;
}

/** No group has two members of a clique. That is checked for the given one, and for some among the blocks with lists. */
export function* addCliqueFlows(
  placement: Placement,
  domains: ReadonlyMap<number, ArrayLike<number>>,
  given: readonly number[],
): Work {
  const { graph, k } = placement;
  const listed = [...domains.keys()].filter(
    (block) => domains.get(block)!.length < k && placement.groupsOf(block).length > 1,
  );
  const among = inducedSubgraph(graph, listed);
  yield 20 + listed.length / 10 + among.edgeCount / 20;
  const found = yield* largeCliques(among, byFallingDegree(among), LEAST_CLIQUE);
  const spareGroups = (clique: number[]): number =>
    new Set(clique.flatMap((b) => [...placement.groupsOf(b)])).size - clique.length;
  const cliques = found
    .map((members) => members.map((i) => listed[i]))
    .map((clique) => ({ clique, spare: spareGroups(clique) }));
  const tightest = cliques.sort((a, b) => a.spare - b.spare).slice(0, MAX_CLIQUE_FLOWS);
  const limits = { min: new Float64Array(k), max: new Float64Array(k).fill(1) };
  for (const clique of [given, ...tightest.map((tight) => tight.clique)]) {
    placement.formula.log?.noteClique(clique);
    yield addFlow(
      placement,
      { blocks: Int32Array.from(clique), weights: new Float64Array(clique.length).fill(1) },
      limits,
    );
  }
}
