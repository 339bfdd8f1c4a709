import { clamp } from "../../core/clamp.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";

const ENTRIES_PER_YIELD = 200_000;
const SWEPT_ENTRIES_PER_UNIT = 130;
const MOVED_ENTRIES_PER_UNIT = 250;
/** The share of the way to its new value that a message goes in a sweep. */
const DAMPING = 0.5;
/** The prior odds stay within this factor of 1 for each member, lest messages overflow once the choice is forced. */
const LARGEST_FACTOR = 3000;
const FIRST_FACTOR = 3;

/** Shuffles sets that lie end to end. */
export function* shuffleSets(members: Uint16Array, size: number, random: Random): Work {
  const meter = new WorkMeter(SWEPT_ENTRIES_PER_UNIT);
  for (let start = 0; start < members.length; start += size) {
    const other = size * random.below(start / size + 1);
    for (let i = 0; i < size; i++) {
      const member = members[start + i];
      members[start + i] = members[other + i];
      members[other + i] = member;
    }
    if (meter.add(size)) yield meter.take();
  }
  yield meter.take();
}

/**
 * Belief propagation for packing the sets of one size. A set's message to a member is the odds that it would be chosen
 * if that vertex had no other set. `claims` holds 1 plus all messages to each vertex, and the sizes share it.
 *
 * Only a sample of the sets is in play, which stands for all. It is topped up from the rest as its sets are ruled out.
 */
export class Beliefs {
  /** The expected number of chosen sets, and the chance of the likeliest, as of the last sweep. */
  expected = 0;
  bestChance = 0;
  private best = 0;
  private priorOdds: number;
  /** In `members`, the sample ends here, and the sets that have yet to be drawn start at `reserve`. */
  private end: number;
  private reserve: number;
  private readonly messages: Float32Array;
  private readonly cavities: Float64Array;

  /** `members` holds the sets end to end in random order, and is used up. */
  constructor(
    readonly size: number,
    private readonly members: Uint16Array,
    sampleSize: number,
    private readonly claims: Float64Array,
  ) {
    this.end = this.reserve = Math.min(members.length, size * sampleSize);
    // The first guess is that the sets of each size cover every vertex once.
    const share = claims.length / (this.end + size);
    this.messages = new Float32Array(this.end).fill(share);
    for (let i = 0; i < this.end; i++) claims[members[i]] += this.messages[i];
    this.cavities = new Float64Array(size);
    this.priorOdds = FIRST_FACTOR ** (size - 1) * share;
  }

  get setCount(): number {
    return this.end / this.size;
  }

  get likeliest(): Uint16Array {
    return this.members.slice(this.best, this.best + this.size);
  }

  /** Multiplies the prior odds of every set by e to this power. */
  favor(exponent: number): void {
    const largest = LARGEST_FACTOR ** this.size;
    this.priorOdds = clamp(this.priorOdds * Math.exp(exponent), 1 / largest, largest);
  }

  *sweep(): Work {
    const piece = this.size * Math.ceil(ENTRIES_PER_YIELD / this.size);
    this.expected = this.bestChance = 0;
    for (let from = 0; from < this.end; from += piece) {
      const to = Math.min(from + piece, this.end);
      this.update(from, to);
      yield (to - from) / SWEPT_ENTRIES_PER_UNIT;
    }
  }

  /** Replaces the sets with a member that `isTaken`, as far as the reserve goes. Returns the work done. */
  sift(isTaken: Uint8Array): number {
    const { size, members, messages, claims, end, reserve } = this;
    const isFree = (start: number): boolean => {
      let taken = 0;
      for (let i = start; i < start + size; i++) taken |= isTaken[members[i]];
      return taken === 0;
    };
    let kept = 0;
    for (let start = 0; start < end; start += size) {
      if (isFree(start)) {
        for (let i = start; i < start + size; i++, kept++) {
          members[kept] = members[i];
          messages[kept] = messages[i];
        }
      } else for (let i = start; i < start + size; i++) claims[members[i]] -= messages[i];
    }
    for (; kept < end && this.reserve < members.length; this.reserve += size) {
      if (!isFree(this.reserve)) continue;
      members.copyWithin(kept, this.reserve, this.reserve + size);
      messages.fill(0, kept, (kept += size));
    }
    this.end = kept;
    // Each set of a fuller sample stands for fewer.
    if (this.reserve > reserve) this.priorOdds *= reserve / this.reserve;
    return (end + this.reserve - reserve) / MOVED_ENTRIES_PER_UNIT;
  }

  private update(from: number, to: number): void {
    const { size, members, messages, claims, cavities, priorOdds } = this;
    let { expected, bestChance, best } = this;
    for (let start = from; start < to; start += size) {
      let rivalry = 1;
      for (let i = 0; i < size; i++) {
        const cavity = claims[members[start + i]] - messages[start + i];
        rivalry *= cavities[i] = cavity > 1 ? cavity : 1;
      }
      const odds = priorOdds / rivalry;
      for (let i = 0; i < size; i++) {
        const old = messages[start + i];
        const message = Math.fround(old + DAMPING * (odds * cavities[i] - old));
        messages[start + i] = message;
        claims[members[start + i]] += message - old;
      }
      const chance = odds / (1 + odds);
      expected += chance;
      if (chance > bestChance) {
        bestChance = chance;
        best = start;
      }
    }
    Object.assign(this, { expected, bestChance, best });
  }
}
