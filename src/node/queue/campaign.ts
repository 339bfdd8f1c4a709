import type { Result } from "../../result/result.js";
import type { CampaignGraph, Run } from "../experiment/campaign.js";
import { runFault } from "../experiment/check-run.js";
import type { RunReply } from "../experiment/isolated-run.js";
import { unpackGraph } from "../experiment/packed-graph.js";
import type { Collector } from "../experiment/run-locally.js";
import { JobBoard, type JobOutcome } from "./board.js";
import type { QueueConnection } from "./connection.js";
import { RUN_JOB, type RunJob } from "./jobs.js";
import { sha256, type StoredGraph, storedGraph } from "./protocol.js";

const ATTEMPTS = 3;

/** A worker is trusted only for what `verify` cannot check. */
function replyOf(outcome: JobOutcome, run: Run): RunReply {
  if ("fault" in outcome) return outcome;
  const fault = runFault(unpackGraph(run.graph.packed), run.options, outcome.value);
  return fault ? { fault: `the worker's result was rejected: ${fault}` } : { result: outcome.value as Result };
}

/** A job's id comes from its run, so the collector may be killed and started again at any point. */
export async function runOnQueue(
  runs: readonly Run[],
  connection: QueueConnection,
  collect: Collector,
  signal: AbortSignal,
): Promise<void> {
  const board = new JobBoard(connection);
  const stored = new Map<CampaignGraph, StoredGraph>();
  for (const run of runs) {
    const graph = stored.get(run.graph) ?? storedGraph(run.graph.packed);
    stored.set(run.graph, graph);
    board.post({
      id: `run-${sha256(run.id)}`,
      name: RUN_JOB,
      data: { run: run.id, graphKey: graph.key, options: run.options } satisfies RunJob,
      options: { attempts: ATTEMPTS },
      graph,
      onOutcome: (outcome) => collect(run, replyOf(outcome, run)),
    });
  }
  await board.serve(() => board.isEmpty, signal).finally(() => connection.redis.disconnect());
}
