export { EqcolError, InputError, OptionError } from "./base/errors.js";
export type { PlainGraph } from "./formats/plain-graph.js";
export { type ColumnRoles, type GraphFormat, readGraph, type ReadOptions } from "./formats/read-graph.js";
export type { NamedGraph } from "./problem/named-graph.js";
export type { Progress, Result } from "./result/result.js";
export type { Attributes, Rules, Wish } from "./problem/rules.js";
export { solve, type SolveOptions } from "./pipeline/solve.js";
export { type Verification, verify, type VerifyOptions } from "./verify/verify.js";
