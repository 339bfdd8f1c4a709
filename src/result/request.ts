import { InputError } from "../base/errors.js";
import { looseSpelling } from "../formats/tables/name-checks.js";
import type { NamedGraph } from "../problem/named-graph.js";
import { areNumbered, type EarlierGroups } from "../result/earlier.js";
import { counted, listed, quoted, withoutFolder } from "../base/wording.js";
import { Groups } from "../rules/groups.js";
import { type Question, resolveRules } from "../rules/resolve.js";
import type { RuleBook } from "../rules/rule-book.js";
import type { RuleSource } from "../problem/rules.js";
import { Statements } from "../rules/statements.js";

/** What flags or options add to the graph's own rules. */
export interface RuleRequest {
  readonly sources: readonly RuleSource[];
  readonly avoid?: readonly EarlierGroups[];
  readonly keep?: EarlierGroups;
}

/** A source that stands for an earlier result, with what could not be carried over. */
interface Carried {
  readonly source: RuleSource;
  readonly warnings: readonly string[];
}

/** The groups that are named or counted so far. */
export function knownGroups(graph: NamedGraph, sources: readonly RuleSource[], colors?: number): Groups {
  return new Groups(new Statements(graph, sources), colors);
}

const placeOf = (flag: string, { file }: EarlierGroups): string =>
  file === undefined ? flag : `--${flag} ${withoutFolder(file)}`;

/** A table of groups that was edited by hand may spell one group in two ways. */
function misspeltGroups({ groupNames }: EarlierGroups): string[] {
  const lastSpelling = new Map(groupNames.map((name) => [looseSpelling(name), name]));
  return groupNames.flatMap((name) => {
    const other = lastSpelling.get(looseSpelling(name))!;
    return other === name
      ? []
      : `${quoted(name)} and ${quoted(other)} are spelled differently, so they count as two groups`;
  });
}

/** Each earlier group without those who have left. */
function remaining(
  graph: NamedGraph,
  earlier: EarlierGroups,
  flag: string,
): { classes: string[][]; warnings: string[] } {
  const { file } = earlier;
  const seen = new Set<string>();
  for (const name of earlier.classes.flat()) {
    if (seen.has(name)) throw new InputError(`${quoted(name)} is listed twice in the groups to ${flag}`, { file });
    seen.add(name);
  }
  const isHere = (name: string): boolean => graph.indexOf(name) !== undefined;
  const gone = [...seen].filter((name) => !isHere(name));
  if (gone.length === seen.size) throw new InputError(`the groups to ${flag} have no name of this graph`, { file });
  const skipped = `${counted(gone.length, "name is", "names are")} no longer here: ${listed(gone.map(quoted), "and", 5)}`;
  return {
    classes: earlier.classes.map((members) => members.filter(isHere)),
    warnings: [...(gone.length > 0 ? [skipped] : []), ...misspeltGroups(earlier)].map(
      (warning) => `${placeOf(flag, earlier)}: ${warning}`,
    ),
  };
}

function avoiding(graph: NamedGraph, earlier: EarlierGroups): Carried {
  const { classes, warnings } = remaining(graph, earlier, "avoid");
  const wishes = classes.filter((members) => members.length > 1).map((apart) => ({ apart }));
  return { source: { rules: { wishes }, places: { rules: placeOf("avoid", earlier) } }, warnings };
}

function keeping(graph: NamedGraph, earlier: EarlierGroups, today: Groups): Carried {
  const { groupNames } = earlier;
  const { classes, warnings } = remaining(graph, earlier, "keep");
  const place = placeOf("keep", earlier);
  const mayAdopt = !today.names || (today.areBare && today.names.length === groupNames.length);
  const adopts = mayAdopt && !areNumbered(earlier);
  const existing = new Set(adopts ? groupNames : (today.names ?? groupNames));
  const gone = groupNames.filter((name) => !existing.has(name));
  if (gone.length > 0) {
    const groups = `${gone.length === 1 ? "group" : "groups"} ${listed(gone.map(quoted))}`;
    warnings.push(`${place}: the members of the former ${groups} may go anywhere`);
  }
  const wishes = groupNames.flatMap((group, g) =>
    existing.has(group) ? classes[g].map((vertex) => ({ vertex, group })) : [],
  );
  const rules = { ...(adopts && { groups: groupNames.map((name) => ({ name })) }), wishes };
  return { source: { rules, places: { rules: place } }, warnings };
}

/** The rules of a graph and a request together, or undefined when there are none. */
export function bookFor(graph: NamedGraph, request: RuleRequest, question: Question): RuleBook | undefined {
  const { sources, avoid = [], keep } = request;
  const carried = avoid.map((earlier) => avoiding(graph, earlier));
  if (keep) carried.push(keeping(graph, keep, knownGroups(graph, sources, question.colors)));
  const added = [...sources, ...carried.map(({ source }) => source)];
  const book = resolveRules(graph, added, question);
  if (carried.length === 0) return book;
  // An earlier result that leaves no wish must still give a result with a cost, and its warnings.
  const defaults = { rules: { tolerance: 1 }, places: { rules: "the default" } };
  const full = book ?? resolveRules(graph, [...added, defaults], question)!;
  return { ...full, warnings: [...carried.flatMap(({ warnings }) => warnings), ...full.warnings] };
}
