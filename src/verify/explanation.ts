import { GraphBuilder } from "../../core/graph-builder.js";
import { areAdjacent } from "../../core/graph.js";
import type { Explanation, QuotedRule } from "../rules/rule-reports.js";
import { quoteConflict, quoteNotEmpty, quoteRule } from "../rules/quote.js";
import type { RuleBook } from "../rules/rule-book.js";

/** An explanation lists this many rules before it leaves any unlisted. A short list is presented as the whole reason. */
const FULL_LIST = 200;

// Places, wording and the order of names depend on the file and the release, and so are no part of a key.
export const ruleKey = ({ kind, vertices = [], groups = [], attribute }: QuotedRule): string =>
  JSON.stringify([kind, vertices.toSorted(), groups.toSorted(), attribute]);

/** The limits that a rule's words state, which its other fields do not hold. */
const limitsIn = ({ kind, text }: QuotedRule): string =>
  kind === "apart" || kind === "together" || kind === "allowed" ? "" : String(text.match(/-?\d+(\.\d+)?/g)?.sort());

const keyOf = (rule: QuotedRule): string => ruleKey(rule) + limitsIn(rule);

/** The problem's rules that an explanation quotes. */
export interface Excerpt {
  readonly book: RuleBook;
  /** A quoted rule that the problem does not have. */
  readonly invented?: QuotedRule;
  /** Whether, with those that it leaves unlisted, they are all the hard rules. */
  readonly isWhole: boolean;
}

const hardRuleCount = ({ hardRules, conflicts, softConflicts }: RuleBook): number =>
  hardRules.length + (softConflicts ? 0 : conflicts.edgeCount);

export function excerptFor(whole: RuleBook, { rules, unlisted = 0 }: Explanation): Excerpt {
  const { graph, groupNames = [], mayBeEmpty } = whole;
  const quoted = new Set(rules.map(keyOf));
  const hardRules = whole.hardRules.filter((rule) => quoted.has(keyOf(quoteRule(whole, rule))));
  const real = [
    ...hardRules.map((rule) => quoteRule(whole, rule)),
    ...[...groupNames.keys()].filter((g) => !mayBeEmpty.has(g)).map((g) => quoteNotEmpty(whole, g)),
  ];
  const builder = new GraphBuilder();
  for (const { kind, vertices = [] } of whole.softConflicts ? [] : rules) {
    const [u, v] = vertices.map((name) => graph.indexOf(name));
    if (kind !== "apart" || u === undefined || v === undefined || !areAdjacent(graph.adjacency, u, v)) continue;
    real.push(quoteConflict(whole, u, v));
    builder.addEdge(u, v);
  }
  const conflicts = builder.build(graph.vertices.length);
  const book = { ...whole, conflicts, softConflicts: false, hardRules, wishes: [], evenness: [] };
  const keys = new Set(real.map(keyOf));
  const [listed, all] = [hardRuleCount(book), hardRuleCount(whole)];
  return {
    book,
    invented: rules.find((rule) => !keys.has(keyOf(rule))),
    isWhole: listed + (listed >= FULL_LIST ? unlisted : 0) >= all && unlisted <= all,
  };
}
