import { popCount } from "../../core/bitset.js";
import type { Coloring } from "../../core/coloring.js";
import { areAdjacent, type Graph } from "../../core/graph.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { resolveClashes } from "../seating/clash-search.js";
import { Seating } from "../seating/seating.js";
import type { Mixture } from "./mixtures.js";
import type { Side } from "./side.js";

const STEPS_PER_UNIT = 120;
/** Hall's condition is tested for every subset of a few classes, and beyond that only for the largest subsets. */
const MOST_GROUPS = 32;
/** The checker tests every subset. */
const MOST_CHECKED_CLASSES = 12;

/** Some classes with anchors on one side: the opposite vertices that any of them can take, and how many they need. */
interface Group {
  readonly reach: Int32Array;
  readonly need: number;
}

/** A complete search for a colouring with one profile. It chooses the anchors of each class, and then seats the rest. */
export class AnchorSearch {
  /** Whether every dead end so far came from Hall's condition on a few classes, which the checker can find again. */
  isCheckable = true;
  private readonly classes: Mixture[];
  /** For each class, by their indices in the side. */
  private readonly anchors: number[][];
  /** For each side, the opposite vertices that are no anchors. */
  private readonly unused: Int32Array[];

  constructor(
    private readonly graph: Graph,
    private readonly sides: readonly Side[],
    profile: readonly Mixture[],
    private readonly random: Random,
  ) {
    this.classes = profile.toSorted((a, b) => b.anchorCount - a.anchorCount || b.size - a.size || b.share - a.share);
    this.anchors = profile.map(() => []);
    this.unused = sides.map(({ fullRow }) => fullRow.slice());
  }

  run(): Work<Coloring | undefined> {
    return this.openClass(
      0,
      this.sides.map(({ rowWords }) => [{ reach: new Int32Array(rowWords), need: 0 }]),
    );
  }

  /** Classes with the same mixture are interchangeable, so each draws from the `pool` that the one before left. */
  private *openClass(color: number, groups: Group[][], pool?: number[]): Work<Coloring | undefined> {
    const mixture = this.classes[color];
    if (!mixture?.anchorCount || color >= MOST_CHECKED_CLASSES) this.isCheckable = false;
    if (!mixture?.anchorCount) return yield* this.seatTheRest();
    const { vertices, fullRow } = this.sides[mixture.anchorSide];
    const candidates = pool && mixture === this.classes[color - 1] ? pool : this.random.shuffle([...vertices.keys()]);
    return yield* this.addAnchor(color, groups, fullRow, candidates);
  }

  private *addAnchor(
    color: number,
    groups: Group[][],
    common: Int32Array,
    candidates: number[],
    pool?: number[],
  ): Work<Coloring | undefined> {
    const { size, anchorSide, anchorCount } = this.classes[color];
    const [anchors, need] = [this.anchors[color], size - anchorCount];
    if (anchors.length === anchorCount) {
      const joined = groups[anchorSide].map((group) => ({
        reach: group.reach.map((word, w) => word | common[w]),
        need: group.need + need,
      }));
      const kept = [...groups[anchorSide], ...joined];
      kept.splice(1, kept.length - MOST_GROUPS);
      return yield* this.openClass(color + 1, groups.with(anchorSide, kept), pool);
    }

    const { vertices, rows, rowWords } = this.sides[anchorSide];
    const isUnused = this.unused[1 - anchorSide];
    const ranked = candidates
      .filter((i) => isUnused[i >> 5] & (1 << i))
      .map((index) => ({ index, slack: this.slackWith(anchorSide, index, common, groups[anchorSide], need) }))
      .filter(
        ({ index, slack }) => slack >= 0 && !anchors.some((i) => areAdjacent(this.graph, vertices[i], vertices[index])),
      )
      .sort((a, b) => b.slack - a.slack)
      .map(({ index }) => index);
    yield (
      2 + (candidates.length * (8 + rowWords) + ranked.length * groups[anchorSide].length * rowWords) / STEPS_PER_UNIT
    );
    for (let place = 0; place + anchorCount - anchors.length <= ranked.length; place++) {
      const [index, rest] = [ranked[place], ranked.slice(place + 1)];
      anchors.push(index);
      isUnused[index >> 5] ^= 1 << index;
      const narrowed = common.map((word, w) => word & rows[index * rowWords + w]);
      const isViable = groups[1 - anchorSide].every(({ reach, need: wanted }) => countBoth(reach, isUnused) >= wanted);
      const coloring = isViable ? yield* this.addAnchor(color, groups, narrowed, rest, pool ?? rest) : undefined;
      if (coloring) return coloring;
      isUnused[index >> 5] ^= 1 << index;
      anchors.pop();
      yield 1 + (groups[1 - anchorSide].length * rowWords) / STEPS_PER_UNIT;
    }
    return undefined;
  }

  /** By how many vertices the class, with one more anchor, meets Hall's condition in the tightest of the groups. */
  private slackWith(side: number, index: number, common: Int32Array, groups: Group[], need: number): number {
    const { rows, rowWords } = this.sides[side];
    const unused = this.unused[side];
    let slack = Infinity;
    for (let g = 0; g < groups.length && slack >= 0; g++) {
      const { reach } = groups[g];
      let count = 0;
      for (let w = 0; w < rowWords; w++)
        count += popCount(((common[w] & rows[index * rowWords + w]) | reach[w]) & unused[w]);
      slack = Math.min(slack, count - need - groups[g].need);
    }
    return slack;
  }

  private seatTheRest(): Work<Coloring | undefined> {
    const { graph, sides, classes } = this;
    const seating = new Seating(
      graph,
      classes.length,
      this.random.shuffle([...sides[0].vertices, ...sides[0].opposite]),
    );
    for (const [color, { anchorSide }] of classes.entries()) {
      for (const [index, v] of sides[anchorSide].vertices.entries()) {
        if (this.anchors[color].includes(index)) seating.pin(v, color);
        else seating.ban(v, color);
      }
    }
    return resolveClashes(seating);
  }
}

function countBoth(first: Int32Array, second: Int32Array): number {
  let count = 0;
  for (let w = 0; w < first.length; w++) count += popCount(first[w] & second[w]);
  return count;
}
