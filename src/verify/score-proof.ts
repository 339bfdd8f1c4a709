import { isTakenOnTrust } from "../../core/evidence.js";
import type { Result, ScoreStep } from "../result/result.js";
import type { RuleBook } from "../rules/rule-book.js";
import { rejected, type ScoreClaim } from "./certificate-check.js";
import { checkProofStep, type StepSetting, type StepVerdict } from "./proof-step.js";

export const BOUND_FIELDS = { cost: "costLowerBound", unevenness: "unevennessLowerBound" } as const;

/** The integer price that a result writes as this cost, or NaN if there is none. */
function priceOf(cost: number, { costScale }: RuleBook): number {
  const price = Math.round(cost * costScale);
  return Number.isSafeInteger(price) && price / costScale === cost ? price : NaN;
}

export function checkScoreStep(step: ScoreStep, { classes, cost = 0 }: Result, setting: StepSetting): StepVerdict {
  const { objective, value, withinCost, evidence } = step;
  const { book } = setting;
  if (!book || !classes) return rejected("there is no answer under rules");
  if (isTakenOnTrust(evidence)) return rejected("it is no certificate");
  // Among assignments cheaper than the best there is none, so any bound would be true of them.
  if (withinCost !== undefined && withinCost < cost)
    return rejected("it leaves out those that cost as much as the answer");
  const score: ScoreClaim = {
    objective,
    value: objective === "cost" ? priceOf(value, book) : value,
    withinCost: withinCost === undefined ? Infinity : priceOf(withinCost, book),
  };
  if (Number.isNaN(score.value + score.withinCost)) return rejected("its cost is no sum of the wishes' costs");
  return checkProofStep({ from: classes.length, to: classes.length, evidence }, setting, score);
}

/** Whether the step, if true, bears out the bound that the result claims. */
export const bearsOut = ({ objective, value, withinCost = Infinity }: ScoreStep, result: Result): boolean =>
  value >= result[BOUND_FIELDS[objective]]! && withinCost >= result.cost!;
