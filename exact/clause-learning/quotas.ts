import { STEP } from "../../core/certificates/clauses.js";
import type { Problem, Quota } from "../../core/problem.js";
import { type Limits, limitsAt, totalOf } from "../../core/quota-limits.js";
import type { Work } from "../../core/stage.js";
import type { Term } from "./formula.js";
import { addFlow } from "./flows.js";
import { Gauge, MAX_MAGNITUDE } from "./gauge.js";
import type { Placement } from "./placement.js";
import { addRange, constant, difference, newInteger } from "./sums.js";

/** Totals with at most this much play get variables of their own. */
const MAX_NAMED_PLAY = 8;

/** A quota whose limits alone leave no assignment with k groups. */
export function quotaAtOdds({ graph, quotas }: Problem, k: number): Quota | undefined {
  return quotas.find((quota, index) => {
    const { min, max } = limitsAt(quota, k);
    const needsMembers = index === 0 ? min.filter((least) => least > 0).length : 0;
    return needsMembers > graph.vertexCount || min.some((least, group) => least > max[group]);
  });
}

export function* encodeQuotas(placement: Placement, problem: Problem): Work {
  for (const quota of problem.quotas) {
    const limits = limitsAt(quota, placement.k);
    if (!quota.isMean) yield* encodeTotals(placement, quota, limits);
    if (limits.needsSpan) yield* encodeSpan(placement, problem, quota, limits);
    if (!quota.isMean) yield addFlow(placement, quota, limits);
  }
}

/** Naming each total shows early that too many groups are small, or large, for the weight to add up. */
function* encodeTotals(placement: Placement, quota: Quota, { min, max }: Limits): Work {
  const { formula, k } = placement;
  const isNamed = k > 2 && min.every((least, group) => max[group] - least <= MAX_NAMED_PLAY);
  const { tally, shareOf } = quota;
  formula.log?.noteTotal([
    STEP.totals,
    formula.log.numberOf(tally ?? shareOf),
    Number(shareOf !== undefined),
    Number(isNamed),
  ]);
  const allNamed: Term[] = [];
  for (const [group, total] of placement.totalsOf(quota).entries()) {
    if (isNamed) {
      const named = newInteger(formula, min[group], max[group]);
      addRange(formula, difference(total, named), 0, 0);
      allNamed.push(...named);
    } else {
      addRange(formula, total, min[group], max[group]);
    }
    yield formula.takeWork() + total.length / 20;
  }
  if (isNamed) addRange(formula, allNamed, totalOf(quota), totalOf(quota));
}

/** The smallest value is an unknown, and no value is more than the span above it. */
function* encodeSpan(placement: Placement, problem: Problem, quota: Quota, { min, max }: Limits): Work {
  const gauge = new Gauge(problem, quota, placement.k);
  const span = quota.span * gauge.unit;
  if (gauge.magnitude > MAX_MAGNITUDE || span >= 2 * gauge.magnitude) return;
  let [least, most] = [gauge.average[1] - span, gauge.average[0]];
  if (quota.spanGroups) {
    const lowest = (limits: Float64Array): number =>
      quota.spanGroups!.reduce((limit, group) => Math.min(limit, limits[group]), Infinity);
    [least, most] = [Math.max(lowest(min), -gauge.magnitude), Math.min(lowest(max), gauge.magnitude)];
  }
  const { log } = placement.formula;
  log?.note([STEP.span, ...gauge.describedIn(log)]);
  const floor = newInteger(placement.formula, least, most);
  yield* gauge.keepBetween(placement, floor, [...floor, constant(span)], quota.spanGroups);
}
