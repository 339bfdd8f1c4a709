import { STEP } from "../../core/certificates/clauses.js";
import type { Coloring } from "../../core/coloring.js";
import type { Costs } from "../../core/problem.js";
import type { Work } from "../../core/stage.js";
import { LossTable } from "./loss-table.js";
import type { Placement } from "./placement.js";
import { predecessorsIn } from "./symmetry.js";

const CHOICES_PER_UNIT = 200;
const UNITS_PER_SLICE = 2000;
/** In a certificate, in place of a block to branch on or of a further child. */
const NONE = -1;

/** A block whose groups are being tried in turn. */
interface Branch {
  readonly block: number;
  /** Cheapest last, each with the least that an assignment below it costs. */
  readonly options: { readonly group: number; readonly bound: number }[];
  /** Each option's part of the whole tree. */
  readonly share: number;
  group: number;
}

/**
 * Visits every assignment of a formula that costs no more than a limit, by plain branch and bound. Where many wishes
 * must break, a conflict depends on nearly every decision, so a learned clause would cost much and never apply again.
 */
export class Branching {
  /** The part of the tree that is done. */
  progress = 0;
  private readonly losses: LossTable;
  private readonly path: Branch[] = [];
  private readonly literals: Int32Array;
  private readonly memberCounts: Int32Array;
  /** For each group, the one before it of its kind, or -1. An empty group is tried only if that one has members. */
  private readonly predecessors: Int32Array;
  /** For a certificate: the part of the tree that is not yet in the log. */
  private readonly preorder: number[] | undefined;
  private work = 0;

  /** The formula must treat the groups of each kind alike. */
  constructor(
    private readonly placement: Placement,
    costs: Costs,
    kinds: readonly number[][],
  ) {
    const { graph, k } = placement;
    this.losses = new LossTable(costs, k);
    this.literals = new Int32Array(graph.vertexCount * k).map((_, i) => placement.takes(Math.floor(i / k), i % k));
    this.memberCounts = new Int32Array(k);
    this.predecessors = predecessorsIn(kinds);
    this.preorder = placement.formula.log && [STEP.tree, ...this.predecessors];
  }

  /** The limit may fall at any time. */
  *run(limit: () => number, visit: (coloring: Coloring) => void): Work {
    const { path, losses, placement, preorder } = this;
    const { formula, graph, k } = placement;
    formula.kernel.settle();
    this.open(limit(), 1);
    while (path.length > 0) {
      const branch = path[path.length - 1];
      if (branch.group >= 0) {
        losses.remove(branch.block, branch.group);
        this.memberCounts[branch.group]--;
        formula.kernel.backtrack(path.length - 1);
        branch.group = -1;
      }
      const option = branch.options.pop();
      if (!option) {
        path.pop();
        preorder?.push(NONE);
      } else if (
        option.bound > limit() ||
        !formula.kernel.tryDecision(this.literals[branch.block * k + option.group])
      ) {
        this.progress += branch.share;
      } else {
        losses.place(branch.block, (branch.group = option.group));
        this.memberCounts[branch.group]++;
        preorder?.push(branch.group);
        if (path.length < graph.vertexCount) {
          this.open(limit(), branch.share);
        } else {
          this.progress += branch.share;
          this.work += graph.vertexCount / 2;
          preorder?.push(NONE);
          if (losses.paid <= limit()) visit({ colorCount: k, colorOf: losses.groupOf });
        }
      }
      if (this.work < UNITS_PER_SLICE) continue;
      formula.log?.note(Int16Array.from(preorder!.splice(0)));
      yield this.work + formula.takeWork();
      this.work = 0;
    }
    formula.log?.note(preorder!);
  }

  /** Each open block must pay for its cheapest group. Branches on the one that has most at stake, if any can fit. */
  private open(limit: number, share: number): void {
    const { literals, losses } = this;
    const { formula, graph, k } = this.placement;
    const { values } = formula;
    const { groupOf, lossAt, commonLoss, stakeOf } = losses;
    let [bound, block, cheapest, greatestStake] = [losses.paid, -1, 0, -Infinity];
    for (let b = 0; b < graph.vertexCount; b++) {
      if (groupOf[b] >= 0) continue;
      let least = Infinity;
      let second = Infinity;
      for (let i = b * k; i < (b + 1) * k; i++) {
        if (values[literals[i]] < 0 || lossAt[i] >= second) continue;
        second = Math.max(lossAt[i], least);
        least = Math.min(lossAt[i], least);
      }
      bound += commonLoss[b] + least;
      const stake = stakeOf[b] + second - least;
      if (stake <= greatestStake) continue;
      block = b;
      cheapest = least;
      greatestStake = stake;
    }
    this.work += 0.1 + ((graph.vertexCount - this.path.length) * k) / CHOICES_PER_UNIT;
    const options: Branch["options"] = [];
    for (let group = 0; group < k && bound <= limit; group++) {
      const isRepeat = this.predecessors[group] >= 0 && this.memberCounts[this.predecessors[group]] === 0;
      const option = { group, bound: bound + lossAt[block * k + group] - cheapest };
      if (isRepeat || values[literals[block * k + group]] < 0 || option.bound > limit) continue;
      let place = options.length;
      for (; place > 0 && options[place - 1].bound <= option.bound; place--) options[place] = options[place - 1];
      options[place] = option;
    }
    this.preorder?.push(bound > limit ? NONE : block);
    if (options.length === 0 && bound <= limit) this.preorder?.push(NONE);
    if (options.length === 0) this.progress += share;
    else this.path.push({ block, options, share: share / options.length, group: -1 });
  }
}
