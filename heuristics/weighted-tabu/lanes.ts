import type { Coloring } from "../../core/coloring.js";
import { maxDegree } from "../../core/graph.js";
import type { StageContext } from "../../core/stage.js";
import { Attempt, type Mode } from "./attempt.js";

/** A policy for choosing colour counts. It names the attempt for each of its turns, after seeing how the last went. */
export type Lane<End = void> = Generator<Attempt, End, void>;

type Context = StageContext<unknown>;

const PATIENCE_GROWTH = 1.5;

/** The first open count from `wanted` upwards, or the highest. */
function openNear({ known }: Context, wanted: number): number {
  const highest = known.highestOpen;
  let k = Math.min(Math.max(wanted, known.lowestOpen), highest);
  while (k < highest && !known.isOpen(k)) k++;
  return k;
}

function* pursue({ known }: Context, attempt: Attempt): Lane {
  while (known.isOpen(attempt.colorCount) && !attempt.isOver) yield attempt;
}

/** Descends while that is easy, in strides that grow on success and shrink on failure. */
export function* gallop(context: Context, mode: Mode, patience: number): Lane {
  const { graph, known } = context;
  // By the Hajnal-Szemerédi theorem this count is always possible, so there is no need to start above it.
  const certain = maxDegree(graph) + 1;
  for (let stride = 1; stride > 0;) {
    const k = openNear(context, Math.min(known.highestOpen + 1 - stride, certain));
    const attempt = new Attempt(k, mode, known.best as Coloring, patience);
    yield* pursue(context, attempt);
    stride = attempt.fewest === 0 ? 2 * stride : stride >> 2;
  }
}

/** Ever more patient restarts, in turn at the lower bound and at a random open count, since a lower count may be easier. */
export function* probes(context: Context, mode: Mode, firstPatience: number): Lane<never> {
  const { known, random } = context;
  for (let round = 0, patience = firstPatience; ; round++, patience *= PATIENCE_GROWTH) {
    const height = round % 2 === 0 ? 0 : random.fraction() ** 2;
    const k = openNear(context, known.lowestOpen + Math.round(height * (known.highestOpen - known.lowestOpen)));
    yield* pursue(context, new Attempt(k, mode, known.best as Coloring, patience));
  }
}
