import type { StageContext } from "../../core/stage.js";

/** A count is near the highest open one down to this share of it. */
const NEAR_SHARE = 0.93;
const ROOMY_LARGE_SHARE = 0.1;

/** The highest open count that is at most `colorCount`, or else the lowest of all. */
export function openAtMost({ known }: StageContext, colorCount: number): number {
  let open = Math.min(Math.max(colorCount, known.lowestOpen), known.highestOpen);
  while (!known.isOpen(open)) open--;
  return open;
}

/**
 * A count at which nearly all classes must be large is harder than those a little below it, where the classes may
 * grow. This is the one at which a tenth of the classes have the next size, if it is near and open.
 */
export function roomierCount({ known, graph }: StageContext): number | undefined {
  const largeSize = Math.ceil(graph.vertexCount / known.highestOpen);
  const count = Math.floor(graph.vertexCount / (largeSize + ROOMY_LARGE_SHARE));
  return count >= NEAR_SHARE * known.highestOpen && known.isOpen(count) ? count : undefined;
}
