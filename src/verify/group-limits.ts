// What the rules allow each group to hold. docs/algorithms/rule-bounds.md has the arguments.
import type { Tally } from "../../core/certificates/rules.js";
import type { HardRule } from "../rules/rule-book.js";
import type { RuleClaim } from "./certificate-check.js";
import { commonStep, larger, roundedDown, roundedUp, smaller, sum } from "./integers.js";
import { MalformedCertificate } from "./unpacking.js";

/** The range of one group's total. */
export interface Room {
  least: bigint;
  most: bigint;
}

/**
 * A tally's weight for each block, and a room for each group. Where a claim covers several counts there are rooms for
 * the largest, and a group that a smaller one lacks counts as empty.
 */
export interface GroupLimits {
  readonly weights: readonly bigint[];
  readonly rooms: readonly Room[];
}

export const weighBlocks = ({ members }: RuleClaim, valueOf: (vertex: number) => number): bigint[] =>
  members.map((block) => BigInt(block.reduce((total, v) => total + valueOf(v), 0)));

export const hasNoNegatives = (weights: readonly bigint[]): boolean => weights.every((weight) => weight >= 0n);

function narrow(room: Room, least: bigint, most: bigint): void {
  room.least = larger(room.least, least);
  room.most = smaller(room.most, most);
}

/** The ranges of one tally, while the rules and what follows from them are applied. */
class Narrowing implements GroupLimits {
  readonly rooms: Room[];
  /** Those of the groups that exist at every count claimed. */
  readonly sure: Room[];
  private readonly total: bigint;

  /** A group holds no more than the blocks to which it is open. */
  constructor(
    { book, from, to, openGroups }: RuleClaim,
    readonly weights: readonly bigint[],
  ) {
    const named = book.hasNamedGroups ? book.groupNames!.length : undefined;
    const least = sum(weights.filter((weight) => weight < 0n));
    const most = sum(weights.filter((weight, block) => weight > 0n && !openGroups.has(block)));
    this.total = sum(weights);
    this.rooms = Array.from({ length: named ?? to }, () => ({ least, most }));
    this.sure = this.rooms.slice(0, named ?? from);
    for (const [block, groups] of openGroups) {
      for (const group of groups) if (group < this.rooms.length) this.rooms[group].most += larger(weights[block], 0n);
    }
  }

  keepAtMost(limit: number): void {
    for (const [group, room] of this.rooms.entries()) {
      narrow(room, room.least, BigInt(group < this.sure.length ? limit : Math.max(limit, 0)));
    }
  }

  /** Each of m groups that differ by at most t, and hold S together, holds within (m - 1)t / m of S / m. */
  keepWithin(span: number, groups?: readonly number[]): void {
    const compared = new Set(groups?.map((group) => this.rooms[group]) ?? this.sure);
    const others = this.rooms.filter((room) => !compared.has(room));
    const count = BigInt(compared.size);
    const slack = (count - 1n) * BigInt(span);
    let least = roundedUp(this.total - sum(others.map((room) => room.most)) - slack, count);
    const most = roundedDown(this.total - sum(others.map((room) => room.least)) + slack, count);
    if (!groups && hasNoNegatives(this.weights)) least = larger(least, this.weights.reduce(larger, 0n) - BigInt(span));
    for (const room of compared) narrow(room, least, most);
  }

  /** A group holds what the others leave, and a multiple of what divides every weight. */
  finish(): GroupLimits {
    const spare = sum(this.rooms.map(({ most }) => most)) - this.total;
    const surplus = this.total - sum(this.rooms.map(({ least }) => least));
    const step = commonStep(this.weights);
    for (const room of this.rooms) {
      narrow(room, room.most - spare, room.least + surplus);
      narrow(room, step * roundedUp(room.least, step), step * roundedDown(room.most, step));
    }
    return this;
  }
}

function sizeLimits(claim: RuleClaim): GroupLimits {
  const { hardRules, mayBeEmpty } = claim.book;
  const limits = new Narrowing(
    claim,
    weighBlocks(claim, () => 1),
  );
  for (const [group, room] of limits.sure.entries()) if (!mayBeEmpty.has(group)) narrow(room, 1n, room.most);
  for (const rule of hardRules) {
    if (rule.kind === "max-size") limits.keepAtMost(rule.max);
    if (rule.kind !== "size") continue;
    narrow(limits.rooms[rule.group], BigInt(rule.min), BigInt(Math.min(rule.max, claim.blockOf.length)));
  }
  for (const rule of hardRules) if (rule.kind === "tolerance") limits.keepWithin(rule.most, rule.groups);
  return limits.finish();
}

function quantityLimits(claim: RuleClaim, attribute: string): GroupLimits | undefined {
  const rules = claim.book.hardRules
    .filter((rule) => rule.kind === "capacity" || rule.kind === "within")
    .filter((rule) => rule.quantity.name === attribute && (rule.kind === "capacity" || rule.of === "totals"));
  if (rules.length === 0) return undefined;
  const limits = new Narrowing(
    claim,
    weighBlocks(claim, (v) => rules[0].quantity.values[v]),
  );
  for (const { kind, most } of rules) if (kind === "capacity") limits.keepAtMost(most);
  for (const { kind, most } of rules) if (kind === "within") limits.keepWithin(most);
  return limits.finish();
}

function spreadLimits(claim: RuleClaim, attribute: string, value: string): GroupLimits | undefined {
  const isSpread = (rule: HardRule): rule is HardRule & { kind: "spread" } =>
    rule.kind === "spread" && rule.category.name === attribute;
  const rule = claim.book.hardRules.find(isSpread);
  const label = rule?.category.labels.indexOf(value) ?? -1;
  if (!rule || label < 0) return undefined;
  const limits = new Narrowing(
    claim,
    weighBlocks(claim, (v) => Number(rule.category.labelOf[v] === label)),
  );
  if (rule.isProportional) {
    const [holders, everyone] = [sum(limits.weights), BigInt(claim.blockOf.length)];
    for (const [group, { least, most }] of sizeLimits(claim).rooms.entries()) {
      narrow(limits.rooms[group], roundedDown(holders * least, everyone), roundedUp(holders * most, everyone));
    }
  } else {
    limits.keepWithin(1);
  }
  return limits.finish();
}

/** Without a tally, those of the sizes. */
export function limitsOf(claim: RuleClaim, tally?: Tally): GroupLimits {
  if (!tally) return sizeLimits(claim);
  const { attribute, value } = tally;
  const limits = value === undefined ? quantityLimits(claim, attribute) : spreadLimits(claim, attribute, value);
  if (limits) return limits;
  throw new MalformedCertificate(`no rule limits "${attribute}"${value === undefined ? "" : ` being "${value}"`}`);
}

export const largestRoom = (rooms: readonly Room[]): bigint => rooms.map(({ most }) => most).reduce(larger, 0n);
