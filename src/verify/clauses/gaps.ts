// The steps about how far the groups' totals, or their means, lie apart.
import type { Measure } from "../../rules/rule-book.js";
import { reaches, type RuleClaim, type ScoreClaim } from "../certificate-check.js";
import { roundedDown, roundedUp } from "../integers.js";
import { ALWAYS, type Sum } from "./propagator.js";
import { insist, type Replay, times } from "./replay.js";
import { sumOf, totalIn, totalOf, weigh, type Weights } from "./tallies.js";

/** A little more than rounding to twelve digits can have added. */
const ROUNDING = 7e-12;

/** The groups' values as integers: their totals, or their means times `unit`. */
class Values {
  readonly unit: number;
  /** Over all groups, the smallest value is at most `low` and the largest at least `high`. */
  readonly low: number;
  readonly high: number;

  constructor(
    private readonly replay: Replay,
    private readonly claim: RuleClaim,
    private readonly weights: Weights,
    private readonly areMeans: boolean,
  ) {
    this.unit = replay.steps.nextWithin(1, areMeans ? Infinity : 1, "a unit");
    const whole = BigInt(sumOf(weights.values())) * BigInt(this.unit);
    const parts = BigInt(areMeans ? claim.blockOf.length : replay.k);
    [this.low, this.high] = [Number(roundedDown(whole, parts)), Number(roundedUp(whole, parts))];
    insist(Number.isSafeInteger(this.low) && Number.isSafeInteger(this.high), "an average is too large");
  }

  /** For means it defines, for each size that a group can have, a variable that says so. An empty group has no mean. */
  keepBetween(floor: Sum, ceiling: Sum, groups: Iterable<number>): void {
    const { replay, claim, unit } = this;
    const { formula, steps } = replay;
    const keep = (value: Sum, condition: number): void => {
      formula.addAtMost([...value, ...times(ceiling, -1)], 0, condition);
      formula.addAtMost([...floor, ...times(value, -1)], 0, condition);
    };
    const sizes = totalOf(replay, claim);
    for (const group of groups) {
      const total = totalIn(replay, this.weights, group);
      if (!this.areMeans) {
        keep(total, ALWAYS);
        continue;
      }
      const smallest = steps.nextWithin(0, sizes.least[group], "a group's least size");
      const largest = steps.nextWithin(sizes.most[group], claim.blockOf.length, "a group's greatest size");
      const cases: number[] = [];
      for (let size = smallest; size <= largest; size++) {
        replay.watchClock();
        const hasSize = smallest === largest ? ALWAYS : formula.newLiteral();
        cases.push(hasSize);
        replay.addBetween(totalIn(replay, sizes.weights, group), size, size, hasSize);
        insist(size === 0 || unit % size === 0, "a unit is no multiple of a size");
        if (size > 0) keep(times(total, unit / size), hasSize);
      }
      formula.addClause(cases);
    }
  }
}

const valuesOf = (replay: Replay, claim: RuleClaim, { quantity, of }: Measure): Values =>
  new Values(
    replay,
    claim,
    weigh(replay, claim, (v) => quantity.values[v]),
    of === "means",
  );

/** States a hard limit on the gap, with a variable for the smallest value. */
export function readSpan(replay: Replay, claim: RuleClaim): void {
  const [tally, of] = [replay.readTally(), replay.readFlag() ? "means" : "totals"];
  const rule = claim.book.hardRules.find((rule) => {
    if (!tally) return rule.kind === "tolerance";
    if (tally.value === undefined)
      return rule.kind === "within" && rule.quantity.name === tally.attribute && rule.of === of;
    return rule.kind === "spread" && rule.category.name === tally.attribute && !rule.isProportional;
  });
  insist(rule, "it limits a gap that no rule limits");
  const total = rule.kind === "within" ? undefined : totalOf(replay, claim, tally);
  const values =
    rule.kind === "within" ? valuesOf(replay, claim, rule) : new Values(replay, claim, total!.weights, false);
  const gap = ("most" in rule ? rule.most : 1) * values.unit;
  insist(Number.isSafeInteger(gap), "a gap is too large");
  const among = (rule.kind === "tolerance" && rule.groups) || [...Array(replay.k).keys()];
  const lowestOf = (limits: readonly number[]): number => Math.min(...among.map((group) => limits[group]));
  const floor =
    among.length < replay.k
      ? replay.readInteger(lowestOf(total!.least), lowestOf(total!.most))
      : replay.readInteger(values.high - gap, values.low);
  values.keepBetween(floor, [...floor, [ALWAYS, gap]], among);
}

/** Supposes an unevenness below the claim's, with variables for each measure's smallest and largest value. */
export function readUnevenness(replay: Replay, claim: RuleClaim, score: ScoreClaim): void {
  const commonUnit = replay.steps.nextWithin(1, Infinity, "a unit");
  const most = Math.ceil(score.value * commonUnit * (1 - ROUNDING)) - 1;
  const isEnough = Number.isSafeInteger(most) && reaches({ above: BigInt(most + 1), below: BigInt(commonUnit) }, score);
  insist(isEnough, "the unevenness is too large");
  const gaps: Sum[] = [];
  for (const unused = [...claim.book.evenness]; unused.length > 0;) {
    const [tally, kind] = [replay.readTally(), replay.readFlag() ? "means" : "totals"];
    const index = unused.findIndex(({ quantity, of }) => quantity.name === tally?.attribute && of === kind);
    insist(index >= 0, "it measures what the rules do not ask to be even");
    const [measure] = unused.splice(index, 1);
    const values = valuesOf(replay, claim, measure);
    const ownUnit = values.unit * measure.quantity.scale;
    insist(commonUnit % ownUnit === 0, "a unit does not divide the common one");
    const factor = commonUnit / ownUnit;
    const widest = Number(roundedDown(BigInt(most), BigInt(factor)));
    const floor = times(replay.readInteger(-values.low, widest - values.high), -1);
    const ceiling = replay.readInteger(values.high, values.low + widest);
    values.keepBetween(floor, ceiling, Array(replay.k).keys());
    gaps.push(times(ceiling, factor), times(floor, -factor));
  }
  replay.formula.addAtMost(gaps.flat(), most);
}
