import type { Result } from "../../../result/result.js";
import { derive, type Derived } from "./derived.js";
import { History } from "./history.js";
import { areSameGroups } from "./moves.js";
import { arrangementOf, type Outcome, outcomeOf } from "./outcome.js";
import { poseProblem } from "./problem.js";
import { type Reading, readInput } from "./reading.js";
import { isSound, type Review, reviewOf } from "./review.js";
import type { SearchRequest } from "./search.js";
import { isBlank, type Work } from "./work.js";

const REDRAW_MILLISECONDS = { first: 50, later: 600 };
/** Half-typed rows should not flash their errors. */
const TYPING_PAUSE_MILLISECONDS = 250;

/** afresh ignores the groups on show, improve and longer start from them, and repair moves as few as it can. */
export type Manner = "afresh" | "improve" | "longer" | "repair";

/** A search under way, with the best that it has so far. */
export interface Run {
  readonly controller: AbortController;
  outcome?: Outcome;
  review?: Review;
}

/** The page's state: the work with its history, what follows from it, and the search under way. */
export class Session {
  readonly history: History<Work>;
  derived: Derived = { notices: [] };
  run: Run | undefined;
  /** What the last action did. */
  news = "";
  /** What went wrong that is no fault of the input. */
  crash: string | undefined;
  onChange = (): void => {};
  private reader: { of: Work; controller: AbortController; done: Promise<void>; isDone: boolean } | undefined;

  constructor(
    private readonly search: (request: SearchRequest) => Promise<Result>,
    work: Work,
  ) {
    this.history = new History(work);
    this.refresh();
  }

  get work(): Work {
    return this.history.present;
  }

  /** Resolves once `derived` is that of the present input. */
  async settled(): Promise<void> {
    while (this.reader && !this.reader.isDone) await this.reader.done;
  }

  /** Any change ends the search and voids the last verdict. Changes in a row on one topic are undone together. */
  edit(change: Partial<Work>, topic?: unknown): void {
    this.history.record({ ...this.work, outcome: undefined, ...change }, topic);
    this.refresh(topic === "typing" ? TYPING_PAUSE_MILLISECONDS : 0);
  }

  /** Puts other work in the place of this, which undo brings back. */
  replace(work: Work): void {
    this.history.record(work);
    this.refresh();
  }

  step(direction: "undo" | "redo"): void {
    if (!(direction === "undo" ? this.history.canUndo : this.history.canRedo)) return;
    this.history[direction]();
    this.refresh();
    this.tell(direction === "undo" ? "Undone." : "Redone.");
  }

  tell(news: string): void {
    this.news = news;
    this.onChange();
  }

  /** Makes the change and searches, as one step of the history. */
  async solve(manner: Manner, change?: Partial<Work>): Promise<void> {
    const topic = Symbol("search");
    if (change) this.edit(change, topic);
    await this.settled();
    const { work } = this;
    const { reading, settings, problem: posed, review } = this.derived;
    if (!posed || this.run) return;
    const run: Run = (this.run = { controller: new AbortController() });
    let redraw: ReturnType<typeof setTimeout> | undefined;
    this.tell("");
    try {
      const problem = manner === "repair" ? poseProblem(reading!.graph!, settings!, work, review) : posed;
      const show = (result: Result): void => {
        redraw = undefined;
        if (!result.classes) return;
        run.outcome = outcomeOf(result, problem.book);
        run.review = reviewOf(posed.book, arrangementOf(result)!);
        this.onChange();
      };
      const result = await this.search({
        problem,
        seed: work.seed,
        hint: (manner === "improve" || manner === "longer") && review && isSound(review) ? review : undefined,
        isLong: manner === "longer",
        signal: run.controller.signal,
        onProgress(snapshot) {
          redraw ??= setTimeout(() => show(snapshot()), REDRAW_MILLISECONDS[run.review ? "later" : "first"]);
        },
      });
      if (this.run !== run) return;
      const found = arrangementOf(result);
      const outcome = { ...outcomeOf(result, problem.book), isRepair: manner === "repair" };
      this.edit({ arrangement: found ?? work.arrangement, outcome }, topic);
      if (found && review && areSameGroups(found, review)) this.tell("The search came to the same groups.");
    } catch (error) {
      if (this.run === run) this.fail(error);
    } finally {
      clearTimeout(redraw);
    }
  }

  private fail(error: unknown): void {
    this.run = undefined;
    this.crash = error instanceof Error ? error.message : String(error);
    this.onChange();
  }

  private refresh(pause = 0): void {
    const { work, reader } = this;
    this.run?.controller.abort();
    this.run = this.crash = undefined;
    if (reader?.of.input !== work.input || reader.of.readOptions !== work.readOptions) this.startReading(pause);
    else if (reader.isDone) this.derived = derive(work, this.derived.reading);
    this.tell("");
  }

  private startReading(pause: number): void {
    const { work } = this;
    this.reader?.controller.abort();
    const controller = new AbortController();
    const { signal } = controller;
    const read = async (): Promise<Reading | undefined> => {
      if (isBlank(work)) return undefined;
      if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
      return readInput(work.input, work.readOptions, signal);
    };
    const done = read()
      .then((reading) => void (signal.aborted || (this.derived = derive(this.work, reading))))
      .catch((error: unknown) => {
        if (signal.aborted) return;
        this.derived = derive(this.work, undefined);
        this.fail(error);
      })
      .finally(() => {
        reader.isDone = true;
        this.onChange();
      });
    const reader = (this.reader = { of: work, controller, done, isDone: false as boolean });
  }
}
