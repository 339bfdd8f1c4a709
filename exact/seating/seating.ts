import { classSizes } from "../../core/coloring.js";
import { degree, type Graph } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";

/** The most pairs of a vertex and a class. */
export const MAX_SEATING_CELLS = 20_000_000;
const STEPS_PER_UNIT = 120;
const UNITS_PER_YIELD = 500;
export const UNSEATED = -1;
const [UNREACHED, START] = [-1, -2];

/**
 * An assignment of vertices to k classes of equitable sizes, under bans on pairs of a vertex and a class. It is a flow,
 * completed along augmenting paths. Adjacent vertices may share a class, but paths that avoid it are tried first.
 */
export class Seating {
  readonly classOf: Int32Array;
  /** For each vertex, the number of classes from which it is not banned. */
  readonly choices: Int32Array;
  private readonly isBanned: Uint8Array;
  private readonly bans: number[] = [];
  private readonly neighborsIn: Int32Array;
  private readonly members: number[][];
  private readonly waiting: number[];
  private readonly smallSize: number;
  private largeSeatsLeft: number;
  /** For each class on a path, the class before it and the vertex that comes from there. */
  private readonly cameFrom: Int32Array;
  private readonly newcomer: Int32Array;
  private readonly meter = new WorkMeter(STEPS_PER_UNIT, UNITS_PER_YIELD);

  /** The vertices are first seated in `order`. */
  constructor(
    readonly graph: Graph,
    readonly classCount: number,
    order: ArrayLike<number>,
  ) {
    const n = graph.vertexCount;
    this.classOf = new Int32Array(n).fill(UNSEATED);
    this.choices = new Int32Array(n).fill(classCount);
    this.isBanned = new Uint8Array(n * classCount);
    this.neighborsIn = new Int32Array(n * classCount);
    this.members = Array.from({ length: classCount }, () => []);
    this.waiting = Array.from(order).reverse();
    ({ smallSize: this.smallSize, largeCount: this.largeSeatsLeft } = classSizes(n, classCount));
    this.cameFrom = new Int32Array(classCount);
    this.newcomer = new Int32Array(classCount);
    this.meter.add(10 * n + n * classCount);
  }

  get banCount(): number {
    return this.bans.length;
  }

  /** The number of neighbours that a seated vertex has in its class. */
  clashesOf(v: number): number {
    return this.neighborsIn[v * this.classCount + this.classOf[v]];
  }

  /** After `seatAll` has failed: whether the class is among those that too many vertices depend on. */
  isCrowded(color: number): boolean {
    return this.cameFrom[color] !== UNREACHED;
  }

  ban(v: number, color: number): void {
    const cell = v * this.classCount + color;
    this.meter.add(4);
    if (this.isBanned[cell]) return;
    this.isBanned[cell] = 1;
    this.bans.push(cell);
    this.choices[v]--;
    if (this.classOf[v] !== color) return;
    this.move(v, UNSEATED);
    this.waiting.push(v);
  }

  /** Bans the vertex from every other class, and its neighbours from this one. */
  pin(v: number, color: number): void {
    const { offsets, neighbors } = this.graph;
    for (let other = 0; other < this.classCount; other++) if (other !== color) this.ban(v, other);
    for (let i = offsets[v]; i < offsets[v + 1]; i++) this.ban(neighbors[i], color);
  }

  /** Lifts the latest bans. Nobody has to move for that. */
  keepBans(count: number): void {
    for (const cell of this.bans.splice(count)) {
      this.isBanned[cell] = 0;
      this.choices[Math.floor(cell / this.classCount)]++;
    }
  }

  /** Puts the vertices with the fewest choices at the head of the queue. */
  sortWaiting(): void {
    this.waiting.sort((a, b) => this.choices[b] - this.choices[a]);
    this.meter.add(40 * this.waiting.length);
  }

  /** False only if no assignment respects the bans. */
  *seatAll(): Work<boolean> {
    for (const { waiting } = this; ; waiting.pop()) {
      const v = waiting.at(-1);
      const isSeated = v !== undefined && (this.augment(v, 0) || this.augment(v, Infinity));
      if (!isSeated || this.meter.isDue) yield 1 + this.meter.take();
      if (!isSeated) return v === undefined;
    }
  }

  /** Searches breadth first for a chain of moves that ends in a free seat, each with at most `mostClashes`. */
  private augment(first: number, mostClashes: number): boolean {
    const { classCount, cameFrom, newcomer, members, smallSize, isBanned, neighborsIn } = this;
    cameFrom.fill(UNREACHED);
    const queue: number[] = [];
    let emptiest = -1;
    const reach = (color: number, from: number, v: number): void => {
      [cameFrom[color], newcomer[color]] = [from, v];
      queue.push(color);
      if (emptiest < 0 || members[color].length < members[emptiest].length) emptiest = color;
    };
    const offer = (v: number, from: number): boolean => {
      for (let color = 0, cell = v * classCount; color < classCount; color++, cell++) {
        if (cameFrom[color] === UNREACHED && !isBanned[cell] && neighborsIn[cell] <= mostClashes) reach(color, from, v);
      }
      this.meter.add(10 + classCount);
      return emptiest >= 0 && members[emptiest].length < smallSize + Math.min(this.largeSeatsLeft, 1);
    };
    let isFound = offer(first, START);
    for (let next = 0, haveLargeYielded = false; !isFound && next < queue.length; next++) {
      const color = queue[next];
      isFound = members[color].some((v) => offer(v, color));
      if (isFound || haveLargeYielded || members[color].length > smallSize) continue;
      // This class may become large if a large one passes a member on and receives nobody.
      haveLargeYielded = true;
      members.forEach(
        ({ length }, other) => length > smallSize && cameFrom[other] === UNREACHED && reach(other, color, UNSEATED),
      );
    }
    if (!isFound) return false;
    for (let color = emptiest; color !== START; color = cameFrom[color]) {
      if (newcomer[color] !== UNSEATED) this.move(newcomer[color], color);
    }
    return true;
  }

  private move(v: number, to: number): void {
    const { graph, classCount, members, neighborsIn, smallSize } = this;
    const { offsets, neighbors } = graph;
    const from = this.classOf[v];
    if (from !== UNSEATED) {
      if (members[from].length > smallSize) this.largeSeatsLeft++;
      members[from].splice(members[from].lastIndexOf(v), 1);
      for (let i = offsets[v]; i < offsets[v + 1]; i++) neighborsIn[neighbors[i] * classCount + from]--;
    }
    if (to !== UNSEATED) {
      if (members[to].push(v) > smallSize) this.largeSeatsLeft--;
      for (let i = offsets[v]; i < offsets[v + 1]; i++) neighborsIn[neighbors[i] * classCount + to]++;
    }
    this.classOf[v] = to;
    this.meter.add(40 + 2 * degree(graph, v));
  }
}
