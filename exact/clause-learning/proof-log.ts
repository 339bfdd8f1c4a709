import { type ClausesCertificate, MOST_PLACES, STEP } from "../../core/certificates/clauses.js";
import { Packer } from "../../core/certificates/packing.js";
import type { Tally } from "../../core/certificates/rules.js";
import type { KernelMemory } from "../../core/kernel.js";
import type { StageContext, Work } from "../../core/stage.js";

export interface RecordingKernel {
  readonly memory: KernelMemory;
  setRecording(isOn: boolean): void;
  takeRecord(): number;
  recordAddress(): number;
  clauseCount(): number;
  lastUseOf(serial: number): number;
}

/** As the kernel writes them. */
const FLOW_ENTRY = -1;
const UNUSED = 0;
/** The integers are those of the search's record, before it is trimmed. */
const BUDGETS = {
  asked: { places: MOST_PLACES, integers: 2 ** 26 },
  nearlyFree: { places: 20_000, integers: 5000 },
};
const INTEGERS_PER_UNIT = 10;

/** A set as a certificate holds it: its length, and the differences between its members in rising order. */
export function asSet(members: ArrayLike<number>): number[] {
  const set = [0];
  let last = -1;
  for (const member of Int32Array.from(members).sort()) {
    if (member === last) continue;
    set[0] = set.push(member - last) - 1;
    last = member;
  }
  return set;
}

/** Only the kernel's record is an `Int32Array`. */
type Part = readonly number[] | Int16Array | Int32Array;
type Subject = Omit<ClausesCertificate<number>, "kind" | "steps">;

/**
 * A log, unless the question is too large for a certificate. If the run does not ask for one, only a short log is kept.
 * With a `core`, it is about the ordinary colourings of that.
 */
export function logFor(
  { certify, graph, problem }: StageContext,
  k: number,
  core?: readonly number[],
): ProofLog | undefined {
  const budget = certify ? BUDGETS.asked : BUDGETS.nearlyFree;
  if ((core?.length ?? graph.vertexCount) * k > budget.places) return undefined;
  const scope = core ? "conflicts" : problem ? "rules" : "equitable";
  const vertices = [...(core ?? Array(graph.vertexCount).keys())];
  return new ProofLog({ scope, colors: k, vertices }, budget.integers);
}

/**
 * Gathers the steps of a certificate: those that the encoding notes, and the kernel's record. The checker makes the
 * variables that follow the places as it reads the steps, so each must be noted in the order of its making.
 */
export class ProofLog {
  /** How many integers it holds. */
  size = 0;
  /** Undefined once there can be no certificate. */
  private parts: Part[] | undefined = [];
  private kernel: RecordingKernel | undefined;
  /** By the kernel's variable, from 0 to the last place: the certificate's. */
  private placeVariables: Int32Array = new Int32Array(1);
  private readonly flows: { readonly total: number; readonly blockOfItem: readonly number[] }[] = [];
  private readonly tallies: Tally[] = [];
  private totalCount = 0;

  constructor(
    private readonly subject: Subject,
    private readonly mostIntegers: number,
  ) {}

  get isAbandoned(): boolean {
    return !this.parts;
  }

  listenTo(kernel: RecordingKernel, placeCount: number): void {
    this.kernel = kernel;
    this.placeVariables = new Int32Array(1 + placeCount);
    kernel.setRecording(!this.isAbandoned);
  }

  namePlace(variable: number, block: number, group: number): void {
    this.placeVariables[variable] = 1 + block * this.subject.colors + group;
  }

  /** How the steps refer to it. */
  numberOf(tally: Tally | undefined): number {
    return tally ? this.tallies.push(tally) - 1 : -1;
  }

  note(integers: Part): void {
    if ((this.size += integers.length) > this.mostIntegers) this.abandon();
    this.parts?.push(integers);
  }

  /** A step that limits each group's total. */
  noteTotal(integers: readonly number[]): void {
    this.totalCount++;
    this.note(integers);
  }

  noteClique(blocks: readonly number[]): void {
    this.noteTotal([STEP.clique, ...asSet(blocks)]);
  }

  /** The kernel's next flow, which is about the total that was noted last. */
  noteFlow(blockOfItem: readonly number[]): void {
    this.flows.push({ total: this.totalCount - 1, blockOfItem });
  }

  asClause(literals: readonly number[] | Int32Array): number[] {
    const { placeVariables, subject } = this;
    const shift = 2 * (1 + subject.vertices.length * subject.colors - placeVariables.length);
    const renamed = (literal: number): number =>
      literal >> 1 < placeVariables.length ? 2 * placeVariables[literal >> 1] + (literal & 1) : literal + shift;
    return asSet(literals.map(renamed));
  }

  /** After each slice of the search. */
  collect(): void {
    if (this.isAbandoned) return;
    const kernel = this.kernel!;
    const length = kernel.takeRecord();
    this.note(new Int32Array(kernel.memory.buffer, kernel.recordAddress(), length).slice());
  }

  /** For a search that goes on from a step that no checker could follow. */
  abandon(): void {
    this.parts = undefined;
    this.kernel?.setRecording(false);
  }

  /** The steps so far and then `ending`, without the clauses that were never used. Nothing if they are too many. */
  *certificate(ending: readonly number[] = []): Work<ClausesCertificate<number> | undefined> {
    if (!this.parts) return undefined;
    const lifetimes = this.lifetimes();
    const packer = new Packer();
    let serial = 1;
    for (const part of [...this.parts, ending]) {
      if (part instanceof Int32Array) serial = this.packRecord(part, serial, lifetimes, packer);
      else packer.addAll(part);
      yield part.length / INTEGERS_PER_UNIT;
    }
    const steps = packer.finish();
    const named = this.tallies.length > 0 && { tallies: this.tallies };
    return steps === undefined ? undefined : { kind: "clauses", ...this.subject, ...named, steps };
  }

  /** By a clause's number: for how many of the kept clauses it is needed, 0 for good, or -1 if it is not kept. */
  private lifetimes(): Int32Array {
    const count = this.kernel?.clauseCount() ?? 0;
    const lastUses = new Int32Array(count + 1).map((_, serial) => serial && this.kernel!.lastUseOf(serial));
    const keptBefore = new Int32Array(count + 2);
    lastUses.forEach((use, serial) => (keptBefore[serial + 1] = keptBefore[serial] + (use === UNUSED ? 0 : 1)));
    return lastUses.map((use, serial) => (use === UNUSED ? -1 : use < 0 ? 0 : keptBefore[use] - keptBefore[serial]));
  }

  /** Returns the number of the next clause. */
  private packRecord(record: Int32Array, firstSerial: number, lifetimes: Int32Array, packer: Packer): number {
    let [at, serial] = [0, firstSerial];
    const nextList = (): Int32Array => record.subarray(at + 1, (at += 1 + record[at]));
    while (at < record.length) {
      // A flow's conflict serves the next clause alone, or ends the search.
      const isKept = (lifetimes[serial] ?? 0) >= 0;
      if (record[at] === FLOW_ENTRY) {
        const { total, blockOfItem } = this.flows[record[at + 1]];
        at += 2;
        const [groups, items] = [nextList(), nextList()];
        if (isKept) packer.addAll([STEP.hall, total, ...asSet(groups), ...asSet(items.map((i) => blockOfItem[i]))]);
      } else {
        const literals = nextList();
        if (isKept) packer.addAll([STEP.lemma, lifetimes[serial], ...this.asClause(literals)]);
        serial++;
      }
    }
    return serial;
  }
}
