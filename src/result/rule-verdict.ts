import { groupLabel, ruleInWords } from "../rules/quote.js";
import type { RuleBook } from "../rules/rule-book.js";
import { counted, decimal, listed } from "../base/wording.js";
import type { Result } from "./result.js";
import type { BrokenWish, Explanation } from "../rules/rule-reports.js";

/** More reasons than this read better as a list. */
const MOST_IN_SENTENCE = 4;

/** What a run came to: a headline, rules that belong under it, and further sentences. */
export interface Verdict {
  readonly headline: string;
  readonly list: readonly string[];
  readonly remarks: readonly string[];
}

export const hasCost = ({ wishes, softConflicts }: RuleBook): boolean => wishes.length > 0 || softConflicts;

const isCostProved = ({ cost = 0, costLowerBound = 0 }: Result): boolean => costLowerBound >= cost;

const isUnevennessProved = ({ unevenness = 0, unevennessLowerBound = 0 }: Result): boolean =>
  unevennessLowerBound >= unevenness;

export const isProvedBest = (result: Result, { groupNames }: RuleBook): boolean =>
  (groupNames !== undefined || result.status === "optimal") && isCostProved(result) && isUnevennessProved(result);

/** Whether two are tied together and yet apart, or to different groups, which clashes in any number of groups. */
export function clashInAnyCount({ rules }: Explanation): boolean {
  const blockOf = new Map<string, string[]>();
  const blockWith = (name: string): string[] => blockOf.get(name) ?? [name];
  for (const { vertices } of rules.filter(({ kind }) => kind === "together")) {
    const block = [...new Set(vertices!.flatMap(blockWith))];
    for (const name of block) blockOf.set(name, block);
  }
  const groupsFor = (name: string): string[] | undefined => {
    const lists = rules.filter(({ kind, vertices }) => kind === "allowed" && blockWith(name).includes(vertices![0]));
    return lists[0]?.groups!.filter((group) => lists.every(({ groups }) => groups!.includes(group)));
  };
  return rules.some(({ kind, vertices = [] }) => {
    if (kind !== "apart") return kind === "allowed" && groupsFor(vertices[0])!.length === 0;
    const [first, second] = vertices.map(groupsFor);
    return blockWith(vertices[0]).includes(vertices[1]) || (first && second && new Set([...first, ...second]).size < 2);
  });
}

function impossible({ explanation, graph }: Result, { groupNames }: RuleBook): Verdict {
  if (!explanation) return { headline: "Impossible: the rules cannot all hold.", list: [], remarks: [] };
  const { rules, isMinimal, unlisted } = explanation;
  const groups = groupNames && counted(groupNames.length, "group");
  if (rules.length === 0) {
    const headline = `Impossible, because ${groups} cannot be filled from ${counted(graph.vertices, "vertex", "vertices")}.`;
    return { headline, list: [], remarks: [] };
  }
  const reasons = rules.map(ruleInWords);
  const remarks = isMinimal ? [] : ["Fewer of these rules may be impossible too."];
  if (rules.length > MOST_IN_SENTENCE) {
    const headline = `Impossible, because these rules cannot all hold${groups ? ` with ${groups}` : ""}:`;
    return { headline, list: unlisted ? [...reasons, `... and ${counted(unlisted, "more rule")}`] : reasons, remarks };
  }
  if (groups && !clashInAnyCount(explanation)) reasons.push(`there must be ${groups}`);
  const last = reasons.pop();
  const headline = `Impossible, because ${reasons.length > 0 ? `${reasons.join(", ")}, and ` : ""}${last}.`;
  return { headline, list: [], remarks };
}

function undecided({ nearest }: Result): Verdict {
  const headline = "Undecided: no way to meet every rule was found or ruled out.";
  const list = nearest?.breaks?.map(ruleInWords) ?? [];
  return {
    headline: list.length > 0 ? `${headline} The nearest assignment breaks these:` : headline,
    list,
    remarks: [],
  };
}

function sizesOf(classes: readonly string[][]): string {
  const sizes = classes.map(({ length }) => length).sort((a, b) => a - b);
  const [small, large] = [sizes[0] ?? 0, sizes.at(-1) ?? 0];
  return small === large ? String(small) : `${small} ${large === small + 1 ? "or" : "to"} ${large}`;
}

function standing(label: string, value: number, bound: number, isProved: boolean, among: readonly string[]): string {
  const scope = among.length > 0 && value > 0 ? ` at this ${listed(among)}` : "";
  if (isProved) return `${label}: ${decimal(value)}, proved the lowest${scope}.`;
  return `${label}: ${decimal(value)}, not proved the lowest${bound > 0 ? `; at least ${decimal(bound)}${scope}` : ""}.`;
}

function answered(result: Result, book: RuleBook): Verdict {
  const {
    status,
    classes,
    lowerBound,
    cost = 0,
    costLowerBound = 0,
    unevenness = 0,
    unevennessLowerBound = 0,
  } = result;
  const found = `${counted(classes!.length, "group")} of ${sizesOf(classes!)}`;
  const remarks: string[] = [];
  const among = book.groupNames ? [] : ["number of groups"];
  if (hasCost(book)) {
    remarks.push(standing("Cost", cost, costLowerBound, isCostProved(result), among));
    among.push("cost");
  }
  if (book.evenness.length > 0) {
    remarks.push(standing("Unevenness", unevenness, unevennessLowerBound, isUnevennessProved(result), among));
  }
  if (!book.groupNames) {
    const needed = `Not proved the fewest: at least ${counted(lowerBound, "group is", "groups are")} needed.`;
    if (status !== "optimal") remarks.push(needed);
    else if (lowerBound > 1) remarks.push("Fewer groups are proved impossible.");
  }
  const isBest = isProvedBest(result, book);
  const hasAim = !book.groupNames || hasCost(book) || book.evenness.length > 0;
  const word = isBest ? (hasAim ? "Optimal" : "Possible") : "Best found";
  return {
    headline: `${word}: ${found}, meeting every hard rule.${isBest ? "" : " Not proved best."}`,
    list: [],
    remarks,
  };
}

/** `status` speaks only of the number of groups, so "Optimal" needs the cost and the unevenness proved as well. */
export function ruleVerdict(result: Result, book: RuleBook): Verdict {
  if (result.classes) return answered(result, book);
  return result.status === "infeasible" ? impossible(result, book) : undecided(result);
}

/** "Bea and Dot are not together". */
export function wishInWords({ kind, vertices, group }: BrokenWish): string {
  const names = listed(vertices);
  if (kind === "group") return `${names} is not in ${groupLabel(group!)}`;
  if (kind === "together") return `${names} are not ${vertices.length > 2 ? "all " : ""}together`;
  return kind === "apart" ? `${names} share a group` : `${names} conflict and share a group`;
}
