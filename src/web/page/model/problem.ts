import { OptionError } from "../../../base/errors.js";
import type { NamedGraph } from "../../../problem/named-graph.js";
import type { Options } from "../../../problem/options.js";
import type { Group, Rules, RuleSource } from "../../../problem/rules.js";
import { bookFor, knownGroups } from "../../../result/request.js";
import type { RuleBook } from "../../../rules/rule-book.js";
import { amend, isOnList } from "./amend.js";
import { BALANCES, type NamedGroup, type Settings } from "./settings.js";
import type { Arrangement, Pin, Work } from "./work.js";

/** What the solver and the checker are given. There is always a book, so that "impossible" always has its reasons. */
export interface Problem {
  readonly book: RuleBook;
  readonly options: Pick<Options, "colors" | "maxSize">;
  /** Those whose person and group both still exist. */
  readonly pins: readonly Pin[];
}

export const PIN_PLACE = "pinned";

function wholeNumber(text: string, meaning: string, least = 1): number {
  if (/^\d{1,9}$/.test(text.trim()) && Number(text) >= least) return Number(text);
  throw new OptionError(`${meaning} must be a whole number, ${least} or more`);
}

function groupOf({ name, minSize, maxSize }: NamedGroup): Group {
  if (name.trim() === "") throw new OptionError("every group needs a name");
  const size = (text: string): number | undefined =>
    text === "" ? undefined : wholeNumber(text, `the size of ${name}`, 0);
  const most = size(maxSize);
  // A group needs a member unless its least size says otherwise.
  return { name: name.trim(), minSize: size(minSize) ?? (most === 0 ? 0 : undefined), maxSize: most };
}

function optionsOf({ grouping, count, size }: Settings): Problem["options"] {
  if (grouping === "count") return { colors: wholeNumber(count, "the number of groups") };
  return grouping === "size" ? { maxSize: wholeNumber(size, "the size of a group") } : {};
}

/** A pin names a group, so while there are pins the number of groups stays what it is. */
function groupsOf({ grouping, groups }: Settings, { pins, arrangement }: Work): Group[] | undefined {
  if (grouping === "named") return groups.map(groupOf);
  return grouping !== "count" && pins.length > 0 ? arrangement?.groupNames.map((name) => ({ name })) : undefined;
}

function chosenRules(graph: NamedGraph, settings: Settings, work: Work): Rules {
  const groups = groupsOf(settings, work);
  const exists = (attribute: string): boolean => Object.hasOwn(graph.stated?.attributes ?? {}, attribute);
  const balances = Object.fromEntries(BALANCES.map((balance) => [balance, settings[balance].filter(exists)]));
  const isSized = ({ minSize, maxSize }: Group): boolean => minSize !== undefined || maxSize !== undefined;
  const isToleranceIdle = groups?.some(isSized) && groups.filter((group) => !isSized(group)).length < 2;
  return { groups, tolerance: isToleranceIdle ? undefined : settings.tolerance, ...balances };
}

/** With `keep`, everyone also wishes to stay where it has them. Settings that make no sense throw an EqcolError. */
export function poseProblem(input: NamedGraph, settings: Settings, work: Work, keep?: Arrangement): Problem {
  const { graph, source } = amend(input, work);
  const options = optionsOf(settings);
  const chosen: RuleSource = { rules: chosenRules(graph, settings, work), places: { rules: "your choices" } };
  const groupNames = new Set(knownGroups(graph, [chosen], options.colors).names);
  const pins = work.pins.filter(({ name, group }) => isOnList(graph, [name]) && groupNames.has(group));
  const allowed = Object.fromEntries(pins.map(({ name, group }) => [name, [group]]));
  const avoid = work.rounds
    .map(({ classes, groupNames: names }, round) => ({
      classes: classes.map((members) => members.filter((name) => isOnList(graph, [name]))),
      groupNames: names,
      file: `round ${round + 1}`,
    }))
    .filter(({ classes }) => classes.some((members) => members.length > 1));
  const sources = [chosen, source, { rules: { allowed }, places: { rules: PIN_PLACE } }];
  return { book: bookFor(graph, { sources, avoid, keep }, options)!, options, pins };
}
