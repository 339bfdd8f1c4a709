import type { Part, PartAnswer } from "../../../core/parts.js";
import { isDone } from "../../../core/stage.js";
import type { Pipeline } from "../../pipeline/pipeline.js";
import type { Task } from "../../pipeline/task.js";
import type { JobBoard, JobOutcome } from "./board.js";
import {
  fromPlain,
  type PlainColoring,
  SHARE_JOB,
  type SharedSolve,
  type ShareJob,
  type ShareOutcome,
  type Standing,
  toPlain,
} from "./jobs.js";
import type { StoredGraph } from "./protocol.js";

/** A part comes back soon while workers lack parts. Otherwise it is kept for longer as the run ages. */
const PART_BUDGET = { hungry: 60_000, least: 300_000, most: 20_000_000, shareOfAge: 1 / 4 };
/** A search starts afresh with each job, so it gets much more. */
const SEARCH_BUDGET = { least: 5_000_000, most: 600_000_000, shareOfAge: 1 };
const WORK_PER_SECOND = 1_000_000;
/** A share that fails here would fail everywhere, or has met a worker of an earlier release. */
const RETRIES = { attempts: 3, backoff: 500 };
const MOST_FAULTS = 5;

interface Share {
  readonly task: Task;
  readonly part?: Part;
}

const liesWithin = ({ stage, colorCount, path }: Part, whole: Part): boolean =>
  stage === whole.stage && colorCount === whole.colorCount && whole.path.every((step, i) => path[i] === step);

/** Keeps every worker's slot filled with a part or a search, and brings their outcomes into the pipeline. */
export class Dealer {
  private readonly shares = new Map<string, Share>();
  private slots = 0;
  private dealtCount = 0;
  private remoteWork = 0;
  private partWork = 0;
  private faultCount = 0;

  constructor(
    private readonly pipeline: Pipeline,
    private readonly board: JobBoard,
    private readonly solve: SharedSolve,
    private readonly graph: StoredGraph,
  ) {}

  get standing(): Standing {
    const { best, lowestOpen } = this.pipeline.setup.ledger.known;
    return { best: best && toPlain(best), lowestOpen };
  }

  /** With no slot, the coordinator's own threads take the parts. */
  setSlots(slots: number): void {
    const { parts } = this.pipeline;
    this.slots = this.faultCount < MOST_FAULTS ? slots : 0;
    if (parts.extraLanes === this.slots) return;
    parts.extraLanes = this.slots;
    if (this.slots === 0) for (const jobId of this.shares.keys()) this.withdraw(jobId);
    parts.accept([]);
  }

  withdraw(jobId: string): void {
    if (!this.shares.delete(jobId)) return;
    this.board.withdraw(jobId);
    this.pipeline.parts.release(jobId);
  }

  deal(): void {
    const searchIds = [...this.shares].flatMap(([jobId, { part }]) => (part ? [] : [jobId]));
    const { proofShare } = this;
    const partSlots = Math.round(this.slots * proofShare);
    for (let partCount = this.shares.size - searchIds.length; partCount < partSlots && this.dealPart(); partCount++);
    while (this.shares.size > this.slots && searchIds.length > 0) this.withdraw(searchIds.pop()!);
    // A proof whose share is less than a slot gets its turns between two searches.
    const isProofBehind = this.partWork < proofShare * this.remoteWork;
    if (isProofBehind && this.shares.size < this.slots) this.dealPart();
    while (this.shares.size < this.slots && (this.dealSearch() || this.dealPart()));
  }

  private get searches(): Task[] {
    const { scheduler, setup } = this.pipeline;
    if (scheduler.isAwaitingStart) return [];
    const isLive = ({ plan, state }: Task): boolean =>
      state === "running" && !isDone(plan.scope ?? "equitable", setup.ledger.known);
    return scheduler.tasks.filter(
      (task) => task.plan.thread === "each" && task.replica === 0 && task.work > 0 && isLive(task),
    );
  }

  /** Searches and split proofs divide the slots as they would the coordinator's own time. */
  private get proofShare(): number {
    const provers = this.pipeline.scheduler.tasks.filter(
      ({ plan, replica, hasEnded }) => plan.splits && replica === 0 && !hasEnded,
    );
    const [searching, proving] = [this.searches, provers].map((tasks) =>
      tasks.reduce((sum, task) => sum + this.weightOf(task), 0),
    );
    return proving && proving / (searching + proving);
  }

  private weightOf(task: Task): number {
    const { portfolio, totalWork } = this.pipeline.scheduler;
    return portfolio.weightOf(task, Math.max(totalWork, 1));
  }

  private budgetOf({ least, most, shareOfAge }: typeof SEARCH_BUDGET): number {
    const age = this.pipeline.setup.ledger.elapsedSeconds() * WORK_PER_SECOND;
    return Math.min(Math.max(age * shareOfAge, least), most);
  }

  private get nextJobId(): string {
    return `${this.solve.key.split(":").at(-1)}-${this.dealtCount}`;
  }

  private dealPart(): boolean {
    const { parts, scheduler } = this.pipeline;
    const part = parts.take(this.nextJobId);
    if (!part) return false;
    const task = scheduler.tasks.find(({ name }) => name === part.stage)!;
    const budget = parts.spareCount < this.slots ? PART_BUDGET.hungry : this.budgetOf(PART_BUDGET);
    this.post({ task, part }, { part, certify: task.certify, budget });
    return true;
  }

  /** The stage with the fewest slots for its weight goes next. */
  private dealSearch(): boolean {
    const held = [...this.shares.values()];
    const loadOf = (task: Task): number =>
      (1 + held.filter((share) => share.task === task).length) / this.weightOf(task);
    const [task] = this.searches.toSorted((a, b) => loadOf(a) - loadOf(b));
    if (!task) return false;
    const replica = this.pipeline.setup.options.threads + this.dealtCount;
    this.post({ task }, { replica, standing: this.standing, budget: this.budgetOf(SEARCH_BUDGET) });
    return true;
  }

  private post(
    share: Share,
    order: { budget: number } & ({ part: Part; certify: boolean } | { replica: number; standing: Standing }),
  ): void {
    const { nextJobId: id, solve, graph } = this;
    const { name: stage, parameters } = share.task;
    this.dealtCount++;
    this.shares.set(id, share);
    this.board.post({
      id,
      name: SHARE_JOB,
      data: { solve, stage, parameters, ...order } satisfies ShareJob,
      // Ahead of an experiment's runs, which no one is waiting for so keenly.
      options: { ...RETRIES, lifo: true, removeOnComplete: true },
      graph,
      onProgress: (coloring) => this.hear(() => this.takeColoring(share, coloring as PlainColoring)),
      onOutcome: (outcome) => {
        this.shares.delete(id);
        this.hear(() => this.takeOutcome(id, share, outcome));
        this.pipeline.parts.release(id);
        this.deal();
      },
    });
  }

  /** A worker's fault costs only its share, and after a few the run goes on alone. */
  private hear(takeIn: () => void): void {
    try {
      takeIn();
    } catch (error) {
      const consequence = ++this.faultCount === MOST_FAULTS ? "the run goes on without the queue" : "it was dropped";
      if (this.faultCount <= MOST_FAULTS)
        this.pipeline.setup.warn(`a worker's share failed, and ${consequence}: ${(error as Error).message}`);
      this.setSlots(this.slots);
    }
  }

  private takeOutcome(jobId: string, share: Share, outcome: JobOutcome): void {
    if ("fault" in outcome) throw new Error(outcome.fault);
    const { work, answers, coloring } = outcome.value as ShareOutcome;
    const isAsked = ({ part }: PartAnswer): boolean => share.part !== undefined && liesWithin(part, share.part);
    if (!Number.isSafeInteger(work) || work < 0 || !answers.every(isAsked))
      throw new Error("it answers another question");
    this.remoteWork += work;
    if (share.part) this.partWork += work;
    share.task.work += work;
    this.pipeline.scheduler.totalWork += work;
    if (coloring) this.takeColoring(share, coloring);
    this.pipeline.parts.accept(answers, jobId);
  }

  private takeColoring({ task }: Share, plain: PlainColoring): void {
    const { ledger } = this.pipeline.setup;
    const coloring = fromPlain(plain, ledger.rules?.problem);
    const fault = ledger.faultOf(coloring);
    if (fault) throw new Error(`its colouring is invalid: ${fault}`);
    this.pipeline.record(task, { type: "coloring", coloring });
  }
}
