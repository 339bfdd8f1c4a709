// The entry point of the process that does one run.
import { solveRequest } from "../../pipeline/solve.js";
import { nodePlatform } from "../threads/platform.js";
import { runFault } from "./check-run.js";
import type { RunReply, RunRequest } from "./isolated-run.js";
import { unpackGraph } from "./packed-graph.js";

async function answer({ packed, options }: RunRequest): Promise<RunReply> {
  const problem = unpackGraph(packed);
  const result = await solveRequest(nodePlatform, problem.graph, problem.request, options);
  const fault = runFault(problem, options, result);
  return fault ? { fault } : { result };
}

// The channel closes when the parent dies, however it dies.
process.on("disconnect", () => process.exit());
process.once("message", async (request: RunRequest) => {
  process.send?.(await answer(request).catch((error: Error) => ({ fault: error.message })));
});
