import type { Graph } from "../../core/graph.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { loadKernel, type ThetaKernel } from "./kernel.js";

const RANK_STEP = 16;
const MAX_RANK = 512;
/** Some best solution has a rank below the root of twice the edge count. This share of it loses next to nothing. */
const RANK_SHARE = 0.9;
const FIRST_STEP = 0.45;
/** A sweep that raises the squared excesses shows the step to be too long, and it is cut. */
const STEP_CUT = 0.85;
const PRODUCTS_PER_UNIT = 4000;
const PRODUCTS_PER_CALL = 1500 * PRODUCTS_PER_UNIT;

/** A unit vector for each vertex, moved towards inner products of at most -1/(k - 1) along the edges. */
export class VectorColoring {
  /**
   * The typical excess of an edge over that limit, as a share of it. It tends to 0 if the vectors can meet the limit,
   * and otherwise to about the share by which the bound exceeds k.
   */
  strain = 1;
  readonly kernel: ThetaKernel;
  /** About the work of one sweep. */
  readonly sweepWork: number;
  private repulsion = 0;
  private step = FIRST_STEP;
  private squareSum = Infinity;

  constructor(
    private readonly graph: Graph,
    random: Random,
  ) {
    const wanted = Math.min(RANK_SHARE * Math.sqrt(2 * graph.edgeCount), graph.vertexCount, MAX_RANK);
    const rank = RANK_STEP * Math.ceil(wanted / RANK_STEP);
    this.kernel = loadKernel(graph, rank, random);
    this.sweepWork = (3 * graph.edgeCount * rank) / PRODUCTS_PER_UNIT;
  }

  /** At least two colours. The vectors stay where they are. */
  aimAt(colorCount: number): void {
    this.repulsion = 1 / (colorCount - 1);
    this.step = FIRST_STEP;
    this.squareSum = Infinity;
    this.strain = 1;
  }

  *sweep(): Work {
    const { excessSum, squareSum } = yield* this.relaxAll(this.step);
    if (squareSum > this.squareSum) this.step *= STEP_CUT;
    this.squareSum = squareSum;
    this.strain = excessSum > 0 ? squareSum / excessSum / this.repulsion : 0;
  }

  /** For each entry of the graph's `neighbors`, by how much that edge is over the limit. Negative if it is under. */
  *measure(): Work<Float32Array> {
    const { kernel, graph } = this;
    yield* this.relaxAll(0);
    return new Float32Array(kernel.memory.buffer, kernel.excesses.value, graph.neighbors.length);
  }

  private *relaxAll(step: number): Work<{ excessSum: number; squareSum: number }> {
    const { kernel } = this;
    const { vertexCount, offsets, neighbors } = this.graph;
    const entriesPerCall = (neighbors.length * PRODUCTS_PER_CALL) / PRODUCTS_PER_UNIT / this.sweepWork;
    let [excessSum, squareSum] = [0, 0];
    for (let from = 0, to = 0; from < vertexCount; from = to) {
      while (to < vertexCount && offsets[to] - offsets[from] < entriesPerCall) to++;
      const products = kernel.relax(from, to, this.repulsion, step);
      excessSum += kernel.excessSum.value;
      squareSum += kernel.squareSum.value;
      yield products / PRODUCTS_PER_UNIT + (offsets[to] - offsets[from]) / 200;
    }
    return { excessSum, squareSum };
  }
}
