import type { Coloring } from "../../core/coloring.js";
import { fading, LONG_SHOT } from "../../core/priority.js";
import type { StageContext, StageEnd, Work } from "../../core/stage.js";
import { ExchangeSearch, type Partition, searchFits, type Tenure } from "./exchange-search.js";
import { startingPartition } from "./starting-partition.js";

/** Searches over partial colourings usually do better, so the claim starts low, and halves after this much idle work. */
const FRESH_PRIORITY = 0.15;
const HALVING_WORK = 1_000_000;

export const TOO_LARGE: StageEnd = { skipped: "its tables would be too large for this graph" };

/** What `tabueqcol` and `bits` need to try one colour count after another. */
export class Descent {
  private cachedSearch: ExchangeSearch | undefined;
  private idleWork = 0;

  constructor(private readonly context: StageContext<unknown>) {
    context.priority = FRESH_PRIORITY;
    Object.assign(context.statistics, { iterations: 0, searches: 0, colorings: 0 });
  }

  get search(): ExchangeSearch {
    return (this.cachedSearch ??= new ExchangeSearch(this.context.graph, this.context.random));
  }

  /** The highest open count up to `limit` whose tables fit. */
  highestOpen(limit: number = Infinity): number | undefined {
    const { graph, known } = this.context;
    for (let k = Math.min(limit, known.highestOpen); k >= known.lowestOpen; k--) {
      if (known.isOpen(k) && searchFits(graph, k)) return k;
    }
    return undefined;
  }

  /** One tabu search, which gives its best partition. */
  *improve(start: Coloring, tenure: Tenure, depth: number, limit?: number): Work<Partition> {
    const { search } = this;
    const { statistics } = this.context;
    statistics.searches++;
    yield* search.load(start);
    const earlierIterations = statistics.iterations;
    for (const work of search.run(tenure, depth, limit)) {
      statistics.iterations = earlierIterations + search.iterations;
      yield work;
    }
    return search.best;
  }

  /** Runs `method` at k colours from the best known colouring, and tells whether k has ceased to be open. */
  *attempt(k: number, method: (start: Coloring) => Work<Partition>): Work<boolean> {
    const { context } = this;
    const { graph, known, random, statistics } = context;
    let result: Partition | undefined;
    function* steps(): Work {
      result = yield* method(yield* startingPartition(graph, known.best!, k, random));
    }
    for (const work of steps()) {
      this.idleWork += work;
      context.priority = Math.max(FRESH_PRIORITY * fading(this.idleWork, HALVING_WORK), LONG_SHOT);
      yield work;
      if (!known.isOpen(k)) return true;
    }
    if (result?.conflictingEdges !== 0) return false;
    context.reportColoring(result);
    statistics.colorings++;
    this.idleWork = 0;
    yield 1;
    return true;
  }
}
