import { counted, decimal } from "../base/wording.js";
import type { NamedGraph } from "../problem/named-graph.js";
import type { Bounds, Result, StageRecord } from "../result/result.js";
import { hasCost, type Verdict } from "../result/rule-verdict.js";
import { decisiveStep, explainStep, groupRange, verdictOf } from "../result/verdict.js";
import type { RuleBook } from "../rules/rule-book.js";
import { extentOf, statusInWords } from "../verify/extent.js";
import type { CheckedStep, Verification } from "../verify/verify.js";
import { boundsSection, scoreSection } from "./bounds-section.js";
import { graphSection, isLegible } from "./graph-section.js";
import { figures, folded, type Fragment, html, jsonData, type Markup, note, section, table } from "./html.js";
import { page } from "./page.js";
import type { Groups } from "./page-data.js";
import { brokenSection, figuresSection, ruleList, rulesSection } from "./rule-sections.js";

const CHECKS: Record<CheckedStep["outcome"], string> = {
  proved: "Its certificate was checked for this page.",
  false: "Its certificate is false.",
  "not-repeated": "It has no certificate, and was not repeated for this page.",
  "out-of-time": "Its certificate was not checked in time for this page.",
  "too-large": "Its certificate was not checked, as the graph is too large for its checker.",
};

function header(result: Result, { headline, list, remarks }: Verdict, book?: RuleBook, check?: Verification): Markup {
  const { graph, nearest, cost, unevenness } = result;
  const step = decisiveStep(result, book);
  const hasBounds = !book || (!book.groupNames && result.status !== "infeasible");
  return html`<header>
    ${note(html`${book ? "Groups for" : "Equitable colouring of"} <b dir="auto">${graph.name ?? "a graph"}</b>`)}
    <h1>${headline}</h1>
    ${ruleList(list)} ${remarks.map((remark) => html`<p>${remark}</p>`)}
    ${step && html`<p>Why not ${groupRange(step)}: ${explainStep(step, result)}.</p>`}
    ${!book && nearest && html`<p>The nearest number known to work is ${nearest.colors}, and those groups are shown here.</p>`}
    ${check && html`<p><b>For this page:</b> ${extentOf(check, result, book)}. ${statusInWords(check, result, book)}</p>`}
    ${figures({
      Vertices: graph.vertices,
      Conflicts: graph.edges,
      ...(hasBounds && { "Lower bound": result.lowerBound, "Best found": result.upperBound ?? "none" }),
      ...(book && hasCost(book) && cost !== undefined && { Cost: decimal(cost) }),
      ...(book?.evenness[0] && unevenness !== undefined && { Unevenness: decimal(unevenness) }),
      Seconds: result.seconds.toFixed(2),
      Ending: result.stopReason.replace("-", " "),
    })}
    ${result.warnings.map((warning) => html`<p class="warning"><b>Warning:</b> ${warning}</p>`)}
  </header>`;
}

function groupsSection(title: string, groups: Groups, names: readonly string[] = []): Markup {
  return section(
    title,
    html`<div id="groups">
      <input type="search" aria-label="Find a name" placeholder="Find a name" autocomplete="off" />
      <p class="note" role="status"></p>
      <div class="cards"></div>
      <button type="button" hidden></button>
      ${jsonData(groups)} ${jsonData(names)}
    </div>`,
  );
}

function proofSection(result: Result, checks: readonly CheckedStep[]): Markup | undefined {
  if (result.proof.length === 0) return undefined;
  const steps = result.proof.map((step, i) => {
    const source = step.stage === "start" ? "Holds from the start." : `Shown by ${step.stage}.`;
    return html`<li>
      <b>Not ${groupRange(step)}:</b> ${explainStep(step, result)}.
      <span class="note">${source} ${checks[i] && CHECKS[checks[i].outcome]}</span>
    </li>`;
  });
  return section(
    "Proof",
    html`<ol class="proof">
      ${steps}
    </ol>`,
  );
}

const boundsText = (bounds: Bounds | null): string =>
  bounds ? `${bounds.lowerBound} to ${bounds.upperBound ?? "none"}` : "";

const stageRow = (stage: StageRecord): Fragment[] => [
  stage.name,
  stage.kind.replace("-", " "),
  stage.outcome,
  stage.seconds,
  stage.work,
  stage.improvements,
  boundsText(stage.before),
  boundsText(stage.after),
  stage.note && html`<span class="prose">${stage.note}</span>`,
];

function stagesSection({ stages }: Result): Markup {
  const headings = ["Stage", "Kind", "Outcome", "Seconds", "Work", "Improvements", "Before", "After", "Note"];
  const started = stages.filter(({ outcome }) => outcome !== "not-started");
  const others = stages.filter((stage) => !started.includes(stage)).map(({ name }) => name);
  return section(
    "Stages",
    started.length > 0 && table("Stages", headings, started.map(stageRow)),
    others.length > 0 && note(`The run ended before the turn of ${others.join(", ")}.`),
  );
}

function footer({ solver, options, graph }: Result): Markup {
  const details = [note(`Options: ${JSON.stringify(options)}`), note(`Graph fingerprint: ${graph.hash}`)];
  return html`<footer>${folded(`Solved by ${solver.name} ${solver.version}`, details)}</footer>`;
}

function pageWithoutRules(result: Result, graph: NamedGraph, groups: Groups): Fragment {
  const groupsTitle = result.classes ? "Groups" : `The nearest that works: ${counted(groups.length, "group")}`;
  return [
    html`<div class="pair">${groups.length > 0 && graphSection(graph, groups)} ${boundsSection(result)}</div>`,
    groups.length > 0 && groupsSection(groupsTitle, groups),
  ];
}

/** People come for the groups, so those are first. */
function pageWithRules(result: Result, book: RuleBook, groups: string[][]): Fragment {
  const { classes, groupNames = [] } = result;
  if (groups.length === 0) return rulesSection(book);
  const pictures = [
    book.graph.edgeCount > 0 && graphSection(book.graph, groups, groupNames),
    !book.groupNames && boundsSection(result),
    scoreSection(result, "cost"),
    scoreSection(result, "unevenness"),
  ];
  return [
    groupsSection(classes ? "Groups" : "The nearest assignment, which breaks rules", groups, groupNames),
    figuresSection(book, groups, groupNames),
    brokenSection(result),
    rulesSection(book),
    html`<div class="pair">${pictures}</div>`,
  ];
}

/** One offline page about a result that is valid for the graph. `check` has the findings of `verify`, if it ran. */
export function resultPage(result: Result, graph: NamedGraph, book?: RuleBook, check?: Verification): string {
  const verdict = verdictOf(result, book);
  const title = `${result.graph.name ?? "eqcol"}: ${verdict.headline}`;
  const groups = result.classes ?? result.nearest?.classes ?? [];
  if (graph.vertices.length === 0) return page(title, [header(result, verdict, book, check), footer(result)], []);
  const content = [
    header(result, verdict, book, check),
    book ? pageWithRules(result, book, groups) : pageWithoutRules(result, graph, groups),
    proofSection(result, check?.steps ?? []),
    stagesSection(result),
    footer(result),
  ];
  if (groups.length === 0) return page(title, content, book ? [] : ["plots"]);
  const isDrawn = isLegible(graph) && (!book || graph.edgeCount > 0);
  return page(title, content, isDrawn ? ["groups", "plots", "drawing"] : ["groups", "plots"]);
}
