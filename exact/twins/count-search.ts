import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { addMultiple, CoveringLp, type Row } from "./covering-lp.js";
import type { Quotient } from "./quotient.js";
import { Transport } from "./transport.js";
import type { HallRow, TreeRecord } from "./tree-record.js";

const STEPS_PER_UNIT = 60;
const TOLERANCE = 1e-4;
/** Beyond so many rows the LP starts afresh, which also clears its rounding errors. */
const MOST_ROWS = 400;

/**
 * Branch and cut over the number of classes of each type, k in all. The rows are Hall's conditions, found by a flow.
 * A branch ends only on multipliers that are checked in integers, or on a flow for numbers that are all fixed.
 */
export class CountSearch {
  private readonly lower: Int32Array;
  private readonly upper: Int32Array;
  private readonly smallSize: number;
  private lp: CoveringLp;

  constructor(
    private readonly quotient: Quotient,
    private readonly k: number,
    private readonly random: Random,
    private readonly record: TreeRecord,
  ) {
    this.smallSize = Math.floor(quotient.vertexCount / k);
    this.lower = new Int32Array(quotient.types.length);
    this.upper = Int32Array.from(quotient.types, (type) => {
      const total = (of: (kind: number) => number): number => type.reduce((sum, kind) => sum + of(kind), 0);
      if (total((kind) => quotient.limits[kind]) < this.smallSize) return 0;
      return Math.min(k, Math.floor(total((kind) => quotient.kinds[kind].length) / this.smallSize));
    });
    this.lp = this.freshLp();
  }

  /** A flow that fills every class, or undefined if there is none. */
  *run(): Work<Transport | undefined> {
    const { lower, upper } = this;
    const branches: { type: number; from: number; to: number; split: number; isSecond: boolean }[] = [];
    for (;;) {
      const outcome = yield* this.examine();
      if (outcome instanceof Transport) return outcome;
      if (outcome) {
        const { type, split } = outcome;
        branches.push({ type, from: lower[type], to: upper[type], split, isSecond: false });
        this.record.onBranch(type, split);
        lower[type] = split;
        continue;
      }
      while (branches.at(-1)?.isSecond) {
        const { type, to } = branches.pop()!;
        upper[type] = to;
      }
      const branch = branches.at(-1);
      if (!branch) return undefined;
      [lower[branch.type], upper[branch.type], branch.isSecond] = [branch.from, branch.split - 1, true];
    }
  }

  /** A solution; a type to branch on, with at least `split` classes or fewer; or undefined if the node is refuted. */
  private *examine(): Work<Transport | { type: number; split: number } | undefined> {
    const { lower, upper } = this;
    if (this.lp.rows.length > MOST_ROWS) this.lp = this.freshLp();
    for (;;) {
      const { values, multipliers } = yield* this.lp.solve();
      const whole = multipliers && this.inWholeNumbers(multipliers);
      if (whole && this.isRefutedBy(whole)) return void this.record.onDeadEnd(whole);
      if (!values) {
        this.lp = this.freshLp();
        break;
      }
      const { rows } = yield* this.testFlow(values);
      const violated = rows.filter((row) => isViolated(row, values));
      for (const row of violated) this.lp.addRow(row);
      if (violated.length > 0) continue;
      const fractionOf = (type: number): number => (values[type] + TOLERANCE) % 1;
      const type = values.reduce((best, _, other) => (fractionOf(other) > fractionOf(best) ? other : best), 0);
      const split = Math.ceil(values[type]);
      if (fractionOf(type) > 2 * TOLERANCE && lower[type] < split && split <= upper[type]) return { type, split };
      const rounded = yield* this.solutionWith(values.map(Math.round));
      if (rounded instanceof Transport) return rounded;
      break;
    }
    const type = lower.findIndex((from, other) => from < upper[other]);
    if (type >= 0) return { type, split: upper[type] };
    const fixed = yield* this.solutionWith(Float64Array.from(lower));
    if (fixed instanceof Transport) return fixed;
    this.record.onDeadEnd(new Map(fixed.map((row) => [row, 1])));
    return undefined;
  }

  /** A solution, or else the rows that whole numbers of classes break, if they add up to k. */
  private *solutionWith(counts: Float64Array): Work<Transport | HallRow[]> {
    if (counts.reduce((sum, count) => sum + count, 0) !== this.k) return [];
    const { transport, rows } = yield* this.testFlow(counts);
    return rows.length === 0 ? transport : rows.filter((row) => isViolated(row, counts));
  }

  /** Fills every class to the small size, and then places every vertex. Each step that fails gives rows. */
  private *testFlow(counts: Float64Array): Work<{ transport: Transport; rows: HallRow[] }> {
    const { quotient, smallSize, k } = this;
    const transport = new Transport(quotient, counts);
    const rows: HallRow[] = [];
    for (const classSize of [smallSize, smallSize + 1]) {
      const goal = Math.min(classSize * k, quotient.vertexCount);
      if (transport.fill(classSize) < goal - TOLERANCE) rows.push(...this.hallRows(transport.blockedKinds, classSize));
    }
    yield (transport.steps + (1 + 10 * rows.length) * counts.length) / STEPS_PER_UNIT;
    return { transport, rows };
  }

  /** What the classes must take from some kinds if none takes more than `classSize`, and that rounded to whole classes. */
  private hallRows(isChosen: readonly boolean[], classSize: number): HallRow[] {
    const { vertexCount, kinds, limits, types } = this.quotient;
    const others = kinds.reduce((sum, { length }, kind) => (isChosen[kind] ? sum : sum + length), 0);
    const need = Math.min(classSize * this.k, vertexCount) - others;
    const coefficients = Float64Array.from(types, (type) =>
      Math.min(
        classSize,
        type.reduce((sum, kind) => (isChosen[kind] ? sum + limits[kind] : sum), 0),
      ),
    );
    const largest = coefficients.reduce((most, coefficient) => Math.max(most, coefficient), 1);
    const plain = { coefficients, need, isChosen, countsAll: classSize > this.smallSize, isRounded: false };
    const rounded = {
      ...plain,
      coefficients: coefficients.map(Math.sign),
      need: Math.ceil(need / largest),
      isRounded: true,
    };
    return coefficients.every((value) => value === 0 || value === largest) ? [rounded] : [rounded, plain];
  }

  private freshLp(): CoveringLp {
    const lp = new CoveringLp(this.lower, this.upper, this.random);
    lp.addRow({ coefficients: new Float64Array(this.lower.length).fill(-1), need: -this.k });
    const { kinds } = this.quotient;
    for (const kind of kinds.keys()) {
      const isChosen = kinds.map((_, other) => other === kind);
      lp.addRow(this.hallRows(isChosen, this.smallSize + 1)[0]);
    }
    return lp;
  }

  /** Small enough for exact sums. The row on the number of classes is left out, since exactly k are chosen anyway. */
  private inWholeNumbers(multipliers: Float64Array): Map<HallRow, number> {
    const scale = 2 ** 48 / this.quotient.vertexCount / multipliers.reduce((sum, value) => sum + value, 0);
    const whole = new Map<HallRow, number>();
    for (const [index, row] of this.lp.rows.entries()) {
      const multiplier = Math.floor(scale * multipliers[index]);
      if (multiplier > 0 && "isChosen" in row) whole.set(row as HallRow, multiplier);
    }
    return whole;
  }

  /** Adds the rows up, and gives k classes the best types allowed. */
  private isRefutedBy(multipliers: ReadonlyMap<Row, number>): boolean {
    const { lower, upper } = this;
    const gains = new Float64Array(lower.length);
    let missing = 0;
    for (const [{ coefficients, need }, multiplier] of multipliers) {
      addMultiple(gains, coefficients, multiplier);
      missing += multiplier * need;
    }
    let classesLeft = lower.reduce((left, count) => left - count, this.k);
    if (classesLeft < 0) return true;
    for (const type of [...gains.keys()].sort((a, b) => gains[b] - gains[a])) {
      const extra = Math.min(classesLeft, upper[type] - lower[type]);
      missing -= gains[type] * (lower[type] + extra);
      classesLeft -= extra;
    }
    return classesLeft > 0 || missing > 0;
  }
}

function isViolated({ coefficients, need }: Row, values: Float64Array): boolean {
  return values.reduce((sum, value, type) => sum + value * coefficients[type], 0) < need - TOLERANCE;
}
