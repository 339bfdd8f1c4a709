import type { ClausesCertificate } from "./certificates/clauses.js";
import type { ColoringTreeCertificate } from "./certificates/coloring-tree.js";
import type { CombinatorialCertificate } from "./certificates/combinatorial.js";
import type { EdgeWeightsCertificate } from "./certificates/edge-weights.js";
import type { LpMultipliersCertificate } from "./certificates/lp-multipliers.js";
import type { RuleCertificate } from "./certificates/rules.js";
import type { StableSetTreeCertificate } from "./certificates/stable-set-tree.js";
import type { JoinCertificate, StructuralCertificate } from "./certificates/structural.js";
import type { VertexWeightsCertificate } from "./certificates/vertex-weights.js";

/** A complete search ended without finding a colouring. It leaves nothing to check short of repeating it. */
export interface FinishedSearch {
  /** The kind of evidence. */
  kind: "search";
  /** What was searched, in words. */
  description: string;
}

/** So few classes would have to be larger than the `maxSize` option allows. */
export interface SizeLimit {
  /** The kind of evidence. */
  kind: "max-size";
}

/** A short argument from the rules, without a certificate. Only results of earlier releases have it. */
export interface CountingArgument<Vertex> {
  /** The kind of evidence. */
  kind: "counting";
  /** The argument, in words. */
  description: string;
  /** The vertices that it is about, each with those that must be with it. Empty when it is about all. */
  vertices: Vertex[];
}

/** The rules name the groups, and so allow no smaller number. */
export interface NamedGroups {
  /** The kind of evidence. */
  kind: "named-groups";
}

/** A certificate about the conflicts alone, for the graph in which those who must be together are merged. */
export interface BlocksCertificate<Vertex> {
  /** The kind of evidence. */
  kind: "blocks";
  /** Each of its vertices stands for all who must be with it. */
  evidence: Evidence<Vertex>;
}

/** One part of a join, as a graph of its own, has no equitable colouring with a count in this range. */
export interface PartRefutation<Vertex> {
  /** The part's position, from 0. */
  part: number;
  /** The smallest number of colours ruled out. */
  from: number;
  /** The largest number of colours ruled out. */
  to: number;
  /** A certificate that names only vertices of the part. */
  evidence: Evidence<Vertex>;
}

/** As a join, where the parts' numbers of classes fail to add up only once some are refuted. */
export interface SolvedJoinCertificate<Vertex> extends Omit<JoinCertificate<Vertex>, "kind"> {
  /** The kind of evidence. */
  kind: "solved-join";
  /** The numbers of classes that some parts cannot have. */
  refutations: PartRefutation<Vertex>[];
}

/** Why some numbers of colours, or some scores, are impossible. */
export type Evidence<Vertex = number> =
  | CombinatorialCertificate<Vertex>
  | LpMultipliersCertificate<Vertex>
  | VertexWeightsCertificate<Vertex>
  | StableSetTreeCertificate<Vertex>
  | ColoringTreeCertificate<Vertex>
  | EdgeWeightsCertificate<Vertex>
  | StructuralCertificate<Vertex>
  | SolvedJoinCertificate<Vertex>
  | RuleCertificate<Vertex>
  | ClausesCertificate<Vertex>
  | BlocksCertificate<Vertex>
  | FinishedSearch
  | CountingArgument<Vertex>
  | NamedGroups
  | SizeLimit;

/** Whether the evidence leaves nothing for a checker to check. */
export const isTakenOnTrust = ({ kind }: Evidence<unknown>): boolean => kind === "search" || kind === "counting";

/**
 * What a certificate rules out.
 * - equitable: colourings whose sizes differ by at most one.
 * - conflicts: colourings of any sizes.
 * - rules: assignments that meet the rules. Each of its vertices stands for all who must be with it.
 */
export function scopeOf(evidence: Evidence<unknown>): "equitable" | "conflicts" | "rules" {
  switch (evidence.kind) {
    case "clique":
    case "mycielski":
    case "clique-cover":
    case "edge-weights":
      return "conflicts";
    case "blocks":
    case "totals":
    case "overload":
    case "heavy-clique":
    case "certain-costs":
    case "uneven-shares":
      return "rules";
    case "coloring-tree":
      return evidence.isOrdinary ? "conflicts" : "equitable";
    case "clauses":
      return evidence.scope;
    default:
      return "equitable";
  }
}

/** Certificates keep vertices only under these keys, at any depth, so that one routine can rename them all. */
const VERTEX_KEYS = new Set(["vertex", "vertices", "cliques"]);

export function renameVertices<From, To>(evidence: Evidence<From>, rename: (vertex: From) => To): Evidence<To> {
  const visit = (value: unknown, holdsVertices: boolean): unknown => {
    if (Array.isArray(value)) return value.map((item) => visit(item, holdsVertices));
    if (typeof value !== "object" || value === null) return holdsVertices ? rename(value as From) : value;
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return Object.fromEntries(fields.map(([key, field]) => [key, visit(field, VERTEX_KEYS.has(key))]));
  };
  return visit(evidence, false) as Evidence<To>;
}
