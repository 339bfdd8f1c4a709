import { packPiece, type Piece, toPiece } from "../../core/certificates/pieces.js";
import { TREE_STEP } from "../../core/certificates/stable-set-tree.js";
import type { Evidence } from "../../core/evidence.js";
import type { Reduction } from "../../core/parts.js";
import type { StageContext, Work } from "../../core/stage.js";
import { banning, taking } from "./set-paths.js";

/** The most integers in a record: when a certificate is asked for, and when it is kept only for being nearly free. */
const MOST_ASKED_FOR = 2 ** 24;
const MOST_UNASKED = 10_000;
/** A guess: a ban leaves far more to search than a take. */
const SHARE_OF_TAKING = 0.2;

const mostIntegers = (isAskedFor: boolean): number => (isAskedFor ? MOST_ASKED_FOR : MOST_UNASKED);

interface Take {
  readonly set: Uint16Array;
  /** Where the steps of the case with this class begin. */
  start: number;
  /** The sets that were then shown to be no class in that case. */
  readonly bans: Uint16Array[];
}

/**
 * The steps of a `stable-set-tree`. Those of a subtree do not depend on where it hangs, so subtrees can be recorded
 * apart: `take(set)`, the subtree with that class and then the subtree without it are together a subtree again.
 */
export class TreeRecord {
  /** Undefined once they have become too many. */
  steps: number[] | undefined = [];
  /** Whether every case has ended. */
  isClosed = false;
  /** Those above the subtree, which was narrowed to them by shedding. */
  private readonly fixed: Uint16Array[] = [];
  private bans: Uint16Array[] = [];
  private readonly taken: Take[] = [];
  private hasGap = false;

  constructor(
    private readonly vertexCount: number,
    private readonly isAskedFor: boolean,
  ) {}

  get isOverfull(): boolean {
    return !this.steps;
  }

  get piece(): Piece | undefined {
    return this.steps && toPiece(this.steps);
  }

  take(set: Uint16Array): void {
    this.append([TREE_STEP.take, set.length, ...set.toSorted()]);
    if (!this.hasGap) this.taken.push({ set, start: this.steps?.length ?? 0, bans: [] });
  }

  /** `weights` are those of `vertices`, by default of all. A vertex that is out of play may have -Infinity. */
  weigh(weights: Float64Array, vertices?: readonly number[]): void {
    if (this.isOverfull) return;
    const weightOf = new Float64Array(this.vertexCount);
    weights.forEach((weight, i) => (weightOf[vertices?.[i] ?? i] = weight > -Infinity ? weight : 0));
    // The checker ignores these, and zeros take next to no room.
    for (const set of [...this.fixed, ...this.taken.map((take) => take.set)]) for (const v of set) weightOf[v] = 0;
    this.append([TREE_STEP.weigh]);
    this.append(weightOf);
  }

  end(): void {
    this.endWith([TREE_STEP.end]);
  }

  /** In place of `end`: the whole of a subtree that was recorded apart. */
  endWith(subtree: ArrayLike<number> | undefined): void {
    this.append(subtree);
    if (this.hasGap) return;
    const last = this.taken.pop();
    if (last) (this.taken.at(-1)?.bans ?? this.bans).push(last.set);
    else this.isClosed = true;
  }

  /** The search leaves the present case undecided, so nothing that it goes on to ban is proved. */
  leaveGap(): void {
    this.hasGap = true;
  }

  /** Gives away the case in which the first set taken is no class, and becomes the record of the other. */
  shed(): Reduction | undefined {
    const first = this.taken.shift();
    if (!first) return undefined;
    const piece = this.steps && toPiece(this.steps.splice(0, first.start));
    for (const take of this.taken) take.start -= first.start;
    const toFork = this.bans.flatMap(banning);
    this.bans = first.bans;
    this.fixed.push(first.set);
    const kept = { steps: [...toFork, ...taking(first.set)], share: SHARE_OF_TAKING };
    return { branches: [kept, { steps: [...toFork, ...banning(first.set)], share: 1 - SHARE_OF_TAKING }], piece };
  }

  /** An empty record, whose `steps` may end this one's present case. */
  subtree(): TreeRecord {
    return new TreeRecord(this.vertexCount, this.isAskedFor);
  }

  private append(more: ArrayLike<number> | undefined): void {
    const { steps } = this;
    if (!steps || !more || steps.length + more.length > mostIntegers(this.isAskedFor)) this.steps = undefined;
    else for (let i = 0; i < more.length; i++) steps.push(more[i]);
  }
}

/** For the steps of a whole tree: its certificate or, if that is too large, a finished search of this description. */
export function* evidenceOf(
  { graph, certify }: Pick<StageContext, "graph" | "certify">,
  tree: Piece | undefined,
  description: string,
): Work<Evidence> {
  const steps = tree && (yield* packPiece(tree, mostIntegers(certify)));
  const vertices = Array.from({ length: graph.vertexCount }, (_, v) => v);
  return steps ? { kind: "stable-set-tree", vertices, steps } : { kind: "search", description };
}
