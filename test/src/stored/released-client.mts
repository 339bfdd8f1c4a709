// A program written against release 1.0.0. It must compile as it stands.
import {
  type Attributes,
  type ColumnRoles,
  EqcolError,
  type GraphFormat,
  InputError,
  type NamedGraph,
  OptionError,
  type PlainGraph,
  type Progress,
  readGraph,
  type ReadOptions,
  type Result,
  type Rules,
  solve,
  type SolveOptions,
  type Verification,
  verify,
  type VerifyOptions,
  type Wish,
} from "eqcol";

const format: GraphFormat = "csv";
const { signal } = new AbortController();
const roles: ColumnRoles = {
  names: ["1"],
  apart: ["2"],
  together: ["3"],
  wishApart: ["4"],
  wishTogether: ["5"],
  allowed: ["6"],
  wishGroup: ["7"],
  attributes: ["8"],
  ignore: ["9"],
};
const reading: ReadOptions = { format, encoding: "gbk", sheet: "2", header: true, columns: ["1", "2"], roles, signal };
const named: NamedGraph = await readGraph("pupils.csv", reading);

const attributes: Attributes = { Hours: { Ada: 7.5 } };
const wishes: Wish[] = [{ together: ["Ada", 2], cost: 2 }, { apart: ["Ada", 2] }, { vertex: "Ada", group: "Mon" }];
const rules: Rules = { groups: [{ name: "Mon", minSize: 0, maxSize: 2 }], tolerance: "any", wishes };
const plain: PlainGraph = { vertices: ["Ada", 2], edges: [["Ada", 2]], attributes, rules };

const earlier: Result = await solve(plain);
const options: SolveOptions = {
  timeLimit: 1,
  stages: ["eqdsatur"],
  parameters: { "eqdsatur.listing-budget": 0 },
  lpSolver: "highs",
  rules,
  attributes,
  hint: earlier,
  avoid: [earlier],
  keep: earlier,
  signal,
  onProgress: ({ seconds, stage, lowerBound, upperBound }: Progress) => [seconds, stage, lowerBound, upperBound],
};
const checking: VerifyOptions = { timeLimit: 1, rules, attributes, avoid: earlier, keep: earlier };
const check: Verification = verify(named, await solve(named, options), checking);

export const numbers: number[] = [named.edgeCount, check.certifiedLowerBound, check.steps[0].from, check.steps[0].to];
export const lists: (readonly string[] | undefined)[] = [
  named.vertices,
  named.warnings,
  check.faults,
  check.takenOnTrust,
];
export const words: (string | undefined)[] = [named.name, named.format, check.steps[0].stage, check.steps[0].outcome];
export const verdicts: (boolean | undefined)[] = [check.valid, check.usedAddedRules];

export function placeOf(error: unknown): [string?, number?] | undefined {
  if (error instanceof InputError) return [error.file, error.line];
  return error instanceof OptionError || error instanceof EqcolError ? [] : undefined;
}
