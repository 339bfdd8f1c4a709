import { degree, type Graph } from "../../core/graph.js";
import type { Random } from "../../core/random.js";
import type { Work } from "../../core/stage.js";
import { WorkMeter } from "../../core/work-meter.js";

const TABU_TENURE = 4;
const STEPS_PER_UNIT = 280;
const UNITS_PER_YIELD = 1000;

export const cliqueMeter = (): WorkMeter => new WorkMeter(STEPS_PER_UNIT, UNITS_PER_YIELD);

/**
 * Local search over cliques. Add a vertex adjacent to every member while there is one; otherwise swap in a vertex that
 * misses a single member, or failing that drop a member. Whatever leaves may not return for a few moves.
 */
export class PlateauSearch {
  /** A climb yields only when that is due, and leaves the rest of its work here. */
  readonly meter = cliqueMeter();
  private readonly members: number[] = [];
  private readonly adjacentMembers: Int32Array;
  /** The sum of the adjacent members, wrapped to 32 bits, which names the one member that a vertex misses. */
  private readonly adjacentSum: Int32Array;
  private readonly tabuUntil: Float64Array;
  private memberSum = 0;
  private moveCount = 0;

  constructor(
    private readonly graph: Graph,
    private readonly random: Random,
  ) {
    this.adjacentMembers = new Int32Array(graph.vertexCount);
    this.adjacentSum = new Int32Array(graph.vertexCount);
    this.tabuUntil = new Float64Array(graph.vertexCount);
  }

  /**
   * Grows a clique greedily from `start`, and walks on from there for as long as `goesOn` says. That sees each clique
   * that cannot grow, in a buffer that is reused, and the number of detours so far: moves that did not add a vertex.
   */
  *climb(start: number, goesOn: (clique: readonly number[], detours: number) => boolean): Work {
    const { members, meter } = this;
    this.restartFrom(start);
    for (let detours = 0; ;) {
      if (meter.isDue) yield meter.take();
      if (this.grow(detours === 0)) continue;
      if (!goesOn(members, detours++) || members.length < 2) return;
      this.swapOrDrop();
    }
  }

  private restartFrom(start: number): void {
    while (this.members.length > 0) this.remove(this.members[0]);
    this.moveCount += 2 * TABU_TENURE;
    this.add(start);
  }

  /** Adds the fitting vertex of largest degree, or a random one, and tells whether any fitted. */
  private grow(byDegree: boolean): boolean {
    const v = this.pickNeighbor(this.members.at(-1)!, this.members.length, byDegree);
    if (v >= 0) this.add(v);
    return v >= 0;
  }

  /** Needs two members. */
  private swapOrDrop(): void {
    const { members } = this;
    // A vertex that misses one member is adjacent to one of any two.
    const first = this.random.below(members.length);
    let v = this.pickNeighbor(members[first], members.length - 1, false);
    if (v < 0) v = this.pickNeighbor(members[(first + 1) % members.length], members.length - 1, false);
    this.remove(v < 0 ? members[first] : (this.memberSum - this.adjacentSum[v]) | 0);
    if (v >= 0) this.add(v);
  }

  private pickNeighbor(member: number, adjacentCount: number, byDegree: boolean): number {
    const { graph, adjacentMembers, tabuUntil, moveCount } = this;
    const { offsets, neighbors } = graph;
    let picked = -1;
    let bestScore = -1;
    for (let i = offsets[member], end = offsets[member + 1]; i < end; i++) {
      const v = neighbors[i];
      if (adjacentMembers[v] !== adjacentCount || tabuUntil[v] > moveCount) continue;
      const score = byDegree ? degree(graph, v) : this.random.int32() >>> 2;
      if (score <= bestScore) continue;
      picked = v;
      bestScore = score;
    }
    this.meter.add(20 + degree(graph, member));
    return picked;
  }

  private add(v: number): void {
    this.members.push(v);
    this.tabuUntil[v] = Infinity;
    this.moveCount++;
    this.tally(v, 1);
  }

  private remove(v: number): void {
    this.members[this.members.indexOf(v)] = this.members.at(-1)!;
    this.members.pop();
    this.tabuUntil[v] = this.moveCount + TABU_TENURE + this.random.below(TABU_TENURE);
    this.tally(v, -1);
  }

  private tally(v: number, change: number): void {
    const { adjacentMembers, adjacentSum } = this;
    const { offsets, neighbors } = this.graph;
    for (let i = offsets[v], end = offsets[v + 1]; i < end; i++) {
      adjacentMembers[neighbors[i]] += change;
      adjacentSum[neighbors[i]] += change * v;
    }
    this.memberSum = (this.memberSum + change * v) | 0;
    this.meter.add(20 + degree(this.graph, v));
  }
}
