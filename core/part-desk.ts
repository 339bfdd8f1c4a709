import {
  type Headway,
  keyOfPart,
  type Part,
  type PartAnswer,
  type PartOrders,
  type PartReport,
  subpart,
  type TreeEnd,
  type TreeSearch,
} from "./parts.js";
import { type StageContext, type StageEnd, WAIT, type Work } from "./stage.js";

/** A proof that takes less than this is never split. */
const WORK_BEFORE_SPLITTING = 100_000;
/** Starting a part has its cost, and the branches of a small one would be mostly that. */
const WORK_BEFORE_SHEDDING = 10_000;

interface PartInHand {
  part: Part;
  /** Once its search has begun. */
  tree?: TreeSearch;
  work: number;
  /** How much of that work earlier answers have accounted for. */
  answeredWork: number;
}

/** One copy of a stage's side of a shared proof: it works on the part that it is told to, and sheds when asked. */
export class PartDesk {
  private orders: PartOrders | undefined;
  /** The count that this copy leads the proof of. */
  private colorCount: number | undefined;
  private inHand: PartInHand | undefined;
  private answers: PartAnswer[] = [];

  constructor(
    private readonly stage: string,
    private readonly statistics: Record<string, number>,
  ) {}

  get lanes(): number {
    return this.orders?.lanes ?? 1;
  }

  /** That of the whole proof which this copy leads. */
  get headway(): Headway {
    return this.ownSplit?.headway ?? this.ownHeadway;
  }

  /**
   * Searches the whole tree of a count, alone until others want parts of it. A proof comes back only when this copy has
   * finished the root itself, or when the keeper of the parts has an answer for every one.
   */
  *decide(tree: TreeSearch, colorCount: number): Work<TreeEnd> {
    this.colorCount = colorCount;
    this.pickUp({ stage: this.stage, colorCount, path: [] });
    try {
      return yield* this.workOnParts(tree);
    } finally {
      this.colorCount = this.inHand = undefined;
    }
  }

  /** All that a helping copy does. */
  *help(setUp: Work<TreeSearch>, context: Pick<StageContext, "reportColoring">): Work<StageEnd> {
    const tree = yield* setUp;
    for (;;) {
      const end = yield* this.workOnParts(tree);
      if ("skipped" in end) return end;
      if ("coloring" in end) context.reportColoring(end.coloring);
    }
  }

  /** Before each slice. */
  receive(orders: PartOrders | undefined): void {
    this.orders = orders;
    if (this.colorCount !== undefined && !this.ownSplit) return;
    const part = orders?.split?.part;
    if (!part) this.inHand = undefined;
    else if (!this.inHand || keyOfPart(this.inHand.part) !== keyOfPart(part)) this.pickUp(part);
  }

  /** After each slice. */
  report(): PartReport | undefined {
    if (!this.orders) return undefined;
    if (this.orders.wantsParts && this.inHand) this.shed(this.inHand);
    return { colorCount: this.colorCount, answers: this.answers.splice(0), headway: this.inHand && this.ownHeadway };
  }

  private get ownSplit(): PartOrders["split"] {
    const split = this.orders?.split;
    return split?.colorCount === this.colorCount ? split : undefined;
  }

  private get ownHeadway(): Headway {
    const { tree, work = 0, answeredWork = 0 } = this.inHand ?? {};
    return { work: work - answeredWork, progress: tree?.progress ?? 0 };
  }

  private pickUp(part: Part): void {
    this.inHand = { part, work: 0, answeredWork: 0 };
  }

  private *workOnParts(tree: TreeSearch): Work<TreeEnd> {
    for (;;) {
      const { inHand } = this;
      const refutation = this.ownSplit?.refutation;
      if (refutation) return refutation;
      const end = inHand ? yield* this.search(tree, inHand) : yield WAIT;
      if (!inHand || !end) continue;
      this.inHand = undefined;
      const { part, work, answeredWork } = inHand;
      if (!("refuted" in end) || part.path.length === 0) return end;
      this.answers.push({ part, branches: [], piece: end.piece, work: work - answeredWork + (end.work ?? 0) });
      yield end.work ?? 0;
    }
  }

  /** Gives undefined if the part is taken away. */
  private *search(tree: TreeSearch, inHand: PartInHand): Work<TreeEnd | undefined> {
    const steps = tree.search(inHand.part.colorCount, inHand.part.path);
    inHand.tree = tree;
    if (inHand.part.path.length > 0) this.statistics.parts = (this.statistics.parts ?? 0) + 1;
    try {
      while (this.inHand === inHand) {
        const step = steps.next();
        if (step.done) return step.value;
        inHand.work += step.value;
        yield step.value;
      }
      return undefined;
    } finally {
      steps.return(undefined as never);
    }
  }

  private shed(inHand: PartInHand): void {
    const { part, tree, work, answeredWork } = inHand;
    if (work < (part.path.length === 0 ? WORK_BEFORE_SPLITTING : WORK_BEFORE_SHEDDING)) return;
    const reduction = tree?.shed();
    if (!reduction) return;
    this.answers.push({ part, ...reduction, work: work - answeredWork });
    Object.assign(inHand, { part: subpart(part, reduction.branches[0]), answeredWork: work });
  }
}
