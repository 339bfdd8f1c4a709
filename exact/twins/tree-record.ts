import type { Evidence } from "../../core/evidence.js";
import { StepRecord } from "../step-record.js";
import type { Row } from "./covering-lp.js";
import type { Quotient } from "./quotient.js";

/** A row about the vertices of some kinds, with what it takes to derive it again. */
export interface HallRow extends Row {
  readonly isChosen: readonly boolean[];
  /** Whether it counts all that a class holds, and not only as many as a small class does. */
  readonly countsAll: boolean;
  readonly isRounded: boolean;
}

/** Writes down the search over the numbers of classes. */
export class TreeRecord {
  private readonly steps: StepRecord;
  private readonly rowNumbers = new Map<HallRow, number>();

  constructor(
    private readonly quotient: Quotient,
    certify: boolean,
  ) {
    this.steps = new StepRecord(certify);
  }

  onBranch(type: number, split: number): void {
    this.steps.add(1 + type, split);
  }

  onDeadEnd(multipliers: ReadonlyMap<HallRow, number>): void {
    const { steps, rowNumbers } = this;
    if (!steps.isKept) return;
    steps.add(0, multipliers.size);
    for (const [row, multiplier] of multipliers) {
      steps.add(multiplier, rowNumbers.get(row) ?? rowNumbers.size);
      if (rowNumbers.has(row)) continue;
      rowNumbers.set(row, rowNumbers.size);
      steps.add(Number(row.countsAll), Number(row.isRounded), ...row.isChosen.map(Number));
    }
  }

  evidence(): Evidence {
    const { kinds, types } = this.quotient;
    const steps = this.steps.finish();
    if (steps === undefined)
      return { kind: "search", description: `every way to share out ${kinds.length} kinds of twins` };
    return { kind: "twins", vertices: [...kinds], types: [...types], steps };
  }
}
