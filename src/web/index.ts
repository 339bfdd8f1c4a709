// The library in a browser. Its types are those of ../index.ts.
import type { PlainGraph } from "../formats/plain-graph.js";
import { solveOn, type SolveOptions } from "../pipeline/solve.js";
import type { NamedGraph } from "../problem/named-graph.js";
import type { Result } from "../result/result.js";
import { webPlatform, type WebWorker } from "./platform.js";

export { EqcolError, InputError, OptionError } from "../base/errors.js";
export { readData as readGraph } from "../formats/read-graph.js";
export { verify } from "../verify/verify.js";

declare const Worker: new (address: string) => WebWorker;

let workerAddress: string | undefined;

const platform = webPlatform(async () => {
  const { workerSource } = await import("../../generated/web-worker.generated.js");
  workerAddress ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  return new Worker(workerAddress);
});

export function solve(input: PlainGraph | NamedGraph, options?: SolveOptions): Promise<Result> {
  return solveOn(platform, input, options);
}
