import {
  generateColumns,
  outweighs,
  type Problem,
  type WeightBound,
} from "../../bounds/stable-sets/column-generation.js";
import { keyOf, type Master } from "../../bounds/stable-sets/master.js";
import type { Pricer } from "../../bounds/stable-sets/pricer.js";
import { SetList, sizesInUse } from "../../core/stable-sets/set-list.js";
import type { SetVisitor } from "../../core/stable-sets/set-source.js";
import type { ClassSizes } from "../../core/coloring.js";
import type { Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { searchCover } from "../exact-cover/cover-search.js";
import { type CoverTask, sizesLeft } from "../exact-cover/set-paths.js";
import type { TreeRecord } from "../exact-cover/tree-record.js";

/** Only `refuted` is a proof. A search is `cut` by its own limits, and `stuck` when the LP solver gives no advice. */
export type Outcome = "found" | "refuted" | "cut" | "stuck";

const COVER_WORK_PER_DISCREPANCY = 200_000;

/** One pass through the tree for a number of colours, below given takes and bans. A node makes a stable set a class, or else bans it. */
export class Tree {
  /** The sets taken so far: a colouring, once it is found. */
  readonly classes: Uint16Array[] = [];
  private readonly isCovered: Uint8Array;
  private readonly banned = new Set<string>();
  private coverWork = 0;

  constructor(
    private readonly master: Master,
    private readonly pricer: Pricer,
    private readonly shape: { vertexCount: number; colorCount: number; maxSurvivors: number },
    private readonly statistics: Record<string, number>,
    private readonly record: TreeRecord,
    { classes, bans }: CoverTask,
  ) {
    this.isCovered = new Uint8Array(shape.vertexCount);
    for (const set of classes) this.take(set);
    for (const set of bans) this.banned.add(keyOf(set));
  }

  /** One pass of limited discrepancy search (Harvey and Ginsberg): no path goes against the LP more often than this. */
  search(discrepancies: number): Work<Outcome> {
    const { vertexCount, colorCount } = this.shape;
    this.coverWork = COVER_WORK_PER_DISCREPANCY * (1 + discrepancies);
    return this.explore(discrepancies, new Float64Array(vertexCount).fill(1 / Math.ceil(vertexCount / colorCount)));
  }

  private *explore(discrepancies: number, startDuals: Float64Array): Work<Outcome> {
    if (this.classes.length === this.shape.colorCount) return "found";
    const problem = this.remainingProblem();
    const bans: string[] = [];
    let doubt: Outcome | undefined;
    try {
      for (let left = discrepancies; left >= 0; left--) {
        this.statistics.lpNodes = (this.statistics.lpNodes ?? 0) + 1;
        this.master.restrict(problem.isOpen, (set) => this.fits(set, problem));
        // With one size the objective is constant, and a class or more below the count its duals exclude no set.
        const enough = problem.classCount + (problem.sizes.length === 1 ? 0.5 : -1);
        const {
          bound,
          support = [],
          duals,
        } = yield* generateColumns(this.master, this.pricer, problem, startDuals, enough);
        if (bound && outweighs(bound, problem.classCount)) {
          this.record.weigh(bound.weights);
          this.record.end();
          return doubt ?? "refuted";
        }
        const covered = yield* this.coverSurvivors(problem, bound);
        if (covered) return covered === "found" ? covered : (doubt ?? covered);

        const favorite = support.filter(({ set }) => this.fits(set, problem)).sort((a, b) => b.value - a.value)[0]?.set;
        if (!favorite) return "stuck";
        this.take(favorite);
        this.record.take(favorite);
        const below = yield* this.explore(left, duals ?? startDuals);
        if (below === "found") return below;
        if (below !== "refuted") this.record.leaveGap();
        if (below !== "refuted" && doubt !== "stuck") doubt = below;
        for (const v of this.classes.pop()!) this.isCovered[v] = 0;
        bans.push(keyOf(favorite));
        this.banned.add(keyOf(favorite));
      }
      return doubt ?? "cut";
    } finally {
      for (const key of bans) this.banned.delete(key);
    }
  }

  /**
   * Reduced-cost fixing: the classes together fall short of the ceiling by a known gap, so none falls shorter.
   * If few sets survive that, exact cover may settle the node.
   */
  private *coverSurvivors(problem: Problem, bound?: WeightBound): Work<"found" | "refuted" | undefined> {
    const noWeights = Float64Array.from(this.isCovered, (isCovered) => (isCovered ? -Infinity : 0));
    const { weights, total, ceiling } = bound ?? { weights: noWeights, total: 0, ceiling: 0 };
    const lightest = ceiling - (problem.classCount * ceiling - total);
    const survivors = new SetList();
    const keep: SetVisitor = (set) => {
      if (problem.allows(set)) survivors.add(set);
      return survivors.count <= this.shape.maxSurvivors;
    };
    const isAffordable = (spent: number): boolean => spent < this.coverWork;
    for (const size of problem.sizes) {
      if (!(yield* supervise(this.pricer.source.visit(size, weights, lightest - 1, keep), isAffordable)))
        return undefined;
    }
    const vertices = Array.from(this.isCovered.keys()).filter(problem.isOpen);
    const subtree = this.record.subtree();
    subtree.weigh(weights);
    const cover = yield* supervise(
      searchCover(survivors, vertices, this.remainingSizes(), this.statistics, subtree),
      isAffordable,
    );
    if (!cover) return undefined;
    if (!cover.classes) {
      this.record.endWith(subtree.steps);
      return "refuted";
    }
    this.classes.push(...cover.classes);
    return "found";
  }

  private remainingSizes(): ClassSizes {
    return sizesLeft(this.shape.vertexCount, this.shape.colorCount, this.classes);
  }

  private remainingProblem(): Problem {
    return {
      sizes: sizesInUse(this.remainingSizes()),
      classCount: this.shape.colorCount - this.classes.length,
      isOpen: (v) => !this.isCovered[v],
      allows: (set) => this.banned.size === 0 || !this.banned.has(keyOf(set)),
    };
  }

  private fits(set: Uint16Array, problem: Problem): boolean {
    return problem.sizes.includes(set.length) && set.every(problem.isOpen) && problem.allows(set);
  }

  private take(set: Uint16Array): void {
    this.classes.push(set);
    for (const v of set) this.isCovered[v] = 1;
  }
}
