import { hasCosts, type Problem } from "../../core/problem.js";
import { totalOf } from "../../core/quota-limits.js";
import { type StageContext, WAIT, type Work } from "../../core/stage.js";
import { type Assigner, CALL_NANOSECONDS } from "./assigner.js";
import { type PriceRange, priceRangeOf } from "./measures.js";

const FIRST_LENGTH_PER_BLOCK = 15;
const LENGTH_GROWTH = 1.5;
/** A lower cost undoes any evening out, so while one may exist, those coolings are this much shorter. */
const EVENING_SHARE = 0.3;
/** The temperature falls in at least this many steps. */
const LEAST_STEPS = 60;
/** Temperatures of the cost: from this share of the mean price to this share of the lowest. */
const HOT_COST = 0.8;
const COLD_COST = 0.25;
/** On a large problem some wishes are broken by heat alone at any working temperature, so each cooling ends in a quench. */
const QUENCH_START = 0.88;
const QUENCH_RATE = 40;
/** Temperatures of the squared deviations: from this share of a block's variance to this share of the finest step's. */
const HOT_DEVIATION = 0.1;
const COLD_DEVIATION = 0.2;
/** The price of a broken rule is steered so that the assignment is valid for about this share of the time. */
const VALID_SHARE = 0.3;
const PRICE_STEP = 1.1;
const PENALTY_PRICES = { least: 1, first: 8, most: 1e9 };
/** From here on the price only rises, since on a large problem each excursion leaves damage that takes long to undo. */
const STRICT_START = 0.75;
/** The most effort that goes to exchanges of matching parts. It is less where single blocks can often swap. */
const MATCH_SHARE = 0.7;
/** Steps without a valid moment after which the repair takes over. */
const PATIENCE = 8;

interface Cooling {
  readonly from: number;
  readonly to: number;
}

const FROZEN_OUT: Cooling = { from: Infinity, to: Infinity };

/** One over the temperature, at a share of the way. */
const priceAt = ({ from, to }: Cooling, progress: number): number =>
  from === Infinity ? 0 : (1 + Math.max(progress - QUENCH_START, 0) * QUENCH_RATE) / (from * (to / from) ** progress);

/** Lowers the answer's cost and then its unevenness, by coolings of growing length. */
export class Polish {
  private readonly prices: PriceRange;

  constructor(
    private readonly context: StageContext,
    private readonly problem: Problem,
    private readonly assigner: Assigner,
  ) {
    this.prices = priceRangeOf(problem);
  }

  *run(): Work {
    const { known, random, statistics } = this.context;
    yield* this.rebuild();
    let length = FIRST_LENGTH_PER_BLOCK * this.problem.graph.vertexCount * (1 + random.fraction());
    for (let round = 0; ; round++, length *= LENGTH_GROWTH) {
      while (known.isScoreSettled || known.answer!.colorCount > this.assigner.mostGroups) yield WAIT;
      const { colorCount, colorOf, score } = known.answer!;
      const isCostOpen = score!.cost > known.boundOn("cost");
      const isEvenOpen = score!.unevenness > known.boundOn("unevenness");
      const isEvening = isEvenOpen && (!isCostOpen || round % 2 === 1);
      // Every other cooling of each kind starts cooler, and so searches around the answer instead of forgetting it.
      const warmth = (round >> Number(isCostOpen && isEvenOpen)) % 2 === 0 ? 0.3 + 0.4 * random.fraction() : 1;
      const costs = this.costCooling(isEvening && warmth < 1 ? 0 : warmth);
      statistics.coolings++;
      yield* this.assigner.begin(colorCount, colorOf);
      yield* this.cool(
        isEvening && isCostOpen ? length * EVENING_SHARE : length,
        costs,
        isEvening ? this.deviationCooling(warmth, colorCount) : FROZEN_OUT,
      );
    }
  }

  /** The answer may come from a stage that is blind to costs, and one construction that sees them gains the most. */
  private *rebuild(): Work {
    const { assigner, problem } = this;
    const { colorCount, colorOf, score } = this.context.known.answer!;
    if (score!.cost <= problem.costs.fixed || colorCount > assigner.mostGroups) return;
    yield* assigner.begin(colorCount);
    yield* assigner.repairFor(FIRST_LENGTH_PER_BLOCK * colorOf.length);
    assigner.report();
  }

  private costCooling(warmth: number): Cooling {
    if (!hasCosts(this.problem)) return FROZEN_OUT;
    const to = COLD_COST * this.prices.lowest;
    return { from: to * ((HOT_COST * this.prices.mean) / to) ** warmth, to };
  }

  private deviationCooling(warmth: number, k: number): Cooling {
    const { evenness, quotas, graph } = this.problem;
    let [variance, finest] = [0, Infinity];
    for (const weighing of evenness) {
      const divisor = weighing.scale * (weighing.isMean ? totalOf(quotas[0]) / k : 1);
      const squares = weighing.weights.reduce((sum, weight) => sum + weight * weight, 0);
      variance += (squares / graph.vertexCount - (totalOf(weighing) / graph.vertexCount) ** 2) / divisor ** 2;
      finest = Math.min(finest, 1 / divisor);
    }
    // Steps far finer than the unevenness reached so far are out of reach.
    const step = Math.max(
      finest,
      Math.min(this.context.known.answer!.score!.unevenness / 8, Math.sqrt(variance) / 100),
    );
    const to = COLD_DEVIATION * step ** 2;
    return { from: to * Math.max((HOT_DEVIATION * variance) / to, 10) ** warmth, to };
  }

  private *cool(length: number, costs: Cooling, deviations: Cooling): Work {
    const { assigner } = this;
    const { known } = this.context;
    const nanoseconds = Math.min(CALL_NANOSECONDS, (1000 * length) / LEAST_STEPS);
    let penaltyPrice = PENALTY_PRICES.first;
    for (let spent = 0, invalidSteps = 0; spent < length && known.answer!.colorCount === assigner.groupCount;) {
      const progress = spent / length;
      let work: number;
      if (invalidSteps >= PATIENCE) {
        work = assigner.repair(nanoseconds);
        if (assigner.isValid) invalidSteps = 0;
      } else {
        assigner.kernel.setPrices(penaltyPrice, priceAt(costs, progress), priceAt(deviations, progress));
        const validShare = assigner.kernel.anneal(nanoseconds, MATCH_SHARE * (1 - assigner.likeness) ** 2);
        work = assigner.takeWork();
        invalidSteps = validShare > 0 ? 0 : invalidSteps + 1;
        penaltyPrice *=
          validShare < VALID_SHARE || progress > STRICT_START ? PRICE_STEP ** (1 + invalidSteps) : 1 / PRICE_STEP;
        penaltyPrice = Math.min(Math.max(penaltyPrice, PENALTY_PRICES.least), PENALTY_PRICES.most);
      }
      spent += work;
      assigner.reportIfDue();
      yield work;
    }
    assigner.report();
  }
}
