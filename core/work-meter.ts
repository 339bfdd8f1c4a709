/** Turns the steps that a routine counts into work to yield. By default a step is one adjacency entry visited. */
export class WorkMeter {
  private steps = 0;
  private readonly stepsPerYield: number;

  constructor(
    private readonly stepsPerUnit = 150,
    unitsPerYield = 2000,
  ) {
    this.stepsPerYield = unitsPerYield * stepsPerUnit;
  }

  /** Whether it is time to yield. */
  get isDue(): boolean {
    return this.steps >= this.stepsPerYield;
  }

  /** Tells whether it is time to yield. */
  add(steps: number): boolean {
    this.steps += steps;
    return this.isDue;
  }

  /** The work since the last call. */
  take(): number {
    const work = this.steps / this.stepsPerUnit;
    this.steps = 0;
    return work;
  }
}
