import { GraphBuilder } from "../../core/graph-builder.js";
import { forEachEdge, type Graph } from "../../core/graph.js";
import type { RuleBook } from "../rules/rule-book.js";

/** The checker's own merging of those who must be together, and of their conflicts and allowed groups. */
export interface Blocks {
  /** The hard conflicts between blocks. It has no edge when conflicts are soft. */
  readonly graph: Graph;
  readonly blockOf: Int32Array;
  /** The vertices of each block. */
  readonly members: readonly (readonly number[])[];
  /** The groups open to each block that may not take all. None is open to one with a hard conflict inside it. */
  readonly openGroups: ReadonlyMap<number, readonly number[]>;
}

function merge({ conflicts, hardRules }: RuleBook): Pick<Blocks, "blockOf" | "members"> {
  const ties = new GraphBuilder();
  for (const rule of hardRules) {
    if (rule.kind === "together") for (const v of rule.vertices) ties.addEdge(rule.vertices[0], v);
  }
  const { vertexCount, offsets, neighbors } = ties.build(conflicts.vertexCount);
  const blockOf = new Int32Array(vertexCount).fill(-1);
  const members: number[][] = [];
  for (let first = 0; first < vertexCount; first++) {
    if (blockOf[first] >= 0) continue;
    const block = [first];
    blockOf[first] = members.push(block) - 1;
    for (const v of block) {
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        if (blockOf[neighbors[i]] < 0) block.push(neighbors[i]);
        blockOf[neighbors[i]] = blockOf[first];
      }
    }
  }
  return { blockOf, members };
}

function formBlocks(book: RuleBook): Blocks {
  const { blockOf, members } = merge(book);
  const openGroups = new Map<number, readonly number[]>();
  for (const rule of book.hardRules) {
    if (rule.kind !== "allowed") continue;
    const [block, listed] = [blockOf[rule.vertex], new Set(rule.groups)];
    openGroups.set(block, openGroups.get(block)?.filter((group) => listed.has(group)) ?? [...listed]);
  }
  if (members.length === blockOf.length && !book.softConflicts) {
    return { graph: book.conflicts, blockOf, members, openGroups };
  }
  const between = new GraphBuilder();
  if (!book.softConflicts) {
    forEachEdge(book.conflicts, (u, v) => {
      if (blockOf[u] === blockOf[v]) openGroups.set(blockOf[u], []);
      else between.addEdge(blockOf[u], blockOf[v]);
    });
  }
  return { graph: between.build(members.length), blockOf, members, openGroups };
}

const formed = new WeakMap<RuleBook, Blocks>();

export function blocksOf(book: RuleBook): Blocks {
  if (!formed.has(book)) formed.set(book, formBlocks(book));
  return formed.get(book)!;
}
