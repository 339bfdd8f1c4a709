import type { RuleSource } from "../problem/rules.js";
import { isFields } from "../rules/spot.js";
import { RULE_KEYS } from "../rules/statements.js";
import { spellingDistance } from "../base/spelling.js";
import { quoted } from "../base/wording.js";
import type { GraphDraft } from "./graph-draft.js";

const PLAIN_KEYS = ["vertices", "edges", "attributes", "rules"];
/** Words that mean a rule in any dialect, as "groups" or "capacity" need not. */
const RULE_WORD =
  /constraint|together|^apart$|wish|preference|^pin(s|ned)$|^(must|cannot).?link|^even.?(totals|means)$|^soft.?conflicts$/i;

const isRuleKey = (key: string): boolean => RULE_KEYS.some((known) => spellingDistance(key, known) <= 1);
const holdsRules = (value: unknown): boolean => isFields(value) && Object.keys(value).some(isRuleKey);

function isMisspeltRules(key: string, value: unknown): boolean {
  const distance = spellingDistance(key, "rules");
  return (
    distance <= 1 || [...key.toLowerCase()].sort().join("") === "elrsu" || (key !== "attributes" && holdsRules(value))
  );
}

export const placesIn =
  (list: string) =>
  (place: number): string =>
    `${list}[${place - 1}]`;

/** Whether a JSON document lists names and pairs of names as eqcol does, and so means by "rules" what eqcol means. */
export function isPlainForm({ vertices = [], edges = [], nodes, links }: Record<string, unknown>): boolean {
  if (nodes !== undefined || links !== undefined || !Array.isArray(vertices) || !Array.isArray(edges)) return false;
  return !vertices.some(isFields) && edges.every(Array.isArray);
}

/** Not while another list might be the edges, under a wrong name. */
export function mayOmitEdges(graph: object): boolean {
  const { vertices, edges, rules } = graph as Record<string, unknown>;
  const hasOtherList = Object.entries(graph).some(([key, value]) => key !== "vertices" && Array.isArray(value));
  return edges === undefined && Array.isArray(vertices) && isFields(rules) && !hasOtherList;
}

/** Carries the attributes and rules of a graph in the plain form into the draft. They are checked when resolved. */
export function takePlainRules(graph: object, draft: GraphDraft): void {
  const { attributes, rules } = graph as RuleSource;
  draft.conflictPlaces.describe = placesIn("edges");
  if ((attributes ?? rules ?? null) !== null)
    draft.stated = { attributes: attributes ?? undefined, rules: rules ?? undefined };
  for (const [key, value] of Object.entries(graph)) {
    if (PLAIN_KEYS.includes(key) || !(RULE_WORD.test(key) || isRuleKey(key) || isMisspeltRules(key, value))) continue;
    draft.warn(`${quoted(key)} looks like a rule and is IGNORED: rules are read only under the key "rules"`);
  }
}

/** Other dialects use the same words for their own ends, so only what can hardly be anything but a rule is named. */
export function warnOfForeignRules(document: Record<string, unknown>, draft: GraphDraft): void {
  for (const [key, value] of Object.entries(document)) {
    if (!RULE_WORD.test(key) && !(spellingDistance(key, "rules") <= 2 && holdsRules(value))) continue;
    const remedy = 'give rules with --rules, or under "rules" beside "vertices" and "edges" that are names and pairs';
    draft.warn(`${quoted(key)} looks like a rule and is IGNORED: ${remedy}`);
  }
}
