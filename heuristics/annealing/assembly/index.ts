// Annealing over partial colourings with stable classes: the entry points, and the loop that draws the moves.
import { randomBelow, randomBits } from "../../../core/assembly/random";
import { mark, releaseTo } from "../../../core/assembly/arena";
import { adoptionCount, allocateBonuses, allocateClasses, draftCount, resetEffort, tallyOf, valueOpenness } from "./classes";
import { allocateGraph, setBytes } from "./graph";
import { allocateMoves, forceIn, kick, pullIn, swapIn } from "./moves";
import { listOptions, optionsListed, resetOptionsListed } from "./options";
import { allocatePartition, colorCount, deficit, memberOf, shortClasses, shortCount, sizeOf, smallSize, UNCOLORED } from "./partition";
import { planeCount } from "./tally";

export { seedRandom } from "../../../core/assembly/random";
export { matrix, setBytes } from "./graph";
export { insert, weightOf } from "./moves";
export { colorOf, deficit } from "./partition";

/** The heat in randomly drawn classes, as a share of that at the defects. */
const BACKGROUND_HEAT = 0.3;
/** With every vertex coloured, the search turns on the deficit: its price jumps, and fewer moves go uphill. */
const CLOSING_SURCHARGE: f32 = 8;
const CLOSING_HEAT = 0.3;

let perColorCountMark: usize = 0;
/** The least, during the last call of `anneal`, of the larger of the uncoloured count and the deficit. */
export let leastMisfit: i32 = 0;

export function allocate(vertexCount: i32): void {
  allocateGraph(vertexCount);
  allocateBonuses();
  allocateMoves();
  perColorCountMark = mark();
}

/** Starts afresh with empty classes. The weights stay. */
export function begin(colors: i32): void {
  releaseTo(perColorCountMark);
  allocatePartition(colors);
  allocateClasses();
}

export function uncoloredCount(): i32 {
  return sizeOf[UNCOLORED];
}

export function uncoloredAt(index: i32): i32 {
  return memberOf(UNCOLORED, index);
}

/** This and `optionCount` let the incremental tables be checked from outside. */
export function neighborCount(v: i32, color: i32): i32 {
  return tallyOf(color).countOf(v);
}

export function optionCount(v: i32): i32 {
  return listOptions(v);
}

@inline
function misfit(): i32 {
  return max(uncoloredCount(), deficit);
}

/** Notes the misfit after a move, and tells whether anything is left to do. */
@inline
function isUnfinished(): bool {
  leastMisfit = min(leastMisfit, misfit());
  return leastMisfit > 0;
}

@inline
function happens(chance: u32): bool {
  return u32(randomBits() >> 32) < chance;
}

/**
 * Tries about `moves` moves, of which the share `heat` go uphill, and stops early at an equitable colouring.
 * The search is focused: each sweep tries one move for each uncoloured vertex and each short class, and only as many
 * in random classes as the misfit. So the disturbance dies down with the defects, and the last one gets all the time.
 * `openness` scales the bonus for open classes. Returns the work done.
 */
export function anneal(moves: i32, heat: f64, deficitPrice: f32, openness: f32): f64 {
  let vertexMoves = 0;
  let classMoves = 0;
  leastMisfit = i32.MAX_VALUE;
  valueOpenness(openness);
  resetEffort();
  resetOptionsListed();
  while (isUnfinished() && vertexMoves + classMoves < moves) {
    const isClosing = uncoloredCount() == 0;
    const price = isClosing ? deficitPrice + CLOSING_SURCHARGE : deficitPrice;
    const uphill = (isClosing ? heat * CLOSING_HEAT : heat) * f64(u32.MAX_VALUE);
    const focusedChance = u32(uphill);
    const backgroundChance = u32(uphill * BACKGROUND_HEAT);
    for (let left = uncoloredCount(); left > 0 && isUnfinished(); left--, vertexMoves++) {
      const v = uncoloredAt(randomBelow(uncoloredCount()));
      if (happens(focusedChance)) forceIn(v);
      else swapIn(v);
    }
    for (let left = shortCount; left > 0 && shortCount > 0 && isUnfinished(); left--, classMoves++) {
      const color = shortClasses[randomBelow(shortCount)];
      if (happens(focusedChance)) kick(color);
      else pullIn(color, price);
    }
    for (let left = misfit(); left > 0 && isUnfinished(); left--, classMoves++) {
      const color = randomBelow(colorCount);
      if (happens(backgroundChance)) kick(color);
      else pullIn(color, price);
    }
  }
  return microsecondsFor(vertexMoves, classMoves);
}

/** A model of the loops' costs. */
function microsecondsFor(vertexMoves: i32, classMoves: i32): f64 {
  const vectors = f64(setBytes >> 4);
  const nanoseconds =
    f64(classMoves) * (30 + vectors) +
    f64(vertexMoves) * (35 + 0.15 * f64(colorCount) + 0.7 * f64(smallSize)) +
    f64(draftCount) * (10 + vectors * (1.5 + 0.7 * f64(planeCount))) +
    f64(adoptionCount) * (20 + 2 * vectors);
  return (nanoseconds + 2 * f64(optionsListed)) / 1000;
}
