import { type Command, InvalidArgumentError, Option } from "commander";
import { OptionError } from "../../base/errors.js";
import type { NamedGraph } from "../../problem/named-graph.js";
import type { RuleRequest } from "../../result/request.js";
import type { Question } from "../../rules/resolve.js";
import type { RuleBook } from "../../rules/rule-book.js";
import type { Group } from "../../problem/rules.js";
import { collect, parseList, parseNumber } from "./arguments.js";

type Size = Omit<Group, "name">;
type Limit = [attribute: string, most: number];

/** The values that commander gives for the options of `addRuleOptions`. */
export interface RuleFlags {
  rules?: string[];
  groups?: string[];
  sizes?: Size[];
  tolerance?: number | "any";
  spread?: string[];
  capacity?: Limit[];
  evenTotals?: string[];
  evenMeans?: string[];
  within?: Limit[];
  soft?: true;
  avoid?: string[];
  keep?: string;
}

function parseSizes(text: string, earlier: Size[] = []): Size[] {
  const sizes = parseList(text).map((item): Size => {
    const [, least, most] = /^(?:(\d{1,9}) *- *)?(\d{1,9})$/.exec(item) ?? [];
    if (most === undefined) throw new InvalidArgumentError("It must list sizes or ranges, such as 8,10,6-12.");
    if (Number(least) > Number(most)) throw new InvalidArgumentError(`A range starts low, as in ${most}-${least}.`);
    if (least !== undefined) return { minSize: Number(least), maxSize: Number(most) };
    // A group needs a member unless its least size says otherwise.
    return Number(most) === 0 ? { minSize: 0, maxSize: 0 } : { maxSize: Number(most) };
  });
  return [...earlier, ...sizes];
}

function parseTolerance(text: string): number | "any" {
  if (text === "any") return text;
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number, 0 or more, or "any".');
}

/** A comma separates limits only after a number, since an attribute's name may hold one. */
function parseLimits(text: string, earlier: Limit[] = []): Limit[] {
  const limits = [...earlier];
  for (const item of text.split(/(?<==[^=,]*),(?=.*=)/)) {
    const [, name, most] = /^\s*(.*\S)\s*=([^=]*)$/s.exec(item) ?? [];
    if (name === undefined) throw new InvalidArgumentError("It must have the form attribute=number, such as Hours=12.");
    if (limits.some(([other]) => other === name)) throw new InvalidArgumentError(`${name} already has a limit.`);
    limits.push([name, parseNumber(most)]);
  }
  return limits;
}

function onlyOnce(text: string, earlier?: string): string {
  if (earlier === undefined) return text;
  throw new InvalidArgumentError("It can be given only once.");
}

type Declaration = [flags: string, description: string, parse?: (text: string, earlier: never) => unknown];

const FLAGS: Record<keyof RuleFlags, Declaration> = {
  rules: ["--rules <file>", "Add the attributes and rules of a JSON file. Repeatable.", collect],
  groups: ["--groups <a,b,c>", "Name the groups, which fixes their number.", parseList],
  sizes: ["--sizes <8,10,6-12>", "The most members of each group, or their range.", parseSizes],
  tolerance: [
    "--tolerance <n|any>",
    "How far groups with no stated size may differ. The default is 1.",
    parseTolerance,
  ],
  spread: ["--spread <attribute>", "Spread each value evenly over the groups. Repeatable.", collect],
  capacity: ["--capacity <attribute=n>", "No group's total may be larger. Repeatable.", parseLimits],
  evenTotals: ["--even-totals <attribute>", "Make the groups' totals as even as possible. Repeatable.", collect],
  evenMeans: ["--even-means <attribute>", "Make the groups' means as even as possible. Repeatable.", collect],
  within: ["--within <attribute=n>", "The totals, or evened means, may differ by no more. Repeatable.", parseLimits],
  soft: ["--soft", "A conflict inside a group costs 1 instead of being forbidden."],
  avoid: ["--avoid <file>", "Wish apart those who met in an earlier .json, .csv or .xlsx result. Repeatable.", collect],
  keep: ["--keep <file>", "Wish everyone to stay where an earlier .json, .csv or .xlsx result had them.", onlyOnce],
};

/** A command that cannot honour rules has them hidden, so that it can say why it refuses them. */
export function addRuleOptions(command: Command, { isHidden = false } = {}): Command {
  for (const [flags, description, parse] of Object.values(FLAGS)) {
    const option = new Option(flags, description).helpGroup("Rules:").hideHelp(isHidden);
    command.addOption(parse ? option.argParser(parse as (text: string, earlier: unknown) => unknown) : option);
  }
  return command;
}

const hasRuleFlags = (flags: RuleFlags): boolean =>
  Object.keys(FLAGS).some((name) => flags[name as keyof RuleFlags] !== undefined);

/** Undefined when no rule flag is given. A graph without rules loads none of their code. */
export async function loadRequest(graph: NamedGraph, flags: RuleFlags): Promise<RuleRequest | undefined> {
  return hasRuleFlags(flags) ? (await import("./rule-request.js")).readRequest(graph, flags) : undefined;
}

export async function loadBook(graph: NamedGraph, flags: RuleFlags, question: Question): Promise<RuleBook | undefined> {
  const request = await loadRequest(graph, flags);
  if (!request && !graph.stated) return undefined;
  return (await import("../../result/request.js")).bookFor(graph, request ?? { sources: [] }, question);
}

export async function refuseRules(command: string, graph: NamedGraph, flags: RuleFlags): Promise<void> {
  const statesOwn = graph.stated && (await import("../../rules/resolve.js")).statesRules(graph);
  if (!statesOwn && !hasRuleFlags(flags)) return;
  const origin = statesOwn ? `${graph.name ?? "the input"} states some` : "the flags state some";
  throw new OptionError(
    `${command} cannot honour rules, and ${origin}; it takes conflicts alone, and solve takes both`,
  );
}
