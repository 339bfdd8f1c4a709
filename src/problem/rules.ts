/** The name of a vertex or a group. The number 7 and the text "7" are the same name. */
export type Name = string | number;

/** For each attribute, the value of each vertex that has one. */
export type Attributes = { [attribute: string]: { [vertex: string]: string | number | boolean | null } };

/** A named group. One with a stated size is exempt from the tolerance. */
export interface Group {
  /** Its name in results. */
  name: Name;
  /**
   * The fewest members. The default is 1.
   * @asType integer
   * @minimum 0
   */
  minSize?: number;
  /**
   * The most members.
   * @asType integer
   * @minimum 0
   */
  maxSize?: number;
}

/** A rule that may be broken at a cost. */
export type Wish = TogetherWish | ApartWish | GroupWish;

/** It costs once if the vertices are not all in one group. */
export interface TogetherWish {
  /**
   * Those who wish to share a group.
   * @minItems 2
   */
  together: readonly Name[];
  /**
   * The default is 1.
   * @minimum 0
   */
  cost?: number;
}

/** It costs once for each two of the vertices that share a group. */
export interface ApartWish {
  /**
   * Those who wish to be in different groups.
   * @minItems 2
   */
  apart: readonly Name[];
  /**
   * The default is 1.
   * @minimum 0
   */
  cost?: number;
}

/** It costs once if the vertex is not in the group. */
export interface GroupWish {
  /** Who wishes it. */
  vertex: Name;
  /** The group that is wished for. */
  group: Name;
  /**
   * The default is 1.
   * @minimum 0
   */
  cost?: number;
}

/**
 * A difference between two sizes.
 * @asType integer
 * @minimum 0
 */
type Tolerance = number;

/**
 * A difference between two totals or means.
 * @minimum 0
 */
type Gap = number;

/** What counts, in order: the hard rules; the fewest groups, unless their number is given; the cost; the unevenness. */
export interface Rules {
  /** Named groups, which fix their number and order. */
  groups?: readonly Group[];
  /** How far the sizes of groups with no stated size may differ. The default is 1. */
  tolerance?: Tolerance | "any";
  /** Each list shares a group. */
  together?: readonly (readonly Name[])[];
  /** The groups that a vertex may take. One entry pins it. */
  allowed?: { [vertex: string]: readonly Name[] };
  /**
   * For each value of these attributes, the groups' counts differ by at most one. Where any group has a stated size,
   * each count is instead the group's share by its actual size, rounded up or down.
   */
  spread?: readonly string[];
  /** No group's total of the attribute is larger. A missing number is 0. */
  capacity?: { [attribute: string]: number };
  /** Rules that may be broken at a cost. */
  wishes?: readonly Wish[];
  /** Each conflict inside a group costs 1 instead of being forbidden. It needs a number of groups or a size. */
  softConflicts?: boolean;
  /** Make the groups' totals of these attributes as near to each other as possible. */
  evenTotals?: readonly string[];
  /** Make the groups' means of these attributes as near to each other as possible. */
  evenMeans?: readonly string[];
  /** A hard limit on the largest less the smallest: of the means if only those are evened out, else of the totals. */
  within?: { [attribute: string]: Gap };
}

/** A problem as a JSON file holds it. A file for --rules has only the attributes and the rules. */
export interface ProblemFile {
  /** For editors. */
  $schema?: string;
  /** Every vertex. By default, the vertices are those that the edges name. */
  vertices?: Name[];
  /** The pairs of vertices that conflict. */
  edges?: [Name, Name][];
  /** Values that the rules refer to. */
  attributes?: Attributes;
  /** What the groups must meet, or should. */
  rules?: Rules;
}

/** Attributes and rules from one file, or from the flags, with where each was stated. */
export interface RuleSource {
  /** Values that the rules refer to. */
  attributes?: Attributes;
  /** What the groups must meet, or should. */
  rules?: Rules;
  /** The file that they came from. */
  file?: string;
  /**
   * Places in the user's terms, such as "row 4" or "--spread", by path: "rules.together[0]", "rules.allowed.Ada",
   * "attributes.Hours.Ada". A path that is not listed has the place of its longest listed prefix, or else stands for itself.
   */
  places?: { [path: string]: string };
  /**
   * The groups that the input's lists name, for an input that cannot declare any. They serve when no `groups` rule
   * does. Whole numbers stand for 1 up to the largest, and a larger number of colours adds further groups.
   */
  impliedGroups?: string[];
}
