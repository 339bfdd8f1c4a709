import { counted, listed } from "../base/wording.js";
import { quoteRule, ruleInWords } from "./quote.js";
import type { HardRule, RuleBook } from "./rule-book.js";

/** Of the rules that come by the hundred, so many are quoted. */
const MOST_QUOTED = 3;
const PLENTIFUL: Partial<Record<HardRule["kind"], string>> = {
  size: "size",
  together: "set",
  allowed: "list",
};
const WISHED = { together: "to be together", apart: "to be apart", group: "for a group" };

function hardRuleLines(book: RuleBook, kind: HardRule["kind"]): string[] {
  const rules = book.hardRules.filter((rule) => rule.kind === kind);
  const noun = PLENTIFUL[kind];
  const shown = noun && rules.length > MOST_QUOTED + 1 ? rules.slice(0, MOST_QUOTED) : rules;
  const lines = shown.map((rule) => ruleInWords(quoteRule(book, rule)));
  return shown === rules ? lines : [...lines, `... and ${counted(rules.length - shown.length, `more such ${noun}`)}`];
}

/** The rules in a few lines, to show how they were understood. */
export function summarizeRules(book: RuleBook): string[] {
  const { groupNames, hardRules, wishes, evenness } = book;
  const lines = [...new Set(hardRules.map(({ kind }) => kind))].flatMap((kind) => hardRuleLines(book, kind));
  if (groupNames)
    lines.unshift(counted(groupNames.length, "group") + (book.hasNamedGroups ? `: ${listed(groupNames)}` : ""));
  if (!hardRules.some(({ kind }) => kind === "tolerance" || kind === "size"))
    lines.push("the groups' sizes may differ freely");
  if (book.softConflicts) lines.push("each conflict inside a group costs 1");
  for (const [kind, wished] of Object.entries(WISHED)) {
    const count = wishes.filter((wish) => wish.kind === kind).length;
    if (count > 0) lines.push(`${counted(count, "wish", "wishes")} ${wished}`);
  }
  for (const { of, quantity } of evenness) lines.push(`the groups' ${of} of ${quantity.name} should be even`);
  return lines;
}
