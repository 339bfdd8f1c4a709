import type { Graph } from "../../core/graph.js";
import type { NamedGraph } from "../problem/named-graph.js";
import type { RuleSource } from "../problem/rules.js";

/** An attribute as numbers. */
export interface Quantity {
  readonly name: string;
  /** Each vertex's number times `scale`: integers whose magnitudes add up to less than 2^50. */
  readonly values: Float64Array;
  /** A power of ten, which also makes integers, below 2^50, of the limits on this attribute. */
  readonly scale: number;
}

/** An attribute as categories. */
export interface Category {
  readonly name: string;
  readonly labels: readonly string[];
  /** Each vertex's position in `labels`, or -1 when it has no value. */
  readonly labelOf: Int32Array;
}

export interface Measure {
  readonly quantity: Quantity;
  /** An empty group has a total of 0 and no mean. */
  readonly of: "totals" | "means";
}

interface Placed {
  /** Absent for a default. */
  readonly place?: string;
}

/** Each stands alone, so that dropping some from a list only relaxes it. Limits are in their quantity's scale. */
export type HardRule = Placed &
  (
    | { readonly kind: "together"; readonly vertices: readonly number[] }
    | { readonly kind: "allowed"; readonly vertex: number; readonly groups: readonly number[] }
    | { readonly kind: "size"; readonly group: number; readonly min: number; readonly max: number }
    | { readonly kind: "max-size"; readonly max: number }
    /** Among `groups`, or among all. */
    | { readonly kind: "tolerance"; readonly most: number; readonly groups?: readonly number[] }
    /** In proportion, a group of s among n vertices has c * s / n, rounded either way, of the c with a label. */
    | { readonly kind: "spread"; readonly category: Category; readonly isProportional: boolean }
    | { readonly kind: "capacity"; readonly quantity: Quantity; readonly most: number }
    | ({ readonly kind: "within"; readonly most: number } & Measure)
  );

/** No list repeats a vertex. A price is the user's cost times the book's `costScale`. */
export type PricedWish = Placed & { readonly price: number } & (
    | { readonly kind: "together" | "apart"; readonly vertices: readonly number[] }
    | { readonly kind: "group"; readonly vertex: number; readonly group: number }
  );

/**
 * The rules as the user gave them, checked, with numbers for names and nothing merged or derived.
 * The checker reads this, and the stages read the `Problem` that it is compiled to.
 */
export interface RuleBook {
  readonly graph: NamedGraph;
  /** The graph's edges, or some of them while an explanation is sought. */
  readonly conflicts: Graph;
  /** Whether each conflict costs `costScale` instead of being forbidden. */
  readonly softConflicts: boolean;
  /** When the number of groups is given. Otherwise they are named 1, 2 and so on. */
  readonly groupNames?: readonly string[];
  /** Whether a rule names the groups, rather than the colors option. */
  readonly hasNamedGroups: boolean;
  /** Any other group needs a member. */
  readonly mayBeEmpty: ReadonlySet<number>;
  /** The default tolerance and the maxSize option are among them. */
  readonly hardRules: readonly HardRule[];
  readonly wishes: readonly PricedWish[];
  /** A power of ten. No assignment's prices add up to 2^50. */
  readonly costScale: number;
  readonly evenness: readonly Measure[];
  /** The sources beyond the graph's own. */
  readonly added: readonly RuleSource[];
  readonly warnings: readonly string[];
}
