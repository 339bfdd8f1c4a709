import { groupsOfResult } from "./earlier.js";
import type { Result } from "./result.js";
import type { RuleRequest } from "./request.js";
import type { Attributes, Rules } from "../problem/rules.js";

/** What is added to a graph's own attributes and rules. */
export interface RuleOptions {
  /** Lists join the graph's own. Any other value overrides the graph's, with a warning. */
  rules?: Rules;
  /** Values that the rules refer to. */
  attributes?: Attributes;
  /** Earlier results. Those who shared a group in one are wished apart. */
  avoid?: Result | readonly Result[];
  /** An earlier result. Everyone is wished to stay in the group that it gave them. */
  keep?: Result;
}

/** Undefined when none of these options is given. */
export function requestOf({ rules, attributes, avoid, keep }: RuleOptions): RuleRequest | undefined {
  if ([rules, attributes, avoid, keep].every((option) => option === undefined)) return undefined;
  const rounds = avoid === undefined ? [] : [avoid].flat();
  return {
    sources: rules === undefined && attributes === undefined ? [] : [{ attributes, rules }],
    avoid: rounds.map((earlier, i) => groupsOfResult(earlier, `avoid[${i}]`)),
    keep: keep === undefined ? undefined : groupsOfResult(keep, "keep"),
  };
}
