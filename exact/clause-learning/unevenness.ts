import { STEP } from "../../core/certificates/clauses.js";
import type { Coloring } from "../../core/coloring.js";
import type { Problem } from "../../core/problem.js";
import type { Work } from "../../core/stage.js";
import type { Term } from "./formula.js";
import { Gauge, leastMultiple, MAX_MAGNITUDE } from "./gauge.js";
import type { Placement } from "./placement.js";
import { difference, newInteger, scaled } from "./sums.js";

/**
 * Admits only assignments more even than `start`, and returns a way to ask for more than a later one.
 * Where the measures have no common unit that is small enough, it admits all.
 */
export function* encodeUnevenness(
  placement: Placement,
  problem: Problem,
  start: Coloring,
): Work<(toBeat: Coloring) => void> {
  const { formula, k } = placement;
  const gauges = problem.evenness.map((weighing) => new Gauge(problem, weighing, k));
  const units = gauges.map(({ unit }, i) => unit * problem.evenness[i].scale);
  const commonUnit = units.reduce(leastMultiple, 1);
  const factors = units.map((unit) => commonUnit / unit);
  const magnitude = gauges.reduce((sum, gauge, i) => sum + factors[i] * gauge.magnitude, 0);
  if (!Number.isSafeInteger(commonUnit) || !(magnitude <= MAX_MAGNITUDE)) return () => {};

  const valueOf = (coloring: Coloring): number =>
    gauges.reduce((sum, gauge, i) => sum + factors[i] * gauge.spanOf(coloring), 0);
  const most = valueOf(start) - 1;
  formula.log?.note([STEP.unevenness, commonUnit]);
  const unevenness: Term[] = [];
  for (const [i, gauge] of gauges.entries()) {
    const [low, high] = gauge.average;
    const play = Math.floor(most / factors[i]) - (high - low);
    formula.log?.note(gauge.describedIn(formula.log));
    const floor = scaled(newInteger(formula, -low, play - low), -1);
    const ceiling = newInteger(formula, high, high + play);
    yield* gauge.keepBetween(placement, floor, ceiling);
    unevenness.push(...scaled(difference(ceiling, floor), factors[i]));
  }
  const limit = formula.addAtMost(unevenness, most);
  return (toBeat) => limit(valueOf(toBeat) - 1);
}
