import { fading } from "../../core/priority.js";
import { type Stage, type StageContext, WAIT, type Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { SubgraphSearch } from "../clique-search/subgraph-search.js";
import { lastTrue } from "../last-true.js";
import { PEAK_PRIORITY, pursue } from "../pursue.js";
import { certificateOf } from "../stable-sets/certificate.js";
import { SetList } from "../../core/stable-sets/set-list.js";
import { Ascent, type Family } from "./ascent.js";

const MAX_VERTICES = 4096;
/** Larger stable sets can be neither listed nor shown to be missing, on a graph that needs this stage. */
const MAX_CLASS_SIZE = 32;
/** The most members of all the sets of one size together. */
const MAX_ENTRIES = 12e6;
/** One lucky path can make the forecast of their number many times too high. */
const FORECAST_SLACK = 100;
/** Where listing takes longer the sets are rare, and `stability` mostly gets there with a part of the same search. */
const LONG_LISTING = 4e6;
const LONG_LISTING_PRIORITY = 0.2;
/** Each refutation is a step of the proof, so counts are gathered for this many steps of the ascent. */
const STEPS_PER_REPORT = 16;
/** Several times what the ascent usually takes, and the steps after which it is given up. */
const USUAL_WORK = 1e6;
const MAX_STEPS = 20_000;
/** An LP whose optimum may be so little above a count is taken to allow it. */
const TOLERANCE = 0.002;

/** The largest count that needs a class of `size` vertices. */
const lastNeeding = (vertexCount: number, size: number): number => Math.ceil(vertexCount / (size - 1)) - 1;

/** Every stable set of a size, or nothing if they are too many or no longer wanted: part of a list proves nothing. */
function* listAll(context: StageContext, search: SubgraphSearch, size: number, last: number): Work<Family | undefined> {
  const vertices = Array.from({ length: context.graph.vertexCount }, (_, v) => v);
  const [forecast] = yield* search.forecast("stable set", vertices, [size], context.random);
  if (forecast.setCount * size > FORECAST_SLACK * MAX_ENTRIES) return undefined;
  const list = new SetList();
  const members = new Uint16Array(size);
  const listing = search.visit("stable set", vertices, size, (set) => {
    members.set(set);
    list.add(members);
    return list.count * size <= MAX_ENTRIES;
  });
  const isLong = forecast.work > LONG_LISTING;
  if (isLong) context.priority = LONG_LISTING_PRIORITY;
  if (!(yield* isLong ? listing : pursue(context, listing, last, forecast.work))) return undefined;
  context.statistics.listedSets = (context.statistics.listedSets ?? 0) + list.count;
  return { size, members: list.membersOf(size) };
}

/** Reports what the weights refute, until the LP seems to allow the lowest open count. */
function* ascend(context: StageContext, large: Family, small: Family | undefined): Work {
  const { graph, known, random, statistics } = context;
  const n = graph.vertexCount;
  const ascent = new Ascent(n, large, small, random);
  let spent = 0;
  for (let steps = 0; steps < MAX_STEPS && ascent.ceiling > known.lowestOpen + TOLERANCE; steps += STEPS_PER_REPORT) {
    context.priority = PEAK_PRIORITY * fading(spent, USUAL_WORK, 2);
    for (let i = 0; i < STEPS_PER_REPORT; i++) {
      for (const work of ascent.advance()) {
        spent += work;
        yield work;
      }
    }
    statistics.steps = (statistics.steps ?? 0) + STEPS_PER_REPORT;
    const weighing = yield* ascent.weigh();
    const total = weighing.weights.reduce((sum, weight) => sum + weight, 0);
    const isRefuted = (k: number): boolean => {
      const largeCount = n - k * (large.size - 1);
      const smallCount = k - largeCount;
      return largeCount * weighing.large + (smallCount > 0 ? smallCount * weighing.small : 0) < total;
    };
    const last = lastNeeding(n, large.size);
    if (known.lowestOpen > last || !isRefuted(known.lowestOpen)) continue;
    context.ruleOut(1, lastTrue(known.lowestOpen, last, isRefuted), certificateOf(weighing.weights));
  }
}

/** Works on the counts whose largest classes have `size` vertices. The large sets are fewer, and often enough. */
function* refuteBand(context: StageContext, search: SubgraphSearch, size: number): Work {
  const n = context.graph.vertexCount;
  const last = lastNeeding(n, size);
  const large = yield* listAll(context, search, size, last);
  if (!large) return;
  if (large.members.length === 0) return context.ruleOut(1, last, certificateOf(new Float64Array(n)));
  yield* ascend(context, large, undefined);
  const small = yield* listAll(context, search, size - 1, context.known.lowestOpen);
  if (small) yield* ascend(context, large, small);
}

export const setWeights: Stage = {
  name: "set-weights",
  summary: "Lists the stable sets of the class sizes, and weighs the vertices against them without an LP solver",
  *run(context) {
    const { graph, known } = context;
    const n = graph.vertexCount;
    if (n > MAX_VERTICES) return { skipped: `the graph has more than ${MAX_VERTICES} vertices` };
    while (n > MAX_CLASS_SIZE * known.lowestOpen) yield WAIT;
    const search = new SubgraphSearch(graph, n);
    for (let size = Math.ceil(n / known.lowestOpen); size > 1; size = Math.ceil(n / known.lowestOpen)) {
      const isInBand = (): boolean => known.lowestOpen <= lastNeeding(n, size);
      yield* supervise(refuteBand(context, search, size), isInBand);
      // An LP that allows a count allows all larger ones, and smaller sets are more numerous still.
      if (isInBand()) break;
    }
    return undefined;
  },
};
