import { classSizes } from "../core/coloring.js";
import type { ColorRange } from "../core/knowledge.js";
import { fading, handiness, LEAST_PRIORITY } from "../core/priority.js";
import type { Stage, StageContext, Work } from "../core/stage.js";
import { supervise } from "../core/supervise.js";
import { certificateOf } from "./stable-sets/certificate.js";
import { generateColumns, outweighs } from "./stable-sets/column-generation.js";
import { Master } from "./stable-sets/master.js";
import { ruleOutMissingSizes } from "./stable-sets/missing-sizes.js";
import { Pricer } from "./stable-sets/pricer.js";
import { MAX_SETS, sizesInUse } from "../core/stable-sets/set-list.js";
import { MAX_VERTICES } from "../core/stable-sets/set-source.js";

/** The LP has a row for each vertex, so beyond this many its iterations slow with the square. */
const HANDY_VERTICES = 300;
/** The work that halves the priority. A listed LP is sure to end; column generation that has not ended soon seldom does. */
const PATIENCE = { listed: 10_000_000, generated: 1_000_000 };

interface Parameters {
  maxSets: number;
}

/** The counts that share one LP with k, because their classes have the same two sizes. */
interface Band extends ColorRange {
  readonly sizes: number[];
}

function bandAround(context: StageContext<Parameters>, k: number): Band {
  const { graph, known } = context;
  const n = graph.vertexCount;
  const smallSize = Math.floor(n / k);
  const from = Math.max(Math.floor(n / (smallSize + 1)) + 1, known.lowestOpen);
  const to = Math.min(Math.floor(n / smallSize), known.highestOpen);
  return { from, to, sizes: from === to ? sizesInUse(classSizes(n, to)) : [smallSize + 1, smallSize] };
}

/** Weights that refute one count refute every smaller one. */
function* refuteBand(context: StageContext<Parameters>, pricer: Pricer, { from, to, sizes }: Band): Work {
  const { graph, statistics } = context;
  const n = graph.vertexCount;
  statistics.listedSets = pricer.listedCount ?? 0;
  if (pricer.listedCount === 0) return context.ruleOut(1, to, certificateOf(new Float64Array(n)));
  const master = new Master(context.lp, n, sizes[0]);
  try {
    const problem = { sizes, classCount: to, isOpen: () => true, allows: () => true };
    const { bound } = yield* generateColumns(master, pricer, problem, new Float64Array(n).fill(1 / sizes[0]), from);
    if (!bound) return;
    statistics.fractionalBound = bound.total / bound.ceiling;
    let k = to;
    while (k >= from && !outweighs(bound, k)) k--;
    if (k >= from) context.ruleOut(1, k, certificateOf(bound.weights));
  } finally {
    statistics.iterations = (statistics.iterations ?? 0) + master.iterations;
    statistics.columns = master.columnCount;
    statistics.rows = n;
    master.dispose();
  }
}

/**
 * The LP refutes all counts up to some point and none after it. While the sets can be listed, the lowest band is the
 * cheapest. Where they must be generated, smaller sets are easier to price, so it bisects, starting at the top.
 */
function* raiseBound(context: StageContext<Parameters>): Work {
  const { graph, known, parameters } = context;
  const pricer = new Pricer(graph, context.random);
  yield* ruleOutMissingSizes(context, pricer.source);
  let firstBeyondReach = Infinity;
  let isListing = true;
  while (!known.isSettled && known.lowestOpen < firstBeyondReach) {
    const middle = Math.min(Math.floor((known.lowestOpen + firstBeyondReach - 1) / 2), known.highestOpen);
    const band = bandAround(context, isListing ? known.lowestOpen : middle);
    const isWanted = (): boolean => known.lowestOpen <= band.to && known.highestOpen >= band.from;
    if (isListing) {
      yield* supervise(pricer.prepare(band.sizes, parameters.maxSets), isWanted);
      if (!isWanted()) continue;
      isListing = pricer.listedCount !== undefined;
      if (!isListing) continue;
    }
    yield* supervise(refuteBand(context, pricer, band), isWanted);
    if (isWanted()) firstBeyondReach = band.from;
  }
}

export const stableSetLp: Stage<Parameters> = {
  name: "stable-set-lp",
  summary: "the LP that partitions the vertices into stable sets of the two class sizes",
  usesLp: true,
  parameters: { maxSets: MAX_SETS },
  *run(context) {
    const { graph, known } = context;
    const n = graph.vertexCount;
    if (n > MAX_VERTICES) return { skipped: `the graph has more than ${MAX_VERTICES} vertices` };
    if (!Master.fits(context.lp, n, Math.min(Math.floor(n / known.lowestOpen) + 1, n))) {
      return { skipped: "the model is too large for the LP solver" };
    }
    return yield* supervise(raiseBound(context), (spent) => {
      const patience = context.statistics.listedSets > 0 ? PATIENCE.listed : PATIENCE.generated;
      context.priority = Math.max(LEAST_PRIORITY, handiness(n, HANDY_VERTICES, 2) * fading(spent, patience));
      return true;
    });
  },
};
