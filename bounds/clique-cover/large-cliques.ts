import { degree, type Graph, neighborsOf } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";

const STEPS_PER_UNIT = 100;
/** A vertex is given up after so many of its edges led to no large clique, and one more for each that did. */
const MISSES_PER_VERTEX = 3;
/** The search is given up when the misses outnumber the cliques by so many. */
const MISSES_IN_ALL = 200;
/** Or when the cliques have this many members for each vertex of the graph: they overlap too much to count well. */
const MOST_MEMBERSHIPS = 32;

/** Cliques of at least `leastSize` vertices, each grown from an edge that no earlier one holds. */
export function* largeCliques(graph: Graph, order: Int32Array, leastSize: number): Work<number[][]> {
  const cliques: number[][] = [];
  const cliquesAt = new Map<number, number[][]>();
  const coveredWith = new Int32Array(graph.vertexCount).fill(-1);
  const grower = new CliqueGrower(graph);
  let [misses, memberships] = [0, 0];
  for (const v of order) {
    if (degree(graph, v) < leastSize - 1 || misses > cliques.length + MISSES_IN_ALL) break;
    if (memberships > MOST_MEMBERSHIPS * graph.vertexCount) break;
    const cover = (clique: number[]): void => clique.forEach((u) => (coveredWith[u] = v));
    cliquesAt.get(v)?.forEach(cover);
    let triesLeft = MISSES_PER_VERTEX;
    for (const u of neighborsOf(graph, v)) {
      if (coveredWith[u] === v) continue;
      const clique = grower.growFrom(v, u, leastSize);
      yield 3 + grower.meter.take();
      cover(clique);
      if (clique.length < leastSize) {
        misses++;
        if (--triesLeft === 0) break;
        continue;
      }
      triesLeft++;
      memberships += clique.length;
      cliques.push(clique);
      for (const w of clique) (cliquesAt.get(w) ?? cliquesAt.set(w, []).get(w)!).push(clique);
    }
    yield 1 + degree(graph, v) / STEPS_PER_UNIT;
  }
  return cliques;
}

class CliqueGrower {
  readonly meter = new WorkMeter(STEPS_PER_UNIT);
  private readonly marks: Int32Array;
  private stamp = 0;

  constructor(private readonly graph: Graph) {
    this.marks = new Int32Array(graph.vertexCount);
  }

  /** Takes the common neighbours that are best connected among themselves first. Stops once the size is out of reach. */
  growFrom(v: number, u: number, leastSize: number): number[] {
    const clique = [v, u];
    const common = this.neighborsAmong(v, Array.from(neighborsOf(this.graph, u)));
    if (common.length + 2 < leastSize) return clique;
    this.mark(common);
    const links = new Map(common.map((w) => [w, this.countMarked(neighborsOf(this.graph, w))]));
    let candidates = common.filter((w) => links.get(w)! + 3 >= leastSize).sort((a, b) => links.get(b)! - links.get(a)!);
    while (candidates.length > 0 && clique.length + candidates.length >= leastSize) {
      clique.push(candidates[0]);
      candidates = this.neighborsAmong(candidates[0], candidates);
    }
    return clique;
  }

  private neighborsAmong(v: number, candidates: number[]): number[] {
    this.mark(neighborsOf(this.graph, v));
    this.meter.add(4 * candidates.length);
    return candidates.filter((u) => this.marks[u] === this.stamp);
  }

  private mark(vertices: ArrayLike<number>): void {
    this.stamp++;
    for (let i = 0; i < vertices.length; i++) this.marks[vertices[i]] = this.stamp;
    this.meter.add(30 + vertices.length);
  }

  private countMarked(vertices: Int32Array): number {
    let count = 0;
    for (let i = 0; i < vertices.length; i++) if (this.marks[vertices[i]] === this.stamp) count++;
    this.meter.add(50 + vertices.length);
    return count;
  }
}
