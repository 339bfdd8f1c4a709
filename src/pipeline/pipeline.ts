import type { Finding } from "../../core/knowledge.js";
import { ruleSizeOf } from "../../core/problem.js";
import { nextTurn } from "../base/next-turn.js";
import type { ResolvedOptions } from "../problem/options.js";
import type { Result } from "../result/result.js";
import { Lanes } from "./lanes.js";
import type { Ledger } from "./ledger.js";
import type { PlannedStage } from "./plan.js";
import { loadStage } from "./registry.js";
import { Scheduler } from "./scheduler.js";
import type { SplitProofs } from "./split-proofs.js";
import { type Host, type HostSetup, type SliceOutcome, StageHost } from "./stage-host.js";
import type { Task } from "./task.js";

type StopReason = Result["stopReason"];

const OPENING_LANE = "opening";
/** The first rounds run on the caller's thread, so that an easy graph pays for no worker. */
const OPENING_WORK = 80_000;
/** Vertices plus edges. On a larger graph, one step of a stage could hold up the caller's event loop. */
const OPENING_SIZE = 120_000;
/** Allowed on top of an LP stage's first slice, for loading its thread and solver on a busy machine. */
const LP_START_UP_SECONDS = 2;
/** A run has stalled at this many times the work that its answer took, plus the allowances below. */
const STALL_FACTOR = 2;
const STALL_WORK = 1_000_000;
const STALL_WORK_PER_VERTEX = 15_000;

export interface PipelineSetup {
  readonly ledger: Ledger;
  readonly plan: readonly PlannedStage[];
  readonly options: ResolvedOptions;
  readonly warn: (message: string) => void;
  /** Whether to stop once the answer has long stopped improving. */
  readonly endsOnStall?: boolean;
  /** Starts the host of one lane. */
  readonly createHost: (setup: HostSetup) => Host;
}

/** Hands slices of work to the stages, and their findings to the ledger, until there is a reason to stop. */
export class Pipeline {
  readonly scheduler: Scheduler;
  private readonly lanes: Lanes;
  private isOpening: boolean;
  private workAtLastAnswer = 0;
  private ending: { reason: StopReason } | { error: unknown } | undefined;
  private onEnd: () => void = () => {};

  constructor(readonly setup: PipelineSetup) {
    const { ledger, plan, options, createHost } = setup;
    const graph = ledger.searched;
    const problem = ledger.rules?.problem;
    const hostSetup = { graph, problem, goal: ledger.known.goal, seed: options.seed, lpSolver: options.lpSolver };
    this.scheduler = new Scheduler(plan, options.threads, ledger);
    this.lanes = new Lanes(ledger, (lane) =>
      lane === OPENING_LANE ? new StageHost(hostSetup, loadStage) : createHost(hostSetup),
    );
    this.isOpening = graph.vertexCount + graph.edgeCount + (problem ? ruleSizeOf(problem) : 0) <= OPENING_SIZE;
  }

  /** The proofs that are split, for lanes outside the pipeline to work on. */
  get parts(): SplitProofs {
    return this.scheduler.parts;
  }

  async run(): Promise<StopReason> {
    await new Promise<void>((resolve) => {
      this.onEnd = resolve;
      this.parts.onOutsideChange = () => this.dispatch();
      if (this.ending) resolve();
      else this.dispatch();
    });
    await this.lanes.closeAll();
    const ending = this.ending!;
    if ("error" in ending) throw ending.error;
    return ending.reason;
  }

  /** The first reason given stands. */
  stop(reason: StopReason): void {
    this.end({ reason });
  }

  private end(ending: { reason: StopReason } | { error: unknown }): void {
    this.ending ??= ending;
    this.onEnd();
  }

  private stopIfAnswered(): void {
    const { known, certain = known } = this.setup.ledger;
    if (certain.isFinished) this.stop("solved");
    else if (known.answer && known.answer.colorCount <= (this.setup.options.stopAt ?? 0)) this.stop("target-reached");
    else if (known.answer && this.setup.endsOnStall && this.hasStalled) this.stop("stalled");
  }

  private get hasStalled(): boolean {
    const { ledger } = this.setup;
    const patience = STALL_WORK + STALL_WORK_PER_VERTEX * ledger.searched.vertexCount;
    if (this.scheduler.totalWork <= STALL_FACTOR * this.workAtLastAnswer + patience) return false;
    return !ledger.certain || ledger.known.isCertified;
  }

  private dispatch(): void {
    const { scheduler } = this;
    const { threads, workLimit = Infinity } = this.setup.options;
    this.stopIfAnswered();
    if (scheduler.totalWork >= workLimit) this.stop("work-limit");
    const busyCount = (): number => scheduler.tasks.filter((task) => task.isBusy).length;
    while (!this.ending && busyCount() < (this.isOpening ? 1 : threads)) {
      const task = this.nextTask();
      if (!task) return busyCount() === 0 && !this.parts.isAwaitingOutside ? this.stop("stages-exhausted") : undefined;
      this.runSlice(task, Math.min(scheduler.sliceBudget, workLimit - scheduler.totalWork))
        .then(() => this.dispatch())
        .catch((error: unknown) => this.end({ error }));
    }
  }

  private nextTask(): Task | undefined {
    const { scheduler } = this;
    if (this.isOpening) {
      const fitsOpening = (task: Task): boolean => task.replica === 0 && task.plan.thread !== "own";
      const task = scheduler.totalWork < OPENING_WORK ? scheduler.next(fitsOpening) : undefined;
      if (task) return Object.assign(task, { lane: OPENING_LANE });
      this.isOpening = false;
      this.vacate(OPENING_LANE);
    }
    const task = scheduler.next((candidate) => scheduler.freeLaneFor(candidate) !== undefined);
    return task && Object.assign(task, { lane: scheduler.freeLaneFor(task) });
  }

  /** Closes a lane. Its unfinished stages start afresh elsewhere, from what the ledger knows. */
  private vacate(lane: string): void {
    this.lanes.close(lane);
    for (const task of this.scheduler.tasks) if (task.lane === lane) task.lane = undefined;
  }

  private async runSlice(task: Task, budget: number): Promise<void> {
    const { ledger } = this.setup;
    const { version } = ledger;
    const start = ledger.elapsedSeconds();
    task.isBusy = true;
    task.observe(ledger);
    const outcome = await this.request(task, budget).catch((error: Error) => this.loseThread(task, error));
    task.seconds += ledger.elapsedSeconds() - start;
    if (outcome?.state === "failed") this.fail(task, outcome.note);
    else if (outcome) this.scheduler.account(task, outcome, version);
    if (task.hasEnded && task.plan.thread === "own") this.vacate(task.id);
    if (task.hasEnded) this.parts.withdraw(task);
    if (this.isOpening) await nextTurn();
    task.isBusy = false;
  }

  private async request(task: Task, budget: number): Promise<SliceOutcome> {
    const { host, news } = this.lanes.enter(task.lane!);
    const { name: stage, replica, parameters, certify } = task;
    const parts = this.parts.ordersFor(task);
    const request = { stage, scope: task.plan.scope, replica, parameters, certify, budget, news, parts };
    const slice = host.runSlice(request, (finding) => this.record(task, finding));
    if (task.plan.thread !== "own") return slice;

    // An LP solver's calls cannot be interrupted, so a stage stuck in one is given up with its thread.
    const startUp = task.work === 0 ? LP_START_UP_SECONDS : 0;
    const patience = startUp + Math.min(Math.max((this.setup.options.timeLimit ?? Infinity) / 4, 3), 60);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const hang = new Promise<SliceOutcome>((resolve) => {
      const note = `the LP solver did not return within ${patience} s`;
      timer = setTimeout(() => resolve({ state: "failed", note }), 1000 * patience);
    });
    return Promise.race([slice, hang]).finally(() => clearTimeout(timer));
  }

  record(task: Task, finding: Finding): void {
    if (this.ending) return;
    const { ledger } = this.setup;
    try {
      const isNews = ledger.record(task.name, finding);
      if (isNews && finding.type === "coloring") {
        this.workAtLastAnswer = this.scheduler.totalWork;
        this.scheduler.portfolio.noteColoring(task, this.scheduler.totalWork);
      }
      task.observe(ledger);
      this.stopIfAnswered();
    } catch (error) {
      this.end({ error });
    }
  }

  private fail(task: Task, note: string): void {
    if (this.ending) return;
    Object.assign(task, { state: "failed", note });
    this.setup.warn(`${task.name} failed, and the run went on without it: ${note}`);
  }

  /** The stage may not be to blame, so it gets a second chance. */
  private loseThread(task: Task, error: Error): undefined {
    if (this.ending) return;
    this.vacate(task.lane!);
    if (++task.threadsLost > 1) this.fail(task, `its thread died twice: ${error.message}`);
    else this.setup.warn(`a thread died while running ${task.name}, and was replaced: ${error.message}`);
  }
}
