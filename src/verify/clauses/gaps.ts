// The steps about how far the groups' totals, or their means, lie apart.
import { reaches, type ScoreClaim } from "../certificate-check.js";
import { readWeights, totalIn } from "./counting.js";
import { ALWAYS, type Sum } from "./propagator.js";
import { insist, type Replay, times } from "./replay.js";
import { keyOf, quotientDown, quotientUp, sumOf, type Tallies, type Weights } from "./tallies.js";

/** A little more than rounding to twelve digits can have added. */
const ROUNDING = 7e-12;

/** The groups' values as integers: their totals, or their means times `unit`. */
class Values {
  readonly weights: Weights;
  readonly ofMeans: boolean;
  readonly unit: number;
  /** Over all groups, the smallest value is at most `low` and the largest at least `high`. */
  readonly low: number;
  readonly high: number;

  constructor(
    private readonly replay: Replay,
    private readonly tallies: Tallies,
  ) {
    this.weights = readWeights(replay);
    this.ofMeans = replay.readFlag();
    this.unit = replay.steps.nextWithin(1, this.ofMeans ? Infinity : 1, "a unit");
    // The weights are compared with the rules' before these two are used.
    const whole = BigInt(sumOf(this.weights.values())) * BigInt(this.unit);
    const parts = this.ofMeans ? tallies.rules.blockOf.length : replay.k;
    [this.low, this.high] = [quotientDown(whole, parts), quotientUp(whole, parts)];
    insist(Number.isSafeInteger(this.low) && Number.isSafeInteger(this.high), "an average is too large");
  }

  /** For means it defines, for each size that a group can have, a variable that says so. An empty group has no mean. */
  keepBetween(floor: Sum, ceiling: Sum, groups: Iterable<number>): void {
    const { replay, tallies, unit } = this;
    const { formula, steps } = replay;
    const { blockOf } = tallies.rules;
    const keep = (value: Sum, condition: number): void => {
      formula.addAtMost([...value, ...times(ceiling, -1)], 0, condition);
      formula.addAtMost([...floor, ...times(value, -1)], 0, condition);
    };
    for (const group of groups) {
      const total = totalIn(replay, this.weights, group);
      if (!this.ofMeans) {
        keep(total, ALWAYS);
        continue;
      }
      const smallest = steps.nextWithin(0, tallies.sizeLimits.least[group], "a group's least size");
      const largest = steps.nextWithin(tallies.sizeLimits.most[group], blockOf.length, "a group's greatest size");
      const cases: number[] = [];
      for (let size = smallest; size <= largest; size++) {
        const hasSize = smallest === largest ? ALWAYS : formula.newLiteral();
        cases.push(hasSize);
        replay.addBetween(totalIn(replay, tallies.sizes, group), size, size, hasSize);
        insist(size === 0 || unit % size === 0, "a unit is no multiple of a size");
        if (size > 0) keep(times(total, unit / size), hasSize);
      }
      formula.addClause(cases);
    }
  }
}

/** States a hard limit on the gap, with a variable for the smallest value. */
export function readSpan(replay: Replay, tallies: Tallies): void {
  const values = new Values(replay, tallies);
  const [most, groupCount] = [replay.steps.next(), replay.steps.next()];
  const { among } =
    tallies
      .spansOn(values.weights)
      .find((span) => span.most === most && span.among.length === groupCount && span.ofMeans === values.ofMeans) ?? {};
  insist(among, "it limits a gap that no rule limits");
  const gap = most * values.unit;
  insist(Number.isSafeInteger(gap), "a gap is too large");
  let range = [values.high - gap, values.low];
  if (among.length < replay.k) {
    const limits = tallies.limitsOn(values.weights);
    range = [limits.least, limits.most].map((limit) => Math.min(...among.map((group) => limit[group])));
  }
  const floor = replay.readInteger(range[0], range[1]);
  values.keepBetween(floor, [...floor, [ALWAYS, gap]], among);
}

/** Supposes an unevenness below the claim's, with variables for each measure's smallest and largest value. */
export function readUnevenness(replay: Replay, tallies: Tallies, score: ScoreClaim): void {
  const { steps, k } = replay;
  const commonUnit = steps.nextWithin(1, Infinity, "a unit");
  const most = Math.ceil(score.value * commonUnit * (1 - ROUNDING)) - 1;
  const isEnough = Number.isSafeInteger(most) && reaches({ above: BigInt(most + 1), below: BigInt(commonUnit) }, score);
  insist(isEnough, "the unevenness is too large");
  const unused = tallies.rules.evenness.map(({ quantity, of }) =>
    [keyOf(tallies.weightsOf(quantity)), of === "means", quantity.scale].join("/"),
  );
  const gaps: Sum[] = [];
  while (unused.length > 0) {
    const values = new Values(replay, tallies);
    const { weights, ofMeans, unit, low, high } = values;
    const scale = steps.next();
    const measure = unused.indexOf([keyOf(weights), ofMeans, scale].join("/"));
    insist(measure >= 0, "it measures what the rules do not ask to be even");
    unused.splice(measure, 1);
    insist(commonUnit % (unit * scale) === 0, "a unit does not divide the common one");
    const factor = commonUnit / (unit * scale);
    const widest = quotientDown(BigInt(most), factor);
    const floor = times(replay.readInteger(-low, widest - high), -1);
    const ceiling = replay.readInteger(high, low + widest);
    values.keepBetween(floor, ceiling, Array(k).keys());
    gaps.push(times(ceiling, factor), times(floor, -factor));
  }
  replay.formula.addAtMost(gaps.flat(), most);
}
