import type { Quota, Weighing } from "../../core/problem.js";
import { ceilDivide, floorDivide, limitsAt } from "../../core/quota-limits.js";
import type { Blocks } from "./blocks.js";
import type { Category, Measure, RuleBook } from "./rule-book.js";

const UNLIMITED = { min: -Infinity, max: Infinity, span: Infinity };

function weighing(label: string, weightOf: Float64Array | Int32Array, scale = 1, isMean = false): Weighing {
  const blocks = new Int32Array(weightOf.length).map((_, block) => block).filter((block) => weightOf[block] !== 0);
  return { label, blocks, weights: Float64Array.from(blocks, (block) => weightOf[block]), scale, isMean };
}

export function weighMeasure({ quantity, of }: Measure, { blockOf, sizeOf }: Blocks): Weighing {
  const weightOf = new Float64Array(sizeOf.length);
  for (let v = 0; v < blockOf.length; v++) weightOf[blockOf[v]] += quantity.values[v];
  const isMean = of === "means";
  const label = `the ${isMean ? "mean" : "total"} of ${quantity.name}`;
  return { ...weighing(label, weightOf, quantity.scale, isMean), tally: { attribute: quantity.name } };
}

function sizeQuota({ groupNames, mayBeEmpty, hardRules }: RuleBook, { sizeOf }: Blocks): Quota {
  const min = new Float64Array(groupNames?.length ?? 1).map((_, group) => (mayBeEmpty.has(group) ? 0 : 1));
  const max = new Float64Array(min.length).fill(Infinity);
  let tolerance: Pick<Quota, "span" | "spanGroups"> = { span: Infinity };
  for (const rule of hardRules) {
    if (rule.kind === "size") {
      min[rule.group] = Math.max(min[rule.group], rule.min);
      max[rule.group] = Math.min(max[rule.group], rule.max);
    } else if (rule.kind === "max-size") {
      for (let group = 0; group < max.length; group++) max[group] = Math.min(max[group], rule.max);
    } else if (rule.kind === "tolerance") {
      if (!rule.groups || rule.groups.length === min.length) tolerance = { span: rule.most };
      else if (rule.groups.length > 1) tolerance = { span: rule.most, spanGroups: Int32Array.from(rule.groups) };
    }
  }
  const oneIfEqual = (limits: Float64Array): number | Float64Array =>
    limits.every((limit) => limit === limits[0]) ? limits[0] : limits;
  return { ...weighing("the size", sizeOf), min: oneIfEqual(min), max: oneIfEqual(max), ...tolerance };
}

/** One for each label. A label that a single vertex has is spread however it is placed. */
function weighLabels({ name, labels, labelOf }: Category, { blockOf }: Blocks): Weighing[] {
  const holders = labels.map((): number[] => []);
  for (let v = 0; v < blockOf.length; v++) if (labelOf[v] >= 0) holders[labelOf[v]].push(blockOf[v]);
  return holders.flatMap((list, label) => {
    if (list.length < 2) return [];
    const blocks: number[] = [];
    const weights: number[] = [];
    for (const block of Int32Array.from(list).sort()) {
      if (blocks.at(-1) === block) weights[weights.length - 1]++;
      else weights[blocks.push(block) - 1] = 1;
    }
    const counts = { blocks: Int32Array.from(blocks), weights: Float64Array.from(weights) };
    const tally = { attribute: name, value: labels[label] };
    return { label: `the count of ${name} ${labels[label]}`, tally, ...counts, scale: 1, isMean: false };
  });
}

/**
 * A group of s among n vertices must have c * s / n of the c holders, rounded either way. With the sizes open that is
 * still linear: n times the holders less c times the size lies strictly between -n and n.
 */
function inProportion(holders: Weighing, { blockOf, sizeOf }: Blocks, forcedSizes: Float64Array | undefined): Quota {
  const n = blockOf.length;
  const count = holders.weights.reduce((sum, weight) => sum + weight, 0);
  if (forcedSizes) {
    const min = forcedSizes.map((size) => floorDivide(count * size, n));
    return { ...holders, min, max: forcedSizes.map((size) => ceilDivide(count * size, n)), span: Infinity };
  }
  const weightOf = Float64Array.from(sizeOf, (size) => -count * size);
  holders.blocks.forEach((block, i) => (weightOf[block] += n * holders.weights[i]));
  return {
    ...weighing(`${holders.label} beyond the group's share`, weightOf, n),
    shareOf: holders.tally,
    min: 1 - n,
    max: n - 1,
    span: Infinity,
  };
}

export function compileQuotas(book: RuleBook, blocks: Blocks): Quota[] {
  const sizes = sizeQuota(book, blocks);
  const limits = book.groupNames && limitsAt(sizes, book.groupNames.length);
  const forcedSizes = limits?.min.every((min, group) => min === limits.max[group]) ? limits.min : undefined;
  const others = book.hardRules.flatMap((rule): Quota[] => {
    if (rule.kind === "within") return [{ ...weighMeasure(rule, blocks), ...UNLIMITED, span: rule.most }];
    if (rule.kind === "capacity") {
      return [{ ...weighMeasure({ quantity: rule.quantity, of: "totals" }, blocks), ...UNLIMITED, max: rule.most }];
    }
    if (rule.kind !== "spread") return [];
    return weighLabels(rule.category, blocks).map((holders) =>
      rule.isProportional ? inProportion(holders, blocks, forcedSizes) : { ...holders, ...UNLIMITED, span: 1 },
    );
  });
  return [sizes, ...others];
}
