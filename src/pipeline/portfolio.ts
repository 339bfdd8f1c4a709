import { LEAST_PRIORITY, ORDINARY } from "../../core/priority.js";
import type { Task } from "./task.js";

/** For the search that found the best colouring, which is the best evidence of what suits the graph. */
const LEADER_BONUS = 1;
/** For a search that has only just found one, since the next often follows. */
const RECENT_SUCCESS_BONUS = 2;
/** Capped, since a colouring that has long stood may still fall. */
const GREATEST_STALL_BONUS = 8;
/** Work for each vertex before a pause in the descent counts as a stall. */
const PATIENCE_PER_VERTEX = 2000;

/** Moves time to the stages that are making progress on this graph. */
export class Portfolio {
  private readonly lastColoring = new Map<string, number>();
  private leader: string | undefined;

  constructor(private readonly vertexCount: number) {}

  noteColoring(task: Task, totalWork: number): void {
    this.lastColoring.set(task.name, totalWork);
    this.leader = task.name;
  }

  weightOf(task: Task, totalWork: number): number {
    const isSearch = task.plan.kind === "upper-bound";
    const bonus = isSearch ? this.searchBonus(task, totalWork) : this.proofBonus(task, totalWork);
    return Math.max(task.priority * (1 + bonus), LEAST_PRIORITY);
  }

  /** Gains come ever more slowly, so recency is measured against the age of the run. */
  private searchBonus({ name }: Task, totalWork: number): number {
    const recency = (this.lastColoring.get(name) ?? 0) / totalWork;
    return RECENT_SUCCESS_BONUS * recency + (name === this.leader ? LEADER_BONUS : 0);
  }

  /** A colouring that has long stood may be optimal, so time moves to the provers that think they can show it. */
  private proofBonus({ priority }: Task, totalWork: number): number {
    const foundAt = this.lastColoring.get(this.leader ?? "") ?? 0;
    const stall = (totalWork - foundAt) / (foundAt + PATIENCE_PER_VERTEX * this.vertexCount);
    return Math.min(stall, GREATEST_STALL_BONUS) * Math.min(priority, ORDINARY);
  }
}
