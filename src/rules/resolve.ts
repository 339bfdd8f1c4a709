import type { NamedGraph } from "../problem/named-graph.js";
import { AttributeRules } from "./attribute-rules.js";
import { Groups } from "./groups.js";
import type { HardRule, RuleBook } from "./rule-book.js";
import type { RuleSource } from "../problem/rules.js";
import { isFields, type Spot } from "./spot.js";
import { RULE_KEYS, Statements } from "./statements.js";
import { resolveWishes } from "./wishes.js";

const DEFAULT_TOLERANCE = 1;

/** The options that shape the problem. */
export interface Question {
  readonly colors?: number;
  readonly maxSize?: number;
  /** The rules are only to be shown, so those that need a number of groups pass without one. */
  readonly isPreview?: boolean;
}

function isEmptyRule(key: (typeof RULE_KEYS)[number], { value }: Spot): boolean {
  if (key === "softConflicts") return value === false;
  if (key === "tolerance") return false;
  if (key === "allowed" || key === "capacity" || key === "within") {
    return isFields(value) && Object.values(value).every((field) => field === undefined);
  }
  return Array.isArray(value) && value.length === 0;
}

/** Whether the graph or the added sources state any rule. Attributes alone, or empty lists, are none. */
export function statesRules(graph: NamedGraph, added: readonly RuleSource[] = []): boolean {
  const statements = new Statements(graph, added);
  return RULE_KEYS.some((key) => statements.all(key).some((spot) => !isEmptyRule(key, spot)));
}

function toleranceRules(statements: Statements, { unsized }: Groups): HardRule[] {
  const stated = statements.latest(statements.all("tolerance"), (spot) =>
    spot.value === "any" ? "any" : spot.count('a whole number that is not negative, or "any"'),
  );
  const most = stated?.value ?? DEFAULT_TOLERANCE;
  if (most === "any") return [];
  if (unsized && unsized.length < 2) {
    if (stated) statements.warnings.push(`${stated.spot.place} has no effect: groups with a stated size are exempt`);
    return [];
  }
  return [
    { kind: "tolerance", most, ...(unsized && { groups: unsized }), ...(stated && { place: stated.spot.place }) },
  ];
}

function togetherRules(statements: Statements): HardRule[] {
  return statements.joined("together").flatMap((list): HardRule[] => {
    const vertices = statements.verticesIn(list);
    return vertices.length < 2 ? [] : [{ kind: "together", vertices, place: list.place }];
  });
}

function allowedRules(statements: Statements, groups: Groups, hasCount: boolean): HardRule[] {
  return statements.all("allowed").flatMap((lists) =>
    lists.keys().map((name): HardRule => {
      const list = lists.field(name);
      const vertex = statements.vertexNamed(name, list);
      if (!hasCount) list.fail('allowed groups need the groups to be given, by "groups", --groups or --colors');
      const positions = new Set(list.items().map((item) => groups.positionOf(item)));
      return { kind: "allowed", vertex, groups: [...positions].sort((a, b) => a - b), place: list.place };
    }),
  );
}

function hasSoftConflicts(statements: Statements, isBounded: boolean): boolean {
  const stated = statements.latest(statements.all("softConflicts"), (spot) =>
    typeof spot.value === "boolean" ? spot.value : spot.failExpecting("true or false"),
  );
  if (stated?.value && !isBounded) {
    stated.spot.fail("soft conflicts need a number of groups or a maximum size, or else one group would do for all");
  }
  return stated?.value ?? false;
}

/**
 * Merges the graph's rules with the added ones and checks them, or gives undefined when there are none. Lists join,
 * and a later value overrides an earlier one with a warning. Rules that contradict each other pass.
 */
export function resolveRules(
  graph: NamedGraph,
  added: readonly RuleSource[],
  question: Question,
): RuleBook | undefined {
  if (!statesRules(graph, added)) return undefined;
  const { colors, maxSize, isPreview = false } = question;
  const statements = new Statements(graph, added);
  const groups = new Groups(statements, colors);
  const hasCount = groups.names !== undefined || isPreview;
  const softConflicts = hasSoftConflicts(statements, hasCount || maxSize !== undefined);
  const onAttributes = new AttributeRules(statements).resolve(groups);
  const hardRules: HardRule[] = [
    ...groups.sizeRules,
    ...(maxSize === undefined ? [] : [{ kind: "max-size", max: maxSize, place: "--max-size" } as const]),
    ...toleranceRules(statements, groups),
    ...togetherRules(statements),
    ...allowedRules(statements, groups, hasCount),
    ...onAttributes.hardRules,
  ];
  return {
    graph,
    conflicts: graph.adjacency,
    softConflicts,
    groupNames: groups.names,
    hasNamedGroups: groups.areNamed,
    mayBeEmpty: groups.mayBeEmpty,
    hardRules,
    ...resolveWishes(statements, groups, softConflicts ? graph.edgeCount : 0),
    evenness: onAttributes.evenness,
    // A copy, since it goes into the result, and the caller may go on changing its own.
    added: JSON.parse(JSON.stringify(added)),
    warnings: statements.warnings,
  };
}
