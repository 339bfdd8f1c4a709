import type { ColorRange } from "../../core/knowledge.js";
import type { NamedGraph } from "../problem/named-graph.js";
import { graphHash } from "../result/graph-hash.js";
import type { Result } from "../result/result.js";
import { rulesHash } from "../result/rules-hash.js";
import type { RuleBook } from "../rules/rule-book.js";
import { checkClasses } from "./coloring.js";

/** The smallest colour count that lies in none of the ranges. */
export function firstUncovered(graph: NamedGraph, ranges: readonly ColorRange[], book?: RuleBook): number {
  let k = Math.min(book?.groupNames?.length ?? graph.vertices.length, 1);
  for (const { from, to } of ranges.toSorted((a, b) => a.from - b.from)) if (from <= k) k = Math.max(k, to + 1);
  return k;
}

export function identityFault(graph: NamedGraph, { graph: claimed }: Result): string | undefined {
  const { vertexCount, edgeCount } = graph.adjacency;
  if (claimed.vertices !== vertexCount || claimed.edges !== edgeCount) {
    const sizes = `${claimed.vertices} vertices and ${claimed.edges} edges, not ${vertexCount} and ${edgeCount}`;
    return `the result is for another graph, with ${sizes}`;
  }
  return claimed.hash === graphHash(graph) ? undefined : "the result is for another graph of the same size";
}

export function rulesFault(book: RuleBook | undefined, result: Result): string | undefined {
  if (result.rulesHash === undefined) return book && "the result was found without rules, and this problem has some";
  if (!book) return "the result was found under rules, and this problem has none";
  return result.rulesHash === rulesHash(book)
    ? undefined
    : "the result was found under other rules or attribute values";
}

const rulesOut = ({ proof }: Result, k: number): boolean => proof.some(({ from, to }) => from <= k && k <= to);

function* classesFaults(graph: NamedGraph, result: Result, label: string, classes: string[][]): Generator<string> {
  const coloring = checkClasses(graph, classes);
  if (typeof coloring === "string") yield `${label}: ${coloring}`;
  else if (rulesOut(result, classes.length)) yield `${label} has ${classes.length} groups, which the proof rules out`;
}

/** Under rules, `ruleFaults` judges the groups themselves. */
export function* coloringFaults(graph: NamedGraph, result: Result, book?: RuleBook): Generator<string> {
  const { classes, nearest, upperBound, options } = result;
  if (upperBound !== (classes?.length ?? null)) {
    yield `upperBound is ${upperBound}, but there are ${classes?.length ?? "no"} groups`;
  }
  if (nearest && nearest.colors !== nearest.classes.length) {
    yield `the nearest colouring does not have ${nearest.colors} groups`;
  }
  if (book) {
    if (classes && rulesOut(result, classes.length)) yield `the proof rules out the ${classes.length} groups found`;
    return;
  }
  if (classes) {
    yield* classesFaults(graph, result, "the colouring", classes);
    if (options.colors !== undefined && classes.length !== options.colors) {
      yield `${options.colors} groups were asked for, but there are ${classes.length}`;
    }
    if (classes.some((members) => members.length > (options.maxSize ?? Infinity))) {
      yield `a group has more than the ${options.maxSize} members allowed`;
    }
  }
  if (nearest) yield* classesFaults(graph, result, "the nearest colouring", nearest.classes);
}

function supportedStatus(result: Result, book?: RuleBook): Result["status"] | undefined {
  const { classes, lowerBound, options } = result;
  if (classes) return classes.length === lowerBound ? "optimal" : "feasible";
  const count = book?.groupNames?.length ?? options.colors;
  if (count !== undefined) return rulesOut(result, count) ? "infeasible" : "unknown";
  return book && (lowerBound > result.graph.vertices ? "infeasible" : "unknown");
}

/** Whether the bound and status follow from the proof's steps, taking each step as true. */
export function* conclusionFaults(graph: NamedGraph, result: Result, book?: RuleBook): Generator<string> {
  const supported = firstUncovered(graph, result.proof, book);
  if (result.lowerBound > supported) {
    yield `lowerBound is ${result.lowerBound}, but nothing in the proof rules out ${supported}`;
  } else if (result.lowerBound < supported) {
    yield `lowerBound is ${result.lowerBound}, but the proof gives ${supported}`;
  }
  const status = supportedStatus(result, book);
  if (status === undefined) yield "the result has no colouring";
  else if (status !== result.status) yield `status is ${result.status}, but the colouring and proof make it ${status}`;
}
