import type { Finding } from "../../../core/knowledge.js";
import { REGISTRY } from "../../pipeline/registry.js";
import { Rulings } from "../../pipeline/rulings.js";
import type { Host, HostSetup } from "../../pipeline/stage-host.js";
import { workOnPart } from "../../pipeline/work-on-part.js";
import { bookFor } from "../../result/request.js";
import { unpackGraph } from "../experiment/packed-graph.js";
import {
  fromPlain,
  type PlainColoring,
  type SharedSolve,
  type ShareJob,
  type ShareOutcome,
  type Standing,
  toPlain,
} from "./jobs.js";

/** Between two slices of a search, colourings pass both ways. */
const SEARCH_SLICE = 200_000;

export interface ShareLine {
  /** What the coordinator has learnt since the last call, if anything. */
  takeNews(): Standing | undefined;
  onProgress(coloring: PlainColoring): void;
}

export function hostSetupOf(packed: Buffer, { goal, options }: SharedSolve): HostSetup {
  const { graph, request } = unpackGraph(packed);
  const book = bookFor(graph, request, options);
  const problem = book && new Rulings(book).problem;
  return { graph: problem?.graph ?? graph.adjacency, problem, goal, seed: options.seed, lpSolver: options.lpSolver };
}

function findingsOf(standing: Standing | undefined, { problem }: HostSetup): Finding[] {
  if (!standing) return [];
  const evidence = { kind: "search", description: "the coordinator's word" } as const;
  const bound: Finding = { type: "refutation", from: 1, to: standing.lowestOpen - 1, evidence };
  return standing.best ? [bound, { type: "coloring", coloring: fromPlain(standing.best, problem) }] : [bound];
}

/** Spends about the job's budget on it. A search needs a host that has not run its stage before. */
export async function doShare(host: Host, setup: HostSetup, job: ShareJob, line: ShareLine): Promise<ShareOutcome> {
  let coloring: PlainColoring | undefined;
  const onFinding = (finding: Finding): void => {
    if (finding.type === "coloring") coloring = toPlain(finding.coloring);
  };
  const { stage, parameters, budget } = job;
  if ("part" in job) {
    const answers = await workOnPart(host, { part: job.part, parameters, certify: job.certify, budget }, onFinding);
    return { work: Math.ceil(answers.reduce((sum, { work }) => sum + work, 0)), answers, coloring };
  }

  const request = {
    stage,
    scope: REGISTRY.find(({ name }) => name === stage)?.scope,
    replica: job.replica,
    parameters,
  };
  let work = 0;
  for (let standing: Standing | undefined = job.standing; work < budget; standing = line.takeNews()) {
    const earlier = coloring;
    const news = findingsOf(standing, setup);
    const slice = await host.runSlice({ ...request, budget: SEARCH_SLICE, news }, onFinding);
    if (slice.state === "failed") throw new Error(`${stage} failed: ${slice.note}`);
    work += slice.work;
    if (coloring !== earlier) line.onProgress(coloring!);
    // A slice falls short only when the stage has no more to do.
    if (slice.work < SEARCH_SLICE) break;
  }
  return { work, answers: [], coloring };
}
