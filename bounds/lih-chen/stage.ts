import { classSizes } from "../../core/coloring.js";
import { byFallingDegree } from "../../core/degree-order.js";
import { fading, STALLED } from "../../core/priority.js";
import type { Stage, StageContext, Work } from "../../core/stage.js";
import { withWork } from "../../core/supervise.js";
import { lastTrue } from "../last-true.js";
import { Rivals } from "./rivals.js";

/** The work without a gain after which each part gives up. Vertices of lower degree seldom do better. */
const SINGLE_PATIENCE = 15_000;
const CLIQUE_PATIENCE = 300_000;
/** The first vertex is cheap to try and the likeliest to gain. */
const FIRST_PRIORITY = 3;
const LATER_PRIORITY = 2;
/** The work without a gain that halves the priority. */
const HALVING_WORK = 40_000;

export const lihChen: Stage = {
  name: "lih-chen",
  summary: "Caps the classes of a vertex or a clique by partitioning the non-neighbours into cliques",
  *run(context) {
    const { graph } = context;
    context.priority = FIRST_PRIORITY;
    context.statistics.refutations = 0;
    const order = byFallingDegree(graph);
    const rivals = new Rivals(graph, order);
    yield graph.vertexCount / 30;
    yield* whileGaining(context, singleHeads(context, rivals, order), SINGLE_PATIENCE);
    yield* whileGaining(context, growingCliques(context, rivals, order), CLIQUE_PATIENCE);
  },
};

/** Patience runs out only between attempts, since on a huge graph the first alone may exceed it. */
function* whileGaining(context: StageContext, attempts: Iterable<Work>, patience: number): Work {
  const { statistics } = context;
  let fruitless = 0;
  for (const attempt of attempts) {
    const gains = statistics.refutations;
    const [, work] = yield* withWork(attempt);
    fruitless = statistics.refutations > gains ? 0 : fruitless + work;
    if (fruitless > patience) return;
    context.priority = Math.max(STALLED, LATER_PRIORITY * fading(fruitless, HALVING_WORK, 2));
  }
}

function* singleHeads(context: StageContext, rivals: Rivals, order: Int32Array): Iterable<Work> {
  for (const v of order) {
    rivals.startWith(v);
    yield tryToRefute(context, rivals);
  }
}

/** The best clique is seldom a largest one, so every step of growing one is tried. */
function* growingCliques(context: StageContext, rivals: Rivals, order: Int32Array): Iterable<Work> {
  function* growAndTry(): Work {
    yield* rivals.addHead();
    yield* tryToRefute(context, rivals);
  }
  for (const v of order) {
    rivals.startWith(v);
    while (rivals.canGrow) yield growAndTry();
  }
}

function* tryToRefute(context: StageContext, rivals: Rivals): Work {
  const { graph, known, statistics } = context;
  const { heads } = rivals;
  const demand = (k: number): number => {
    const { smallSize, smallCount } = classSizes(graph.vertexCount, k);
    return heads.length * smallSize + Math.max(0, heads.length - smallCount);
  };
  const supply = yield* rivals.supply(demand(known.lowestOpen));
  if (supply >= demand(known.lowestOpen)) return;
  const last = lastTrue(known.lowestOpen, graph.vertexCount, (k) => supply < demand(k));
  statistics.refutations++;
  if (heads.length > 1) context.ruleOut(1, last, { kind: "hall", vertices: [...heads], cliques: rivals.cliques() });
  else context.ruleOut(1, last, { kind: "clique-partition", vertex: heads[0], cliques: rivals.cliques() });
}
