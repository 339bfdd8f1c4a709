import type { Coloring } from "../../core/coloring.js";
import type { Graph } from "../../core/graph.js";
import { WorkMeter } from "../../core/work-meter.js";
import { ClassMembers } from "../construction/class-members.js";
import { SizeRanking } from "../construction/size-ranking.js";

const STEPS_PER_VERTEX = 8;

/**
 * A proper colouring whose k classes all have the same size, made from any proper k-colouring by two devices.
 * Fewer than k padding vertices, numbered from n, round n up to a multiple of k; they form a clique, whose edges
 * are never stored, so that no class gets two. And the vertices for which their class has no room fill the gaps
 * in other classes *asleep*: their edges do not count until they are woken.
 */
export class PaddedColoring {
  readonly members: ClassMembers;
  readonly colorOf: Int32Array;
  readonly asleep: Uint8Array;
  readonly meter = new WorkMeter();

  constructor(
    private readonly graph: Graph,
    start: Coloring,
  ) {
    const n = graph.vertexCount;
    const k = start.colorCount;
    const classSize = Math.ceil(n / k);
    const colorOf = new Int32Array(k * classSize);
    const room = new Int32Array(k).fill(classSize);
    const { classAt } = new SizeRanking(start);
    for (let v = n; v < colorOf.length; v++) {
      colorOf[v] = classAt[k - 1 - (v - n)];
      room[colorOf[v]]--;
    }

    this.asleep = new Uint8Array(colorOf.length);
    colorOf.set(start.colorOf);
    for (let v = 0; v < n; v++) {
      if (room[colorOf[v]] > 0) room[colorOf[v]]--;
      else this.asleep[v] = 1;
    }
    for (let v = 0, color = 0; v < n; v++) {
      if (!this.asleep[v]) continue;
      while (room[color] === 0) color++;
      room[color]--;
      colorOf[v] = color;
    }
    this.colorOf = colorOf;
    this.members = new ClassMembers(colorOf, k);
    this.countVisits(n);
  }

  forEachNeighbor(v: number, visit: (u: number) => void): void {
    const { vertexCount, offsets, neighbors } = this.graph;
    const { asleep } = this;
    this.meter.add(STEPS_PER_VERTEX);
    if (asleep[v]) return;
    if (v < vertexCount) {
      for (let i = offsets[v]; i < offsets[v + 1]; i++) if (!asleep[neighbors[i]]) visit(neighbors[i]);
      this.meter.add(offsets[v + 1] - offsets[v]);
    } else {
      for (let u = vertexCount; u < asleep.length; u++) if (u !== v) visit(u);
      this.meter.add(asleep.length - vertexCount);
    }
  }

  /** The first of `classes` in which v has no neighbour. */
  freeClass(v: number, classes: readonly number[]): number | undefined {
    const blocked = new Set<number>();
    this.forEachNeighbor(v, (u) => blocked.add(this.colorOf[u]));
    this.countVisits(blocked.size);
    return classes.find((color) => !blocked.has(color));
  }

  countVisits(vertices: number): void {
    this.meter.add(STEPS_PER_VERTEX * vertices);
  }
}
