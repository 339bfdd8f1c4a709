// What the hard rules say about the groups' totals, worked out from the rules as they were given.
import type { Category, Quantity } from "../../rules/rule-book.js";
import { insist, type Rules } from "./replay.js";

/** By block, in rising order and without zeros. */
export type Weights = ReadonlyMap<number, number>;

/** A group's total lies from `least` to `most`, by group. */
export interface Limits {
  readonly least: readonly number[];
  readonly most: readonly number[];
}

/** The totals, or the means, of the groups `among` differ by at most `most`. */
export interface Span {
  readonly most: number;
  readonly among: readonly number[];
  readonly ofMeans: boolean;
}

interface Tally extends Partial<Limits> {
  readonly span?: Span;
}

/** Of weights, in all tallies together. */
const MOST_ENTRIES = 2 ** 23;

export const keyOf = (weights: Weights): string => [...weights].join(" ");
export const sumOf = (numbers: Iterable<number>): number => [...numbers].reduce((sum, number) => sum + number, 0);
const exactSumOf = (numbers: readonly number[]): bigint => numbers.reduce((sum, number) => sum + BigInt(number), 0n);

export function quotientDown(dividend: bigint, divisor: number): number {
  const quotient = dividend / BigInt(divisor);
  return Number(quotient * BigInt(divisor) > dividend ? quotient - 1n : quotient);
}

export const quotientUp = (dividend: bigint, divisor: number): number => -quotientDown(-dividend, divisor);

/** The totals add up to the whole weight, so what the others can hold limits each group. */
function tightened(weights: Weights, k: number, { least: given, most: allowed, span }: Tally): Limits {
  const [all, whole] = [[...weights.values()], BigInt(sumOf(weights.values()))];
  const [lowest, highest] = [sumOf(all.filter((weight) => weight < 0)), sumOf(all.filter((weight) => weight > 0))];
  const least = Array.from({ length: k }, (_, g) => Math.max(given?.[g] ?? lowest, lowest));
  const most = Array.from({ length: k }, (_, g) => Math.min(allowed?.[g] ?? highest, highest));
  if (span && !span.ofMeans) {
    const others = (limits: number[]): bigint => exactSumOf(limits) - exactSumOf(span.among.map((g) => limits[g]));
    const play = BigInt(span.among.length - 1) * BigInt(span.most);
    const floor = quotientUp(whole - others(most) - play, span.among.length);
    const ceiling = quotientDown(whole - others(least) + play, span.among.length);
    for (const g of span.among) [least[g], most[g]] = [Math.max(least[g], floor), Math.min(most[g], ceiling)];
  }
  const [spare, surplus] = [exactSumOf(most) - whole, whole - exactSumOf(least)];
  return {
    least: least.map((limit, g) => Math.max(limit, Number(BigInt(most[g]) - spare))),
    most: most.map((limit, g) => Math.min(limit, Number(BigInt(least[g]) + surplus))),
  };
}

/** Found by their weights, so that a certificate does not depend on the order of the rules. */
export class Tallies {
  readonly sizes: Weights;
  /** The sizes as the rules state them. */
  readonly statedSizes: Limits;
  readonly sizeLimits: Limits;
  private readonly byKey = new Map<string, Tally[]>();
  private readonly everyGroup: number[];
  private entryCount = 0;

  constructor(
    readonly rules: Rules,
    private readonly k: number,
  ) {
    const { blockOf } = rules;
    const among = (this.everyGroup = Array.from({ length: k }, (_, group) => group));
    const least = among.map((g): number => (rules.mayBeEmpty.has(g) ? 0 : 1));
    const most = among.map(() => Infinity);
    this.sizes = this.weigh(blockOf.keys(), () => 1);
    this.add(this.sizes, (this.statedSizes = { least, most }));
    for (const rule of rules.hardRules) {
      if (rule.kind === "max-size") for (const g of among) most[g] = Math.min(most[g], rule.max);
      if (rule.kind === "size") least[rule.group] = Math.max(least[rule.group], rule.min);
      if (rule.kind === "size") most[rule.group] = Math.min(most[rule.group], rule.max);
      if (rule.kind === "tolerance" && (rule.groups ?? among).length > 1 && rule.most < Infinity) {
        this.add(this.sizes, { least, most, span: { most: rule.most, among: rule.groups ?? among, ofMeans: false } });
      }
    }
    this.sizeLimits = this.limitsOn(this.sizes);
    // A group that needs a vertex needs a block.
    const ones = new Map([...this.sizes.keys()].map((block) => [block, 1]));
    this.add(ones, { least: this.sizeLimits.least.map((size) => Math.min(size, 1)) });
    for (const rule of rules.hardRules) {
      if (rule.kind === "spread") this.addSpread(rule.category, rule.isProportional);
      if (rule.kind === "capacity") this.add(this.weightsOf(rule.quantity), { most: among.map(() => rule.most) });
      if (rule.kind !== "within") continue;
      this.add(this.weightsOf(rule.quantity), { span: { most: rule.most, among, ofMeans: rule.of === "means" } });
    }
  }

  weightsOf({ values }: Quantity): Weights {
    return this.weigh(values.keys(), (v) => values[v]);
  }

  limitsOn(weights: Weights): Limits {
    const all = this.talliesOf(weights).map((tally) => tightened(weights, this.k, tally));
    return {
      least: this.everyGroup.map((g) => Math.max(...all.map(({ least }) => least[g]))),
      most: this.everyGroup.map((g) => Math.min(...all.map(({ most }) => most[g]))),
    };
  }

  spansOn(weights: Weights): Span[] {
    return this.talliesOf(weights).flatMap(({ span }) => span ?? []);
  }

  private talliesOf(weights: Weights): Tally[] {
    const tallies = this.byKey.get(keyOf(weights));
    insist(tallies, "it limits a total that no rule limits");
    return tallies;
  }

  private add(weights: Weights, tally: Tally): void {
    insist((this.entryCount += weights.size + this.k) <= MOST_ENTRIES, "the rules are too many for its kind");
    const key = keyOf(weights);
    this.byKey.set(key, [...(this.byKey.get(key) ?? []), tally]);
  }

  private weigh(vertices: Iterable<number>, weightOf: (vertex: number) => number): Weights {
    const { blockOf } = this.rules;
    const weights = new Map<number, number>();
    for (const v of vertices) weights.set(blockOf[v], (weights.get(blockOf[v]) ?? 0) + weightOf(v));
    return new Map([...weights].filter(([, weight]) => weight !== 0).sort(([a], [b]) => a - b));
  }

  private addSpread({ labels, labelOf }: Category, isProportional: boolean): void {
    const [n, among] = [labelOf.length, this.everyGroup];
    const holdersOf = labels.map((): number[] => []);
    labelOf.forEach((label, v) => holdersOf[label]?.push(v));
    holdersOf.forEach((holders, label) => {
      if (holders.length < 2) return;
      const counts = this.weigh(holders, () => 1);
      if (!isProportional) return this.add(counts, { span: { most: 1, among, ofMeans: false } });
      const share = (size: number): bigint => BigInt(holders.length) * BigInt(size);
      const { least, most } = this.sizeLimits;
      this.add(counts, {
        least: least.map((size) => quotientDown(share(size), n)),
        most: most.map((size) => quotientUp(share(size), n)),
      });
      // A count is within 1 of its share of the group's size. This is that difference, times n.
      const beyondShare = this.weigh(labelOf.keys(), (v) => (labelOf[v] === label ? n : 0) - holders.length);
      this.add(beyondShare, { least: among.map(() => 1 - n), most: among.map(() => n - 1) });
    });
  }
}
