import { popCount, wordsFor } from "../../core/bitset.js";
import { areAdjacent } from "../../core/graph.js";
import { type Claim, OUT_OF_TIME, rejected, TOO_LARGE, type Verdict } from "./certificate-check.js";
import { friendRows } from "./mixtures.js";

/** Each class with anchors on a side doubles that side's demands. */
const MAX_DEMANDS = 2 ** 14;
/** The search nests a call for each anchor. */
const MAX_ANCHORS = 1000;

/** A class takes `anchors` vertices from `side`, and `need` of their common non-neighbours from the other. */
export interface ClassPlan {
  readonly side: number;
  readonly anchors: number;
  readonly need: number;
}

/** Some classes with anchors on one side: the vertices of the other that any of them can take, and how many they need. */
interface Demand {
  readonly reach: Int32Array;
  readonly need: number;
}

/** Shows that classes cannot get their anchors without breaking Hall's condition on the vertices left to them. */
export class AnchorCheck {
  private readonly friends: (Int32Array | undefined)[];
  /** For each side, a bit for each vertex that is no anchor. */
  private readonly free: Int32Array[];
  private readonly chosen: number[] = [];
  private plans: readonly ClassPlan[] = [];

  constructor(
    private readonly claim: Claim,
    private readonly sides: readonly (readonly number[])[],
  ) {
    this.friends = sides.map((side, index) => friendRows(claim, side, sides[1 - index]));
    this.free = sides.map(({ length }) => new Int32Array(wordsFor(length)).fill(-1));
  }

  /** Undefined when the classes cannot all get their anchors. Interchangeable classes must be the same object. */
  findFlaw(plans: readonly ClassPlan[]): Verdict | undefined {
    if (this.friends.includes(undefined)) return OUT_OF_TIME;
    this.plans = plans.filter(({ anchors }) => anchors > 0);
    return this.open(
      0,
      this.sides.map((_, side) => [{ reach: this.free[1 - side].map(() => 0), need: 0 }]),
      [],
    );
  }

  /** Of two interchangeable classes the one with the earlier first anchor goes first, and leaves `pool` to the other. */
  private open(index: number, demands: Demand[][], pool: number[]): Verdict | undefined {
    const plan = this.plans[index];
    if (!plan) return rejected("the classes may all find the vertices that they need");
    if (demands[plan.side].length > MAX_DEMANDS) return TOO_LARGE;
    const candidates = plan === this.plans[index - 1] ? pool : [...this.sides[plan.side].keys()];
    return this.addAnchor(
      index,
      0,
      demands,
      this.free[1 - plan.side].map(() => -1),
      candidates,
    );
  }

  private addAnchor(
    index: number,
    taken: number,
    demands: Demand[][],
    common: Int32Array,
    candidates: number[],
    pool?: number[],
  ): Verdict | undefined {
    const { claim, chosen, free } = this;
    const { side, anchors, need } = this.plans[index];
    if (taken === anchors) {
      const joined = demands[side].map((other) => ({
        reach: other.reach.map((word, w) => word | common[w]),
        need: other.need + need,
      }));
      return this.open(index + 1, demands.with(side, [...demands[side], ...joined]), pool!);
    }
    if (claim.isOutOfTime()) return OUT_OF_TIME;
    if (chosen.length > MAX_ANCHORS) return TOO_LARGE;
    const [vertices, rows, words] = [this.sides[side], this.friends[side]!, common.length];
    const fellows = chosen.slice(chosen.length - taken);
    const narrowed = new Int32Array(words);
    const narrowTo = (row: number): Int32Array => {
      for (let w = 0; w < words; w++) narrowed[w] = common[w] & rows[row * words + w];
      return narrowed;
    };
    // The tightest go first, while they still have most of the others for company.
    const order = candidates
      .filter((row) => free[side][row >> 5] & (1 << row))
      .map((row) => ({ row, slack: leastSlack(demands[side], free[1 - side], narrowTo(row), need) }))
      .filter(({ row, slack }) => slack >= 0 && !fellows.some((v) => areAdjacent(claim.graph, v, vertices[row])))
      .sort((a, b) => a.slack - b.slack)
      .map(({ row }) => row);
    const nobody = free[side].map(() => 0);
    for (let place = 0; place + anchors - taken <= order.length; place++) {
      const [row, later] = [order[place], order.slice(place + 1)];
      free[side][row >> 5] ^= 1 << row;
      chosen.push(vertices[row]);
      const isViable = leastSlack(demands[1 - side], free[side], nobody, 0) >= 0;
      const flaw = isViable && this.addAnchor(index, taken + 1, demands, narrowTo(row), later, pool ?? later);
      chosen.pop();
      free[side][row >> 5] ^= 1 << row;
      if (flaw) return flaw;
    }
    return undefined;
  }
}

/** How many free vertices the tightest demand has to spare, once a class that reaches `reach` and needs `need` joins it. */
function leastSlack(demands: readonly Demand[], free: Int32Array, reach: Int32Array, need: number): number {
  let least = Infinity;
  for (const other of demands) {
    let count = 0;
    for (let w = 0; w < free.length; w++) count += popCount((reach[w] | other.reach[w]) & free[w]);
    least = Math.min(least, count - need - other.need);
    if (least < 0) break;
  }
  return least;
}
