import { packPiece } from "../../core/certificates/pieces.js";
import type { Evidence } from "../../core/evidence.js";
import type { Refutation, TreeEnd } from "../../core/parts.js";
import type { StageContext, StageEnd, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { ColoringTree, SMALL_LISTING_BUDGET } from "./coloring-tree.js";
import type { DenseGraph } from "./dense-graph.js";
import { FixedCountSearch, searchBytes } from "./fixed-count-search.js";
import { priorityFor } from "./priority.js";

export const MEMORY_LIMIT = 120e6;
const DIVE_WORK = 10_000;
const EVIDENCE = { kind: "search", description: "EqDSatur, for this number of colours" } as const;

/**
 * Decides one colour count at a time, from the lowest open one up: each count below the optimum has to be refuted in
 * any case, the low ones are the cheap ones, and the first count that has a colouring ends the search. So that a run
 * that cannot get there still improves its colouring, short dives for a colouring take turns with that search.
 */
export class TunedSearch {
  private readonly tree: ColoringTree;
  private diver: FixedCountSearch | undefined;
  /** The highest count at which the dives have failed. */
  private diveFloor = 0;
  private proofWork = 0;
  private diveWork = 0;

  constructor(
    private readonly context: StageContext<unknown>,
    private readonly dense: DenseGraph,
    ownClique: readonly number[],
    private readonly listingBudget: number,
  ) {
    this.tree = new ColoringTree(context, dense, ownClique, listingBudget);
  }

  *run(): Work<StageEnd> {
    const { graph, known } = this.context;
    while (!known.isSettled) {
      if (searchBytes(graph, known.lowestOpen) > MEMORY_LIMIT) return { skipped: "too many colours for its memory" };
      yield* this.decide(known.lowestOpen);
    }
  }

  /** Returns once the count is closed, by whichever stage. */
  private *decide(colorCount: number): Work {
    const { context } = this;
    const { known, parts } = context;
    const proof = parts.decide(this.tree, colorCount);
    const end = yield* supervise(this.withDives(proof, colorCount), () => known.isOpen(colorCount));
    if (!end) return;
    if ("coloring" in end) context.reportColoring(end.coloring);
    if ("refuted" in end) context.ruleOut(colorCount, colorCount, yield* this.evidenceOf(end));
    context.priority = priorityFor(0, 1, known.highestOpen - colorCount);
    this.proofWork += end.work ?? 0;
    yield end.work ?? 0;
    yield* this.dive();
  }

  private *evidenceOf({ piece }: Refutation): Work<Evidence> {
    const steps = piece && (yield* packPiece(piece));
    return steps ? { kind: "coloring-tree", vertices: Array.from(this.dense.originalOf), steps } : EVIDENCE;
  }

  private *withDives(proof: Work<TreeEnd>, colorCount: number): Work<TreeEnd> {
    const { context } = this;
    const { known, parts } = context;
    try {
      for (;;) {
        const step = proof.next();
        if (step.done) return step.value;
        const { work, progress } = parts.headway;
        context.priority = priorityFor(work, progress, known.highestOpen - colorCount, parts.lanes);
        this.proofWork += Math.max(step.value, 0);
        yield step.value;
        yield* this.dive();
      }
    } finally {
      proof.return(undefined as never);
    }
  }

  private *advance(diver: FixedCountSearch, allowance: number): Work {
    const { context } = this;
    const { colorCount } = diver;
    for (let isOver = false; !isOver && context.known.isOpen(colorCount) && diver.work < allowance;) {
      const { outcome, work, nodes } = diver.advance();
      context.statistics.nodes += nodes;
      if (outcome === "colored") context.reportColoring(diver.coloring());
      // A dive leaves no record, and would close the count to the search that does.
      if (outcome === "exhausted" && !context.certify) context.ruleOut(colorCount, colorCount, EVIDENCE);
      isOver = outcome !== "paused";
      yield work;
    }
  }

  /** Tries the lowest open count, and after that bisects towards the best colouring. It never outspends the proof. */
  private *dive(): Work {
    const { graph, known } = this.context;
    const { lowestOpen, highestOpen } = known;
    const colorCount = this.diveFloor < lowestOpen ? lowestOpen : Math.ceil((this.diveFloor + highestOpen) / 2);
    const allowance = DIVE_WORK + (graph.vertexCount * colorCount * this.dense.rowWords) / 500;
    if (this.diveFloor >= highestOpen || this.diveWork + 2 * allowance > this.proofWork) return;
    if (searchBytes(graph, colorCount) + searchBytes(graph, lowestOpen) > MEMORY_LIMIT) return;
    const diver = (this.diver ??= new FixedCountSearch(this.dense));
    const listingBudget = Math.min(this.listingBudget, SMALL_LISTING_BUDGET);
    for (const colorOrder of ["scarcest-first", "smallest-first"] as const) {
      if (!known.isOpen(colorCount)) break;
      yield diver.start({ colorCount, clique: this.tree.bestClique, listingBudget, colorOrder });
      yield* this.advance(diver, allowance);
      this.diveWork += diver.work;
    }
    if (known.highestOpen >= colorCount) this.diveFloor = colorCount;
  }
}
