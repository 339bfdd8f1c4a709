import type { Coloring } from "../../core/coloring.js";
import type { Problem, Weighing } from "../../core/problem.js";
import { ceilDivide, floorDivide, limitsAt, totalOf } from "../../core/quota-limits.js";
import { totalsOf } from "../../core/score.js";
import type { Work } from "../../core/stage.js";
import { type Sum, TRUE } from "./formula.js";
import type { Placement } from "./placement.js";
import type { ProofLog } from "./proof-log.js";
import { addRange, difference, scaled } from "./sums.js";

/** Leaves room for a few such numbers in one exact sum. */
export const MAX_MAGNITUDE = 2 ** 47;

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** Infinite once it is too large, or of a number that is no integer. */
export function leastMultiple(a: number, b: number): number {
  return Number.isSafeInteger(a) && Number.isSafeInteger(b) ? (a / greatestDivisor(a, b)) * b : Infinity;
}

/** The groups' values of one weighing as integers: totals, or means times a multiple of every size that can occur. */
export class Gauge {
  readonly unit: number = 1;
  /** No value lies outside -magnitude to magnitude. Beyond `MAX_MAGNITUDE` the gauge is of no use. */
  readonly magnitude: number;
  private readonly sizeRanges: [number, number][];

  constructor(
    private readonly problem: Problem,
    private readonly weighing: Weighing,
    private readonly k: number,
  ) {
    const { min, max } = limitsAt(problem.quotas[0], k);
    this.sizeRanges = Array.from(min, (least, group) => [least, Math.min(max[group], totalOf(problem.quotas[0]))]);
    for (const [least, most] of weighing.isMean ? this.sizeRanges : []) {
      for (let size = Math.max(least, 1); size <= most && this.unit < Infinity; size++) {
        this.unit = leastMultiple(this.unit, size);
      }
    }
    this.magnitude = this.unit * weighing.weights.reduce((sum, weight) => sum + Math.abs(weight), 1);
  }

  /** The value that all groups would have if they were even, rounded down and up. The real ones lie on both sides. */
  get average(): [number, number] {
    const total = totalOf(this.weighing) * this.unit;
    const divisor = this.weighing.isMean ? totalOf(this.problem.quotas[0]) : this.k;
    return [floorDivide(total, divisor), ceilDivide(total, divisor)];
  }

  describedIn(log: ProofLog): number[] {
    return [log.numberOf(this.weighing.tally), Number(this.weighing.isMean), this.unit];
  }

  /** The largest value less the smallest, in a valid assignment. */
  spanOf(coloring: Coloring): number {
    const sizes = totalsOf(this.problem.quotas[0], coloring);
    const values = [...totalsOf(this.weighing, coloring)].flatMap((total, group) => {
      if (!this.weighing.isMean) return [total];
      return sizes[group] === 0 ? [] : [total * (this.unit / sizes[group])];
    });
    return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  }

  *keepBetween(placement: Placement, floor: Sum, ceiling: Sum, groups?: Iterable<number>): Work {
    const { formula } = placement;
    const totals = placement.totalsOf(this.weighing);
    const keep = (value: Sum, condition: number): void => {
      formula.addAtMost(difference(value, ceiling), 0, condition);
      formula.addAtMost(difference(floor, value), 0, condition);
    };
    const sizes = this.weighing.isMean ? placement.totalsOf(this.problem.quotas[0]) : undefined;
    for (const group of groups ?? totals.keys()) {
      if (sizes) {
        const [least, most] = this.sizeRanges[group];
        formula.log?.note([least, most]);
        const cases: number[] = [];
        for (let size = least; size <= most; size++) {
          const hasSize = least === most ? TRUE : formula.newLiteral();
          cases.push(hasSize);
          if (least < most) addRange(formula, sizes[group], size, size, hasSize);
          if (size > 0) keep(scaled(totals[group], this.unit / size), hasSize);
          yield formula.takeWork();
        }
        formula.addClause(cases);
      } else {
        keep(totals[group], TRUE);
        yield formula.takeWork();
      }
    }
  }
}
