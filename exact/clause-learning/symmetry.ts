import { STEP } from "../../core/certificates/clauses.js";
import { degree, type Graph, neighborsOf } from "../../core/graph.js";
import type { Problem } from "../../core/problem.js";
import type { Work } from "../../core/stage.js";
import { not } from "./formula.js";
import type { Placement } from "./placement.js";
import type { ProofLog } from "./proof-log.js";

/** How many blocks beyond the clique take part in breaking the symmetry. */
const ORDERED_BLOCKS = 40;

/** The kinds of groups: two of one kind can swap their members without a change to validity or, if it counts, the score. */
export function alikeGroups({ domains, quotas, costs }: Problem, k: number, doesScoreCount: boolean): number[][] {
  const kindOf = new Float64Array(k);
  let kindCount = 1;
  const setApart = (groups: Iterable<number>, valueOf: (group: number) => number = () => 0): void => {
    const kinds = new Map<string, number>();
    for (const group of groups) {
      const key = `${kindOf[group]} ${valueOf(group)}`;
      kindOf[group] = kinds.get(key) ?? kinds.set(key, kindCount++).get(key)!;
    }
  };
  for (const domain of domains.values()) setApart(domain);
  for (const { min, max, spanGroups } of quotas) {
    for (const limit of [min, max]) if (typeof limit !== "number") setApart(kindOf.keys(), (group) => limit[group]);
    if (spanGroups) setApart(spanGroups);
  }
  if (doesScoreCount) for (const { group } of costs.places) if (group < k) kindOf[group] = kindCount++;
  const kinds = new Map<number, number[]>();
  kindOf.forEach((kind, group) => (kinds.get(kind) ?? kinds.set(kind, []).get(kind)!).push(group));
  return [...kinds.values()];
}

/** For each group, the one before it of its kind, or -1. */
export function predecessorsIn(kinds: readonly number[][]): Int32Array {
  const predecessors = new Int32Array(kinds.flat().length);
  for (const kind of kinds) kind.forEach((group, place) => (predecessors[group] = kind[place - 1] ?? -1));
  return predecessors;
}

/**
 * The groups of one kind can be renamed so that they first appear in rising order along a fixed list of blocks, so only
 * such assignments are searched. Where all groups are alike, that pins the clique with which the list starts.
 */
export class Symmetry {
  private constructor(
    private readonly kinds: readonly number[][],
    private readonly list: readonly number[],
    private readonly pinnedCount: number,
  ) {}

  /** The list goes on from `clique`, always with the block that has most ties to it, and then most ties at all. */
  static *along(kinds: readonly number[][], clique: readonly number[], graph: Graph, wishes?: Graph): Work<Symmetry> {
    if (kinds.every(({ length }) => length === 1)) return new Symmetry(kinds, [], 0);
    const { vertexCount } = graph;
    const ties = wishes ? [graph, wishes] : [graph];
    const rankOf = new Float64Array(vertexCount);
    for (const tie of ties) for (let v = 0; v < vertexCount; v++) rankOf[v] += degree(tie, v) / (2 * vertexCount);
    const listedNeighbors = new Int32Array(vertexCount);
    const list: number[] = [];
    let cliqueSize = 0;
    while (list.length < Math.min(vertexCount, cliqueSize + ORDERED_BLOCKS)) {
      const next = clique[list.length] ?? indexOfLargest(rankOf);
      if (listedNeighbors[next] === list.length && cliqueSize === list.length) cliqueSize++;
      list.push(next);
      rankOf[next] = -Infinity;
      for (const u of neighborsOf(graph, next)) listedNeighbors[u]++;
      for (const tie of ties) for (const u of neighborsOf(tie, next)) rankOf[u]++;
      yield vertexCount / 400 + degree(graph, next) / 50;
    }
    return new Symmetry(kinds, list, kinds.length === 1 ? Math.min(cliqueSize, kinds[0].length) : 0);
  }

  /** As domains. */
  get pins(): [number, number[]][] {
    return this.list.slice(0, this.pinnedCount).map((block, group) => [block, [group]]);
  }

  noteIn(log: ProofLog): void {
    const { kinds, list } = this;
    if (list.length > 0) log.note([STEP.symmetry, ...predecessorsIn(kinds), list.length, ...list]);
  }

  *encode(placement: Placement): Work {
    const list = this.list.slice(this.pinnedCount, this.pinnedCount + ORDERED_BLOCKS);
    for (const kind of this.kinds) {
      for (let place = this.pinnedCount + 1; place < kind.length; place++) {
        const earlier: number[] = [];
        for (const block of list) {
          placement.formula.addClause([not(placement.takes(block, kind[place])), ...earlier]);
          earlier.push(placement.takes(block, kind[place - 1]));
        }
        yield placement.formula.takeWork();
      }
    }
  }

  /** The renaming of an assignment that is searched. A group that does not exist here stays as it is. */
  renamed(colorOf: Int32Array): Int32Array {
    const nameOf = new Map<number, number>();
    const listed = this.list.map((block) => colorOf[block]);
    for (const kind of this.kinds) {
      if (kind.length === 1) continue;
      const members = new Set(kind);
      const inOrder = new Set([...listed.filter((group) => members.has(group)), ...kind]);
      [...inOrder].forEach((group, place) => nameOf.set(group, kind[place]));
    }
    return colorOf.map((group) => nameOf.get(group) ?? group);
  }
}

function indexOfLargest(values: Float64Array): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}
