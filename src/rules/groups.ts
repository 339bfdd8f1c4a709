import { OptionError } from "../base/errors.js";
import { counted, quoted } from "../base/wording.js";
import { RULE_LIMITS } from "./limits.js";
import type { HardRule } from "./rule-book.js";
import type { Spot } from "./spot.js";
import type { Statements } from "./statements.js";

/** So many digits keep a group's position within 32 bits. */
const GROUP_NUMBER = /^(0|[1-9]\d{0,8})$/;

interface StatedGroup {
  readonly name: string;
  readonly minSize?: number;
  readonly maxSize?: number;
}

export const numberedGroups = (count: number, first = 1): string[] =>
  Array.from({ length: count }, (_, g) => String(first + g));

export const isGroupNumber = (name: string): boolean => name !== "0" && GROUP_NUMBER.test(name);

const tooMany = (count: number): string =>
  `${counted(count, "group")} are more than the limit under rules, which is ${counted(RULE_LIMITS.groups, "group")}`;

function readGroups(list: Spot): StatedGroup[] {
  const items = list.items();
  if (items.length > RULE_LIMITS.groups) list.fail(tooMany(items.length));
  const seen = new Set<string>();
  return items.map((item) => {
    if (typeof item.value !== "object") item.failExpecting('a group such as {"name": "Mon"}');
    item.keys(["name", "minSize", "maxSize"]);
    const name = item.field("name").name();
    if (seen.has(name)) item.fail(`the group ${quoted(name)} is listed twice`);
    seen.add(name);
    const [minSize, maxSize] = [item.field("minSize"), item.field("maxSize")].map((size) =>
      size.isGiven ? size.count() : undefined,
    );
    return { name, minSize, maxSize };
  });
}

function impliedNames(statements: Statements): string[] {
  const lists = statements.parts("impliedGroups");
  let names = [...new Set(lists.flatMap((list) => list.items().map((item) => item.name())))];
  const areNumbers = names.every((name) => GROUP_NUMBER.test(name));
  const first = names.includes("0") ? 0 : 1;
  const count = areNumbers ? names.reduce((most, name) => Math.max(most, Number(name) + 1 - first), 0) : names.length;
  if (count > RULE_LIMITS.groups) lists[0].fail(tooMany(count));
  if (areNumbers) names = numberedGroups(count, first);
  return names;
}

/** Further groups take the first numbers that are free, from their position on. */
function extended(names: readonly string[], count: number): string[] {
  const all = new Set(names);
  for (let number = names.length + (all.has("0") ? 0 : 1); all.size < count; number++) all.add(String(number));
  return [...all];
}

/** The groups that the rules, the input's lists or the number of colours give, if any does. */
export class Groups {
  readonly names: readonly string[] | undefined;
  readonly areNamed: boolean;
  /** Whether nothing but the number of colours gives them. */
  readonly areBare: boolean;
  readonly mayBeEmpty = new Set<number>();
  readonly sizeRules: HardRule[] = [];
  /** Those with no stated size, when others have one. */
  readonly unsized: readonly number[] | undefined;
  private readonly positions: ReadonlyMap<string, number>;

  constructor(statements: Statements, colors: number | undefined) {
    const lists = statements.all("groups").filter((list) => list.items().length > 0);
    const declared = statements.latest(lists, readGroups);
    const named = declared?.value.map(({ name }) => name) ?? impliedNames(statements);
    const count = colors ?? named.length;
    if (declared ? count !== named.length : count < named.length) {
      const origin = declared?.spot.place ?? "the input";
      throw new OptionError(
        `${counted(count, "group was", "groups were")} asked for, but ${origin} has ${named.length}`,
      );
    }
    this.areBare = named.length === 0;
    this.areNamed = count > 0 && count === named.length;
    if (count > RULE_LIMITS.groups) throw new OptionError(tooMany(count));
    this.names = count > 0 ? extended(named, count) : undefined;
    this.positions = new Map(this.names?.map((name, g) => [name, g]));

    const unsized: number[] = [];
    for (const [group, { place }] of declared?.spot.items().entries() ?? []) {
      const { minSize, maxSize } = declared!.value[group];
      if (minSize === 0) this.mayBeEmpty.add(group);
      if (minSize === undefined && maxSize === undefined) unsized.push(group);
      else this.sizeRules.push({ kind: "size", group, min: minSize ?? 1, max: maxSize ?? Infinity, place });
    }
    this.unsized = this.sizeRules.length > 0 ? unsized : undefined;
  }

  positionOf(spot: Spot): number {
    const name = spot.name();
    if (this.names) return this.positions.get(name) ?? spot.failUnknown(name, "the groups", this.names);
    if (isGroupNumber(name)) return Number(name) - 1;
    return spot.fail(
      `there is no group ${quoted(name)}: groups are numbered from 1 unless "groups" or --groups names them`,
    );
  }
}
