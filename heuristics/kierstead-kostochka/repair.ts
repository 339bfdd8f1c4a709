import type { Coloring } from "../../core/coloring.js";
import type { Graph } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { AccessTree } from "./access-tree.js";
import { PaddedColoring } from "./padded-coloring.js";

/**
 * Among `classes`, `small` lacks a vertex, `large` has one too many, and the rest are right.
 * Every vertex outside `small` has fewer neighbours in `classes` than there are classes.
 */
interface Imbalance {
  readonly classes: readonly number[];
  readonly small: number;
  readonly large: number;
}

/** An imbalance in which `large` is not among the accessible classes, those that can pass a vertex on to `small`. */
interface Deadlock extends Imbalance {
  readonly accessible: AccessTree;
  readonly inaccessible: readonly number[];
}

export interface RepairCounts {
  shifts: number;
  soloMoves: number;
  soloPairs: number;
}

/** For each vertex of an accessible class, its *solo* neighbours: inaccessible ones with no other neighbour there. */
function soloNeighbors(coloring: PaddedColoring, { inaccessible }: Deadlock, color: number): Map<number, number[]> {
  const isInaccessible = new Set(inaccessible);
  const SEVERAL = -1;
  const partnerOf = new Map<number, number>();
  for (const w of coloring.members.of(color)) {
    coloring.forEachNeighbor(w, (y) => {
      if (isInaccessible.has(coloring.colorOf[y])) partnerOf.set(y, partnerOf.has(y) ? SEVERAL : w);
    });
  }
  coloring.countVisits(2 * partnerOf.size);
  const solosOf = new Map<number, number[]>();
  for (const [y, w] of partnerOf) {
    if (w !== SEVERAL && !solosOf.get(w)?.push(y)) solosOf.set(w, [y]);
  }
  return solosOf;
}

/**
 * The proof's first case: a vertex w with a solo neighbour y can leave its class towards `small`, and y takes its
 * place. That settles the accessible classes, and leaves the class of y short.
 */
function* moveSolo(coloring: PaddedColoring, deadlock: Deadlock): Work<Imbalance | undefined> {
  const { accessible, inaccessible, small, large } = deadlock;
  for (const color of accessible.classes.slice(1).reverse()) {
    const others = accessible.classes.filter((other) => other !== color);
    const detour = yield* AccessTree.grow(coloring, small, others);
    for (const [w, [y]] of soloNeighbors(coloring, deadlock, color)) {
      const refuge = coloring.freeClass(w, detour.classes);
      if (refuge === undefined) continue;
      const vacated = coloring.colorOf[y];
      detour.shiftFrom(refuge);
      coloring.members.move(w, refuge);
      coloring.members.move(y, color);
      return { classes: inaccessible, small: vacated, large };
    }
  }
  return undefined;
}

/**
 * The second case: a vertex z that fits no other accessible class has two solo neighbours that are not adjacent.
 * Its class passes a vertex on to `small` and trades z for the first of them. It is then the short one,
 * with the second ready to enter, and the other accessible classes are settled.
 */
function* tradeSoloPair(coloring: PaddedColoring, deadlock: Deadlock): Work<Imbalance | undefined> {
  const { accessible, inaccessible, large } = deadlock;
  for (const color of accessible.classes.slice(1).reverse()) {
    const others = accessible.classes.filter((other) => other !== color);
    for (const [z, solos] of soloNeighbors(coloring, deadlock, color)) {
      if (solos.length < 2 || coloring.freeClass(z, others) !== undefined) continue;
      for (const y of solos) {
        const strangers = new Set(solos);
        coloring.forEachNeighbor(y, (u) => strangers.delete(u));
        yield coloring.meter.take();
        if (strangers.size < 2) continue;
        const refill = yield* AccessTree.grow(coloring, coloring.colorOf[y], inaccessible, large);
        if (!refill.has(large)) continue;
        accessible.shiftFrom(color);
        refill.shiftFrom(large);
        coloring.members.move(y, color);
        return { classes: [color, ...inaccessible], small: color, large: rehouse(coloring, z, inaccessible) };
      }
    }
  }
  return undefined;
}

/** Moves v to the first of `classes` that it fits. It has too few neighbours to be shut out of all. */
function rehouse(coloring: PaddedColoring, v: number, classes: readonly number[]): number {
  const color = coloring.freeClass(v, classes);
  if (color === undefined) throw new Error("a vertex has a neighbour in every class");
  coloring.members.move(v, color);
  return color;
}

/** Each round ends the imbalance or confines it to fewer classes. */
function* settle(coloring: PaddedColoring, imbalance: Imbalance, counts: RepairCounts): Work {
  while (imbalance.small !== imbalance.large) {
    const { classes, small, large } = imbalance;
    const accessible = yield* AccessTree.grow(coloring, small, classes, large);
    if (accessible.has(large)) {
      counts.shifts++;
      return accessible.shiftFrom(large);
    }
    const deadlock = { ...imbalance, accessible, inaccessible: classes.filter((color) => !accessible.has(color)) };
    const afterMove = yield* moveSolo(coloring, deadlock);
    const narrowed = afterMove ?? (yield* tradeSoloPair(coloring, deadlock));
    if (!narrowed) throw new Error("neither case of the Hajnal-Szemerédi proof applies");
    counts[afterMove ? "soloMoves" : "soloPairs"]++;
    imbalance = narrowed;
  }
}

/**
 * Makes any proper colouring with more colours than the maximum degree equitable, by the algorithm of Kierstead,
 * Kostochka, Mydlarz and Szemerédi. Vertices wake one at a time; one that then clashes moves to a class that it fits,
 * and the imbalance is settled before the next.
 */
export function* repairBalance(graph: Graph, start: Coloring, counts: RepairCounts): Work<Coloring> {
  const coloring = new PaddedColoring(graph, start);
  const classes = Array.from({ length: start.colorCount }, (_, color) => color);
  for (let v = coloring.asleep.indexOf(1); v >= 0; v = coloring.asleep.indexOf(1, v)) {
    coloring.asleep[v] = 0;
    const small = coloring.colorOf[v];
    if (coloring.freeClass(v, [small]) === undefined) {
      yield* settle(coloring, { classes, small, large: rehouse(coloring, v, classes) }, counts);
    }
    yield coloring.meter.take();
  }
  return { colorCount: start.colorCount, colorOf: coloring.colorOf.subarray(0, graph.vertexCount) };
}
