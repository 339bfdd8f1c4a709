import { OptionError } from "../../base/errors.js";
import { GraphDraft } from "../../formats/graph-draft.js";
import { parseJson, refuseRepeatedKeys } from "../../formats/input/json-text.js";
import { readText } from "../files/read-text.js";
import type { NamedGraph } from "../../problem/named-graph.js";
import { numberedGroups } from "../../rules/groups.js";
import { knownGroups, type RuleRequest } from "../../result/request.js";
import type { Group, Rules, RuleSource } from "../../problem/rules.js";
import { isFields } from "../../rules/spot.js";
import { RULE_KEYS } from "../../rules/statements.js";
import { nearestSpelling } from "../../base/spelling.js";
import { counted, quoted } from "../../base/wording.js";
import { parseList } from "./arguments.js";
import { readEarlierGroups } from "./earlier-file.js";
import type { RuleFlags } from "./rule-flags.js";

const FILE_KEYS = ["attributes", "rules", "$schema"];
const GRAPH_KEYS = ["vertices", "edges"];

function adviceOn(key: string): string {
  if (GRAPH_KEYS.includes(key)) return "it belongs in the graph's file";
  const nearest = nearestSpelling(key, [...FILE_KEYS, ...RULE_KEYS])!;
  return `the nearest is ${quoted(nearest)}${FILE_KEYS.includes(nearest) ? "" : ', which goes under "rules"'}`;
}

async function readRulesFile(file: string): Promise<RuleSource> {
  const draft: GraphDraft = new GraphDraft(file);
  const text = await readText(file);
  const document = await parseJson(text, draft);
  if (!isFields(document)) draft.fail('expected an object with "attributes" and "rules"');
  await refuseRepeatedKeys(text, draft);
  const stranger = Object.keys(document).find((key) => !FILE_KEYS.includes(key));
  if (stranger !== undefined) draft.fail(`${quoted(stranger)} is not a key of a file of rules; ${adviceOn(stranger)}`);
  const { attributes, rules } = document as RuleSource;
  return { attributes, rules, file };
}

/** Sizes alone go to the groups that the input names, if they are as many. */
function groupsOf({ groups, sizes }: RuleFlags, known: () => readonly string[] | undefined): Group[] | undefined {
  if (groups?.length === 1 && /^\d+$/.test(groups[0])) {
    throw new OptionError(`--groups takes the groups' names; for a number of groups, use --colors ${groups[0]}`);
  }
  if (!sizes) return groups?.map((name) => ({ name }));
  if (groups && groups.length !== sizes.length) {
    throw new OptionError(
      `--groups has ${counted(groups.length, "name")}, but --sizes has ${counted(sizes.length, "size")}`,
    );
  }
  const named = groups ?? known();
  const names = named?.length === sizes.length ? named : numberedGroups(sizes.length);
  return sizes.map((size, g) => ({ name: names[g], ...size }));
}

function sourceOfFlags(graph: NamedGraph, files: readonly RuleSource[], flags: RuleFlags): RuleSource[] {
  const isAttribute = (name: string): boolean =>
    [graph.stated, ...files].some((source) => isFields(source?.attributes) && Object.hasOwn(source.attributes, name));
  const attributesIn = (texts?: string[]): string[] | undefined =>
    texts?.flatMap((text) => (isAttribute(text) ? [text] : parseList(text)));
  const stated: [flag: string, rules: Rules][] = [
    [flags.sizes ? "--sizes" : "--groups", { groups: groupsOf(flags, () => knownGroups(graph, files).names) }],
    ["--tolerance", { tolerance: flags.tolerance }],
    ["--spread", { spread: attributesIn(flags.spread) }],
    ["--capacity", { capacity: flags.capacity && Object.fromEntries(flags.capacity) }],
    ["--even-totals", { evenTotals: attributesIn(flags.evenTotals) }],
    ["--even-means", { evenMeans: attributesIn(flags.evenMeans) }],
    ["--within", { within: flags.within && Object.fromEntries(flags.within) }],
    ["--soft", { softConflicts: flags.soft }],
  ];
  return stated
    .filter(([, rules]) => Object.values(rules)[0] !== undefined)
    .map(([flag, rules]) => ({ rules, places: { rules: flag } }));
}

/** Reads the files that the flags name. The flags come last, and so override the files. */
export async function readRequest(graph: NamedGraph, flags: RuleFlags): Promise<RuleRequest> {
  const files = await Promise.all((flags.rules ?? []).map(readRulesFile));
  return {
    sources: [...files, ...sourceOfFlags(graph, files, flags)],
    avoid: await Promise.all((flags.avoid ?? []).map((file) => readEarlierGroups(graph, file, "the round to avoid"))),
    keep: flags.keep === undefined ? undefined : await readEarlierGroups(graph, flags.keep, "the result to keep"),
  };
}
