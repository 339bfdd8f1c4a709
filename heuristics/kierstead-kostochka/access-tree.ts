import type { Work } from "../../core/stage.js";
import type { PaddedColoring } from "./padded-coloring.js";

/** A vertex that could move to another class, as it has no neighbour there. */
interface Witness {
  readonly vertex: number;
  readonly to: number;
}

/** The classes that can pass a vertex on to a root class, each by a witness that leads one class nearer to it. */
export class AccessTree {
  /** In breadth-first order, the root first. */
  readonly classes: number[];
  private readonly witnessOf = new Map<number, Witness>();

  private constructor(
    private readonly coloring: PaddedColoring,
    private readonly root: number,
  ) {
    this.classes = [root];
  }

  /** Grows the tree within `classes`, in time linear in the graph, and stops early on reaching `wanted`. */
  static *grow(coloring: PaddedColoring, root: number, classes: readonly number[], wanted?: number): Work<AccessTree> {
    const tree = new AccessTree(coloring, root);
    const { members } = coloring;
    const blockedFrom = new Int32Array(coloring.colorOf.length).fill(-1);
    let outside = classes.filter((color) => color !== root);
    for (const to of tree.classes) {
      if (outside.length === 0 || (wanted !== undefined && tree.has(wanted))) break;
      const block = (u: number): void => void (blockedFrom[u] = to);
      for (const v of members.of(to)) coloring.forEachNeighbor(v, block);
      outside = outside.filter((color) => {
        for (const vertex of members.of(color)) {
          coloring.countVisits(1);
          if (blockedFrom[vertex] === to) continue;
          tree.classes.push(color);
          tree.witnessOf.set(color, { vertex, to });
          return false;
        }
        return true;
      });
      yield coloring.meter.take();
    }
    return tree;
  }

  has(color: number): boolean {
    return color === this.root || this.witnessOf.has(color);
  }

  /** Moves the witnesses along the path from `color`, which loses a vertex, to the root, which gains one. */
  shiftFrom(color: number): void {
    for (let witness = this.witnessOf.get(color); witness; witness = this.witnessOf.get(witness.to)) {
      this.coloring.members.move(witness.vertex, witness.to);
    }
  }
}
