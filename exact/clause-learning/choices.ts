import type { Graph } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";

/** The groups of block b are `groups[offsets[b]]` up to but excluding `groups[offsets[b + 1]]`, ascending. */
export interface Choices {
  readonly offsets: Int32Array;
  readonly groups: Int32Array;
}

/** Where `group` is among the choices of `block`, or -1. */
export function findChoice({ offsets, groups }: Choices, block: number, group: number): number {
  let low = offsets[block];
  let high = offsets[block + 1];
  if (low + group < high && groups[low + group] === group) return low + group;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (groups[middle] === group) return middle;
    if (groups[middle] < group) low = middle + 1;
    else high = middle;
  }
  return -1;
}

export function countChoices(blockCount: number, k: number, domains: ReadonlyMap<number, ArrayLike<number>>): number {
  let count = (blockCount - domains.size) * k;
  for (const { length } of domains.values()) count += length;
  return count;
}

/**
 * The domains, less every group that a block with one choice denies its neighbours, repeatedly.
 * Nothing if that leaves a block without a group.
 */
export function* narrowChoices(
  graph: Graph,
  k: number,
  domains: ReadonlyMap<number, ArrayLike<number>>,
): Work<Choices | undefined> {
  const { vertexCount } = graph;
  const meter = new WorkMeter();
  const offsets = new Int32Array(vertexCount + 1);
  const groups = new Int32Array(countChoices(vertexCount, k, domains));
  const choices = { offsets, groups };
  const everyGroup = Int32Array.from({ length: k }, (_, group) => group);
  const countOf = new Int32Array(vertexCount);
  const pinned: number[] = [];
  for (let block = 0; block < vertexCount; block++) {
    const domain = domains.get(block) ?? everyGroup;
    if (domain.length === 0) return undefined;
    groups.set(domain, offsets[block]);
    offsets[block + 1] = offsets[block] + (countOf[block] = domain.length);
    if (domain.length === 1) pinned.push(block);
    if (meter.add(10 + domain.length)) yield meter.take();
  }

  const isDenied = new Uint8Array(groups.length);
  for (const block of pinned) {
    const group = groups[isDenied.indexOf(0, offsets[block])];
    for (let i = graph.offsets[block]; i < graph.offsets[block + 1]; i++) {
      const neighbor = graph.neighbors[i];
      const choice = findChoice(choices, neighbor, group);
      if (choice < 0 || isDenied[choice]) continue;
      isDenied[choice] = 1;
      if (--countOf[neighbor] === 0) return undefined;
      if (countOf[neighbor] === 1) pinned.push(neighbor);
    }
    if (meter.add(10 + 3 * (graph.offsets[block + 1] - graph.offsets[block]))) yield meter.take();
  }

  let kept = 0;
  for (let choice = 0; choice < groups.length; choice++) if (!isDenied[choice]) groups[kept++] = groups[choice];
  for (let block = 0; block < vertexCount; block++) offsets[block + 1] = offsets[block] + countOf[block];
  meter.add(groups.length);
  yield meter.take();
  return { offsets, groups: groups.subarray(0, kept) };
}
