import { ALWAYS, negation } from "./propagator.js";
import { insist, type Replay, type Rules } from "./replay.js";

const NEVER = negation(ALWAYS);
/** Of pairs in all wishes to be apart. */
const MOST_PAIRS = 2 ** 23;

/** The steps about the cost. They keep a sum of priced literals that is never more than the assignment's cost. */
export class Cost {
  /** By a list of blocks, the literal that says that they share a group. */
  private readonly sharing = new Map<string, number>();
  /** By positive literal. */
  private priceOf: Map<number, number> | undefined;
  private readonly cores: { readonly literals: number[]; readonly price: number; paidFor: number }[] = [];

  constructor(
    private readonly replay: Replay,
    private readonly rules: Rules,
  ) {}

  /** Defines a variable that says that some blocks share a group, or that they do not. */
  readShared(): void {
    const { formula, k } = this.replay;
    const isNegated = this.replay.readFlag();
    const blocks = this.replay.readBlocks();
    const shares = isNegated ? negation(formula.newLiteral()) : formula.newLiteral();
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

  /** `unknown` stands in where the certificate has defined no variable. */
  private shares(vertices: readonly number[], unknown: number): number {
    const [{ neighbors }, { blockOf }] = [this.replay, this.rules];
    const blocks = [...new Set(vertices.map((v) => blockOf[v]))].sort((a, b) => a - b);
    if (blocks.length < 2) return ALWAYS;
    if (blocks.length === 2 && neighbors[blocks[0]].includes(blocks[1])) return NEVER;
    return this.sharing.get(blocks.join()) ?? unknown;
  }

  /** They are drawn up at first need. A wish without a variable is then taken to be met. */
  private prices(): Map<number, number> {
    if (this.priceOf) return this.priceOf;
    this.priceOf = new Map();
    const { rules } = this;
    const [{ formula, k }, { blockOf }] = [this.replay, rules];
    let pairCount = 0;
    const chargeMeeting = (u: number, v: number, price: number): void => {
      insist(++pairCount <= MOST_PAIRS, "the wishes are too many for its kind");
      this.charge(this.shares([u, v], NEVER), price);
    };
    for (const wish of rules.wishes.filter(({ price }) => price > 0)) {
      if (wish.kind === "group") {
        this.charge(wish.group < k ? negation(formula.place(blockOf[wish.vertex], wish.group)) : ALWAYS, wish.price);
      } else if (wish.kind === "together") {
        this.charge(negation(this.shares(wish.vertices, ALWAYS)), wish.price);
      } else {
        wish.vertices.forEach((u, i) => wish.vertices.slice(0, i).forEach((v) => chargeMeeting(u, v, wish.price)));
      }
    }
    const { vertexCount, offsets, neighbors } = rules.conflicts;
    for (let u = 0; u < vertexCount && rules.softConflicts; u++) {
      for (const v of neighbors.subarray(offsets[u], offsets[u + 1])) if (u < v) chargeMeeting(u, v, rules.costScale);
    }
    return this.priceOf;
  }
}
