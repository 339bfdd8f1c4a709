import { classSizes } from "../../core/coloring.js";
import { byFallingDegree } from "../../core/degree-order.js";
import { degree, maxDegree } from "../../core/graph.js";
import { fading, LONG_SHOT } from "../../core/priority.js";
import type { Stage, StageContext, Work } from "../../core/stage.js";
import { SubgraphSearch } from "../clique-search/subgraph-search.js";
import { lastTrue } from "../last-true.js";
import { unitWeightsOn } from "../stable-sets/certificate.js";
import { refuteByBlockers } from "./blockers.js";
import { greedyStableSet } from "./greedy-stable-set.js";
import { leap } from "./leap.js";
import { Membership } from "./membership.js";

/** Only vertices with at most this many non-neighbours are tested. */
const MAX_PARTNERS = 2048;
/** One exclusion at the small class size settles a count, so that size goes first until this many searches fail. */
const SMALL_SIZE_TRIES = 3;
/** Below this much work for each size, climbing one size at a time is quicker than planning a leap. */
const LEAP_WORK = 10_000;
/** Until vertices are being excluded the stage is a gamble, whose priority halves after this much work. */
const GAMBLE_PATIENCE = 100_000;
/** With bounds this close, one count more may lead to the end of the run, and is worth far more than elsewhere. */
const NARROW_GAP = 2;
/** The priority of a count that is nearly refuted, and the remaining work that halves it. */
const IN_NARROW_GAP = { peak: 4, affordable: 30_000_000 };
const IN_WIDE_GAP = { peak: 0.3, affordable: 2_000_000 };

export const stability: Stage = {
  name: "stability",
  summary: "Shows that too few vertices lie in stable sets as large as the classes must be",
  *run(context) {
    const { graph, known } = context;
    const partnerCount = (v: number): number => graph.vertexCount - 1 - degree(graph, v);
    if (graph.vertexCount - 1 - maxDegree(graph) > MAX_PARTNERS) {
      return { skipped: `every vertex has more than ${MAX_PARTNERS} non-neighbours` };
    }
    const order = byFallingDegree(graph);
    const search = new SubgraphSearch(graph, Math.min(graph.vertexCount, MAX_PARTNERS));
    const create = (size: number): Membership => {
      const membership = new Membership(graph, order, size);
      for (const v of order) if (partnerCount(v) > MAX_PARTNERS) membership.admit(v);
      return membership;
    };

    let hasLeapt = false;
    for (let sizes: Membership[] = []; ;) {
      const k = known.lowestOpen;
      const { smallSize } = classSizes(graph.vertexCount, k);
      sizes = [smallSize, smallSize + 1].map((size) => sizes.find((kept) => kept.size === size) ?? create(size));
      for (const membership of sizes) membership.admitLargeClasses(known.best);
      const hopeful = sizes.filter((membership) => membership.mayRefute(k));
      if (hopeful.length === 0) {
        const hasGained = graph.vertexCount <= MAX_PARTNERS && (yield* refuteByBlockers(context, order, search));
        // More colours ask less of every size, so nothing is left to gain later either.
        if (!hasGained) return undefined;
        yield 1;
        continue;
      }
      const membership = hopeful[0].setbacks < SMALL_SIZE_TRIES ? hopeful[0] : hopeful.at(-1)!;
      if (membership.shortfall(k) > 0) yield* decideNextVertex(context, membership, search);
      reportShortage(context, membership);
      yield 2 + graph.vertexCount / 30;
      if (hasLeapt || membership.size > smallSize || membership.workPerExclusion < LEAP_WORK) continue;
      hasLeapt = true;
      yield* leap(context, search, membership.excluded[0]);
      yield 1;
    }
  },
};

function* decideNextVertex(context: StageContext, membership: Membership, search: SubgraphSearch): Work {
  const { graph, known, statistics } = context;
  const v = membership.nextUndecided();
  const partners = membership.partnersOf(v);
  const undecidedFirst = partners.toSorted((a, b) => +membership.isUndecided(b) - +membership.isUndecided(a));
  let others: number[] | undefined = greedyStableSet(graph, undecidedFirst);
  yield partners.length / 20 + (others.length * graph.edgeCount) / graph.vertexCount / 250;
  if (others.length < membership.size - 1) {
    statistics.searches = (statistics.searches ?? 0) + 1;
    const steps = search.find("stable set", partners, membership.size - 1);
    let work = 0;
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      work += step.value;
      membership.work += step.value;
      context.priority = priorityOf(context, membership, work);
      yield step.value;
      membership.admitLargeClasses(known.best);
      if (!membership.isUndecided(v) || !membership.mayRefute(known.lowestOpen)) return;
    }
    others = step.value;
    if (others) membership.setbacks++;
    else
      membership.workPerExclusion += (work - membership.workPerExclusion) / Math.min(membership.excludedCount + 1, 8);
  }
  if (others) for (const u of [v, ...others]) membership.admit(u);
  else membership.exclude(v);
}

/** Once vertices are being excluded, their cost foretells the work to the next bound. */
function priorityOf({ known }: StageContext, membership: Membership, currentWork: number): number {
  const k = known.lowestOpen;
  if (membership.excludedCount <= membership.setbacks)
    return Math.max(LONG_SHOT, fading(membership.work, GAMBLE_PATIENCE));
  const remaining = membership.shortfall(k) * Math.max(membership.workPerExclusion, currentWork);
  const { peak, affordable } = known.highestOpen - k <= NARROW_GAP ? IN_NARROW_GAP : IN_WIDE_GAP;
  return Math.max(LONG_SHOT, peak * fading(remaining, affordable, 2));
}

function reportShortage(context: StageContext, membership: Membership): void {
  const { graph, known } = context;
  const isRefuted = (k: number): boolean => membership.shortfall(k) <= 0;
  if (!isRefuted(known.lowestOpen)) return;
  context.ruleOut(1, lastTrue(known.lowestOpen, graph.vertexCount, isRefuted), unitWeightsOn(membership.excluded));
}
