import { instantiateKernel, type KernelGlobal } from "../../core/kernel.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { kernelBase64 } from "./kernel.generated.js";

interface Kernel {
  readonly rounded: KernelGlobal;
  seedRandom(high: number, low: number): void;
  begin(vertexCount: number, firstWeight: number, rise: number): void;
  addFamily(size: number, count: number, limit: number): number;
  membersOf(family: number): number;
  sweep(family: number, from: number, to: number): number;
  sweepActive(family: number): void;
  step(): number;
  costOf(family: number): number;
  round(unit: number, largest: number): void;
  heaviest(family: number, from: number, to: number): number;
}

/** All the stable sets of one size, packed end to end. */
export interface Family {
  readonly size: number;
  readonly members: Uint16Array;
}

/** Integer weights, with what no stable set of the large size and none of the small size outweighs. */
export interface Weighing {
  readonly weights: Float64Array;
  readonly large: number;
  readonly small: number;
}

/** The integer for a weight of 1, which is the limit of a class, and the largest. Every sum stays far below 2^53. */
const UNIT = 2 ** 22;
const LARGEST = 2 ** 32;
/** What a step adds to the vertices of one class together. */
const RISE = 1.5;
const LEAST_SWEEPS = 4;
/** The entries that a step visits in active sets, for each in the whole list. They take longer. */
const ACTIVE_SHARE = 0.3;
const ENTRIES_PER_CALL = 1_000_000;
const SCANNED_PER_UNIT = 1200;
const PROJECTED_PER_UNIT = 500;

/** Solves the LP over listed stable sets by a first-order method, in time and memory linear in the list. */
export class Ascent {
  /** About the most that the LP's optimum can be. It is read off floating-point shares and proves nothing. */
  ceiling = Infinity;
  private readonly kernel = instantiateKernel<Kernel>(kernelBase64);
  private readonly families: (Family & { readonly address: number })[];
  private readonly rise: number;

  /** Without the small sets, any vertices may form one: the second family then limits each vertex by itself. */
  constructor(
    private readonly vertexCount: number,
    private readonly large: Family,
    small: Family | undefined,
    random: Random,
  ) {
    const { kernel } = this;
    this.rise = RISE / large.size;
    kernel.seedRandom(random.int32(), random.int32());
    kernel.begin(vertexCount, 1 / large.size, this.rise);
    const singles = { size: 1, members: Uint16Array.from({ length: vertexCount }, (_, v) => v) };
    this.families = [large, small ?? singles].map(({ size, members }) => {
      const address = kernel.addFamily(size, members.length / size, Math.min(size / (large.size - 1), 1));
      new Uint16Array(kernel.memory.buffer, kernel.membersOf(address), members.length).set(members);
      return { size, members, address };
    });
  }

  /** One step: a sweep over all the sets, and then sweeps over the active ones for about as long. */
  *advance(): Work {
    const { kernel, families } = this;
    let [entries, activeEntries] = [0, this.vertexCount];
    for (const family of families) {
      entries += family.members.length;
      activeEntries += family.size * (yield* this.largestOver(family, kernel.sweep, 0));
    }
    const sweepCount = Math.max(LEAST_SWEEPS, (entries / activeEntries) * ACTIVE_SHARE);
    for (let sweeps = 0; sweeps < sweepCount; sweeps++) {
      for (const { address } of families) kernel.sweepActive(address);
      yield activeEntries / PROJECTED_PER_UNIT;
    }
    const cost = families.reduce((sum, { address }) => sum + kernel.costOf(address), 0);
    kernel.round(UNIT, LARGEST);
    this.ceiling = (cost + kernel.step() / this.large.size) / this.rise;
  }

  *weigh(): Work<Weighing> {
    const { kernel, vertexCount } = this;
    const [large, small] = this.families;
    return {
      weights: new Float64Array(kernel.memory.buffer, kernel.rounded.value, vertexCount).slice(),
      large: yield* this.largestOver(large, kernel.heaviest, -Infinity),
      small: ((large.size - 1) / small.size) * (yield* this.largestOver(small, kernel.heaviest, -Infinity)),
    };
  }

  /** Makes a pass over a family in pieces, and returns the largest of their answers. */
  private *largestOver(family: Family & { address: number }, pass: Kernel["sweep"], largest: number): Work<number> {
    const { size, members, address } = family;
    const count = members.length / size;
    const pieceLength = Math.ceil(ENTRIES_PER_CALL / size);
    for (let from = 0; from < count; from += pieceLength) {
      const to = Math.min(from + pieceLength, count);
      largest = Math.max(largest, pass(address, from, to));
      yield ((to - from) * (size + 2)) / SCANNED_PER_UNIT;
    }
    return largest;
  }
}
