import { Packer } from "../../core/certificates/packing.js";
import { TREE_STEP } from "../../core/certificates/stable-set-tree.js";
import type { Evidence } from "../../core/evidence.js";
import type { Work } from "../../core/stage.js";

/** The most integers in a record: when a certificate is asked for, and when it is kept only for being nearly free. */
const MOST_ASKED_FOR = 2 ** 24;
const MOST_UNASKED = 10_000;
const INTEGERS_PER_YIELD = 10_000;
const PACKING_WORK_PER_INTEGER = 0.2;

/**
 * The steps of a `stable-set-tree`. Those of a subtree do not depend on where it hangs, so subtrees can be recorded
 * apart: `take(set)`, the subtree with that class and then the subtree without it are together a subtree again.
 */
export class TreeRecord {
  /** Undefined once they have become too many. */
  steps: number[] | undefined = [];
  private readonly taken: Uint16Array[] = [];

  constructor(
    private readonly vertexCount: number,
    private readonly isAskedFor: boolean,
  ) {}

  get isOverfull(): boolean {
    return !this.steps;
  }

  take(set: Uint16Array): void {
    this.append([TREE_STEP.take, set.length, ...set.toSorted()]);
    this.taken.push(set);
  }

  /** `weights` are those of `vertices`, by default of all. A vertex that is out of play may have -Infinity. */
  weigh(weights: Float64Array, vertices?: readonly number[]): void {
    if (this.isOverfull) return;
    const weightOf = new Float64Array(this.vertexCount);
    weights.forEach((weight, i) => (weightOf[vertices?.[i] ?? i] = weight > -Infinity ? weight : 0));
    // The checker ignores these, and zeros take next to no room.
    for (const set of this.taken) for (const v of set) weightOf[v] = 0;
    this.append([TREE_STEP.weigh]);
    this.append(weightOf);
  }

  end(): void {
    this.endWith([TREE_STEP.end]);
  }

  /** In place of `end`: the whole of a subtree that was recorded apart. */
  endWith(subtree: ArrayLike<number> | undefined): void {
    this.append(subtree);
    this.taken.pop();
  }

  /** An empty record, whose `steps` may end this one's present case. */
  subtree(): TreeRecord {
    return new TreeRecord(this.vertexCount, this.isAskedFor);
  }

  private append(more: ArrayLike<number> | undefined): void {
    const { steps } = this;
    const most = this.isAskedFor ? MOST_ASKED_FOR : MOST_UNASKED;
    if (!steps || !more || steps.length + more.length > most) this.steps = undefined;
    else for (let i = 0; i < more.length; i++) steps.push(more[i]);
  }

  clear(): void {
    this.steps = [];
    this.taken.length = 0;
  }

  /** For a whole tree: its certificate or, if that is too large, a finished search of this description. */
  *evidence(description: string): Work<Evidence> {
    if (!this.steps) return { kind: "search", description };
    const packer = new Packer();
    for (let start = 0; start < this.steps.length; start += INTEGERS_PER_YIELD) {
      const piece = this.steps.slice(start, start + INTEGERS_PER_YIELD);
      packer.addAll(piece);
      yield piece.length * PACKING_WORK_PER_INTEGER;
    }
    const steps = packer.finish();
    const vertices = Array.from({ length: this.vertexCount }, (_, v) => v);
    return steps ? { kind: "stable-set-tree", vertices, steps } : { kind: "search", description };
  }
}
