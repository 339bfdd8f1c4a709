import type { Coloring } from "../../core/coloring.js";
import type { Knowledge } from "../../core/knowledge.js";
import { type CompiledRules, onVertices } from "../rules/compile.js";
import { brokenRules, brokenWishes, MOST_BREAKS } from "../verify/rules.js";
import type { Result } from "../result/result.js";
import type { QuotedRule } from "../rules/rule-reports.js";
import { rulesHash } from "../result/rules-hash.js";

/** Groups that nothing tells apart come in the order of their first members, as they do without rules. */
function inListingOrder({ book, problem }: CompiledRules, coloring: Coloring): Coloring {
  if (book.hasNamedGroups || problem.domains.size > 0 || book.wishes.some(({ kind }) => kind === "group"))
    return coloring;
  const positionOf = new Int32Array(coloring.colorCount).fill(-1);
  let seen = 0;
  const colorOf = coloring.colorOf.map((color) =>
    positionOf[color] < 0 ? (positionOf[color] = seen++) : positionOf[color],
  );
  return { ...coloring, colorOf };
}

function nameGroups(
  { book }: CompiledRules,
  { colorCount, colorOf }: Coloring,
): { classes: string[][]; groupNames: string[] } {
  const classes = Array.from({ length: colorCount }, (): string[] => []);
  book.graph.vertices.forEach((name, v) => classes[colorOf[v]].push(name));
  return { classes, groupNames: classes.map((_, group) => book.groupNames?.[group] ?? String(group + 1)) };
}

/** For a run that ended before any search had an assignment to show. */
function dealtInTurn({ problem }: CompiledRules, colorCount: number): Coloring {
  return {
    colorCount,
    colorOf: problem.sizeOf.map((_, block) => problem.domains.get(block)?.[0] ?? block % colorCount),
  };
}

function nearestOf(rules: CompiledRules, known: Knowledge): Pick<Result, "nearest" | "groupNames"> {
  const assignment = known.nearMiss?.coloring ?? dealtInTurn(rules, known.lowestOpen);
  const coloring = inListingOrder(rules, onVertices(rules, assignment));
  const { classes, groupNames } = nameGroups(rules, coloring);
  const breaks: QuotedRule[] = [];
  for (const rule of brokenRules(rules.book, coloring)) if (breaks.push(rule) === MOST_BREAKS) break;
  return { nearest: { colors: classes.length, classes, breaks }, groupNames };
}

/** The groups of a run with rules, and the fields that only such a run has. */
export function ruleOutcome(rules: CompiledRules, known: Knowledge): Pick<Result, "classes"> & Partial<Result> {
  const { book } = rules;
  const identity = { rulesHash: rulesHash(book), ...(book.added.length > 0 && { addedRules: [...book.added] }) };
  const { answer } = known;
  if (!answer) return { classes: null, ...(!known.isSettled && nearestOf(rules, known)), ...identity };
  const coloring = inListingOrder(rules, onVertices(rules, answer));
  return {
    ...nameGroups(rules, coloring),
    cost: answer.score!.cost / book.costScale,
    costLowerBound: known.boundOn("cost") / book.costScale,
    broken: brokenWishes(book, coloring),
    unevenness: answer.score!.unevenness,
    unevennessLowerBound: known.boundOn("unevenness"),
    ...identity,
  };
}
