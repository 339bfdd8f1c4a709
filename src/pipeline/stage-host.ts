import type { Graph } from "../../core/graph.js";
import { type ColorRange, type Finding, Knowledge, restsOnTrust } from "../../core/knowledge.js";
import type { PartOrders } from "../../core/parts.js";
import { ORDINARY } from "../../core/priority.js";
import type { Problem } from "../../core/problem.js";
import type { AnyStage, ParameterValues, Scope } from "../../core/stage.js";
import { type SliceReport, StageRunner } from "../../core/stage-runner.js";
import { isMemoryFault } from "../base/memory-fault.js";
import type { ResolvedOptions } from "../problem/options.js";
import { loadLpSolver } from "./lp-solvers.js";
import { loadObstacle } from "./registry.js";

export interface HostSetup {
  readonly graph: Graph;
  readonly problem?: Problem;
  readonly goal: ColorRange;
  readonly seed: number;
  readonly lpSolver: ResolvedOptions["lpSolver"];
}

export interface SliceRequest {
  readonly stage: string;
  readonly scope?: Scope;
  readonly replica: number;
  readonly parameters: ParameterValues;
  readonly certify?: boolean;
  readonly budget: number;
  readonly parts?: PartOrders;
  /** What the ledger has accepted since this host's last slice. */
  readonly news: readonly Finding[];
}

export type SliceOutcome = SliceReport | { readonly state: "failed"; readonly note: string };

/** Where stages run: on the caller's thread or on a worker. */
export interface Host {
  /** Rejects only when the host itself is lost, with every stage on it. */
  runSlice(request: SliceRequest, onFinding: (finding: Finding) => void): Promise<SliceOutcome>;
  close(): Promise<void>;
}

/** Runs stages on the current thread, against its own copy of what is known. */
export class StageHost implements Host {
  private readonly known: Knowledge;
  /** `known`, less what rests on trust. */
  private readonly certain: Knowledge;
  /** Each stage that is to certify adds only its own findings to what is certain, or it would repeat them for ever. */
  private readonly views = new Map<string, Knowledge>();
  private readonly runners = new Map<string, StageRunner>();

  constructor(
    private readonly setup: HostSetup,
    private readonly loadStage: (name: string) => Promise<AnyStage>,
    private readonly loadLp = loadLpSolver,
  ) {
    this.known = new Knowledge(setup.graph.vertexCount, setup.goal);
    this.certain = this.known.copy();
  }

  private onFinding: (finding: Finding) => void = () => {};

  async runSlice(request: SliceRequest, onFinding: (finding: Finding) => void): Promise<SliceOutcome> {
    for (const finding of request.news) this.learn(finding);
    this.onFinding = onFinding;
    try {
      const obstacle = this.runners.has(request.stage) ? undefined : await loadObstacle(request.stage);
      const note = obstacle?.(this.setup.graph, request.certify ? this.certain : this.known);
      if (note) return { state: "skipped", note, work: 1, priority: ORDINARY, statistics: {} };
      const runner = this.runners.get(request.stage) ?? (await this.start(request));
      const slice = runner.advance(request.budget, request.parts);
      // The ledger cannot see that a stage has settled the question for itself, on trust.
      const report =
        request.certify && slice.state === "running" && runner.isDone
          ? { ...slice, state: "finished" as const }
          : slice;
      if (report.state === "finished" || report.state === "skipped") this.runners.delete(request.stage);
      return report;
    } catch (error) {
      this.runners.delete(request.stage);
      if (isMemoryFault(error))
        return { state: "failed", note: "its tables for this graph are too large for the memory" };
      return { state: "failed", note: error instanceof Error ? error.message : String(error) };
    }
  }

  async close(): Promise<void> {
    for (const runner of this.runners.values()) runner.close();
    this.runners.clear();
  }

  private learn(finding: Finding): void {
    this.known.learn(finding);
    if (!restsOnTrust(finding)) for (const view of [this.certain, ...this.views.values()]) view.learn(finding);
  }

  private async start({ stage: name, scope, replica, parameters, certify }: SliceRequest): Promise<StageRunner> {
    const { graph, problem, seed, lpSolver } = this.setup;
    const stage = await this.loadStage(name);
    const lp = stage.usesLp ? await this.loadLp(lpSolver) : undefined;
    const onFinding = (finding: Finding): void => this.onFinding(finding);
    const known = certify ? this.certain.copy() : this.known;
    if (certify) this.views.set(name, known);
    const runner = new StageRunner(stage, {
      graph,
      problem,
      scope,
      known,
      certify,
      seed,
      replica,
      parameters,
      lp,
      onFinding,
    });
    this.runners.set(name, runner);
    return runner;
  }
}
