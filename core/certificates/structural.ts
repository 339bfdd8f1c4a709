import type { PackedIntegers } from "./packing.js";

/** Each component has one split into two sides, and no choice of sides gives two even classes. */
export interface TwoColorsCertificate {
  /** The kind of evidence. */
  kind: "two-colors";
}

/** With c cliques that cover each of some vertices t times, a class holds at most floor(c/t) of those vertices. */
export interface CliqueCoverCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "clique-cover";
  /** The covered vertices. */
  vertices: Vertex[];
  /** The cliques, which may overlap. */
  cliques: Vertex[][];
  /** Each of `vertices` lies in at least so many of the cliques. */
  times: number;
}

/** The classes would hold more disjoint pairs than the complement has, by the formula of Tutte and Berge. */
export interface MatchingCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "matching";
  /** The barrier, without which the complement falls into many components of odd size. */
  vertices: Vertex[];
}

/** Every class lies within one part, and the parts cannot be cut into that many classes of the right sizes. */
export interface JoinCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "join";
  /** The parts. Two vertices of different parts are adjacent, or have too few common non-neighbours to fill a class. */
  vertices: Vertex[][];
  /** For each part a clique within it, which may be empty. */
  cliques: Vertex[][];
}

/** Hubs that need a class each outnumber the classes, or some of them have too few non-neighbours to fill theirs. */
export interface HubsCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "hubs";
  /** The hubs. Any two are adjacent, or have too few common non-neighbours to fill a class. */
  vertices: Vertex[];
  /** How many of the hubs, from the first, compete for too few vertices. */
  competing: number;
}

/** With a class for each hub, every way to place some further vertices leaves some classes with too many. */
export interface HubTreeCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "hub-tree";
  /** The hubs, which head the first classes in this order, and then the vertices that the tree branches on. */
  vertices: Vertex[];
  /** The number of hubs. Any two are adjacent, or have too few common non-neighbours to fill a class. */
  hubs: number;
  /** The tree, as the manual's page on structural bounds describes it. */
  steps: PackedIntegers;
}

/** However many classes there are of each type, they cannot hold all vertices of some kinds. */
export interface TwinsCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "twins";
  /** The kinds, which hold each vertex once. */
  vertices: Vertex[][];
  /** Sets of kinds, by their positions from 0, such that every class lies within one. */
  types: number[][];
  /** The tree, as the manual's page on decomposition describes it. */
  steps: PackedIntegers;
}

/** A class can take only certain numbers of vertices from one side, and these do not add up to the side. */
export interface TwoSidesCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "two-sides";
  /** One side. Every other vertex is on the other. */
  vertices: Vertex[];
  /** Every number of `vertices` that a small class may hold. */
  smallShares: number[];
  /** Every number of `vertices` that a large class may hold. */
  largeShares: number[];
  /** Set where some choices of shares do add up, but leave no vertices that the classes could start from. */
  needsAnchors?: boolean;
}

export type StructuralCertificate<Vertex> =
  | TwoColorsCertificate
  | CliqueCoverCertificate<Vertex>
  | MatchingCertificate<Vertex>
  | JoinCertificate<Vertex>
  | HubsCertificate<Vertex>
  | HubTreeCertificate<Vertex>
  | TwinsCertificate<Vertex>
  | TwoSidesCertificate<Vertex>;
