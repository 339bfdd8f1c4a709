import { type GroupFigures, groupFigures } from "../../../output/group-figures.js";
import { wishInWords } from "../../../result/rule-verdict.js";
import type { RuleBook } from "../../../rules/rule-book.js";
import type { BrokenWish, QuotedRule } from "../../../rules/rule-reports.js";
import { coloringOf } from "../../../verify/coloring.js";
import { brokenRules, brokenWishes, MOST_BREAKS } from "../../../verify/rules.js";
import { counted, listed } from "../../../base/wording.js";
import type { Arrangement } from "./work.js";

const MOST_LABELS = 8;
const MOST_TOLD = 2;

/** An arrangement without those who have left the list, as the checker judges it under today's rules. */
export interface Review extends Arrangement {
  /** While there are any, nothing else is judged. */
  readonly newcomers: readonly string[];
  readonly breaks: readonly QuotedRule[];
  readonly wishes: readonly BrokenWish[];
  readonly figures?: GroupFigures;
}

/** Undefined when the arrangement is of another list altogether. */
export function reviewOf(book: RuleBook, arrangement: Arrangement): Review | undefined {
  const { graph } = book;
  const classes = arrangement.classes.map((members) => members.filter((name) => graph.indexOf(name) !== undefined));
  const placed = new Set(classes.flat());
  if (placed.size === 0) return undefined;
  const groupNames = book.groupNames?.length === classes.length ? book.groupNames : arrangement.groupNames;
  const newcomers = graph.vertices.filter((name) => !placed.has(name));
  const coloring = coloringOf(graph, classes);
  if (typeof coloring === "string") return { classes, groupNames, newcomers, breaks: [], wishes: [] };
  const breaks: QuotedRule[] = [];
  for (const rule of brokenRules(book, coloring)) if (breaks.push(rule) === MOST_BREAKS) break;
  const figures = groupFigures(book, classes, groupNames, MOST_LABELS);
  return { classes, groupNames, newcomers, breaks, wishes: brokenWishes(book, coloring), figures };
}

export const isSound = ({ newcomers, breaks }: Review): boolean => newcomers.length + breaks.length === 0;

function added(before: readonly string[], after: readonly string[]): string[] {
  const known = new Set(before);
  return [...new Set(after)].filter((text) => !known.has(text));
}

/** What a move has broken, in a sentence or two. */
export function consequences(before: Review, after: Review): string {
  const rules = added(
    before.breaks.map(({ text }) => text),
    after.breaks.map(({ text }) => text),
  );
  const wishes = added(before.wishes.map(wishInWords), after.wishes.map(wishInWords));
  const sentences = [];
  if (rules.length > 0)
    sentences.push(`This breaks ${counted(rules.length, "rule")}: ${listed(rules, "and", MOST_TOLD)}.`);
  else if (after.breaks.length > 0)
    sentences.push(`${counted(after.breaks.length, "rule is", "rules are")} still broken.`);
  else if (isSound(after)) sentences.push("Every rule holds.");
  if (wishes.length > 0) sentences.push(`Against a wish, ${listed(wishes, "and", MOST_TOLD)}.`);
  return sentences.join(" ");
}
