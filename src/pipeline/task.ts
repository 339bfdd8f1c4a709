import { ORDINARY } from "../../core/priority.js";
import type { ParameterValues } from "../../core/stage.js";
import type { Bounds } from "../result/result.js";
import type { Ledger } from "./ledger.js";
import type { PlannedStage } from "./plan.js";
import { seeksCertificates } from "./registry.js";

/** One copy of a stage within a run, with what the scheduler and the result need to know of it. */
export class Task {
  state: "running" | "waiting" | "finished" | "skipped" | "failed" = "running";
  note: string | undefined;
  /** The thread that holds its state, once it has one. */
  lane: string | undefined;
  isBusy = false;
  /** Its work so far, each slice divided by its weight at the time. The task furthest behind goes next. */
  virtualTime: number;
  priority = ORDINARY;
  work = 0;
  seconds = 0;
  threadsLost = 0;
  /** The ledger's version when it last had nothing to do. */
  waitingSince = 0;
  before: Bounds | null = null;
  after: Bounds | null = null;
  /** The ledger's version when `after` was taken. */
  lastActive = 0;
  statistics: Record<string, number> = {};
  /** Whether it works from what is certain, towards certificates for the rest. */
  readonly certify: boolean;

  constructor(
    readonly plan: PlannedStage,
    readonly replica: number,
    { searched, rules, certain }: Ledger,
  ) {
    this.certify = certain !== undefined && seeksCertificates(plan);
    if (this.isHelper) this.state = "waiting";
    const { delay = 0 } = plan;
    this.virtualTime = typeof delay === "number" ? delay : delay(searched, rules?.problem);
  }

  get name(): string {
    return this.plan.name;
  }

  get parameters(): ParameterValues {
    return this.plan.parameters;
  }

  get id(): string {
    return `${this.name} ${this.replica}`;
  }

  /** Whether it only works on the parts of proofs that the stage's first copy leads. */
  get isHelper(): boolean {
    return this.plan.splits === true && this.replica > 0;
  }

  /** Notes the bounds at a moment when the task is running. */
  observe({ bounds, version }: Ledger): void {
    this.before ??= bounds;
    this.after = bounds;
    this.lastActive = version;
  }

  get hasEnded(): boolean {
    return this.state !== "running" && this.state !== "waiting";
  }
}
