import type { QuotedRule } from "../../../rules/rule-reports.js";

const EVERYDAY_WORDS: readonly [RegExp, string][] = [
  [/\bself-loop/g, "rule"],
  [/\ban edge\b/g, "a pair"],
  [/\bedge(s?)\b/g, "pair$1"],
  [/\bvertices\b/g, "names"],
  [/\bvertex\b/g, "name"],
  [/\bgraph\b/g, "list"],
  [/\bcolour(s?)\b/g, "group$1"],
  [/--sheet\b/g, "“Sheet” under “How it is read”"],
  [/pass --encoding(, as in --encoding| with)/g, "set “Encoding” under “How it is read” to"],
];

/** A message without the words of graph theory. What it quotes is the user's own, and stays. */
export function inPlainWords(message: string): string {
  const reword = (text: string): string => EVERYDAY_WORDS.reduce((all, [term, word]) => all.replace(term, word), text);
  return message.replace(/"(?:[^"\\]|\\.)*"|[^"]+/g, (part) => (part.startsWith('"') ? part : reword(part)));
}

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
