import type { Knowledge } from "../../core/knowledge.js";
import { keyOfPart, type Part, type PartAnswer, type PartOrders, type PartReport } from "../../core/parts.js";
import type { Ledger } from "./ledger.js";
import { PartBook } from "./part-book.js";
import type { Task } from "./task.js";

/** A longer shot is not worth the memory and the set-up of further copies, while the threads have other work. */
const LEAST_PRIORITY_TO_SPLIT = 0.25;

const keyOfProof = (stage: string, colorCount: number): string => keyOfPart({ stage, colorCount, path: [] });

/**
 * Deals out the parts of the proofs that a run has split: to the copies of their stages, and to lanes outside the
 * pipeline. The first copy of a stage leads. It chooses the count, and rules it out when it is handed the whole proof.
 */
export class SplitProofs {
  /** Hears each accepted answer. Given to `accept` in this order, they restore the proofs in a later run. */
  onAnswer: (answer: PartAnswer) => void = () => {};
  onOutsideChange: () => void = () => {};
  /** How many lanes outside the pipeline would take a part. While there are any, the spare parts are left to them. */
  extraLanes = 0;
  private readonly books = new Map<string, PartBook>();
  /** Those with answers since their leader last had orders. */
  private readonly changed = new WeakSet<PartBook>();
  private readonly leaders: Map<string, Task>;
  private readonly countOf = new Map<Task, number | undefined>();

  constructor(
    private readonly tasks: readonly Task[],
    private readonly threads: number,
    private readonly ledger: Ledger,
  ) {
    const leaders = tasks.filter(({ plan, replica }) => plan.splits && replica === 0);
    this.leaders = new Map(leaders.map((task) => [task.name, task]));
  }

  /** How many parts of the proofs in progress nobody holds. */
  get spareCount(): number {
    return [...this.leaders.values()].reduce((sum, leader) => sum + (this.bookOf(leader)?.spareCount ?? 0), 0);
  }

  /** With no slice running, whether a proof has parts that only others can be holding. */
  get isAwaitingOutside(): boolean {
    return [...this.leaders.values()].some((leader) => this.bookOf(leader)?.isFinished === false);
  }

  /** For an outside lane: a part of the most promising proof whose stage has at least this priority. */
  take(holder: string, leastPriority = 0): Part | undefined {
    const leaders = [...this.leaders.values()].filter(
      (leader) => leader.priority >= leastPriority && this.bookOf(leader)?.spareCount,
    );
    const [best] = leaders.toSorted((a, b) => b.priority - a.priority);
    return best && this.bookOf(best)!.take(holder);
  }

  /** From an outside lane, which then holds nothing, or from an earlier run. Tells how many were for open parts. */
  accept(answers: readonly PartAnswer[], holder?: string): number {
    const accepted = answers.filter((answer) => this.file(answer, holder));
    if (holder !== undefined) this.takeBack(holder);
    this.onOutsideChange();
    return accepted.length;
  }

  /** An outside lane is lost, and its part is offered again. */
  release(holder: string): void {
    this.accept([], holder);
  }

  leaderOf({ name }: Task): Task {
    return this.leaders.get(name)!;
  }

  /**
   * The more counts are open, the likelier a better colouring, and so the more local search keeps of the further
   * threads. But the helpers must not hold up a leader that has run out of parts.
   */
  priorityOfHelp(task: Task): number {
    const leader = this.leaderOf(task);
    if (leader.state === "waiting") return leader.priority;
    const { lowestOpen, highestOpen } = this.viewOf(leader);
    return leader.priority / Math.max(highestOpen - lowestOpen + 1, 1);
  }

  hasWorkFor(task: Task): boolean {
    const book = task.plan.splits ? this.bookOf(this.leaderOf(task)) : undefined;
    if (!book) return false;
    // The leader judges the proof's priority by its headway, so it hears of each answer.
    return this.mayWorkOn(book, task) || (!task.isHelper && (book.isFinished || this.changed.has(book)));
  }

  ordersFor(task: Task): PartOrders | undefined {
    if (!task.plan.splits) return undefined;
    const lanes = this.threads + this.extraLanes;
    const book = this.bookOf(this.leaderOf(task));
    if (!book) return { lanes, wantsParts: lanes > 1 && this.isWorthSplitting(task) };
    if (!task.isHelper) this.changed.delete(book);
    const part = this.mayWorkOn(book, task) ? book.take(task.id) : undefined;
    const refutation = book.isFinished && !task.isHelper ? book.refutation : undefined;
    const split = { colorCount: book.root.colorCount, headway: book.headway, part, refutation };
    // A thread that held a part when outside lanes came sheds it bit by bit, and so loses no work.
    return { lanes, wantsParts: this.extraLanes > 0 || book.spareCount < lanes - 1, split };
  }

  hear(task: Task, { colorCount, answers, headway }: PartReport): void {
    if (!task.isHelper) this.moveOn(task, colorCount);
    for (const answer of answers) this.file(answer, task.id);
    this.bookOf(this.leaderOf(task))?.noteHeadway(task.id, headway);
  }

  /** The task has ended. */
  withdraw(task: Task): void {
    this.takeBack(task.id);
  }

  private mayWorkOn(book: PartBook, { id }: Task): boolean {
    return book.isHeldBy(id) || (book.spareCount > 0 && this.extraLanes === 0);
  }

  private takeBack(holder: string): void {
    for (const book of this.books.values()) book.release(holder);
  }

  private isWorthSplitting(task: Task): boolean {
    const hasIdleThread = this.tasks.filter(({ state }) => state === "running").length < this.threads;
    return this.priorityOfHelp(task) >= LEAST_PRIORITY_TO_SPLIT || hasIdleThread || this.extraLanes > 0;
  }

  private viewOf({ certify }: Task): Knowledge {
    return certify ? this.ledger.certain! : this.ledger.known;
  }

  /** The split proof that the leader is at, while it is of use. */
  private bookOf(leader: Task): PartBook | undefined {
    const colorCount = this.countOf.get(leader);
    if (colorCount === undefined || leader.hasEnded || !this.viewOf(leader).isOpen(colorCount)) return undefined;
    return this.books.get(keyOfProof(leader.name, colorCount));
  }

  /** A leader takes the counts in rising order, so its proofs of lower ones are done with. */
  private moveOn(leader: Task, colorCount: number | undefined): void {
    this.countOf.set(leader, colorCount);
    for (const [key, { root }] of this.books) {
      if (root.stage === leader.name && root.colorCount < (colorCount ?? 0)) this.books.delete(key);
    }
  }

  private file(answer: PartAnswer, sender: string | undefined): boolean {
    const { stage, colorCount, path } = answer.part;
    const key = keyOfProof(stage, colorCount);
    const book = this.books.get(key) ?? (path.length === 0 ? new PartBook(answer.part, sender) : undefined);
    if (!book?.accept(answer, sender)) return false;
    this.books.set(key, book);
    this.changed.add(book);
    this.onAnswer(answer);
    return true;
  }
}
