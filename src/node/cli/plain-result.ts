import { counted } from "../../base/wording.js";
import type { Result } from "../../result/result.js";
import { decisiveStep, explainStep, groupRange, verdictOf } from "../../result/verdict.js";
import type { RuleBook } from "../../rules/rule-book.js";
import { brokenLines, bullets, figureLines } from "./plain-rules.js";
import { printable } from "../../base/printable.js";

/** Up to this many vertices, every group is listed in full. */
const MOST_LISTED = 500;
const SAMPLE_GROUPS = 10;
const SAMPLE_MEMBERS = 10;
const SAMPLE_WISHES = 20;
const MOST_WISHES = 2000;
const MOST_RULES = 50;

const ENDINGS: Record<Result["stopReason"], string> = {
  solved: "Solved",
  "time-limit": "Stopped at the time limit",
  "work-limit": "Stopped at the work limit",
  "target-reached": "Reached the target",
  stalled: "Stopped improving",
  interrupted: "Interrupted",
  "stages-exhausted": "The chosen stages could do no more",
};

const CERTIFIED = "Certified: every step of the proof has a certificate.";
const NOT_CERTIFIED = "Not certified: the run ended before every step of the proof had a certificate.";

const quoteIfUnclear = (name: string): string => (/^$|[,"]|^\s|\s$/.test(name) ? JSON.stringify(name) : name);

function groupLines(
  classes: readonly string[][],
  groupNames: readonly string[] | undefined,
  isAbridged: boolean,
): string[] {
  const shown = isAbridged ? classes.slice(0, SAMPLE_GROUPS) : classes;
  const lines = shown.map((members, index) => {
    const names = (isAbridged ? members.slice(0, SAMPLE_MEMBERS) : members).map(quoteIfUnclear);
    const label = groupNames?.[index] ?? String(index + 1);
    const heading = /^\d+$/.test(label) ? `Group ${label.padStart(String(shown.length).length)}` : label;
    return `${heading} (${members.length}): ${names.join(", ")}${names.length < members.length ? ", ..." : ""}`.trimEnd();
  });
  if (shown.length < classes.length) lines.push(`... and ${counted(classes.length - shown.length, "more group")}`);
  return lines;
}

function verdictLines(result: Result, book: RuleBook | undefined): string[] {
  const { nearest } = result;
  const { headline, list, remarks } = verdictOf(result, book);
  const lines = [headline, ...bullets(list, MOST_RULES), ...remarks];
  const step = decisiveStep(result, book);
  if (step) lines.push(`Why not ${groupRange(step)}: ${explainStep(step, result)}.`);
  if (nearest && !book)
    lines.push(`The nearest number known to work is ${nearest.colors}: use --colors ${nearest.colors}.`);
  if (result.certified !== undefined) lines.push(result.certified ? CERTIFIED : NOT_CERTIFIED);
  return lines;
}

/** The result for a person to read. `savedAs` names the files that hold all of it. */
export function plainResult(result: Result, savedAs: readonly string[], book?: RuleBook): string {
  const { groupNames, graph } = result;
  const classes = result.classes ?? (book && result.nearest?.classes);
  let lines = [...verdictLines(result, book), `${ENDINGS[result.stopReason]} after ${result.seconds.toFixed(2)} s.`];
  if (classes?.length) {
    const isAbridged = graph.vertices > MOST_LISTED;
    lines = lines.concat(
      "",
      groupLines(classes, groupNames, isAbridged),
      book ? figureLines(book, classes, groupNames!, isAbridged ? SAMPLE_GROUPS : Infinity) : [],
      brokenLines(result, isAbridged ? SAMPLE_WISHES : MOST_WISHES),
    );
    const format = result.classes ? "groups.csv" : "groups.html";
    if (isAbridged && savedAs.length === 0) lines.push("", `For every name, add -o ${format} or --json.`);
  }
  if (savedAs.length > 0) lines.push("", `Saved in full as ${savedAs.join(", ")}.`);
  return `${lines.map(printable).join("\n")}\n`;
}
