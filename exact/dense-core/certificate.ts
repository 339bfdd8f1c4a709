import { supervise } from "../../bounds/stable-sets/supervise.js";
import { type Evidence, isTakenOnTrust, renameVertices } from "../../core/evidence.js";
import { inducedSubgraph } from "../../core/graph-builder.js";
import { type Finding, Knowledge } from "../../core/knowledge.js";
import { StageRunner } from "../../core/stage-runner.js";
import type { StageContext, Work } from "../../core/stage.js";
import { chromaticCore } from "../chromatic-core/stage.js";

/** The work allowed: a start, and a multiple of what the refutation without a certificate took. */
const [FIRST_ALLOWANCE, ALLOWANCE_FACTOR] = [2_000_000, 50];
const SLICE = 2000;

export interface RefutedPart {
  readonly vertices: Int32Array;
  /** By the part's own numbering. */
  readonly clique: readonly number[];
  readonly work: number;
}

function* runToEnd(runner: StageRunner): Work {
  try {
    for (let isRunning = true; isRunning && !runner.isDone;) {
      const { state, work } = runner.advance(SLICE);
      isRunning = state === "running";
      yield work;
    }
  } finally {
    runner.close();
  }
}

/** Has `chromatic-core` refute the part again. What it shows of a part's ordinary colourings holds for the whole graph. */
export function* certifyPart(context: StageContext, part: RefutedPart, k: number): Work<Evidence | undefined> {
  if (part.clique.length > k) return { kind: "clique", vertices: part.clique.map((v) => part.vertices[v]) };
  const graph = inducedSubgraph(context.graph, part.vertices);
  const known = new Knowledge(graph.vertexCount, { from: k, to: k });
  known.learn({ type: "clique", vertices: part.clique });
  let certificate: Evidence | undefined;
  const onFinding = (finding: Finding): void => {
    if (finding.type !== "refutation" || finding.to < k || isTakenOnTrust(finding.evidence)) return;
    certificate = renameVertices(finding.evidence, (v) => part.vertices[v]);
  };
  const runner = new StageRunner(chromaticCore, {
    graph,
    known,
    certify: true,
    seed: context.random.int32(),
    onFinding,
  });
  const allowance = FIRST_ALLOWANCE + ALLOWANCE_FACTOR * part.work;
  yield* supervise(runToEnd(runner), (spent) => spent < allowance && context.known.isOpen(k));
  return certificate;
}
