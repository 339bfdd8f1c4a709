import type { PackedIntegers } from "./packing.js";
import type { Tally } from "./rules.js";

/** The record of a clause-learning search, in which each clause follows from the earlier ones by propagation. */
export interface ClausesCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "clauses";
  /** What it rules out: any colouring, an equitable one, or an assignment that meets the rules. */
  scope: "conflicts" | "equitable" | "rules";
  /** The number of groups that was searched. With the scope `conflicts` it rules out every smaller number too. */
  colors: number;
  /** The steps name them by their positions here. With the scope `conflicts`, only some vertices need be listed. */
  vertices: Vertex[];
  /** The attributes that the steps name by their positions here. */
  tallies?: Tally[];
  /** The steps, as the manual's page on clause certificates describes them. */
  steps: PackedIntegers;
}

/** The number with which each kind of step starts. */
export const STEP = {
  lemma: 0,
  hall: 1,
  symmetry: 2,
  clique: 3,
  totals: 4,
  span: 5,
  shared: 6,
  costLimit: 7,
  core: 8,
  excess: 9,
  unevenness: 10,
  tree: 11,
} as const;

/** The most that `colors` times the number of `vertices` may be. */
export const MOST_PLACES = 2 ** 20;
