import type { QuotedRule } from "./rule-reports.js";
import { counted, listed } from "../base/wording.js";
import type { HardRule, RuleBook } from "./rule-book.js";

type Wording = Omit<QuotedRule, "kind" | "place">;

export const groupName = ({ groupNames }: RuleBook, group: number): string => groupNames?.[group] ?? String(group + 1);

/** "Mon", but "group 3". */
export const groupLabel = (name: string): string => (/^\d+$/.test(name) ? `group ${name}` : name);

function sizeRange(min: number, max: number): string {
  if (min === max) return `exactly ${counted(max, "member")}`;
  if (max === Infinity) return `at least ${counted(min, "member")}`;
  if (min > max) return `at least ${min} and at most ${counted(max, "member")}`;
  return min <= 1 ? `at most ${counted(max, "member")}` : `${min} to ${counted(max, "member")}`;
}

const differBy = (most: number): string => (most === 0 ? "must be equal" : `may differ by at most ${most}`);

function word(book: RuleBook, rule: HardRule): Wording {
  switch (rule.kind) {
    case "together": {
      const vertices = rule.vertices.map((v) => book.graph.vertices[v]);
      return { text: `${vertices[0]} must be with ${listed(vertices.slice(1))}`, vertices };
    }
    case "allowed": {
      const vertex = book.graph.vertices[rule.vertex];
      const groups = rule.groups.map((g) => groupName(book, g));
      if (groups.length === 0) return { text: `${vertex} is allowed in no group`, vertices: [vertex], groups };
      const choice = listed(groups.with(0, groupLabel(groups[0])), "or");
      return { text: `${vertex} must be in ${choice}`, vertices: [vertex], groups };
    }
    case "size": {
      const name = groupName(book, rule.group);
      return { text: `${groupLabel(name)} must have ${sizeRange(rule.min, rule.max)}`, groups: [name] };
    }
    case "max-size":
      return { text: `no group may have more than ${counted(rule.max, "member")}` };
    case "tolerance": {
      const groups = rule.groups?.map((g) => groupName(book, g));
      if (!groups) return { text: `the groups' sizes ${differBy(rule.most)}` };
      return { text: `the sizes of ${listed(groups.map(groupLabel))} ${differBy(rule.most)}`, groups };
    }
    case "spread": {
      const manner = rule.isProportional ? "in proportion to the groups' sizes" : "evenly";
      return { text: `each value of ${rule.category.name} must be spread ${manner}`, attribute: rule.category.name };
    }
    case "capacity": {
      const { name, scale } = rule.quantity;
      return { text: `no group's total of ${name} may exceed ${rule.most / scale}`, attribute: name };
    }
    case "within": {
      const { name, scale } = rule.quantity;
      return { text: `the groups' ${rule.of} of ${name} ${differBy(rule.most / scale)}`, attribute: name };
    }
  }
}

export const placed = (place: string | undefined): { place?: string } => (place === undefined ? {} : { place });

export function quoteRule(book: RuleBook, rule: HardRule): QuotedRule {
  return { kind: rule.kind, ...word(book, rule), ...placed(rule.place) };
}

export function quoteConflict({ graph }: RuleBook, u: number, v: number): QuotedRule {
  const vertices = [graph.vertices[Math.min(u, v)], graph.vertices[Math.max(u, v)]];
  const text = `${vertices[0]} must be apart from ${vertices[1]}`;
  return { kind: "apart", text, vertices, ...placed(graph.placeOfConflict(u, v)) };
}

export function quoteNotEmpty(book: RuleBook, group: number): QuotedRule {
  const name = groupName(book, group);
  return { kind: "not-empty", text: `${groupLabel(name)} must not be empty`, groups: [name] };
}

/** "Ada must be with Cal (row 4)". */
export const ruleInWords = ({ text, place }: QuotedRule): string => (place === undefined ? text : `${text} (${place})`);
