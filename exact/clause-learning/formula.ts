import { instantiateKernel, type KernelGlobal } from "../../core/kernel.js";
import type { Work } from "../../core/stage.js";
import { kernelBase64 } from "./kernel.generated.js";
import type { ProofLog, RecordingKernel } from "./proof-log.js";

/** A literal is twice the number of its variable, and one more for the negation. */
export const TRUE = 0;
export const FALSE = 1;
export const not = (literal: number): number => literal ^ 1;

export interface Term {
  readonly literal: number;
  readonly weight: number;
}

/** The integer weights of the true literals, added up. Only constants may share a variable. */
export type Sum = readonly Term[];

/** A core lists the negations of assumptions that cannot all hold. */
export type Outcome = "unfinished" | "satisfied" | "refuted" | { readonly core: readonly number[] };

interface KernelExports extends RecordingKernel {
  readonly conflicts: KernelGlobal;
  readonly usualGlue: KernelGlobal;
  readonly values: KernelGlobal;
  addVariables(count: number): number;
  reservePlaces(count: number, isExclusive: boolean): void;
  addRival(literal: number): void;
  addPlace(first: number, end: number, rivalCount: number, shift: number): void;
  openFlow(itemCount: number, groupCount: number): void;
  setFlowLimits(group: number, min: number, max: number): void;
  setFlowLiteral(item: number, group: number, literal: number): void;
  settle(): void;
  tryDecision(literal: number): number;
  backtrack(level: number): void;
  valueOf(literal: number): number;
  addLiteral(literal: number): void;
  closeClause(): void;
  openLinear(termCount: number, bound: number): number;
  addTerm(literal: number, weight: number): void;
  tighten(linear: number, by: number): void;
  suggest(literal: number): void;
  alsoSeek(): void;
  clearAssumptions(): void;
  assume(literal: number): void;
  search(steps: number): number;
  coreSize(): number;
  coreLiteral(index: number): number;
  takeSteps(): number;
}

const OUTCOMES = ["unfinished", "satisfied", "refuted"] as const;
const STEPS_PER_UNIT = 240;
/** With this much memory in use, cache misses make a step take twice as long. */
const SLOW_BYTES = 64e6;
const UNITS_PER_SLICE = 2000;
const UNITS_TO_START = 300;
const TERMS_PER_UNIT = 8;
/** Weights whose magnitudes add up to less are never rounded, even with a condition's weight among them. */
const EXACT_BELOW = 2 ** 51;

/** Clauses and linear constraints, and the search for an assignment that meets them. More may be added at any time. */
export class Formula {
  readonly kernel = instantiateKernel<KernelExports>(kernelBase64);
  private work = UNITS_TO_START;
  private valuesView = new Int8Array(0);

  /** The search adds to `statistics.conflicts`. */
  constructor(
    private readonly statistics: Record<string, number>,
    readonly log?: ProofLog,
  ) {
    this.kernel.addVariables(1);
  }

  /** By literal: 1 true, -1 false, 0 open. The view is valid until the next call of the kernel. */
  get values(): Int8Array {
    if (this.valuesView.length === 0)
      this.valuesView = new Int8Array(this.kernel.memory.buffer, this.kernel.values.value);
    return this.valuesView;
  }

  private get stepsPerUnit(): number {
    return STEPS_PER_UNIT / (1 + this.kernel.memory.buffer.byteLength / SLOW_BYTES);
  }

  newLiteral(): number {
    if (this.valuesView.length > 0) this.valuesView = new Int8Array(0);
    return 2 * this.kernel.addVariables(1);
  }

  /** Only constants may share a variable. */
  addClause(literals: Iterable<number>): void {
    for (const literal of literals) this.kernel.addLiteral(literal);
    this.kernel.closeClause();
  }

  /**
   * Requires the sum to be at most `bound` whenever `condition` is true. Without a condition, the result lowers the
   * bound. Numbers too large to add exactly leave the constraint out, which can only admit more assignments.
   */
  addAtMost(sum: Sum, bound: number, condition = TRUE): (lowerBound: number) => void {
    const { kernel } = this;
    kernel.settle();
    const open: Term[] = [];
    let [least, range, magnitude] = [0, 0, 0];
    for (const term of sum) {
      const { literal, weight } = term;
      const value = kernel.valueOf(literal);
      magnitude += Math.abs(weight);
      if (value > 0 || (value === 0 && weight < 0)) least += weight;
      if (value !== 0 || weight === 0) continue;
      open.push(weight > 0 ? term : { literal: not(literal), weight: -weight });
      range += Math.abs(weight);
    }
    this.work += 1 + sum.length / TERMS_PER_UNIT;
    if (!(magnitude < EXACT_BELOW) || kernel.valueOf(condition) < 0) return () => {};
    let room = Math.max(Math.min(bound - least, range), -1);
    if (kernel.valueOf(condition) === 0) {
      if (room < range) open.push({ literal: condition, weight: range - room });
      room = range;
    }
    const linear = kernel.openLinear(open.length, room);
    for (const { literal, weight } of open.sort((a, b) => b.weight - a.weight)) kernel.addTerm(literal, weight);
    kernel.tighten(linear, 0);
    return (lowerBound) => {
      const cut = room - Math.max(lowerBound - least, -1);
      if (cut <= 0) return;
      room -= cut;
      kernel.tighten(linear, cut);
    };
  }

  /** They hold for every search until the next call. */
  assume(literals: readonly number[]): void {
    this.kernel.clearAssumptions();
    for (const literal of literals) this.kernel.assume(literal);
    this.work += literals.length / TERMS_PER_UNIT;
  }

  /** Goes on for one slice. */
  search(): Outcome {
    const { kernel } = this;
    this.work = this.takeWork();
    const before = kernel.conflicts.value;
    const outcome = OUTCOMES[kernel.search(UNITS_PER_SLICE * this.stepsPerUnit)];
    this.log?.collect();
    this.statistics.conflicts += kernel.conflicts.value - before;
    return outcome ?? { core: Array.from({ length: kernel.coreSize() }, (_, i) => kernel.coreLiteral(i)) };
  }

  *isSatisfiable(): Work<boolean> {
    let outcome;
    while ((outcome = this.search()) === "unfinished") yield this.takeWork();
    yield this.takeWork();
    return outcome === "satisfied";
  }

  /** In the assignment that the search has just found. */
  isTrue(literal: number): boolean {
    return this.kernel.valueOf(literal) > 0;
  }

  addWork(work: number): void {
    this.work += work;
  }

  /** The work done since the last call. */
  takeWork(): number {
    const work = this.work + this.kernel.takeSteps() / this.stepsPerUnit;
    this.work = 0;
    return work;
  }
}
