import type { Result } from "../result/result.js";
import type { RuleBook } from "../rules/rule-book.js";
import { counted, listed } from "../base/wording.js";
import type { CheckedStep, Verification } from "./verify.js";

/** From the best to the worst. */
const STANDINGS = ["checked", "taken on trust", "not checked"] as const;
const TRUSTED_CLAIMS = {
  costLowerBound: "cost bound",
  unevennessLowerBound: "unevenness bound",
  explanation: "explanation",
};

/** Whether there is a certificate that the checker gave up on. */
export const isUnfinished = ({ steps, scoreSteps = [], explanationSteps = [] }: Verification): boolean =>
  [...steps, ...scoreSteps, ...explanationSteps].some(
    ({ outcome }) => outcome === "out-of-time" || outcome === "too-large",
  );

function standingOf(step: Pick<CheckedStep, "outcome">): (typeof STANDINGS)[number] {
  if (step.outcome === "proved") return "checked";
  return step.outcome === "not-repeated" ? "taken on trust" : "not checked";
}

/** How far the check of a valid result went: "all checked", or "colouring checked, bound taken on trust". */
export function extentOf(verification: Verification, result: Result, book?: RuleBook): string {
  const { checkedInFull, steps, scoreSteps = [], explanationSteps = [], takenOnTrust = [] } = verification;
  if (checkedInFull) return "all checked";
  const count = book?.groupNames?.length ?? result.options.colors;
  const isDecisive = ({ from, to }: CheckedStep): boolean =>
    result.status === "infeasible" && (count === undefined || (from <= count && count <= to));
  const worstOf = new Map<string, number>();
  const note = (claim: string, standing: (typeof STANDINGS)[number]): void =>
    void worstOf.set(claim, Math.max(worstOf.get(claim) ?? 0, STANDINGS.indexOf(standing)));
  if (result.classes) note(book ? "groups" : "colouring", "checked");
  for (const step of steps) {
    if (isDecisive(step)) note("impossibility", standingOf(step));
    else if (step.kind !== "named-groups") note("bound", standingOf(step));
  }
  for (const step of scoreSteps) note(`${step.objective} bound`, standingOf(step));
  for (const step of explanationSteps) note("explanation", standingOf(step));
  for (const claim of takenOnTrust) note(TRUSTED_CLAIMS[claim], "taken on trust");
  return STANDINGS.flatMap((standing, rank) => {
    const claims = [...worstOf.keys()].filter((claim) => worstOf.get(claim) === rank);
    return claims.length > 0 ? [`${listed(claims)} ${standing}`] : [];
  }).join(", ");
}

/** The status, with every option that it depends on. */
export function statusInWords({ conditions, usedAddedRules }: Verification, result: Result, book?: RuleBook): string {
  const { colors, maxSize } = conditions;
  const clauses = [
    `The status is ${result.status}`,
    book && result.classes && "as to the number of groups",
    colors !== undefined && `for exactly ${counted(colors, "group")} (--colors ${colors})`,
    maxSize !== undefined && `for groups of at most ${maxSize} (--max-size ${maxSize})`,
    usedAddedRules && "under rules that the result itself adds",
  ];
  return `${clauses.filter(Boolean).join(", ")}.`;
}
