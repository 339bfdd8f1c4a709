import type { QuotedRule } from "../../../rules/rule-reports.js";

const EVERYDAY_WORDS: readonly [RegExp, string][] = [
  [/\bself-loop/g, "rule"],
  [/\ban edge\b/g, "a pair"],
  [/(?<!--format )\bedge(s?)\b/g, "pair$1"],
  [/\bvertices\b/g, "names"],
  [/\bvertex\b/g, "name"],
  [/\bgraph\b/g, "list"],
  [/\bcolour(s?)\b/g, "group$1"],
];

const setting = (label: string): string => `“${label}” under “How it is read”`;
const ROLE_MENUS = "the menus above the columns";

/** The control that does on the page what a flag does. Whole phrases come before the bare flags. */
const CONTROLS: readonly [RegExp, string][] = [
  [/ \(if not, write --no-header for --header\)/g, ""],
  [/give rules with --rules, or under/g, "give rules under"],
  [/, --groups or --colors| or --groups/g, " or the second step"],
  [/, such as --names and --apart,/g, ""],
  [/--columns, --header and --no-header/g, `${setting("The first row holds")} and ${ROLE_MENUS}`],
  [/--columns picks others/g, `${ROLE_MENUS} pick others`],
  [/pass --encoding(, as in --encoding| with)/g, `set ${setting("Encoding")} to`],
  [/(?:(?:pass|try) )?--format (\w+)(?: --columns [\w,]*\w)?/g, `set ${setting("Format")} to $1`],
  [/(?:pass )?--columns(?: (?:[A-Z]+|\d),\w+)?/g, `use ${ROLE_MENUS}`],
  [/pass --encoding/g, `set ${setting("Encoding")}`],
  [/--encoding\b/g, setting("Encoding")],
  [/--sheet\b/g, setting("Sheet")],
];

/** What a message quotes is the user's own, and stays. */
function reworded(message: string, terms: readonly [RegExp, string][]): string {
  const reword = (text: string): string => terms.reduce((all, [term, word]) => all.replace(term, word), text);
  return message.replace(/"(?:[^"\\]|\\.)*"|[^"]+/g, (part) => (part.startsWith('"') ? part : reword(part)));
}

export const withoutFlags = (message: string): string => reworded(message, CONTROLS);

/** A message without flags and without the words of graph theory. A format's name, such as edges, stays. */
export const inPlainWords = (message: string): string => withoutFlags(reworded(message, EVERYDAY_WORDS));

/** Where a rule was stated. Paths into a JSON file and the flags that stand for the page's choices say nothing here. */
export function placeInWords(place: string | undefined): string | undefined {
  if (place?.startsWith("--avoid ")) return `met in ${place.slice("--avoid ".length)}`;
  return place && /^(row|line) \d+$|^pinned$/.test(place) ? place : undefined;
}

export const groupTitle = (name: string): string => (/^\d+$/.test(name) ? `Group ${name}` : name);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A rule that starts with a name keeps that name's spelling. */
export const ruleSentence = ({ text, vertices = [], groups = [] }: QuotedRule): string =>
  [...vertices, ...groups].some((name) => text.startsWith(`${name} must`)) ? text : capitalized(text);
