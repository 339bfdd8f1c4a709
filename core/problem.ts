import type { Tally } from "./certificates/rules.js";
import { GraphBuilder } from "./graph-builder.js";
import type { Graph } from "./graph.js";

/** An integer for each block. Sums of them stay below 2^52, and so are exact. */
export interface Weighing {
  /** What is weighed, in the user's words: "the size", "the total of Hours". */
  readonly label: string;
  /** The same for a certificate. Absent for the sizes. */
  readonly tally?: Tally;
  /** The blocks whose weight is not 0, ascending. */
  readonly blocks: Int32Array;
  /** They may be negative. */
  readonly weights: Float64Array;
  /** A weight is the user's number times this. */
  readonly scale: number;
  /** Whether a group's value is its total over its number of vertices. An empty group then has no value. */
  readonly isMean: boolean;
}

/** Hard limits on the groups' values. `limitsAt` turns them into a range for each group. */
export interface Quota extends Weighing {
  /** One number for all groups, or one for each when the count is given. Infinite for a mean. */
  readonly min: number | Float64Array;
  readonly max: number | Float64Array;
  /** The largest value less the smallest is at most this, which may be infinite. */
  readonly span: number;
  /** In place of a `tally`, where it weighs how far that one lies from the group's share. */
  readonly shareOf?: Tally;
  /** The groups that `span` compares, when those are not all. */
  readonly spanGroups?: Int32Array;
}

/** Prices on pairs of blocks, as symmetric lists in the form of a graph, with no pair twice and no hard conflict. */
export interface PairCosts extends Graph {
  /** Beside each neighbour. A positive price is paid if the two share a group, and minus a negative one if not. */
  readonly prices: Float64Array;
}

/** A wish about three or more blocks, which would take too much memory as pairs. */
export interface SetCost {
  /** `apart` pays for each two vertices, of different blocks, in one group. `together` pays once if the set is split. */
  readonly kind: "apart" | "together";
  readonly blocks: Int32Array;
  /** How many of the set's vertices each block holds. */
  readonly counts: Int32Array;
  readonly price: number;
}

/** Paid unless the block is in the group, which need not exist at every count. */
export interface PlaceCost {
  readonly block: number;
  readonly group: number;
  readonly price: number;
}

/** Every price is an integer: the user's cost times `scale`. */
export interface Costs {
  readonly scale: number;
  /** Paid by every assignment. */
  readonly fixed: number;
  readonly pairs: PairCosts;
  readonly sets: readonly SetCost[];
  readonly places: readonly PlaceCost[];
}

/**
 * A graph with rules, as the stages see it: blocks, domains, quotas and costs. An assignment is a colouring of the
 * blocks. It is valid if it meets the conflicts, domains and quotas, and is judged by its number of groups, then its
 * cost, then its unevenness.
 */
export interface Problem {
  /** The blocks, and the pairs of them that can never share a group. */
  readonly graph: Graph;
  /** The number of vertices in each block. */
  readonly sizeOf: Int32Array;
  /** The groups, ascending, of each block that may not take all. Only when the count is given. */
  readonly domains: ReadonlyMap<number, Int32Array>;
  /** The first weighs the blocks by `sizeOf`. Its `min` is what keeps groups from being empty. */
  readonly quotas: readonly Quota[];
  readonly costs: Costs;
  /** The unevenness is the sum over these of the largest value less the smallest, each divided by its scale. */
  readonly evenness: readonly Weighing[];
  /** Whether the valid assignments are exactly the equitable colourings of `graph`, whose blocks are single vertices. */
  readonly isEquitable: boolean;
}

export const hasCosts = ({ costs }: Problem): boolean =>
  costs.pairs.edgeCount + costs.sets.length + costs.places.length > 0;

/** The number of entries in the quotas and costs, beside which the graph has its vertices and edges. */
export function ruleSizeOf({ quotas, evenness, costs }: Problem): number {
  const lists = [...quotas, ...evenness, ...costs.sets];
  return lists.reduce((sum, { blocks }) => sum + blocks.length, costs.pairs.edgeCount + costs.places.length);
}

/** A graph without rules, for a stage that reads only problems. */
export function equitableProblem(graph: Graph): Problem {
  const { vertexCount } = graph;
  const sizeOf = new Int32Array(vertexCount).fill(1);
  const sizes = {
    label: "the size",
    blocks: sizeOf.map((_, v) => v),
    weights: Float64Array.from(sizeOf),
    scale: 1,
    isMean: false,
  };
  const pairs = { ...new GraphBuilder().build(vertexCount), prices: new Float64Array() };
  return {
    graph,
    sizeOf,
    domains: new Map(),
    quotas: [{ ...sizes, min: 1, max: Infinity, span: 1 }],
    costs: { scale: 1, fixed: 0, pairs, sets: [], places: [] },
    evenness: [],
    isEquitable: true,
  };
}
