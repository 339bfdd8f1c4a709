import type { Coloring } from "../../core/coloring.js";
import type { Work } from "../../core/stage.js";
import type { Seating } from "./seating.js";

const VERTICES_PER_UNIT = 150;

/** Hears the tree of a search in preorder. */
export interface ClashWatcher {
  onBranch(v: number, color: number): void;
  onDeadEnd(seating: Seating): void;
}

/**
 * A complete search for an equitable colouring that respects the seating's bans. It seats everybody, and branches on
 * a vertex that has a neighbour in its class: the vertex stays and its neighbours are banned, or it is banned itself.
 */
export function* resolveClashes(seating: Seating, watcher?: ClashWatcher): Work<Coloring | undefined> {
  const branches: { v: number; color: number; banCount: number }[] = [];
  seating.sortWaiting();
  for (;;) {
    if (yield* seating.seatAll()) {
      const v = tightestClash(seating);
      if (v === undefined) return { colorCount: seating.classCount, colorOf: seating.classOf };
      const color = seating.classOf[v];
      branches.push({ v, color, banCount: seating.banCount });
      watcher?.onBranch(v, color);
      seating.pin(v, color);
      yield seating.graph.vertexCount / VERTICES_PER_UNIT;
    } else {
      watcher?.onDeadEnd(seating);
      const failed = branches.pop();
      if (!failed) return undefined;
      seating.keepBans(failed.banCount);
      seating.ban(failed.v, failed.color);
    }
  }
}

/** The clashing vertex with the fewest choices, in the earliest class that has one: callers put the hardest first. */
function tightestClash(seating: Seating): number | undefined {
  const { classOf, choices } = seating;
  let best: number | undefined;
  for (let v = 0; v < classOf.length; v++) {
    if (seating.clashesOf(v) === 0) continue;
    if (
      best === undefined ||
      (seating.clashesOf(best) - seating.clashesOf(v) || classOf[v] - classOf[best] || choices[v] - choices[best]) < 0
    )
      best = v;
  }
  return best;
}
