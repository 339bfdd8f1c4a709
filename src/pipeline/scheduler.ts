import { isDone } from "../../core/stage.js";
import type { SliceReport } from "../../core/stage-runner.js";
import type { Ledger } from "./ledger.js";
import type { PlannedStage } from "./plan.js";
import { Portfolio } from "./portfolio.js";
import { SplitProofs } from "./split-proofs.js";
import { Task } from "./task.js";

const FIRST_SLICE = 2000;
/** Short enough that news from one thread soon reaches the others. */
const LONGEST_SLICE = 30_000;
/** A slice is this fraction of the work so far, so each round of the stages is longer than the last. */
const SLICE_GROWTH = 1 / 24;

/**
 * Stride scheduling over counted work: the task that is furthest behind its share goes next.
 * It never reads the clock, so a run on one thread repeats exactly.
 */
export class Scheduler {
  readonly tasks: Task[];
  readonly portfolio: Portfolio;
  readonly parts: SplitProofs;
  totalWork = 0;
  private virtualNow = 0;
  private readonly searchLanes: string[];

  constructor(
    plan: readonly PlannedStage[],
    threads: number,
    private readonly ledger: Ledger,
  ) {
    this.portfolio = new Portfolio(ledger.graph.vertices.length);
    this.searchLanes = Array.from({ length: threads }, (_, thread) => `search ${thread}`);
    this.tasks = plan.flatMap((planned) =>
      Array.from(
        { length: planned.thread === "each" || planned.splits ? threads : 1 },
        (_, replica) => new Task(planned, replica, ledger),
      ),
    );
    this.parts = new SplitProofs(this.tasks, threads, ledger);
  }

  get sliceBudget(): number {
    return Math.min(Math.max(this.totalWork * SLICE_GROWTH, FIRST_SLICE), LONGEST_SLICE);
  }

  /** Whether a stage is still at work on the first colouring. */
  get isAwaitingStart(): boolean {
    return (
      !this.hasColoring && this.tasks.some(({ plan, state }) => plan.role === "first-coloring" && state === "running")
    );
  }

  /** The task to run next among those that `accept` allows, if any has something to do. */
  next(accept: (task: Task) => boolean): Task | undefined {
    const { isAwaitingStart } = this;
    let chosen: Task | undefined;
    for (const task of this.tasks) {
      if (task.state === "waiting") this.wakeIfWanted(task);
      if (task.state !== "running" || task.isBusy || (isAwaitingStart && !task.plan.role)) continue;
      if (isDone(task.plan.scope ?? "equitable", task.certify ? this.ledger.certain! : this.ledger.known)) continue;
      if (accept(task) && (!chosen || task.virtualTime < chosen.virtualTime)) chosen = task;
    }
    if (chosen) this.virtualNow = Math.max(this.virtualNow, chosen.virtualTime);
    return chosen;
  }

  /** The idle thread that the task can run on, if there is one. A task stays where it started. */
  freeLaneFor(task: Task): string | undefined {
    const home = this.homeOf(task);
    return this.tasks.some((other) => other.isBusy && other.lane === home) ? undefined : home;
  }

  /** `version` is the ledger's when the slice began: later findings may give a waiting task something to do. */
  account(task: Task, report: SliceReport, version: number): void {
    Object.assign(task, { state: report.state, note: report.note, priority: report.priority });
    if (report.parts) this.parts.hear(task, report.parts);
    if (task.isHelper) task.priority = this.parts.priorityOfHelp(task);
    task.statistics = report.statistics;
    task.waitingSince = version;
    task.work += report.work;
    this.totalWork += report.work;
    task.virtualTime += report.work / this.portfolio.weightOf(task, this.totalWork);
  }

  private get hasColoring(): boolean {
    const { known, graph } = this.ledger;
    return known.isSettled || known.best?.colorCount !== graph.vertices.length;
  }

  /** Time spent waiting earns no claim on the future. */
  private wakeIfWanted(task: Task): void {
    const hasPart = this.parts.hasWorkFor(task);
    if (!hasPart && (task.isHelper || task.waitingSince === this.ledger.version)) return;
    task.virtualTime = Math.max(task.virtualTime, hasPart ? this.nowOn(this.homeOf(task)) : this.virtualNow);
    task.state = "running";
  }

  /** A lane with weighty tasks falls behind the others. By their time, a short wait for a part would cost many turns. */
  private nowOn(lane: string): number {
    const rivals = this.tasks.filter((task) => task.lane === lane && task.state === "running");
    return Math.min(this.virtualNow, ...rivals.map((task) => task.virtualTime));
  }

  private homeOf(task: Task): string {
    const { thread } = task.plan;
    if (task.lane) return task.lane;
    return thread === "own" ? task.id : thread === "each" ? this.searchLanes[task.replica] : this.emptiestLane(task);
  }

  /** A host holds one copy of a stage at most. */
  private emptiestLane({ name }: Task): string {
    const loadOf = (lane: string): number =>
      this.tasks
        .filter((task) => task.lane === lane && !task.plan.thread && !task.hasEnded)
        .reduce((load, task) => load + task.priority, 0);
    return this.searchLanes
      .filter((lane) => !this.tasks.some((task) => task.lane === lane && task.name === name))
      .reduce((best, lane) => (loadOf(lane) < loadOf(best) ? lane : best));
  }
}
