import type { NamedGraph } from "../../problem/named-graph.js";
import type { ComparisonOptions, MethodBound } from "./comparison.js";

/** What a method is given. The known bounds only tell it when to stop, or how many colours a model needs. */
export interface Trial extends ComparisonOptions {
  readonly graph: NamedGraph;
  readonly lowerBound: number | null;
  readonly upperBound: number | null;
  readonly signal?: AbortSignal;
}

/** An LP gives its value and size as the statistics `fractionalBound`, `columns` and `rows`. */
export type Measurement = Pick<MethodBound, "value" | "certified" | "outcome" | "note" | "seconds" | "statistics">;

export interface Method {
  readonly name: string;
  readonly side: MethodBound["side"];
  measure(trial: Trial): Promise<Measurement>;
}
