import { keyOf } from "../../bounds/stable-sets/master.js";
import { listSets, SetList, sizesInUse } from "../../core/stable-sets/set-list.js";
import type { SetSearch } from "../../core/stable-sets/set-search.js";
import { classSizes } from "../../core/coloring.js";
import type { Path, Reduction, TreeEnd, TreeSearch } from "../../core/parts.js";
import type { StageContext, Work } from "../../core/stage.js";
import { coloringOf, searchCover } from "./cover-search.js";
import { sizesLeft, taskOf } from "./set-paths.js";
import { TreeRecord } from "./tree-record.js";

/** Exact cover for one count, by the listed sets that fit a path. */
export class CoverTree implements TreeSearch {
  /** Takes and bans say too little about how much is left. */
  readonly progress = 0;
  /** For each count that was refuted at the root, the weights that did it. */
  readonly rootWeights = new Map<number, Float64Array>();
  /** For each count, the work that its whole tree is likely to take. Infinity where nothing says. */
  readonly forecasts = new Map<number, number>();
  private listing: { colorCount: number; list: SetList } | undefined;
  private record: TreeRecord | undefined;

  constructor(
    private readonly context: StageContext<{ maxSets: number }>,
    private readonly source: SetSearch,
  ) {}

  /** 0 until they are listed. */
  setCount(colorCount: number): number {
    return this.listing?.colorCount === colorCount ? this.listing.list.count : 0;
  }

  *search(colorCount: number, path: Path): Work<TreeEnd> {
    const { graph, certify, statistics } = this.context;
    const n = graph.vertexCount;
    const record = (this.record = new TreeRecord(n, certify));
    const { classes, bans } = taskOf(graph, colorCount, path);
    if (classes.length === colorCount) return { coloring: coloringOf(classes, n) };
    const all = yield* this.list(colorCount);
    if (!all) return { skipped: "too many stable sets to list" };

    const sizes = sizesLeft(n, colorCount, classes);
    const weights = new Float64Array(n);
    for (const set of classes) for (const v of set) weights[v] = -Infinity;
    const list = path.length === 0 ? all : yield* narrow(all, sizesInUse(sizes), weights, bans);
    const vertices = Array.from(weights.keys()).filter((v) => weights[v] === 0);
    const outcome = yield* searchCover(list, vertices, sizes, statistics, record, (work) => {
      if (path.length === 0) this.forecasts.set(colorCount, work);
    });
    if (outcome.classes) return { coloring: coloringOf([...classes, ...outcome.classes], n) };
    if (path.length === 0 && outcome.weights) this.rootWeights.set(colorCount, outcome.weights.slice());
    return { refuted: true, piece: record.piece };
  }

  shed(): Reduction | undefined {
    return this.record?.shed();
  }

  private *list(colorCount: number): Work<SetList | undefined> {
    if (this.listing?.colorCount === colorCount) return this.listing.list;
    const { graph, parameters } = this.context;
    const sizes = sizesInUse(classSizes(graph.vertexCount, colorCount));
    this.listing = undefined;
    const list = yield* listSets(this.source, graph.vertexCount, sizes, parameters.maxSets);
    this.listing = list && { colorCount, list };
    return list;
  }
}

/** The sets of these sizes that are not banned, and have no vertex of the weight -Infinity. */
function* narrow(all: SetList, sizes: number[], weights: Float64Array, bans: readonly Uint16Array[]): Work<SetList> {
  const sumOf = (set: Uint16Array): number => set.reduce((sum, v) => sum + v * v, 0);
  // Most sets are told from every ban by their sum, which is far cheaper than a key.
  const bannedSums = new Set(bans.map(sumOf));
  const banned = new Set(bans.map(keyOf));
  const list = new SetList();
  for (const size of sizes) {
    yield* all.visit(size, weights, -1, (set) => {
      if (!bannedSums.has(sumOf(set)) || !banned.has(keyOf(set))) list.add(set);
      return true;
    });
  }
  yield list.count / 8;
  return list;
}
