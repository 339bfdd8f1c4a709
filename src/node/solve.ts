import type { PlainGraph } from "../formats/plain-graph.js";
import { solveOn, type SolveOptions } from "../pipeline/solve.js";
import type { NamedGraph } from "../problem/named-graph.js";
import type { Result } from "../result/result.js";
import { nodePlatform } from "./threads/platform.js";

/** Finds an equitable colouring, or groups that meet the rules, as good as the limits allow, and proves what it can. */
export function solve(input: PlainGraph | NamedGraph, solveOptions?: SolveOptions): Promise<Result> {
  return solveOn(nodePlatform, input, solveOptions);
}
