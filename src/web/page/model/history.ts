const MOST_UNDONE = 200;

/** The states that undo and redo step through. */
export class History<State> {
  private readonly past: State[] = [];
  private future: State[] = [];
  private lastTopic: unknown;

  constructor(public present: State) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes in a row on one topic, such as the keystrokes in a field, are undone together. */
  record(state: State, topic?: unknown): void {
    if (topic === undefined || topic !== this.lastTopic) this.past.push(this.present);
    if (this.past.length > MOST_UNDONE) this.past.shift();
    this.present = state;
    this.future = [];
    this.lastTopic = topic;
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  private step(from: State[], to: State[]): void {
    if (from.length === 0) return;
    to.push(this.present);
    this.present = from.pop()!;
    this.lastTopic = undefined;
  }
}
