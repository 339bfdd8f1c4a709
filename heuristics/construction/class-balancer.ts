import type { Coloring } from "../../core/coloring.js";
import type { Graph } from "../../core/graph.js";
import type { StageContext, StageEnd, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { ClassMembers } from "./class-members.js";
import { firstFitColoring } from "./first-fit.js";
import { SizeRanking } from "./size-ranking.js";
import { scanWork } from "./vertex-batches.js";

const WORK_PER_YIELD = 1000;
/** Balancing is abandoned after this many times the work of one pass over the graph, plus a fixed allowance. */
const MAX_PASSES = 100;
const FREE_WORK = 500_000;
/** The tables take some 70 bytes a vertex. */
const MAX_VERTICES = 2_000_000;
/** They are there for comparison: `greedy` is quicker and mostly better. */
const PRIORITY = 0.3;

/** A proper colouring that can gain classes, with the steps that narrow the gap between two of them. */
export class ClassBalancer {
  readonly members: ClassMembers;
  readonly ranking: SizeRanking;
  /** Work done and not yet yielded. */
  work = 0;
  private moveCount = 0;
  private readonly gainedAt: Float64Array;
  private readonly lostAt: Float64Array;
  /** For each class, the last class found to hold no vertex that fits it, and when. */
  private readonly barrenSource: Int32Array;
  private readonly barrenAt: Float64Array;

  constructor(
    readonly graph: Graph,
    coloring: Coloring,
  ) {
    const n = graph.vertexCount;
    this.members = new ClassMembers(coloring.colorOf, n);
    this.ranking = new SizeRanking(coloring, n);
    this.gainedAt = new Float64Array(n);
    this.lostAt = new Float64Array(n);
    this.barrenSource = new Int32Array(n).fill(-1);
    this.barrenAt = new Float64Array(n);
  }

  move(v: number, to: number): void {
    const from = this.members.colorOf[v];
    this.members.move(v, to);
    this.ranking.transfer(from, to);
    this.lostAt[from] = this.gainedAt[to] = ++this.moveCount;
    this.work += scanWork(3, 0);
  }

  *yieldWork(): Work {
    const { work } = this;
    this.work = 0;
    yield work;
  }

  get shouldYield(): boolean {
    return this.work >= WORK_PER_YIELD;
  }

  /** Moves one vertex that fits, if there is one. Each scan of a class carries on from where the last one stopped. */
  *moveOne(from: number, to: number): Work<boolean> {
    const unchanged = Math.max(this.gainedAt[from], this.lostAt[to]) <= this.barrenAt[to];
    if (this.barrenSource[to] === from && unchanged) return false;

    const { first, next } = this.members;
    for (let left = this.ranking.sizeOf[from]; left > 0; left--) {
      const v = first[from];
      if (this.fits(v, to)) {
        this.move(v, to);
        return true;
      }
      first[from] = next[v];
      if (this.shouldYield) yield* this.yieldWork();
    }
    this.barrenSource[to] = from;
    this.barrenAt[to] = this.moveCount;
    return false;
  }

  private fits(v: number, color: number): boolean {
    const { offsets, neighbors } = this.graph;
    const { colorOf } = this.members;
    let i = offsets[v];
    while (i < offsets[v + 1] && colorOf[neighbors[i]] !== color) i++;
    this.work += scanWork(1, i - offsets[v]);
    return i === offsets[v + 1];
  }
}

/**
 * The frame of `naive` and `subgraph`: colour greedily, then `narrow` the gaps between classes until the colouring
 * is equitable, and start a new class with a vertex of the largest whenever that fails.
 */
export function* balanceOrAddColors(
  context: StageContext,
  prepare: (balancer: ClassBalancer) => () => Work<boolean>,
): Work<StageEnd> {
  const { graph, known, statistics } = context;
  context.priority = PRIORITY;
  if (graph.vertexCount > MAX_VERTICES) return { skipped: "its tables would be too large for this graph" };
  const base = yield* firstFitColoring(graph);
  const balancer = new ClassBalancer(graph, base);
  const { ranking, members } = balancer;
  const narrow = prepare(balancer);
  statistics.properColors = base.colorCount;
  statistics.addedColors = 0;

  function* balance(): Work<true> {
    while (!ranking.isEquitable || ranking.classCount < known.lowestOpen) {
      if (ranking.classCount < known.lowestOpen || !(yield* narrow())) {
        balancer.move(members.first[ranking.largest], ranking.openClass());
        statistics.addedColors++;
      }
      if (balancer.shouldYield) yield* balancer.yieldWork();
    }
    yield* balancer.yieldWork();
    return true;
  }

  const allowance = FREE_WORK + MAX_PASSES * scanWork(graph.vertexCount, graph.neighbors.length);
  const isOutdone = (): boolean => ranking.classCount >= (known.answer?.colorCount ?? Infinity);
  const isBalanced = yield* supervise(balance(), (spent) => spent <= allowance && !isOutdone());
  if (isOutdone()) return;
  if (!isBalanced) return { skipped: "balancing one pair of classes at a time is too slow on this graph" };
  context.reportColoring({ colorCount: ranking.classCount, colorOf: members.colorOf });
}
