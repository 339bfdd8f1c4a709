import { type Evidence, isTakenOnTrust, renameVertices, scopeOf } from "../../core/evidence.js";
import type { NamedGraph } from "../problem/named-graph.js";
import type { ProofStep } from "../result/result.js";
import type { RuleBook } from "../rules/rule-book.js";
import { blocksOf } from "./blocks.js";
import {
  type Claim,
  OUT_OF_TIME,
  PROVED,
  rejected,
  type RuleClaim,
  type ScoreClaim,
  type Verdict,
} from "./certificate-check.js";
import { checkCertainCosts } from "./certain-costs.js";
import { checkClauses } from "./clauses/check.js";
import { checkCliqueCover } from "./clique-cover.js";
import { checkColoringTree } from "./coloring-tree.js";
import { checkCombinatorial } from "./combinatorial.js";
import { checkEdgeWeights } from "./edge-weights.js";
import { checkHubs, checkHubTree } from "./hubs.js";
import { checkJoin, checkMatching, checkSolvedJoin } from "./joins.js";
import { checkLpMultipliers } from "./lp-multipliers.js";
import { checkHeavyClique, checkOverload, checkTotals } from "./quotas.js";
import { checkStableSetTree } from "./stable-set-tree.js";
import { checkTwins } from "./twins.js";
import { checkTwoColors } from "./two-colors.js";
import { checkTwoSides } from "./two-sides.js";
import { checkUnevenShares } from "./uneven-shares.js";
import { MalformedCertificate } from "./unpacking.js";
import { checkVertexWeights } from "./vertex-weights.js";

/** Far above that of any certificate. The schema allows unknown fields, which could otherwise overflow the stack. */
const MAX_NESTING = 32;

export interface StepSetting {
  readonly graph: NamedGraph;
  readonly book?: RuleBook;
  readonly maxSize: number | undefined;
  /** On the clock of `performance.now`. */
  readonly deadline: number;
}

type Step = Omit<ProofStep, "stage">;
export type StepVerdict = Verdict | { outcome: "not-repeated" };

function isDeeperThan(limit: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return limit === 0 || Object.values(value).some((part) => isDeeperThan(limit - 1, part));
}

function checkSizeLimit({ graph, to }: Claim, maxSize: number | undefined): Verdict {
  if (maxSize === undefined) return rejected("the result's options set no maxSize");
  return to * maxSize < graph.vertexCount ? PROVED : rejected(`${to} groups of ${maxSize} do hold every vertex`);
}

function checkNamedGroups({ to }: Claim, book: RuleBook | undefined): Verdict {
  if (!book?.hasNamedGroups) return rejected("no rule names the groups");
  return to < book.groupNames!.length ? PROVED : rejected(`the rules name ${book.groupNames!.length} groups`);
}

/**
 * A certificate rules out colourings of the graph, so it holds only under rules that admit nothing else. Further hard
 * rules do no harm.
 */
function unsoundness(evidence: Evidence, { softConflicts, hardRules }: RuleBook): string | undefined {
  if (softConflicts) return "it needs hard conflicts, and these are soft";
  if (scopeOf(evidence) === "conflicts") return undefined;
  const isEquitable = hardRules.some((rule) => rule.kind === "tolerance" && rule.most <= 1 && !rule.groups);
  return isEquitable ? undefined : "it needs sizes that differ by at most one, which these rules do not ask for";
}

/** Checks one step of a proof: against its counts, or against a better `score`. A finished search leaves nothing to check. */
export function checkProofStep(step: Step, setting: StepSetting, score?: ScoreClaim): StepVerdict {
  try {
    return judge(step, setting, score);
  } catch (error) {
    if (error instanceof MalformedCertificate) return rejected(error.message);
    throw error;
  }
}

function judge(step: Step, setting: StepSetting, score?: ScoreClaim): StepVerdict {
  const { graph, book, maxSize, deadline } = setting;
  const { from, to } = step;
  if (from < 1 || from > to) return rejected("that is no range of colour counts");
  const { kind } = step.evidence;
  const isAboutRules = scopeOf(step.evidence) === "rules";
  if (isAboutRules && !book) return rejected("it speaks of rules, and there are none");
  const speaksOfRules =
    book && (isAboutRules || isTakenOnTrust(step.evidence) || kind === "named-groups" || kind === "max-size");
  if (!speaksOfRules && to >= graph.vertices.length) return rejected("a colour for each vertex always works");
  if (isDeeperThan(MAX_NESTING, step.evidence)) return rejected(`it is nested more than ${MAX_NESTING} levels deep`);

  const blocks = isAboutRules ? blocksOf(book!) : undefined;
  let stranger: string | undefined;
  const evidence = renameVertices(step.evidence, (name) => {
    const vertex = graph.indexOf(name);
    if (vertex === undefined) stranger ??= String(name);
    return blocks?.blockOf[vertex ?? 0] ?? vertex ?? 0;
  });
  if (stranger !== undefined) return rejected(`"${stranger}" is not a vertex of the graph`);

  const claim: Claim = {
    graph: blocks?.graph ?? book?.conflicts ?? graph.adjacency,
    from,
    to,
    quote: (vertex) => `"${graph.vertices[blocks?.members[vertex][0] ?? vertex]}"`,
    isOutOfTime: () => performance.now() > deadline,
  };
  if (evidence.kind === "search" || evidence.kind === "counting") return { outcome: "not-repeated" };
  if (evidence.kind === "named-groups") return checkNamedGroups(claim, book);
  if (evidence.kind === "max-size") return checkSizeLimit(claim, maxSize);
  const unsound = book && !blocks && unsoundness(evidence, book);
  if (unsound) return rejected(unsound);
  // A checker builds its tables before it looks at the clock, and a proof may have any number of steps.
  if (claim.isOutOfTime()) return OUT_OF_TIME;
  if (!blocks) return checkAboutGraph(claim, evidence);
  if (to > Math.max(graph.vertices.length, book!.groupNames?.length ?? 0))
    return rejected("there cannot be so many groups");
  return checkAboutRules({ ...claim, ...blocks, book: book!, score }, evidence);
}

function checkAboutRules(claim: RuleClaim, evidence: Evidence): Verdict {
  if (evidence.kind === "blocks") {
    if (scopeOf(evidence.evidence) !== "conflicts") return rejected("it must hold a certificate about conflicts alone");
    if (claim.to >= claim.graph.vertexCount) return rejected("a colour for each block always works");
    return checkAboutGraph(claim, evidence.evidence);
  }
  if (evidence.kind === "totals") return checkTotals(claim, evidence);
  if (evidence.kind === "overload") return checkOverload(claim, evidence);
  if (evidence.kind === "heavy-clique") return checkHeavyClique(claim, evidence);
  if (evidence.kind === "certain-costs") return checkCertainCosts(claim, evidence);
  if (evidence.kind === "uneven-shares") return checkUnevenShares(claim);
  if (evidence.kind === "clauses") return checkClauses(claim, evidence);
  return rejected("it is no certificate about rules");
}

function checkAboutGraph(claim: Claim, evidence: Evidence): Verdict {
  if (evidence.kind === "clauses") return checkClauses(claim, evidence);
  if (evidence.kind === "lp-multipliers") return checkLpMultipliers(claim, evidence);
  if (evidence.kind === "vertex-weights") return checkVertexWeights(claim, evidence);
  if (evidence.kind === "stable-set-tree") return checkStableSetTree(claim, evidence);
  if (evidence.kind === "coloring-tree") return checkColoringTree(claim, evidence);
  if (evidence.kind === "edge-weights") return checkEdgeWeights(claim, evidence);
  if (evidence.kind === "two-colors") return checkTwoColors(claim);
  if (evidence.kind === "clique-cover") return checkCliqueCover(claim, evidence);
  if (evidence.kind === "matching") return checkMatching(claim, evidence);
  if (evidence.kind === "join") return checkJoin(claim, evidence);
  if (evidence.kind === "solved-join") return checkSolvedJoin(claim, evidence, checkAboutGraph);
  if (evidence.kind === "twins") return checkTwins(claim, evidence);
  if (evidence.kind === "hub-tree") return checkHubTree(claim, evidence);
  if (evidence.kind === "hubs") return checkHubs(claim, evidence);
  if (evidence.kind === "two-sides") return checkTwoSides(claim, evidence);
  if (evidence.kind === "clique" || evidence.kind === "clique-partition") return checkCombinatorial(claim, evidence);
  if (evidence.kind === "hall" || evidence.kind === "mycielski") return checkCombinatorial(claim, evidence);
  return rejected(`${evidence.kind} evidence is no certificate about a graph`);
}
