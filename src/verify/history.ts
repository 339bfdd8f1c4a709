import { isTakenOnTrust } from "../../core/evidence.js";
import type { Progress, Result } from "../result/result.js";
import type { RuleBook } from "../rules/rule-book.js";

/** Equally even answers may differ in the last digits, as their fractions are added in different orders. */
const SCORE_SLACK = 1e-9;

const exceeds = (value = 0, limit = 0): boolean => value > limit + SCORE_SLACK * Math.max(limit, 1);

/** What is worse after a change than before it. A cost may rise with fewer groups, and an unevenness with less cost. */
function setback(before: Progress, after: Progress): string | undefined {
  if (after.seconds < before.seconds) return "the time runs backwards";
  if (after.lowerBound < before.lowerBound) return "the lower bound falls";
  if ((after.upperBound ?? Infinity) > (before.upperBound ?? Infinity)) return "the upper bound rises";
  if (after.upperBound !== before.upperBound) return undefined;
  if (exceeds(after.cost, before.cost)) return "the cost rises";
  return after.cost === before.cost && exceeds(after.unevenness, before.unevenness)
    ? "the unevenness rises"
    : undefined;
}

function* timelineFaults(result: Result): Generator<string> {
  const { timeline } = result;
  const last = timeline.at(-1);
  if (!last) return;
  for (let i = 1; i < timeline.length; i++) {
    const fault = setback(timeline[i - 1], timeline[i]);
    if (fault) return yield `${fault} at timeline[${i}]`;
  }
  if (last.seconds > result.seconds) yield `the timeline goes on to ${last.seconds} s, after the run has ended`;
  const bounds = (["lowerBound", "upperBound"] as const).filter((field) => last[field] !== result[field]);
  const scores = (["cost", "unevenness"] as const).filter(
    (field) => exceeds(last[field], result[field]) || exceeds(result[field], last[field]),
  );
  for (const field of [...bounds, ...scores]) {
    yield `${field} is ${result[field] ?? "absent"}, but the timeline ends with ${last[field] ?? "none"}`;
  }
}

function stopReasonFault(result: Result, book?: RuleBook): string | undefined {
  const { stopReason, status, classes, options } = result;
  const { cost = 0, costLowerBound = 0, unevenness = 0, unevennessLowerBound = 0 } = result;
  // A run can be interrupted at any moment, even at that of its last proof.
  if (stopReason === "interrupted") return undefined;
  // The reshuffle that follows a stall may yet reach the bounds.
  if (stopReason === "stalled") return book && classes ? undefined : "there is no answer under rules";
  const isCountGiven = (book?.groupNames ?? options.colors) !== undefined;
  const isCountSettled = status === "optimal" || status === "infeasible" || (status === "feasible" && isCountGiven);
  if (stopReason === "solved") {
    if (!isCountSettled) return `the status is ${status}`;
    if (cost > costLowerBound) return "the cost is above its lower bound";
    return exceeds(unevenness, unevennessLowerBound) ? "the unevenness is above its lower bound" : undefined;
  }
  const isFinished = isCountSettled && cost <= costLowerBound && unevenness <= unevennessLowerBound;
  if (isFinished && result.certified !== false) return "nothing is left open";
  if (stopReason === "time-limit" && options.timeLimit === undefined) return "the options set no timeLimit";
  if (stopReason === "work-limit" && options.workLimit === undefined) return "the options set no workLimit";
  const isOnTarget = classes && classes.length <= (options.stopAt ?? 0);
  return stopReason === "target-reached" && !isOnTarget ? "no answer is within the options' stopAt" : undefined;
}

/** Where the result's account of its run contradicts its outcome. An empty timeline claims nothing. */
export function* historyFaults(result: Result, book?: RuleBook): Generator<string> {
  yield* timelineFaults(result);
  const fault = stopReasonFault(result, book);
  if (fault) yield `stopReason is ${result.stopReason}, but ${fault}`;
  const trusted = result.certified ? result.proof.findIndex(({ evidence }) => isTakenOnTrust(evidence)) : -1;
  if (trusted >= 0) yield `the result is called certified, but proof[${trusted}] has no certificate`;
}
