import type { ClassSizes } from "../coloring.js";
import type { Parameter, Work } from "../stage.js";
import type { SetSource, SetVisitor } from "./set-source.js";

const ENTRIES_PER_YIELD = 500_000;

export const MAX_SETS: Parameter = {
  description: "the most stable sets to list",
  default: 300_000,
  min: 0,
  max: 2_000_000,
};

/** The sizes that some class has. */
export function sizesInUse({ smallSize, smallCount, largeCount }: ClassSizes): number[] {
  return [...(largeCount > 0 ? [smallSize + 1] : []), ...(smallCount > 0 ? [smallSize] : [])];
}

/** Stable sets, packed end to end by size. */
export class SetList implements SetSource {
  private readonly bySize = new Map<number, { members: Uint16Array; length: number }>();
  count = 0;

  add(set: Uint16Array): void {
    const packed = this.bySize.get(set.length) ?? { members: new Uint16Array(64 * set.length), length: 0 };
    if (packed.length === 0) this.bySize.set(set.length, packed);
    if (packed.length === packed.members.length) {
      const full = packed.members;
      packed.members = new Uint16Array(2 * full.length);
      packed.members.set(full);
    }
    packed.members.set(set, packed.length);
    packed.length += set.length;
    this.count++;
  }

  /** The vertices of all the sets of one size, set after set. */
  membersOf(size: number): Uint16Array {
    const packed = this.bySize.get(size);
    return packed ? packed.members.subarray(0, packed.length) : new Uint16Array(0);
  }

  *visit(size: number, weights: Float64Array, floor: number, visitor: SetVisitor): Work<boolean> {
    const members = this.membersOf(size);
    const pieceLength = size * Math.ceil(ENTRIES_PER_YIELD / size);
    for (let start = 0; start < members.length; start += pieceLength) {
      const piece = members.subarray(start, start + pieceLength);
      const goesOn = scan(piece, size, weights, floor, visitor);
      yield piece.length / 400;
      if (!goesOn) return false;
    }
    return true;
  }
}

function scan(members: Uint16Array, size: number, weights: Float64Array, floor: number, visitor: SetVisitor): boolean {
  const set = new Uint16Array(size);
  for (let start = 0; start < members.length; start += size) {
    let weight = 0;
    for (let i = 0; i < size; i++) weight += weights[members[start + i]];
    if (weight <= floor) continue;
    for (let i = 0; i < size; i++) set[i] = members[start + i];
    if (!visitor(set, weight)) return false;
  }
  return true;
}

/** Every stable set of the sizes, or nothing if there are more than `limit`: part of a list proves nothing. */
export function* listSets(
  source: SetSource,
  vertexCount: number,
  sizes: readonly number[],
  limit: number,
): Work<SetList | undefined> {
  const list = new SetList();
  const maxCount = Math.min(limit, (12 * limit) / Math.max(...sizes));
  const keep: SetVisitor = (set) => {
    list.add(set);
    return list.count <= maxCount;
  };
  for (const size of sizes) if (!(yield* source.visit(size, new Float64Array(vertexCount), -1, keep))) return undefined;
  return list;
}
