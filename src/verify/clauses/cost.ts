import type { Prices } from "./prices.js";
import { ALWAYS, negation } from "./propagator.js";
import { insist, type Replay } from "./replay.js";

/** The steps about the cost. They keep a sum of priced literals that is never more than the assignment's cost. */
export class Cost {
  /** By a list of blocks, the literal that says that they share a group. */
  private readonly sharing = new Map<string, number>();
  /** By positive literal. */
  private priceOf: Map<number, number> | undefined;
  private readonly cores: { readonly literals: number[]; readonly price: number; paidFor: number }[] = [];

  constructor(
    private readonly replay: Replay,
    private readonly stated: Prices,
  ) {}

  /** Defines a variable that says that some blocks share a group, or that they do not. */
  readShared(): void {
    const { formula, k } = this.replay;
    const isNegated = this.replay.readFlag();
    const blocks = this.replay.readBlocks();
    const shares = isNegated ? negation(formula.newLiteral()) : formula.newLiteral();
    formula.reserve(2 * blocks.length);
    this.sharing.set(blocks.join(), shares);
    for (let group = 0; group < k; group++) {
      const places = blocks.map((block) => formula.place(block, group));
      formula.addClause([shares, ...places.map(negation)]);
      places.forEach((place, i) => formula.addClause([negation(shares), negation(place), places[i + 1] ?? places[0]]));
    }
  }

  addLimit(most: number): void {
    this.replay.formula.addAtMost([...this.prices()], most);
  }

  /** One literal of a core is true, so a price moves from each of them to the constant. */
  readCore(): void {
    const price = this.replay.steps.nextWithin(1, Infinity, "a price");
    const literals = this.replay.readLemma();
    for (const literal of literals) this.charge(literal, -price);
    this.charge(ALWAYS, price);
    this.replay.reserveRecord(literals.length);
    this.cores.push({ literals, price, paidFor: 1 });
  }

  /** Defines a variable that says that a core has more true literals than are paid for, and charges for one more. */
  readExcess(): void {
    const { formula, steps } = this.replay;
    const core = this.cores[steps.nextWithin(0, this.cores.length - 1, "the number of a core")];
    const hasMore = formula.newLiteral();
    const count = core.literals.map((literal) => [literal, 1] as const);
    formula.addAtMost(count, core.paidFor++, negation(hasMore));
    this.charge(hasMore, core.price);
  }

  private charge(literal: number, price: number): void {
    if (literal % 2 === 1) {
      this.charge(ALWAYS, price);
      return this.charge(negation(literal), -price);
    }
    const total = (this.prices().get(literal) ?? 0) + price;
    insist(Number.isSafeInteger(total), "a price is too large");
    this.prices().set(literal, total);
  }

  /** They are drawn up at first need. A wish that has no variable by then is taken to be met. */
  private prices(): Map<number, number> {
    if (this.priceOf) return this.priceOf;
    const { certain, places, sharings } = this.stated;
    this.priceOf = new Map([[ALWAYS, certain]]);
    for (const { block, group, price } of places) this.charge(negation(this.replay.formula.place(block, group)), price);
    for (const { blocks, ifShared, ifSplit } of sharings) {
      const shares = this.sharing.get(blocks.join());
      if (shares === undefined) continue;
      this.charge(shares, ifShared);
      this.charge(negation(shares), ifSplit);
    }
    return this.priceOf;
  }
}
