// The deductions that a `stable-set-tree` may use. Each returns the narrower case, or undefined if it is impossible.
import { GivenUp, TOO_LARGE } from "./certificate-check.js";
import type { StableSets, Visitor } from "./stable-sets.js";

type VertexSet = readonly number[];

/** The equitable colourings that have certain classes, and whose other classes come from a certain family. */
export interface Case {
  readonly classOf: readonly (VertexSet | undefined)[];
  /** For each size, how many classes are still to be chosen. Never 0. */
  readonly missing: ReadonlyMap<number, number>;
  /** Until it is listed, the family is every stable set of a missing size among the vertices left, but for these. */
  readonly bans: ReadonlySet<string>;
  readonly family?: readonly VertexSet[];
}

/** The most that a search may list. */
const MOST_SETS = 2_000_000;
const MOST_MEMBERS = 12 * MOST_SETS;
const BELOW_EVERY_SET = -(2 ** 52);

const keyOf = (set: VertexSet): string => set.toSorted((a, b) => a - b).join();
const areEqual = (first: VertexSet, second: VertexSet | undefined): boolean =>
  first.length === second?.length && first.every((v) => second.includes(v));

export function taken(before: Case, set: VertexSet): Case | undefined {
  return withForcedClasses(withClasses(before, [set]));
}

export function banned(before: Case, set: VertexSet): Case | undefined {
  if (areEqual(set, before.classOf[set[0]])) return undefined;
  if (!before.family) return { ...before, bans: new Set(before.bans).add(keyOf(set)) };
  return withForcedClasses({ ...before, family: before.family.filter((other) => !areEqual(set, other)) });
}

/**
 * The missing classes weigh as much as the vertices left. So what they fall short of the heaviest sets of their sizes
 * adds up to a known gap, which cannot be negative, and no class falls short by more.
 */
export function weighed(before: Case, weights: Float64Array, search: StableSets): Case | undefined {
  const { classOf, missing, bans, family } = before;
  const left = Array.from(classOf.keys()).filter((v) => !classOf[v]);
  const weightOf = (set: VertexSet): number => set.reduce((sum, v) => sum + weights[v], 0);
  const visit = (size: number, floor: number, visitor: Visitor): number => {
    if (!family) {
      return search.visit(left, size, weights, floor, (set, weight) =>
        bans.size > 0 && bans.has(keyOf(set)) ? floor : (floor = visitor(set, weight)),
      );
    }
    for (const set of family) if (set.length === size && weightOf(set) > floor) floor = visitor(set, weightOf(set));
    return floor;
  };

  let gap = -weightOf(left);
  const heaviest = new Map<number, number>();
  for (const [size, count] of missing) {
    const weight = visit(size, BELOW_EVERY_SET, (_, heavier) => heavier);
    if (weight === BELOW_EVERY_SET) return undefined;
    heaviest.set(size, weight);
    gap += count * weight;
  }
  if (gap < 0) return undefined;

  const kept: VertexSet[] = [];
  for (const [size, weight] of heaviest) {
    const tooLight = weight - gap - 1;
    visit(size, tooLight, (set) => {
      if (kept.push(set) > Math.min(MOST_SETS, MOST_MEMBERS / size)) throw new GivenUp(TOO_LARGE);
      return tooLight;
    });
  }
  return withForcedClasses({ ...before, family: kept });
}

function withClasses(before: Case, sets: Iterable<VertexSet>): Case | undefined {
  const classOf = [...before.classOf];
  const missing = new Map(before.missing);
  for (const set of sets) {
    if (areEqual(set, classOf[set[0]])) continue;
    const count = missing.get(set.length);
    if (!count || set.some((v) => classOf[v])) return undefined;
    if (count > 1) missing.set(set.length, count - 1);
    else missing.delete(set.length);
    for (const v of set) classOf[v] = set;
  }
  const family = before.family?.filter((set) => !set.some((v) => classOf[v]) && missing.has(set.length));
  return { ...before, classOf, missing, family };
}

/** A vertex that is left needs a set of the family, and if it has only one, that is its class. */
function withForcedClasses(start: Case | undefined): Case | undefined {
  let current = start;
  while (current?.family) {
    const { classOf, family } = current;
    const choices = new Int32Array(classOf.length);
    for (const set of family) for (const v of set) choices[v]++;
    if (choices.some((count, v) => count === 0 && !classOf[v])) return undefined;
    if (!choices.includes(1)) break;
    const forced = family.filter((set) => set.some((v) => choices[v] === 1));
    current = withClasses(current, forced);
  }
  return current;
}
