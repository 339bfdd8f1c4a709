import type { RuleBook } from "../rules/rule-book.js";
import { counted } from "../base/wording.js";
import type { ProofStep, Result } from "./result.js";
import { ruleVerdict, type Verdict } from "./rule-verdict.js";

const MOST_NAMES = 12;

/** "5 groups" or "5 to 8 groups". */
export const groupRange = ({ from, to }: { from: number; to: number }): string =>
  from === to ? counted(to, "group") : `${from} to ${counted(to, "group")}`;

function listNames(names: readonly string[]): string {
  const rest = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** Why a step's colour counts are impossible, in the user's names where the evidence allows. */
export function explainStep(step: ProofStep, result: Result): string {
  const { evidence, stage, to } = step;
  const vertexCount = result.graph.vertices;
  switch (evidence.kind) {
    case "clique":
      return `these ${evidence.vertices.length} all conflict with each other: ${listNames(evidence.vertices)}`;
    case "clique-partition": {
      const most = counted(evidence.cliques.length + 1, "member");
      return `the group of ${evidence.vertex} can have at most ${most}, and would need ${Math.floor(vertexCount / to)}`;
    }
    case "hall":
      return `these ${evidence.vertices.length} need a group each, and too few others can join them: ${listNames(evidence.vertices)}`;
    case "mycielski":
      return evidence.vertices.length + evidence.cones.length === 3
        ? `conflicts form a ring of odd length, which passes through ${listNames(evidence.vertices)}`
        : `the conflicts contain a Mycielski graph that needs ${evidence.vertices.length + evidence.cones.length} groups of any sizes`;
    case "two-colors":
      return "the conflicts split each connected piece in two, and no choice of halves makes two even groups";
    case "clique-cover": {
      const most = Math.floor(evidence.cliques.length / evidence.times);
      return `a group can hold at most ${most} of these ${evidence.vertices.length}: ${listNames(evidence.vertices)}`;
    }
    case "matching":
      return "too few pairs without a conflict can be formed at once";
    case "join":
    case "solved-join":
      return `the vertices fall into ${evidence.vertices.length} parts that can share no group, and these do not divide into groups of that size`;
    case "hubs":
      return `these ${evidence.vertices.length} need a group each, and there are too few groups or too few others to join them: ${listNames(evidence.vertices)}`;
    case "hub-tree":
      return `these ${evidence.hubs} need a group each, and every way to fill their groups fails: ${listNames(evidence.vertices.slice(0, evidence.hubs))}`;
    case "twins":
      return `the vertices fall into ${evidence.vertices.length} kinds with like conflicts, and every way to share those out fails`;
    case "two-sides":
      return `the groups cannot take enough from both of two sides, of ${evidence.vertices.length} and ${vertexCount - evidence.vertices.length}, that are in conflict`;
    case "vertex-weights":
      return "the vertices can be given weights whose total is more than the groups could hold";
    case "clauses":
      return evidence.scope === "conflicts"
        ? `a recorded search shows that ${evidence.vertices.length} of the vertices need more groups, of any sizes`
        : "a recorded search shows that every way to fill the groups fails";
    case "coloring-tree":
      return "every way to place the vertices one by one meets a dead end, as a recorded search shows";
    case "stable-set-tree":
      return "every choice of groups leaves vertices that the other groups cannot hold, as a recorded search shows";
    case "edge-weights":
      return `the conflicts among ${evidence.vertices.length} of the vertices can be given weights that no groups of any sizes could keep apart (Lovász's theta bound)`;
    case "lp-multipliers":
      return "even a fractional colouring is impossible, by the representatives LP";
    case "max-size":
      return `${vertexCount} vertices do not fit in so few groups of at most ${result.options.maxSize}`;
    case "blocks":
      return `taking each with those who must join it, ${explainStep({ ...step, evidence: evidence.evidence }, result)}`;
    case "heavy-clique":
      return `any two of these ${evidence.vertices.length} conflict, or are too much for one group: ${listNames(evidence.vertices)}`;
    case "certain-costs":
      return "some wishes are broken wherever everyone goes";
    case "uneven-shares":
      return "the numbers cannot be shared out more evenly";
    case "totals":
    case "overload":
    case "counting":
      return evidence.description + (evidence.vertices.length > 0 ? `: ${listNames(evidence.vertices)}` : "");
    case "named-groups":
      return "the rules name the groups";
    case "search":
      return `a complete search by ${stage} found none (${evidence.description})`;
  }
}

function sizeOf({ graph, upperBound }: Result): string {
  const small = Math.floor(graph.vertices / upperBound!);
  const large = Math.ceil(graph.vertices / upperBound!);
  return small === large ? String(small) : `${small} or ${large}`;
}

/** The answer to a graph without rules in one sentence, with what is proved and what is not. */
function plainVerdict(result: Result): string {
  const { status, lowerBound, upperBound, options } = result;
  if (result.graph.vertices === 0) return "Optimal: the graph has no vertex, so it needs no group.";
  if (status === "infeasible") return `Impossible: there is no way to make ${counted(options.colors!, "group")}.`;
  if (status === "unknown")
    return `Undecided: no way to make ${counted(options.colors!, "group")} was found or ruled out.`;
  const found = `${counted(upperBound!, "group")} of ${sizeOf(result)}`;
  const within = options.maxSize === undefined ? "" : ` with at most ${options.maxSize} in a group`;
  if (status === "optimal") return `Optimal: ${found}. Fewer groups are proved impossible${within}.`;
  if (options.colors !== undefined) return `Possible: ${found}.`;
  return `Best found: ${found}. Not proved optimal: at least ${counted(lowerBound, "group is", "groups are")} needed${within}.`;
}

export const verdictOf = (result: Result, book?: RuleBook): Verdict =>
  book ? ruleVerdict(result, book) : { headline: plainVerdict(result), list: [], remarks: [] };

/** The step that most directly supports the verdict: against the count asked for, or the last below the bound. */
export function decisiveStep({ proof, status, options, lowerBound }: Result, book?: RuleBook): ProofStep | undefined {
  const count = book?.groupNames?.length ?? options.colors;
  // With a count given, an answer under rules is judged by its cost and unevenness instead.
  if (count !== undefined && status !== "infeasible" && (book || status !== "optimal")) return undefined;
  const k = status === "infeasible" && count !== undefined ? count : lowerBound - 1;
  const step = proof.find(({ from, to }) => from <= k && k <= to);
  const isSearch = step?.evidence.kind === "search" || step?.evidence.kind === "clauses";
  return book && status === "infeasible" && isSearch ? undefined : step;
}
