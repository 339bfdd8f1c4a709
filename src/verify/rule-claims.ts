import type { Coloring } from "../../core/coloring.js";
import type { Result } from "../result/result.js";
import type { BrokenWish, QuotedRule } from "../rules/rule-reports.js";
import { groupName, ruleInWords } from "../rules/quote.js";
import type { RuleBook } from "../rules/rule-book.js";
import { quoted } from "../base/wording.js";
import { coloringOf } from "./coloring.js";
import { ruleKey } from "./explanation.js";
import { brokenRules, brokenWishes, MOST_BREAKS, scoreUnder } from "./rules.js";
import { bearsOut, BOUND_FIELDS } from "./score-proof.js";

const MOST_FAULTS = 20;
const UNEVENNESS_SLACK = 1e-9;
const SCORE_FIELDS = ["cost", "costLowerBound", "broken", "unevenness", "unevennessLowerBound"] as const;

function firstOf<Item>(items: Iterable<Item>, most: number): Item[] {
  const first: Item[] = [];
  for (const item of items) if (first.push(item) === most) break;
  return first;
}

const wishKey = ({ kind, vertices, group, cost }: BrokenWish): string =>
  JSON.stringify([kind, vertices.toSorted(), group, cost]);

function isSameList(first: readonly string[], second: readonly string[]): boolean {
  return first.length === second.length && first.every((item, i) => item === second[i]);
}

function* scoreFaults(book: RuleBook, result: Result, coloring: Coloring): Generator<string> {
  const missing = SCORE_FIELDS.filter((field) => result[field] === undefined);
  if (missing.length > 0) return yield `the result lacks ${missing.join(", ")}`;
  const claimed = result as Required<Result>;
  const { cost: price, unevenness } = scoreUnder(book, coloring);
  const [cost, slack] = [price / book.costScale, UNEVENNESS_SLACK * unevenness];
  if (claimed.cost !== cost) yield `cost is ${claimed.cost}, but the broken wishes cost ${cost}`;
  if (claimed.costLowerBound > cost) yield `costLowerBound is ${claimed.costLowerBound}, above the cost of ${cost}`;
  if (Math.abs(claimed.unevenness - unevenness) > slack) {
    yield `unevenness is ${claimed.unevenness}, but that of the groups is ${unevenness}`;
  }
  if (claimed.unevennessLowerBound > unevenness + slack) {
    yield `unevennessLowerBound is ${claimed.unevennessLowerBound}, above the unevenness of ${unevenness}`;
  }
  const [listed, actual] = [claimed.broken, brokenWishes(book, coloring)].map((list) => list.map(wishKey).sort());
  if (!isSameList(listed, actual)) yield "broken does not list the wishes that the groups break";
}

function* breaksFaults(book: RuleBook, breaks: readonly QuotedRule[], coloring: Coloring): Generator<string> {
  const unconfirmed = new Map(breaks.map((rule) => [ruleKey(rule), rule]));
  const listed = new Set(unconfirmed.keys());
  let omitted: QuotedRule | undefined;
  for (const rule of brokenRules(book, coloring)) {
    if (!listed.has(ruleKey(rule))) omitted ??= rule;
    unconfirmed.delete(ruleKey(rule));
    if (omitted && unconfirmed.size === 0) break;
  }
  if (omitted && breaks.length < MOST_BREAKS)
    yield `the nearest assignment also breaks the rule that ${ruleInWords(omitted)}`;
  const [kept] = unconfirmed.values();
  if (kept) yield `the nearest assignment is said to break ${quoted(kept.text)}, and does not`;
}

function* assignmentFaults(book: RuleBook, result: Result, classes: string[][]): Generator<string> {
  const coloring = coloringOf(book.graph, classes);
  if (typeof coloring === "string")
    return yield `the ${result.classes ? "colouring" : "nearest assignment"}: ${coloring}`;
  const groupNames = classes.map((_, g) => groupName(book, g));
  if (!isSameList(result.groupNames ?? [], groupNames)) yield "groupNames does not name the groups in their order";
  if (!result.classes) return yield* breaksFaults(book, result.nearest!.breaks ?? [], coloring);
  for (const rule of firstOf(brokenRules(book, coloring), MOST_FAULTS)) {
    yield `the colouring breaks the rule that ${ruleInWords(rule)}`;
  }
  yield* scoreFaults(book, result, coloring);
}

/** What is wrong with the groups and scores of a result under rules. */
export function* ruleFaults(book: RuleBook, result: Result): Generator<string> {
  const { classes, nearest } = result;
  if (classes && nearest) yield "there is both an answer and a nearest assignment";
  const assignment = classes ?? nearest?.classes;
  if (assignment) yield* assignmentFaults(book, result, assignment);
  const idle = classes ? [] : SCORE_FIELDS.filter((field) => result[field] !== undefined);
  if (idle.length > 0) yield `there is no answer, and yet the result has ${idle.join(", ")}`;
  const [trusted] = result.certified ? trustedBounds(result) : [];
  if (trusted) yield `the result is called certified, but its ${trusted} has no certificate`;
  if (result.explanation && result.status !== "infeasible")
    yield "there is an explanation, but the status is not infeasible";
}

/** Without rules, nothing would check these fields. */
export function* strayRuleFaults(result: Result): Generator<string> {
  const stray = [...SCORE_FIELDS, "explanation" as const].filter((field) => result[field] !== undefined);
  if (stray.length > 0) yield `there are no rules, and yet the result has ${stray.join(", ")}`;
}

/** The bounds on the score that come with no certificate. */
export function trustedBounds(result: Result): ("costLowerBound" | "unevennessLowerBound")[] {
  const certified = result.scoreProof
    ?.filter((step) => bearsOut(step, result))
    .map((step) => BOUND_FIELDS[step.objective]);
  return Object.values(BOUND_FIELDS).filter((field) => (result[field] ?? 0) > 0 && !certified?.includes(field));
}
