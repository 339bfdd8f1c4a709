// The library on Node. web/index.ts has the same exports for browsers.
export { EqcolError, InputError, OptionError } from "./base/errors.js";
export type { PlainGraph } from "./formats/plain-graph.js";
export type { ColumnRoles, GraphFormat, ReadOptions } from "./formats/read-options.js";
export { readGraph } from "./node/files/read-graph.js";
export { solve } from "./node/solve.js";
export type { NamedGraph } from "./problem/named-graph.js";
export type { Progress, Result } from "./result/result.js";
export type { Attributes, Rules, Wish } from "./problem/rules.js";
export type { SolveOptions } from "./pipeline/solve.js";
export { type Verification, verify, type VerifyOptions } from "./verify/verify.js";
