import { clamp } from "../../core/clamp.js";
import { classSizes, type Coloring } from "../../core/coloring.js";
import type { Random } from "../../core/random.js";
import type { SetList } from "../../core/stable-sets/set-list.js";
import type { Work } from "../../core/stage.js";
import { UNCOLORED } from "../partial/warm-start.js";
import { Beliefs, shuffleSets } from "./beliefs.js";

/** More sets than this for each class of their size only slow the sweeps. */
const SAMPLE_PER_CLASS = 400;
const FIRST_SWEEPS = 30;
/** Between two choices the sweeps cover about this many sets, within limits. */
const SETS_PER_CHOICE = 40_000;
const MOST_SWEEPS = 10;
/** The beliefs are steered to leave this share of the vertices out. Nearer to none they do not settle. */
const HOLE_SHARE = 0.0125;
const HOLE_SLACK = 0.3;
const GAIN = 0.5;
/** The ratio of the two sizes is corrected more sharply than the holes, and mostly by the odds of the small sets. */
const TILT_GAIN = 3;
const LARGE_TILT_SHARE = 0.3;
const VERTICES_PER_UNIT = 300;

/** The sets of one size, and how many more of them are wanted. */
interface Kind {
  readonly beliefs: Beliefs;
  wanted: number;
}

const shortfall = ({ wanted, beliefs }: Kind): number => Math.log((wanted + 0.1) / (beliefs.expected + 0.1));

/** Moves the prior odds so that few vertices are left out, and small and large sets are chosen in the wanted ratio. */
function steer([small, large]: readonly Kind[], claims: Float64Array, free: readonly number[]): void {
  let holes = 0;
  for (const v of free) holes += 1 / Math.max(claims[v], 1);
  const pressure = GAIN * clamp(Math.log(holes / (HOLE_SHARE * free.length + HOLE_SLACK)), -1, 1);
  const tilt = GAIN * clamp(TILT_GAIN * (shortfall(large) - shortfall(small)), -1, 1);
  small.beliefs.favor((pressure * small.beliefs.size) / large.beliefs.size - tilt);
  large.beliefs.favor(pressure + LARGE_TILT_SHARE * tilt);
}

/**
 * A partial colouring from disjoint sets of the list, with no more of each size than the count needs. It takes the
 * likeliest set, lets the beliefs settle on what is left, and repeats until no set fits. The list is used up.
 */
export function* decimate(list: SetList, vertexCount: number, colorCount: number, random: Random): Work<Coloring> {
  const { smallSize, smallCount, largeCount } = classSizes(vertexCount, colorCount);
  const claims = new Float64Array(vertexCount).fill(1);
  const kinds: Kind[] = [];
  for (const [extra, wanted] of [smallCount, largeCount].entries()) {
    const size = smallSize + extra;
    const members = list.membersOf(size);
    yield* shuffleSets(members, size, random);
    kinds.push({ beliefs: new Beliefs(size, members, SAMPLE_PER_CLASS * wanted, claims), wanted });
  }
  const colorOf = new Int32Array(vertexCount).fill(UNCOLORED);
  const isTaken = new Uint8Array(vertexCount);
  for (let color = 0, free = [...colorOf.keys()], sweeps = FIRST_SWEEPS; ; color++) {
    for (; sweeps > 0; sweeps--) {
      for (const { beliefs } of kinds) yield* beliefs.sweep();
      steer(kinds, claims, free);
      yield 1 + free.length / VERTICES_PER_UNIT;
    }
    const open = kinds.filter(({ beliefs, wanted }) => wanted > 0 && beliefs.bestChance > 0);
    if (open.length === 0) return { colorCount, colorOf };
    const kind = open.reduce((a, b) => (b.beliefs.bestChance > a.beliefs.bestChance ? b : a));
    kind.wanted--;
    for (const v of kind.beliefs.likeliest) {
      colorOf[v] = color;
      isTaken[v] = 1;
    }
    free = free.filter((v) => !isTaken[v]);
    for (const { beliefs } of kinds) yield beliefs.sift(isTaken);
    const setCount = kinds[0].beliefs.setCount + kinds[1].beliefs.setCount;
    sweeps = Math.min(Math.ceil(SETS_PER_CHOICE / setCount), MOST_SWEEPS);
  }
}
