import type { Coloring, Score } from "../../core/coloring.js";
import type { BrokenWish, QuotedRule } from "../rules/rule-reports.js";
import { groupName, placed, quoteConflict, quoteNotEmpty, quoteRule } from "../rules/quote.js";
import type { Category, HardRule, PricedWish, RuleBook } from "../rules/rule-book.js";
import { counted } from "../base/wording.js";
import { gapOf, groupSizes, groupTotals, labelCounts } from "./group-values.js";

/** A result lists at most this many of the rules that its nearest assignment breaks. */
export const MOST_BREAKS = 1000;

function* clashes({ conflicts }: RuleBook, { colorOf }: Coloring): Generator<[number, number]> {
  const { vertexCount, offsets, neighbors } = conflicts;
  for (let u = 0; u < vertexCount; u++) {
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      if (neighbors[i] > u && colorOf[neighbors[i]] === colorOf[u]) yield [u, neighbors[i]];
    }
  }
}

const areTogether = (vertices: readonly number[], { colorOf }: Coloring): boolean =>
  vertices.every((v) => colorOf[v] === colorOf[vertices[0]]);

function rangeOf(counts: Iterable<number>): number {
  let [least, most] = [Infinity, -Infinity];
  for (const count of counts) [least, most] = [Math.min(least, count), Math.max(most, count)];
  return most - least;
}

function isSpreadEvenly(category: Category, coloring: Coloring): boolean {
  return labelCounts(category, coloring).every(
    (counts) => rangeOf(counts.size < coloring.colorCount ? [0, ...counts.values()] : counts.values()) <= 1,
  );
}

/** A count is its share rounded either way exactly when the two differ by less than 1. */
function isSpreadInProportion(category: Category, coloring: Coloring, sizes: Int32Array): boolean {
  const n = coloring.colorOf.length;
  const largestFirst = [...sizes.keys()].sort((g, h) => sizes[h] - sizes[g]);
  return labelCounts(category, coloring).every((counts) => {
    const all = [...counts.values()].reduce((sum, count) => sum + count, 0);
    const largestWithNone = largestFirst.find((g) => !counts.has(g));
    if (largestWithNone !== undefined) counts.set(largestWithNone, 0);
    return [...counts].every(([g, count]) => Math.abs(count * n - all * sizes[g]) < n);
  });
}

function holds(rule: HardRule, coloring: Coloring, sizes: Int32Array): boolean {
  switch (rule.kind) {
    case "together":
      return areTogether(rule.vertices, coloring);
    case "allowed":
      return rule.groups.includes(coloring.colorOf[rule.vertex]);
    case "size":
      return sizes[rule.group] >= rule.min && sizes[rule.group] <= rule.max;
    case "max-size":
      return sizes.every((size) => size <= rule.max);
    case "tolerance":
      return rangeOf(rule.groups?.map((g) => sizes[g] ?? 0) ?? sizes) <= rule.most;
    case "spread":
      return rule.isProportional
        ? isSpreadInProportion(rule.category, coloring, sizes)
        : isSpreadEvenly(rule.category, coloring);
    case "capacity":
      return groupTotals(rule.quantity, coloring).every((total) => total <= rule.most);
    case "within": {
      const { above, below } = gapOf(rule, coloring, sizes);
      return above <= BigInt(rule.most) * below;
    }
  }
}

/** Every hard rule that an assignment of the vertices breaks, found one at a time. A colour is a group's position. */
export function* brokenRules(book: RuleBook, coloring: Coloring): Iterable<QuotedRule> {
  const { colorCount, colorOf } = coloring;
  const homeless = book.graph.vertices.find((_, v) => !(colorOf[v] >= 0 && colorOf[v] < colorCount));
  if (homeless !== undefined) {
    yield { kind: "allowed", text: `${homeless} must be in a group`, vertices: [homeless] };
    return;
  }
  if (book.groupNames && book.groupNames.length !== colorCount) {
    yield { kind: "size", text: `there must be exactly ${counted(book.groupNames.length, "group")}` };
  }
  const sizes = groupSizes(coloring);
  for (const [g, size] of sizes.entries()) if (size === 0 && !book.mayBeEmpty.has(g)) yield quoteNotEmpty(book, g);
  if (!book.softConflicts) for (const [u, v] of clashes(book, coloring)) yield quoteConflict(book, u, v);
  for (const rule of book.hardRules) if (!holds(rule, coloring, sizes)) yield quoteRule(book, rule);
}

export const pairsAmong = (count: number): number => (count * (count - 1)) / 2;

/** `seen` holds a zero for each group, before and after. */
function timesBroken(wish: PricedWish, coloring: Coloring, seen: Int32Array): number {
  const { colorOf } = coloring;
  if (wish.kind === "group") return Number(colorOf[wish.vertex] !== wish.group);
  if (wish.kind === "together") return Number(!areTogether(wish.vertices, coloring));
  let pairs = 0;
  for (const v of wish.vertices) pairs += seen[colorOf[v]]++;
  for (const v of wish.vertices) seen[colorOf[v]] = 0;
  return pairs;
}

/** The cost is in the book's integer prices, and the unevenness in the attributes' own units. */
export function scoreUnder(book: RuleBook, coloring: Coloring): Score {
  const seen = new Int32Array(coloring.colorCount);
  let cost = 0;
  for (const wish of book.wishes) cost += wish.price * timesBroken(wish, coloring, seen);
  if (book.softConflicts) for (const _ of clashes(book, coloring)) cost += book.costScale;
  const sizes = groupSizes(coloring);
  let unevenness = 0;
  for (const measure of book.evenness) {
    const { above, below } = gapOf(measure, coloring, sizes);
    unevenness += Number(above) / Number(below) / measure.quantity.scale;
  }
  return { cost, unevenness };
}

/** A wish to be apart is listed once for each group in which some of its vertices meet. */
export function brokenWishes(book: RuleBook, coloring: Coloring): BrokenWish[] {
  const { graph, costScale } = book;
  const named = (vertices: readonly number[]): string[] => vertices.map((v) => graph.vertices[v]);
  const seen = new Int32Array(coloring.colorCount);
  const broken: BrokenWish[] = [];
  for (const wish of book.wishes) {
    if (timesBroken(wish, coloring, seen) === 0) continue;
    const [cost, where] = [wish.price / costScale, placed(wish.place)];
    if (wish.kind === "group") {
      broken.push({
        kind: "group",
        vertices: named([wish.vertex]),
        group: groupName(book, wish.group),
        cost,
        ...where,
      });
    } else if (wish.kind === "together") {
      broken.push({ kind: "together", vertices: named(wish.vertices), cost, ...where });
    } else {
      const byGroup = new Map(wish.vertices.map((v) => [coloring.colorOf[v], [] as number[]]));
      for (const v of wish.vertices) byGroup.get(coloring.colorOf[v])!.push(v);
      for (const met of byGroup.values()) {
        if (met.length < 2) continue;
        broken.push({
          kind: "apart",
          vertices: named(met),
          cost: (wish.price * pairsAmong(met.length)) / costScale,
          ...where,
        });
      }
    }
  }
  for (const [u, v] of book.softConflicts ? clashes(book, coloring) : []) {
    broken.push({ kind: "conflict", vertices: named([u, v]), cost: 1, ...placed(graph.placeOfConflict(u, v)) });
  }
  return broken;
}
