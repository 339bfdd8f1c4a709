import type { Coloring } from "../../core/coloring.js";
import { InputError } from "../base/errors.js";
import type { NamedGraph } from "../problem/named-graph.js";
import { numberedGroups } from "../rules/groups.js";
import { ruleInWords } from "../rules/quote.js";
import type { RuleBook } from "../rules/rule-book.js";
import { checkClasses, coloringOf } from "../verify/coloring.js";
import { brokenRules } from "../verify/rules.js";
import { quoted } from "../base/wording.js";
import { areNumbered, type EarlierGroups } from "../result/earlier.js";

/** Groups go by their names. Where one side has none, they go by number or else by order. */
function inGroupOrder(book: RuleBook, earlier: EarlierGroups): EarlierGroups["classes"] | string {
  const { classes, groupNames } = earlier;
  const today = new Set(book.groupNames);
  const stranger = groupNames.find((name) => !today.has(name));
  const byName = new Map(groupNames.map((name, g) => [name, classes[g]]));
  if (stranger === undefined) return [...today].map((name) => byName.get(name) ?? []);
  if (areNumbered(earlier)) return numberedGroups(classes.length).map((name) => byName.get(name)!);
  return book.hasNamedGroups ? `there is no group ${quoted(stranger)}` : classes;
}

function checkUnderRules(book: RuleBook, earlier: EarlierGroups): Coloring | string {
  const classes = inGroupOrder(book, earlier);
  const coloring = typeof classes === "string" ? classes : coloringOf(book.graph, classes);
  if (typeof coloring === "string") return coloring;
  const [broken] = brokenRules(book, coloring);
  return broken ? `it breaks the rule that ${ruleInWords(broken)}` : coloring;
}

/** The earlier groups as a checked colouring. */
export function hintFrom(graph: NamedGraph, book: RuleBook | undefined, earlier: EarlierGroups): Coloring {
  const coloring = book ? checkUnderRules(book, earlier) : checkClasses(graph, earlier.classes);
  if (typeof coloring !== "string") return coloring;
  const cause = `the hint does not fit this ${book ? "problem" : "graph"}: ${coloring}`;
  throw new InputError(`${cause}; to stay near groups that no longer fit, use --keep`, { file: earlier.file });
}
