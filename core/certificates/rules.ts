// In these, each vertex stands for its block: itself and all who must be with it.

/** What the rules add up in each group, where that is not its number of members. */
export interface Tally {
  /** An attribute that a rule limits or spreads. */
  attribute: string;
  /** For a spread: the value whose holders are counted. Otherwise the attribute's numbers are added. */
  value?: string;
}

/** The limits on each group's total leave no way to share out the whole. */
export interface TotalsCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "totals";
  /** What is added up. Absent for the sizes. */
  tally?: Tally;
  /** The argument in words, which the checker does not read. */
  description: string;
  /** The vertices that the description speaks of. */
  vertices: Vertex[];
}

/** Some blocks do not fit in the groups that are open to them. None is open to a block with a conflict inside. */
export interface OverloadCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "overload";
  /** What they are too much of. Absent for the sizes. */
  tally?: Tally;
  /** The argument in words, which the checker does not read. */
  description: string;
  /** The blocks. */
  vertices: Vertex[];
}

/** Blocks of which any two conflict or are too much for one group, so that each needs a group of its own. */
export interface HeavyCliqueCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "heavy-clique";
  /** What two may be too much of, beside their size. */
  tallies: Tally[];
  /** The blocks. */
  vertices: Vertex[];
}

/** Blocks of which any two conflict, or wish to be apart. */
export interface PricedClique<Vertex> {
  /** The blocks. */
  vertices: Vertex[];
  /** The part of each pair's price that this clique counts: a cost times the power of ten that makes all costs whole. */
  price: number;
}

/** What every answer must pay: wishes that the hard rules break, crowded cliques and oversubscribed groups. */
export interface CertainCostsCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "certain-costs";
  /** Cliques with more blocks than there are groups. Together they count no pair's price more than once. */
  cliques: PricedClique<Vertex>[];
  /** A price on each seat of each group, in the order of the groups. A group beyond the list has none. */
  tolls: number[];
}

/** The attributes' numbers cannot be shared out more evenly among groups of these sizes, whatever the other rules. */
export interface UnevenSharesCertificate {
  /** The kind of evidence. */
  kind: "uneven-shares";
}

export type CountCertificate<Vertex> = TotalsCertificate<Vertex> | OverloadCertificate<Vertex>;

export type RuleCertificate<Vertex> =
  CountCertificate<Vertex> | HeavyCliqueCertificate<Vertex> | CertainCostsCertificate<Vertex> | UnevenSharesCertificate;
