/** A hard rule in the user's names. */
export interface QuotedRule {
  /** apart is a conflict, size the stated size of a group, and not-empty what holds of a group with no minSize of 0. */
  kind:
    | "apart"
    | "together"
    | "allowed"
    | "size"
    | "not-empty"
    | "max-size"
    | "tolerance"
    | "spread"
    | "capacity"
    | "within";
  /** The rule in words. */
  text: string;
  /** Where it was stated, such as "row 4", "rules.together[0]" or "--spread". Absent for a default or when unknown. */
  place?: string;
  /** The vertices that it names. */
  vertices?: string[];
  /** The groups that it names. */
  groups?: string[];
  /** The attribute that it names. */
  attribute?: string;
}

/** Why there is no answer. */
export interface Explanation {
  /** These cannot all hold, with the number of groups asked for and no group empty that may not be. */
  rules: QuotedRule[];
  /** Whether the others are proved possible without any one of them. */
  isMinimal: boolean;
  /** How many further rules belong to the set, when it could not be made small enough to list. */
  unlisted?: number;
}

/** A wish, or a conflict under softConflicts, that the answer does not meet. */
export interface BrokenWish {
  /** What was wished for. */
  kind: "together" | "apart" | "group" | "conflict";
  /** Those who are split, who share a group, or who are not in the group that they wished for. */
  vertices: string[];
  /** The group that was wished for. */
  group?: string;
  /** What it adds to the cost. */
  cost: number;
  /** Where it was stated. */
  place?: string;
}
