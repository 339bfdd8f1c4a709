// The tally of each class, and beside it a draft in which a change is worked out before it is accepted. The search
// mostly retries a change that it just refused or undoes one that it just made, and in both cases the draft is ready.
import { Table, unallocated } from "../../../core/assembly/arena";
import { NOBODY, vertexCount } from "./graph";
import { allocateOptions, publishOptions } from "./options";
import { colorCount, sizeOf, smallSize } from "./partition";
import { sizeCountersFor, Tally } from "./tally";

/** A vertex that can enter a class freely counts this many times one that must push a member out. */
const FREE_WORTH = 5;
const OPENNESS_FLOOR: f32 = 6;
const BONUS_STRENGTH: f32 = 6;
const NO_CHANGE: u32 = u32.MAX_VALUE;

let tallies = unallocated<Tally>();
let drafts = unallocated<Tally>();
/** The change that each draft holds: the entering vertex in the high 16 bits, the leaving one in the low. */
let draftedChange = unallocated<u32>();
let bonusFor = unallocated<f32>();
let strength: f32 = BONUS_STRENGTH;
export let draftCount: i32 = 0;
export let adoptionCount: i32 = 0;

/**
 * A class is as open as the vertices that could enter it are many. Near the fewest colours a random class admits about
 * one replacement, chains of swaps die out and the search freezes. A bonus for openness keeps it moving.
 */
export function allocateBonuses(): void {
  const length = FREE_WORTH * vertexCount + 1;
  bonusFor = Table.of<f32>(length);
  for (let openness = 0; openness < length; openness++) {
    bonusFor[openness] = Mathf.log(OPENNESS_FLOOR + f32(openness));
  }
}

export function valueOpenness(share: f32): void {
  strength = share * BONUS_STRENGTH;
}

/** All classes start empty. */
export function allocateClasses(): void {
  sizeCountersFor(smallSize + 1);
  allocateOptions(colorCount);
  tallies = Table.of<Tally>(colorCount);
  drafts = Table.of<Tally>(colorCount);
  draftedChange = Table.of<u32>(colorCount);
  for (let color = 0; color < colorCount; color++) {
    tallies[color] = Tally.create();
    drafts[color] = Tally.create();
    draftedChange[color] = NO_CHANGE;
    rate(tallies[color], 0);
    publishOptions(color, tallies[color].near);
  }
}

@inline
export function tallyOf(color: i32): Tally {
  return tallies[color];
}

@inline
function rate(tally: Tally, size: i32): void {
  tally.bonus = bonusFor[(FREE_WORTH - 1) * tally.freeCount + tally.nearCount - size];
}

/** Drafts a class with one vertex entering and one leaving, either of which may be NOBODY. Returns the bonus gained. */
@inline
export function draft(color: i32, entering: i32, leaving: i32): f32 {
  const changed = drafts[color];
  const change = u32((entering << 16) | leaving);
  if (draftedChange[color] != change) {
    draftedChange[color] = change;
    changed.derive(tallies[color], entering, leaving);
    rate(changed, sizeOf[color] + i32(entering != NOBODY) - i32(leaving != NOBODY));
    draftCount++;
  }
  return strength * (changed.bonus - tallies[color].bonus);
}

/** Takes one more vertex out of a draft, which then has `size` members. Returns the further bonus gained. */
export function amendDraft(color: i32, leaving: i32, size: i32): f32 {
  const changed = drafts[color];
  const before = changed.bonus;
  draftedChange[color] = NO_CHANGE;
  changed.derive(changed, NOBODY, leaving);
  rate(changed, size);
  draftCount++;
  return strength * (changed.bonus - before);
}

/** The draft becomes the tally, and the old tally the draft of the opposite change. */
export function adopt(color: i32): void {
  const changed = drafts[color];
  drafts[color] = tallies[color];
  tallies[color] = changed;
  draftedChange[color] = rotl(draftedChange[color], 16);
  publishOptions(color, changed.near);
  adoptionCount++;
}

export function resetEffort(): void {
  draftCount = adoptionCount = 0;
}
