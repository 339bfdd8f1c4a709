import { reaches, type RuleClaim } from "../certificate-check.js";
import { gapOf, groupSizes } from "../group-values.js";
import { brokenRules } from "../rules.js";
import type { Prices, Sharing } from "./prices.js";
import { insist, type Replay } from "./replay.js";

/** The tree is read by recursion, one level a block. */
const MOST_BLOCKS = 256;
const OPEN = -1;

/** Whether a complete assignment breaks a hard rule, or is as uneven as is claimed. */
function isHarmless({ book, score }: RuleClaim, colorCount: number, colorOf: Int32Array): boolean {
  const coloring = { colorCount, colorOf };
  let sum = { above: 0n, below: 1n };
  for (const measure of book.evenness) {
    const gap = gapOf(measure, coloring, groupSizes(coloring));
    const below = gap.below * BigInt(measure.quantity.scale);
    sum = { above: sum.above * below + gap.above * sum.below, below: sum.below * below };
  }
  if (score?.objective === "unevenness" && reaches(sum, score)) return true;
  const [broken] = brokenRules(book, coloring);
  return broken !== undefined;
}

/** Follows a branch and bound on the cost. Whatever the tree leaves out must fail by propagation, cost or symmetry. */
export class Tree {
  private readonly groupOf: Int32Array;
  private readonly memberCounts: Int32Array;
  /** What block b would pay in group g, for its place and with one placed block at a time, is at b * k + g. */
  private readonly losses: Float64Array;
  private readonly sharingsOf: Sharing[][];

  /** `lowerOf` names for each group a lower one that is alike, or -1. */
  constructor(
    private readonly replay: Replay,
    private readonly claim: RuleClaim,
    private readonly prices: Prices,
    private readonly mostCost: number,
    private readonly lowerOf: readonly number[],
  ) {
    const { k, neighbors } = replay;
    insist(neighbors.length <= MOST_BLOCKS, `a tree has more than ${MOST_BLOCKS} levels`);
    this.groupOf = new Int32Array(neighbors.length).fill(OPEN);
    this.memberCounts = new Int32Array(k);
    this.losses = new Float64Array(neighbors.length * k);
    this.sharingsOf = neighbors.map((_, block) => prices.sharings.filter(({ blocks }) => blocks.includes(block)));
    for (const { block, group, price } of prices.places) {
      for (let g = 0; g < k; g++) if (g !== group) this.losses[block * k + g] += price;
    }
  }

  /** A node is the block that it branches on, or -1 if it is a leaf, and then each child's group and node, and -1. */
  read(paid = this.prices.certain): void {
    const { groupOf, memberCounts, losses, lowerOf, mostCost } = this;
    const { formula, steps, k, positionOf } = this.replay;
    this.replay.watchClock();
    let bound = paid;
    for (let other = 0; other < groupOf.length; other++) if (groupOf[other] === OPEN) bound += this.leastLoss(other);
    const block = steps.nextWithin(-1, groupOf.length - 1, "a vertex's position");
    if (block < 0) {
      if (bound > mostCost) return;
      const colorOf = this.claim.blockOf.map((own) => groupOf[positionOf[own]]);
      return insist(!groupOf.includes(OPEN) && isHarmless(this.claim, k, colorOf), "a leaf may hide a better answer");
    }
    insist(groupOf[block] === OPEN, "a path places a vertex twice");
    const [withoutBlock, mark] = [bound - this.leastLoss(block), formula.mark];
    const visited = new Set<number>();
    for (let group; (group = steps.nextWithin(-1, k - 1, "a group")) >= 0; formula.undoTo(mark)) {
      visited.add(group);
      if (formula.suppose([formula.place(block, group)])) this.readChild(block, group, paid);
      else this.skip();
    }
    for (let g = 0; g < k; g++) {
      if (visited.has(g) || withoutBlock + losses[block * k + g] > mostCost) continue;
      // Two alike groups that no block has been put in can be exchanged.
      if (lowerOf[g] >= 0 && memberCounts[g] === 0 && memberCounts[lowerOf[g]] === 0) continue;
      insist(!formula.suppose([formula.place(block, g)]), "a branch that may hold a better answer is left out");
      formula.undoTo(mark);
    }
  }

  private readChild(block: number, group: number, paid: number): void {
    const price = this.losses[block * this.replay.k + group] + this.splitPrice(block, group);
    this.shift(block, group, 1);
    this.read(paid + price);
    this.shift(block, group, -1);
  }

  private skip(): void {
    const { steps } = this.replay;
    for (let depth = steps.next() < 0 ? 0 : 1; depth > 0;) {
      if (steps.next() < 0) depth--;
      else if (steps.next() >= 0) depth++;
    }
  }

  private leastLoss(block: number): number {
    const { formula, k } = this.replay;
    let least = Infinity;
    for (let g = 0; g < k; g++) {
      if (!formula.isFalse(formula.place(block, g))) least = Math.min(least, this.losses[block * k + g]);
    }
    return least;
  }

  /** For the sets of three or more that this block is the first to split. */
  private splitPrice(block: number, group: number): number {
    let price = 0;
    for (const { blocks, ifSplit } of this.sharingsOf[block]) {
      if (blocks.length === 2) continue;
      const taken = blocks.map((member) => this.groupOf[member]).filter((own) => own !== OPEN);
      if (taken.length > 0 && taken[0] !== group && taken.every((own) => own === taken[0])) price += ifSplit;
    }
    return price;
  }

  /** Puts the block in the group with a sign of 1, and takes it out with -1. */
  private shift(block: number, group: number, sign: number): void {
    const { k } = this.replay;
    this.groupOf[block] = sign > 0 ? group : OPEN;
    this.memberCounts[group] += sign;
    for (const { blocks, ifShared, ifSplit } of this.sharingsOf[block]) {
      if (blocks.length > 2) continue;
      const partner = blocks[0] === block ? blocks[1] : blocks[0];
      for (let g = 0; g < k; g++) this.losses[partner * k + g] += sign * (g === group ? ifShared : ifSplit);
    }
  }
}
