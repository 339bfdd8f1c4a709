import { classSizes } from "../../core/coloring.js";
import { fading, handiness, STALLED } from "../../core/priority.js";
import { listSets, type SetList, sizesInUse } from "../../core/stable-sets/set-list.js";
import { SetSearch } from "../../core/stable-sets/set-search.js";
import { type Stage, type StageContext, type StageEnd, WAIT, type Work } from "../../core/stage.js";
import { withWork } from "../../core/supervise.js";
import { Annealer } from "../annealing/annealer.js";
import { openAtMost } from "../annealing/counts.js";
import { Harvest } from "../annealing/harvest.js";
import { loadKernel } from "../annealing/kernel.js";
import { decimate } from "./decimation.js";

const VERTEX_LIMIT = 4096;
/** Larger stable sets are slow to find even where they are few. */
const LARGEST_CLASS = 8;
/** The list and its messages take about 30 bytes a set. */
const SET_LIMIT = 1_000_000;
/** Colder than the annealing ever is, since a packing is better than what would form again once it had melted. */
const HEAT = 0.007;
const FIRST_RELEASE_PER_VERTEX = 500;
const LONGEST_RELEASE_PER_VERTEX = 3000;
const GROWTH = 2;
/** After a gain the next packing aims this share lower, so that it serves for several counts. */
const STRIDE_SHARE = 0.008;
/** Where the sets can be listed it is ahead of the annealing, whose peak is 4. */
const PEAK_PRIORITY = 8;
/** Another packing can be hoped to mend a misfit up to about this. */
const NEAR_MISFIT = 3;
/** Work for each vertex without a new colouring, after which the priority has halved. */
const PATIENCE_PER_VERTEX = 20_000;

/** Nothing if the sets of the count's sizes are too large or too many. */
function* setsFor({ graph }: StageContext, search: SetSearch, colorCount: number): Work<SetList | undefined> {
  const sizes = sizesInUse(classSizes(graph.vertexCount, colorCount));
  return sizes[0] > LARGEST_CLASS ? undefined : yield* listSets(search, graph.vertexCount, sizes, SET_LIMIT);
}

function* run(context: StageContext): Work<StageEnd> {
  const { graph, known, random, statistics } = context;
  const { vertexCount } = graph;
  if (vertexCount > VERTEX_LIMIT) return { skipped: `it takes graphs of up to ${VERTEX_LIMIT} vertices` };
  const search = new SetSearch(graph);
  let annealer: Annealer | undefined;
  statistics.packings = 0;
  for (let length = FIRST_RELEASE_PER_VERTEX * vertexCount, fruitlessWork = 0; ;) {
    const ceiling = known.highestOpen;
    const count = openAtMost(context, ceiling - (fruitlessWork > 0 ? 0 : Math.round(STRIDE_SHARE * ceiling)));
    const list = yield* setsFor(context, search, count);
    if (!list) {
      const { smallSize } = classSizes(vertexCount, count);
      while (classSizes(vertexCount, known.highestOpen).smallSize <= smallSize) yield WAIT;
      continue;
    }
    if (!annealer) context.priority = PEAK_PRIORITY;
    annealer ??= new Annealer(graph, yield* loadKernel(graph, random), random);
    const packing = yield* decimate(list, vertexCount, count, random);
    const [misfit, work] = yield* withWork(new Harvest(context, annealer, packing, HEAT).reap(length));
    statistics.packings++;
    statistics.lastMisfit = misfit;
    fruitlessWork = known.highestOpen < ceiling ? 0 : fruitlessWork + work;
    length = Math.min(length * GROWTH, LONGEST_RELEASE_PER_VERTEX * vertexCount);
    const promise = handiness(misfit, NEAR_MISFIT, 3) * fading(fruitlessWork, PATIENCE_PER_VERTEX * vertexCount);
    context.priority = Math.max(PEAK_PRIORITY * promise, STALLED);
  }
}

export const setPacking: Stage = {
  name: "set-packing",
  summary: "Packs listed stable sets by belief propagation, and anneals the rest",
  run,
};
