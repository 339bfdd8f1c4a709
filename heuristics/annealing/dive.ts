import type { Coloring } from "../../core/coloring.js";
import type { StageContext, Work } from "../../core/stage.js";
import { UNCOLORED } from "../partial/warm-start.js";
import { type Annealer, stepAndReport } from "./annealer.js";

/** A dive aims between these shares of the highest open count. */
const DEEPEST = 0.42;
const SHALLOWEST = 0.6;
/** Hot enough to melt any ordinary colouring, whereas hidden classes hold together once they form. */
const HEAT = 0.08;
const QUENCH = 0.1;
/** A climb goes on only to counts below this share of the highest open one. */
const CLEAR_GAIN = 0.85;
const MOST_RUNGS = 3;

/** Searches at one heat, then quenches. Gives the least misfit. */
function* crystallize(context: StageContext, annealer: Annealer, length: number): Work<number> {
  let misfit = Infinity;
  for (let done = 0; done < length && misfit > 0;) {
    const work = stepAndReport(context, annealer, HEAT * Math.min(1, (1 - done / length) / QUENCH) ** 2);
    misfit = Math.min(misfit, annealer.misfit);
    done += work;
    yield work;
  }
  return misfit;
}

/**
 * Looks for a hidden colouring, which is easiest to find far below the count at which a descent stalls. If k classes
 * there cover c vertices, k·n/c such classes would cover all, so that count is next for as long as it is a clear gain.
 */
export function* dive(context: StageContext, annealer: Annealer, length: number): Work {
  const { known, graph, random } = context;
  const { vertexCount } = graph;
  const share = DEEPEST + random.fraction() * (SHALLOWEST - DEEPEST);
  let colorCount = Math.max(Math.round(share * known.highestOpen), known.lowestOpen);
  let source: Coloring = { colorCount, colorOf: new Int32Array(vertexCount).fill(UNCOLORED) };
  for (let rung = 0; rung < MOST_RUNGS && colorCount <= CLEAR_GAIN * known.highestOpen; rung++) {
    yield* annealer.startFrom(source, colorCount);
    const misfit = yield* crystallize(context, annealer, length);
    source = annealer.snapshot();
    colorCount = Math.max(Math.round((colorCount * vertexCount) / Math.max(vertexCount - misfit, 1)), colorCount + 1);
  }
}
