import type { Result } from "../../../result/result.js";
import { clashInAnyCount, isProvedBest, ruleVerdict } from "../../../result/rule-verdict.js";
import type { RuleBook } from "../../../rules/rule-book.js";
import type { QuotedRule } from "../../../rules/rule-reports.js";
import type { Arrangement } from "./work.js";

/** What a search came to. */
export interface Outcome {
  readonly standing: "best" | "good" | "impossible" | "undecided";
  readonly headline: string;
  readonly remarks: readonly string[];
  /** Whether each person who was moved added 1 to the cost. */
  readonly isRepair?: boolean;
  /** When it is impossible: rules that cannot all hold, and the number of groups if that is part of it. */
  readonly clash?: { readonly rules: readonly QuotedRule[]; readonly unlisted: number; readonly groupCount?: number };
}

export function outcomeOf(result: Result, book: RuleBook): Outcome {
  const { headline, remarks } = ruleVerdict(result, book);
  // What is left are the search's own troubles, such as a worker that would not start.
  const troubles = result.warnings.filter((warning) => !book.warnings.includes(warning));
  const words = { headline, remarks: [...remarks, ...troubles.map((trouble) => `Warning: ${trouble}.`)] };
  if (result.classes) return { standing: isProvedBest(result, book) ? "best" : "good", ...words };
  if (result.status !== "infeasible") return { standing: "undecided", ...words };
  const { explanation = { rules: [], isMinimal: false } } = result;
  const groupCount = clashInAnyCount(explanation) ? undefined : book.groupNames?.length;
  const clash = { rules: explanation.rules, unlisted: explanation.unlisted ?? 0, groupCount };
  return { standing: "impossible", ...words, clash };
}

/** The answer, or else the assignment that came nearest to one. */
export function arrangementOf({ classes, nearest, groupNames }: Result): Arrangement | undefined {
  const found = classes ?? nearest?.classes;
  return found && groupNames && { classes: found, groupNames };
}
