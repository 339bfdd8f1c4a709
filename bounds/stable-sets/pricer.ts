import type { Graph } from "../../core/graph.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { GreedySets } from "./greedy-sets.js";
import { listSets, SetList } from "../../core/stable-sets/set-list.js";
import { SetSearch } from "../../core/stable-sets/set-search.js";
import type { SetSource, SetVisitor } from "../../core/stable-sets/set-source.js";

/** The search that is still granted once it has found a set. */
const PATIENCE = 5000;

/** The sets that may be classes. Vertices that are out of play have the weight -Infinity. */
export interface Demand {
  readonly sizes: readonly number[];
  allows(set: Uint16Array): boolean;
}

/** Keeps the heaviest set seen for each vertex, which gives the master columns that are both good and varied. */
class BestByVertex {
  private readonly sets: Uint16Array[] = [];
  private readonly weights: Float64Array;
  heaviest = -Infinity;

  constructor(
    vertexCount: number,
    private readonly demand: Demand,
  ) {
    this.weights = new Float64Array(vertexCount);
  }

  readonly offer: SetVisitor = (set, weight) => {
    let lightest = set[0];
    for (let i = 1; i < set.length; i++) if (this.weights[set[i]] < this.weights[lightest]) lightest = set[i];
    if (weight <= this.weights[lightest] || !this.demand.allows(set)) return true;
    this.heaviest = Math.max(this.heaviest, weight);
    this.weights[lightest] = weight;
    this.sets[lightest] = set.slice();
    return true;
  };

  get found(): Uint16Array[] {
    return this.sets.filter(Boolean);
  }
}

/** Finds the stable sets that the master lacks: in a list if they are few, and otherwise by search. */
export class Pricer {
  private readonly search: SetSearch;
  private readonly greedy: GreedySets;
  source: SetSource;

  constructor(
    private readonly graph: Graph,
    random: Random,
  ) {
    this.source = this.search = new SetSearch(graph);
    this.greedy = new GreedySets(graph, random);
  }

  get listedCount(): number | undefined {
    return this.source instanceof SetList ? this.source.count : undefined;
  }

  /** To be called before pricing sets of these sizes. */
  *prepare(sizes: readonly number[], maxSets: number): Work {
    this.source = (yield* listSets(this.search, this.graph.vertexCount, sizes, maxSets)) ?? this.search;
  }

  /** Some sets heavier than `floor`, found without a search. */
  *guess(demand: Demand, weights: Float64Array, floor: number): Work<Uint16Array[]> {
    if (this.source !== this.search) return [];
    const best = new BestByVertex(weights.length, demand);
    yield* this.greedy.visit(demand.sizes, weights, floor, best.offer);
    return best.found;
  }

  /** Sets heavier than `floor`, if any exist. With `ceiling` it has seen them all, and no allowed set weighs more. */
  *price(demand: Demand, weights: Float64Array, floor: number): Work<{ sets: Uint16Array[]; ceiling?: number }> {
    const best = new BestByVertex(weights.length, demand);
    const isWanted = (spent: number): boolean =>
      this.source !== this.search || best.heaviest <= floor || spent < PATIENCE;
    for (const size of demand.sizes) {
      const isComplete = yield* supervise(this.source.visit(size, weights, floor, best.offer), isWanted);
      if (!isComplete) return { sets: best.found };
    }
    return { sets: best.found, ceiling: Math.max(floor, best.heaviest) };
  }
}
