// Arguments from the quotas that rule out numbers of groups. docs/algorithms/rule-bounds.md proves each.
import type { CountCertificate } from "../../core/certificates/rules.js";
import type { ColorRange } from "../../core/knowledge.js";
import type { Problem, Quota, Weighing } from "../../core/problem.js";
import { ceilDivide, floorDivide, type Limits, limitsAt, totalOf } from "../../core/quota-limits.js";

type Argument = CountCertificate<number>;

/** Pairs of a set of groups and a block that one check may look at. */
const MOST_DOMAIN_CHECKS = 2e6;
const MOST_THRESHOLDS = 64;

const arguing =
  (kind: Argument["kind"]) =>
  ({ tally }: Weighing, description: string, vertices: Iterable<number> = []): Argument => ({
    kind,
    tally,
    description,
    vertices: [...vertices],
  });
const [byTotals, byOverload] = [arguing("totals"), arguing("overload")];

export const hasNoNegatives = ({ weights, isMean }: Weighing): boolean =>
  !isMean && weights.every((weight) => weight >= 0);

/** What the roomiest group holds. */
export const greatestLimit = (max: Quota["max"]): number =>
  typeof max === "number" ? max : max.reduce((most, limit) => Math.max(most, limit));

export const heaviestEntry = ({ weights }: Weighing): number =>
  weights.reduce((best, weight, i) => (weight > weights[best] ? i : best), 0);

/** The greatest common divisor of the weights, of which every total is a multiple. */
export function stepOf({ weights }: Weighing): number {
  let step = 0;
  for (let i = 0; i < weights.length && step !== 1; i++) {
    for (let rest = Math.abs(weights[i]); rest !== 0;) [step, rest] = [rest, step % rest];
  }
  return step || 1;
}

/** What holds for whole ranges of counts, up to `most`, when the groups are all alike. */
export function* impossibleRanges(quota: Quota, most: number): Generator<ColorRange & { evidence: Argument }> {
  const { label, blocks, weights, scale, min, max, span, spanGroups } = quota;
  if (typeof min !== "number" || typeof max !== "number" || blocks.length === 0 || !hasNoNegatives(quota)) return;
  const total = totalOf(quota);
  const [block, weight] = [blocks[heaviestEntry(quota)], weights[heaviestEntry(quota)]];
  if (weight > max) {
    const description = `${label} may be at most ${max / scale} in a group, and is at least ${weight / scale} in that of this one`;
    return yield { from: 1, to: most, evidence: byOverload(quota, description, [block]) };
  }
  if (max < Infinity) {
    const description = `${label} is ${total / scale} for all together, and may be at most ${max / scale} in a group`;
    yield { from: 1, to: Math.min(ceilDivide(total, max) - 1, most), evidence: byTotals(quota, description) };
  }
  const least = Math.max(min, spanGroups ? 0 : weight - span);
  if (least > 0) {
    const description = `${label} cannot reach ${least / scale} in every group, since it is at least ${weight / scale} in that of this one`;
    yield { from: 2 + floorDivide(total - weight, least), to: most, evidence: byTotals(quota, description, [block]) };
  }
}

function totalsArgument(quota: Quota, { min, max }: Limits): Argument | undefined {
  const step = stepOf(quota);
  let [least, most, isAnyEmpty] = [0, 0, false];
  for (let group = 0; group < min.length; group++) {
    const low = Number.isFinite(min[group]) ? ceilDivide(min[group], step) : min[group];
    const high = Number.isFinite(max[group]) ? floorDivide(max[group], step) : max[group];
    isAnyEmpty ||= low > high;
    least += Math.abs(low) < 2 ** 52 / min.length ? low : -Infinity;
    most += Math.abs(high) < 2 ** 52 / min.length ? high : Infinity;
  }
  const total = totalOf(quota);
  if (!isAnyEmpty && least <= total / step && total / step <= most) return undefined;
  const steps = step > 1 && quota.blocks.length > 1 ? ` in steps of ${step / quota.scale}` : "";
  return byTotals(
    quota,
    `${quota.label} is ${total / quota.scale} for all together, which cannot be shared out${steps} within the groups' limits`,
  );
}

/** A group holds only so many of the blocks that weigh at least w, and too light a block cannot make up for them. */
function heavyBlocksArgument(quota: Quota, { max }: Limits): Argument | undefined {
  const { label, blocks, weights, scale } = quota;
  if (max.includes(Infinity)) return undefined;
  const order = Array.from(blocks.keys()).sort((a, b) => weights[b] - weights[a]);
  const ends = order.flatMap((entry, i) => (weights[entry] === weights[order[i + 1]] ? [] : i + 1));
  const isUniform = max.every((limit) => limit === max[0]);
  for (const count of isUniform ? ends : ends.slice(0, MOST_THRESHOLDS)) {
    const weight = weights[order[count - 1]];
    const room = isUniform
      ? max.length * floorDivide(max[0], weight)
      : max.reduce((sum, limit) => sum + floorDivide(limit, weight), 0);
    if (count <= room) continue;
    const description = `each of these adds at least ${weight / scale} to ${label}, and the groups have room for ${room} such`;
    return byOverload(
      quota,
      description,
      order.slice(0, room + 1).map((entry) => blocks[entry]),
    );
  }
  return undefined;
}

/** Martello and Toth's bound: no block of w or more fits beside one that leaves less than w, so that room is lost. */
function wastedRoomArgument(quota: Quota, { max }: Limits): Argument | undefined {
  const { label, blocks, weights } = quota;
  const capacity = greatestLimit(max);
  if (!Number.isSafeInteger(capacity * (weights.length + max.length))) return undefined;
  const ascending = weights.toSorted();
  let needed = ascending.reduce((sum, weight) => sum + weight, 0);
  for (
    let low = 0, high = ascending.length - 1;
    low <= high && 2 * ascending[low] <= capacity;
    needed -= ascending[low++]
  ) {
    for (; high > low && ascending[high] > capacity - ascending[low]; high--) needed += capacity - ascending[high];
    if (needed <= capacity * max.length) continue;
    const concerned = blocks.filter((_, entry) => weights[entry] >= ascending[low]);
    return byOverload(
      quota,
      `the heaviest of these leave so little room for ${label} that the rest do not fit`,
      concerned,
    );
  }
  return undefined;
}

/** The blocks that are confined to some groups must fit there, and a group must be able to reach its least total. */
function confinementArgument(quota: Quota, { min, max }: Limits, { domains }: Problem): Argument | undefined {
  const { label, blocks, weights, scale } = quota;
  const confined = Array.from(blocks.keys()).filter((entry) => domains.has(blocks[entry]));
  const reach = new Float64Array(min.length).fill(
    totalOf(quota) - confined.reduce((sum, entry) => sum + weights[entry], 0),
  );
  for (const entry of confined) for (const group of domains.get(blocks[entry])!) reach[group] += weights[entry];
  const starved = reach.findIndex((most, group) => most < min[group]);
  if (starved >= 0)
    return byTotals(quota, `too few are allowed in one of the groups for ${label} to reach ${min[starved] / scale}`);

  const lists = new Map(confined.map((entry) => domains.get(blocks[entry])!).map((groups) => [groups.join(), groups]));
  const affordable = MOST_DOMAIN_CHECKS / (confined.length + 1);
  for (const groups of [...lists.values()].sort((a, b) => a.length - b.length).slice(0, affordable)) {
    const isListed = new Set(groups);
    const inside = confined.filter((entry) => domains.get(blocks[entry])!.every((group) => isListed.has(group)));
    const weight = inside.reduce((sum, entry) => sum + weights[entry], 0);
    const room = groups.reduce((sum, group) => sum + max[group], 0);
    if (weight <= room) continue;
    const description = `${label} is ${weight / scale} for these, and may be at most ${room / scale} where they are allowed`;
    return byOverload(
      quota,
      description,
      inside.map((entry) => blocks[entry]),
    );
  }
  return undefined;
}

/** Why one quota cannot be met with k groups, if a short argument shows it. */
export function quotaArgument(problem: Problem, quota: Quota, k: number): Argument | undefined {
  if (quota.isMean) return undefined;
  for (const { from, to, evidence } of impossibleRanges(quota, k)) if (from <= k && k <= to) return evidence;
  const limits = limitsAt(quota, k);
  const argument = totalsArgument(quota, limits);
  if (argument || !hasNoNegatives(quota)) return argument;
  return (
    heavyBlocksArgument(quota, limits) ??
    wastedRoomArgument(quota, limits) ??
    (problem.domains.size > 0 ? confinementArgument(quota, limits, problem) : undefined)
  );
}

export function fillingArgument({ quotas: [sizes], graph }: Problem, k: number): Argument | undefined {
  const { min } = sizes;
  const needy = typeof min === "number" ? (min > 0 ? k : 0) : min.filter((least) => least > 0).length;
  if (needy <= graph.vertexCount) return undefined;
  return byTotals(sizes, `each group needs a member, and all can be split into at most ${graph.vertexCount} parts`);
}
