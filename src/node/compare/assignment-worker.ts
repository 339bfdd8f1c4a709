import { parentPort, workerData } from "node:worker_threads";
import { assignmentLp, type AssignmentLpProgress } from "../../../bounds/assignment-lp.js";
import type { Graph } from "../../../core/graph.js";
import { loadLpSolver } from "../../pipeline/lp-solvers.js";
import type { ComparisonOptions } from "./comparison.js";

export interface AssignmentJob extends Pick<ComparisonOptions, "lpSolver"> {
  readonly graph: Graph;
  readonly colors: number;
}

export type AssignmentMessage = { progress: AssignmentLpProgress } | { skipped: string | undefined };

const send = (message: AssignmentMessage): void => parentPort!.postMessage(message);
const { graph, colors, lpSolver } = workerData as AssignmentJob;
const solver = await loadLpSolver(lpSolver);
const steps = assignmentLp(graph, colors, solver, (progress) => send({ progress }));
let step = steps.next();
while (!step.done) step = steps.next();
send({ skipped: step.value ? step.value.skipped : undefined });
