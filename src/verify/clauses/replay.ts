import type { ClausesCertificate } from "../../../core/certificates/clauses.js";
import type { Tally } from "../../../core/certificates/rules.js";
import { neighborsOf } from "../../../core/graph.js";
import { type Claim, GivenUp, OUT_OF_TIME } from "../certificate-check.js";
import { MalformedCertificate, unpack, type Unpacker } from "../unpacking.js";
import { ALWAYS, negation, Propagator, type Sum } from "./propagator.js";

const MOST_DIGITS = 53;
/** About what an object with a few lists takes, and each number in them, in words of four bytes. */
const [WORDS_PER_RECORD, WORDS_PER_NUMBER] = [96, 3];

export function insist(holds: unknown, cause: string): asserts holds {
  if (!holds) throw new MalformedCertificate(cause);
}

export const times = (sum: Sum, factor: number): Sum => sum.map(([literal, weight]) => [literal, weight * factor]);

/** A certificate's steps as they are read, and the formula that they extend. Blocks go by their positions in its list. */
export class Replay {
  readonly steps: Unpacker;
  readonly k: number;
  /** By vertex of the claim's graph, or -1. */
  readonly positionOf: Int32Array;
  readonly neighbors: Int32Array[];
  readonly formula: Propagator;

  constructor(
    private readonly certificate: ClausesCertificate<number>,
    private readonly claim: Claim,
  ) {
    const [{ colors, vertices, steps }, { graph }] = [certificate, claim];
    this.steps = unpack(steps);
    this.k = colors;
    const positionOf = (this.positionOf = new Int32Array(graph.vertexCount).fill(-1));
    vertices.forEach((v, position) => {
      insist(positionOf[v] < 0, "it lists a vertex twice");
      positionOf[v] = position;
    });
    this.neighbors = vertices.map((v) =>
      Int32Array.from(neighborsOf(graph, v), (u) => positionOf[u]).filter((b) => b >= 0),
    );
    this.formula = new Propagator(this.neighbors, colors);
  }

  watchClock(): void {
    if (this.claim.isOutOfTime()) throw new GivenUp(OUT_OF_TIME);
  }

  /** For a step that leaves a record of so many numbers for later ones. It may add no constraint, and still fill the memory. */
  reserveRecord(numbers: number): void {
    this.formula.reserve(WORDS_PER_RECORD + WORDS_PER_NUMBER * numbers);
  }

  /** Nothing stands for the sizes. */
  readTally(): Tally | undefined {
    const { tallies = [] } = this.certificate;
    return tallies[this.steps.nextWithin(-1, tallies.length - 1, "the number of a tally")];
  }

  readFlag(): boolean {
    return this.steps.nextWithin(0, 1, "a flag") === 1;
  }

  /** A length, and then the differences between rising numbers below `limit`. */
  readSet(limit: number, meaning: string): number[] {
    const members: number[] = [];
    for (let left = this.steps.nextWithin(0, limit, "the length of a list"), last = -1; left > 0; left--) {
      members.push((last += this.steps.nextWithin(1, limit - 1 - last, `the distance to the next ${meaning}`)));
    }
    return members;
  }

  readBlocks(): number[] {
    return this.readSet(this.neighbors.length, "vertex");
  }

  /** Reads a clause, and adds it if it follows. */
  readLemma(expiry?: number): number[] {
    const { formula } = this;
    const clause = this.readSet(2 * formula.variableCount, "literal");
    const { mark } = formula;
    insist(!formula.suppose(clause.map(negation)), `a clause does not follow from the ${formula.tick} before it`);
    formula.undoTo(mark);
    formula.addClause(clause, expiry);
    return clause;
  }

  /** New variables for an integer that is known to lie from `least` to `most`: a base, and digits written in unary. */
  readInteger(least: number, most: number): Sum {
    const { steps, formula } = this;
    const base = steps.next();
    const digitCount = steps.nextWithin(0, MOST_DIGITS, "the number of digits");
    const largestDigits = Array.from({ length: digitCount }, () => steps.nextWithin(0, Infinity, "a digit"));
    let weight = largestDigits.reduce((product, largest) => product * (largest + 1), 1);
    insist([least, most, Math.abs(base) + weight].every(Number.isSafeInteger), "an integer is too large");
    insist(least > most || (base <= least && most < base + weight), "an integer lacks values that it may need");
    const sum: [number, number][] = [[ALWAYS, base]];
    for (const largest of largestDigits) {
      weight /= largest + 1;
      for (let rung = 0, below = ALWAYS; rung < largest; rung++) {
        const literal = formula.newLiteral();
        formula.addClause([negation(literal), below]);
        sum.push([(below = literal), weight]);
      }
    }
    this.addBetween(sum, least, most);
    return sum;
  }

  addBetween(sum: Sum, least: number, most: number, condition = ALWAYS): void {
    if (least > most) this.formula.addClause([negation(condition)]);
    this.formula.addAtMost(sum, most, condition);
    this.formula.addAtMost(times(sum, -1), -least, condition);
  }
}
