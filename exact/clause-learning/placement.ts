import type { Coloring } from "../../core/coloring.js";
import { degree, type Graph } from "../../core/graph.js";
import type { Weighing } from "../../core/problem.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";
import { type Choices, findChoice } from "./choices.js";
import { FALSE, type Formula, not, type Term, TRUE } from "./formula.js";

export const MAX_VARIABLES = 500_000;
const MAX_OWN_RIVALS = 6_000_000;
/** Of the grid of free blocks and groups. */
const MAX_SPARSE_FILL = 0.5;
const READING_WORK = 20;
const CHOICES_PER_UNIT = 50;

/**
 * The literals that put each block in one of its groups, and no two neighbours in the same.
 * A block with one choice needs no variable.
 */
export class Placement {
  /** Beside each choice. */
  private readonly literals: Int32Array;
  private readonly freeBlocks: number[] = [];
  /**
   * Whether each free block has a variable for every group, barred ones too. Its variables then share one list of
   * rivals, where otherwise each has its own.
   */
  private readonly isGrid: boolean;
  private readonly meter = new WorkMeter();
  readonly variableCount: number;

  constructor(
    readonly formula: Formula,
    readonly graph: Graph,
    readonly k: number,
    private readonly choices: Choices,
  ) {
    let [choiceCount, ownRivals] = [0, 0];
    for (let block = 0; block < graph.vertexCount; block++) {
      const count = choices.offsets[block + 1] - choices.offsets[block];
      if (count === 1) continue;
      this.freeBlocks.push(block);
      choiceCount += count;
      ownRivals += count * degree(graph, block);
    }
    const fill = choiceCount / (this.freeBlocks.length * k);
    this.isGrid = fill > MAX_SPARSE_FILL || fill * ownRivals > MAX_OWN_RIVALS;
    this.variableCount = this.isGrid ? this.freeBlocks.length * k : choiceCount;
    this.literals = new Int32Array(choices.groups.length).fill(TRUE);
  }

  /** Before anything else is added to the formula. Unless `isExclusive`, a block may take several groups. */
  *encode(isExclusive: boolean): Work {
    const { formula, literals, isGrid, k } = this;
    const { offsets, groups } = this.choices;
    const firstOf = new Int32Array(this.graph.vertexCount);
    let next = formula.kernel.addVariables(this.variableCount);
    formula.log?.listenTo(formula.kernel, this.variableCount);
    for (const block of this.freeBlocks) {
      firstOf[block] = next;
      if (formula.log) {
        for (const [i, group] of (isGrid ? [...Array(k).keys()] : this.groupsOf(block)).entries()) {
          formula.log.namePlace(next + i, block, group);
        }
      }
      for (let i = offsets[block]; i < offsets[block + 1]; i++) literals[i] = 2 * (isGrid ? next + groups[i] : next++);
      if (isGrid) next += k;
    }
    formula.kernel.reservePlaces(this.variableCount, isExclusive);
    yield formula.takeWork();
    for (const block of this.freeBlocks) {
      const steps = isGrid ? this.addSharedRivals(block, firstOf) : this.addOwnRivals(block, firstOf);
      if (this.meter.add(steps)) yield this.meter.take();
    }
    for (const block of this.freeBlocks) {
      for (let group = 0; isGrid && group < k; group++) {
        if (this.takes(block, group) === FALSE) formula.addClause([not(2 * (firstOf[block] + group))]);
      }
      formula.addClause(literals.subarray(offsets[block], offsets[block + 1]));
      if (this.meter.add(40 + 4 * k)) yield this.meter.take() + formula.takeWork();
    }
    yield this.meter.take() + formula.takeWork();
  }

  takes(block: number, group: number): number {
    const choice = findChoice(this.choices, block, group);
    return choice < 0 ? FALSE : this.literals[choice];
  }

  groupsOf(block: number): Int32Array {
    return this.choices.groups.subarray(this.choices.offsets[block], this.choices.offsets[block + 1]);
  }

  /** Each group's total. */
  totalsOf({ blocks, weights }: Pick<Weighing, "blocks"> & { weights: ArrayLike<number> }): Term[][] {
    const { offsets, groups } = this.choices;
    const totals = Array.from({ length: this.k }, (): Term[] => []);
    blocks.forEach((block, b) => {
      for (let i = offsets[block]; i < offsets[block + 1]; i++) {
        totals[groups[i]].push({ literal: this.literals[i], weight: weights[b] });
      }
    });
    return totals;
  }

  /** The assignment that the search has just found. The work of checking it is counted too. */
  read(): Coloring {
    const { offsets, groups } = this.choices;
    const colorOf = new Int32Array(this.graph.vertexCount);
    for (let block = 0; block < colorOf.length; block++) {
      let choice = offsets[block];
      while (!this.formula.isTrue(this.literals[choice])) choice++;
      colorOf[block] = groups[choice];
    }
    this.formula.addWork(READING_WORK + colorOf.length + groups.length / CHOICES_PER_UNIT);
    return { colorCount: this.k, colorOf };
  }

  exclude({ colorOf }: Coloring): void {
    this.formula.log?.abandon();
    this.formula.addClause(this.freeBlocks.map((block) => not(this.takes(block, colorOf[block]))));
  }

  /** Makes the search try these groups first, where they are among the choices. */
  suggest(colorOf: Int32Array): void {
    const { offsets, groups } = this.choices;
    for (const block of this.freeBlocks) {
      for (let i = offsets[block]; i < offsets[block + 1]; i++) {
        this.formula.kernel.suggest(groups[i] === colorOf[block] ? this.literals[i] : not(this.literals[i]));
      }
    }
  }

  private addSharedRivals(block: number, firstOf: Int32Array): number {
    const { kernel } = this.formula;
    const { offsets, neighbors } = this.graph;
    let count = 0;
    for (let i = offsets[block]; i < offsets[block + 1]; i++) {
      if (firstOf[neighbors[i]] === 0) continue;
      kernel.addRival(not(2 * firstOf[neighbors[i]]));
      count++;
    }
    for (let g = 0; g < this.k; g++) kernel.addPlace(firstOf[block], firstOf[block] + this.k, count, 2 * g);
    return 2 * (degree(this.graph, block) + this.k);
  }

  private addOwnRivals(block: number, firstOf: Int32Array): number {
    const { kernel } = this.formula;
    const { offsets, neighbors } = this.graph;
    const groups = this.groupsOf(block);
    for (const group of groups) {
      let count = 0;
      for (let i = offsets[block]; i < offsets[block + 1]; i++) {
        const rival = firstOf[neighbors[i]] === 0 ? FALSE : this.takes(neighbors[i], group);
        if (rival === FALSE) continue;
        kernel.addRival(not(rival));
        count++;
      }
      kernel.addPlace(firstOf[block], firstOf[block] + groups.length, count, 0);
    }
    return 3 * groups.length * (1 + degree(this.graph, block));
  }
}
