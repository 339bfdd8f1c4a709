import { STEP } from "../../core/certificates/clauses.js";
import { type Formula, not, type Sum, TRUE } from "./formula.js";
import { constant } from "./sums.js";

/** Prices this near to the highest one left are assumed with it. */
const THRESHOLD_STEP = 0.75;

/** Says that more than `allowed` literals of a core are true. */
interface Excess {
  readonly core: Sum;
  /** Among all cores. */
  readonly serial: number;
  readonly allowed: number;
  readonly price: number;
}

/**
 * A lower bound on a sum from cores, by the OLL method: one literal of a core must be true, so its least price is
 * certain, and is charged again for each further true one. At all times the sum is at least `bound` and what is left.
 */
export class CoreBound {
  bound = 0;
  private readonly priceOf = new Map<number, number>();
  private readonly excesses = new Map<number, Excess>();
  /** Excesses wait until the other literals yield no core, since disjoint cores are the easiest. */
  private waiting: Excess[] = [];
  /** Only literals of at least this price are assumed false, so that the first cores are worth most. */
  private threshold = 0;
  private coreCount = 0;

  constructor(
    private readonly formula: Formula,
    sum: Sum,
  ) {
    for (const { literal, weight } of sum) {
      if (literal === TRUE) this.bound += weight;
      else if (weight > 0) this.charge(literal, weight);
    }
    for (const price of this.priceOf.values()) this.threshold = Math.max(this.threshold, price);
  }

  get assumptions(): number[] {
    return [...this.priceOf].filter(([, price]) => price >= this.threshold).map(([literal]) => not(literal));
  }

  /** No more than the original sum. */
  get sum(): Sum {
    return [constant(this.bound), ...Array.from(this.priceOf, ([literal, weight]) => ({ literal, weight }))];
  }

  takeCore(literals: readonly number[]): void {
    const price = literals.reduce((least, literal) => Math.min(least, this.priceOf.get(literal)!), Infinity);
    this.bound += price;
    this.formula.addClause(literals);
    this.formula.log?.note([STEP.core, price, ...this.formula.log.asClause(literals)]);
    const core = literals.map((literal) => ({ literal, weight: 1 }));
    this.waiting.push({ core, serial: this.coreCount++, allowed: 1, price });
    for (const literal of literals) {
      this.charge(literal, -price);
      const excess = this.excesses.get(literal);
      if (excess) this.waiting.push({ ...excess, allowed: excess.allowed + 1 });
      this.excesses.delete(literal);
    }
  }

  /** Assumes more, after the assumptions have been met. */
  widen(): void {
    const lower = [...this.priceOf.values()].filter((price) => price < this.threshold);
    const due = this.waiting.filter(({ core, allowed }) => allowed < core.length);
    this.waiting = [];
    for (const excess of due) {
      const literal = this.formula.newLiteral();
      this.formula.addAtMost(excess.core, excess.allowed, not(literal));
      this.formula.log?.note([STEP.excess, excess.serial]);
      this.excesses.set(literal, excess);
      this.charge(literal, excess.price);
    }
    if (due.length === 0) this.threshold = lower.reduce((most, price) => Math.max(most, price), 0) * THRESHOLD_STEP;
  }

  private charge(literal: number, price: number): void {
    const total = (this.priceOf.get(literal) ?? 0) + price;
    if (total > 0) this.priceOf.set(literal, total);
    else this.priceOf.delete(literal);
  }
}
