import { adjacencyRows, wordsFor } from "../../core/bitset.js";
import type { Graph } from "../../core/graph.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";
import { type SetVisitor, weightOf } from "../../core/stable-sets/set-source.js";

const STEPS_PER_UNIT = 300;
const UNITS_PER_YIELD = 1000;

/** Heuristic pricing: it finds heavy stable sets quickly, and proves nothing by finding none. */
export class GreedySets {
  private readonly rows: Int32Array;
  private readonly blocked: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly random: Random,
  ) {
    this.rows = adjacencyRows(graph);
    this.blocked = new Int32Array(wordsFor(graph.vertexCount));
  }

  /**
   * Grows a set from each vertex, heaviest vertices first, and shows it at each of the sizes that it reaches above
   * `floor`. A vertex counts for less each time it has been used, so that the sets differ and can cover the graph.
   */
  *visit(sizes: readonly number[], weights: Float64Array, floor: number, visitor: SetVisitor): Work {
    const { random } = this;
    const open = Array.from(weights.keys()).filter((v) => weights[v] > -Infinity);
    const set = new Uint16Array(Math.max(...sizes));
    const appeal = weights.slice();
    const wear = floor / set.length / 8;
    const order = random.shuffle(open.slice());
    const meter = new WorkMeter(STEPS_PER_UNIT, UNITS_PER_YIELD);
    meter.add(20 * this.graph.vertexCount);
    let isSorted = false;
    for (const first of random.shuffle(open)) {
      if (!isSorted) order.sort((u, v) => appeal[v] - appeal[u]);
      meter.add((isSorted ? 1 : 12) * order.length + set.length * this.blocked.length);
      isSorted = true;
      const reached = this.grow(set, first, order);
      for (const size of sizes.filter((each) => each <= reached)) {
        const grown = set.subarray(0, size);
        const weight = weightOf(grown, weights);
        if (weight <= floor) continue;
        visitor(grown, weight);
        for (const v of grown) appeal[v] -= wear * random.fraction();
        isSorted = false;
      }
      if (meter.isDue) yield meter.take();
    }
    yield meter.take();
  }

  private grow(set: Uint16Array, first: number, order: readonly number[]): number {
    const { rows, blocked } = this;
    blocked.fill(0);
    let size = 0;
    for (let i = -1; i < order.length && size < set.length; i++) {
      const v = i < 0 ? first : order[i];
      if (blocked[v >>> 5] & (1 << v)) continue;
      set[size++] = v;
      blocked[v >>> 5] |= 1 << v;
      for (let word = 0; word < blocked.length; word++) blocked[word] |= rows[v * blocked.length + word];
    }
    return size;
  }
}
