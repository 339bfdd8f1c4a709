import { fading, handiness, STALLED } from "../../core/priority.js";
import { type Stage, type StageContext, type StageEnd, WAIT, type Work } from "../../core/stage.js";
import { Annealer } from "./annealer.js";
import { Descent } from "./descent.js";
import { dive } from "./dive.js";
import { loadKernel } from "./kernel.js";

/** These keep the adjacency matrix within 18 MB and the tallies within 80 MB. */
const VERTEX_LIMIT = 12_000;
const CELL_LIMIT = 50e6;
const FIRST_LENGTH_PER_VERTEX = 10;
const GROWTH = 2;
/** A dive takes half a round's length up to this much work, and a small share of longer rounds. */
const EAGER_DIVE_PER_VERTEX = 400;
const DIVE_SHARE = 0.04;
/** On random graphs no other search gets as far. */
const PEAK_PRIORITY = 4;
/** Longer rounds can be hoped to mend a misfit up to about this. */
const NEAR_MISFIT = 8;
/** Work without a new colouring, for each pair of vertices, after which the stage's priority has halved. */
const PATIENCE_PER_PAIR = 100;
/** Beyond this a search seldom proves a near miss impossible, and patience grows faster. */
const PROVABLE_VERTICES = 250;

/** High while the releases end near a colouring. It fades without success, soonest where a proof is within reach. */
function priorityOf(misfit: number, fruitlessWork: number, vertexCount: number): number {
  const patience = ((PATIENCE_PER_PAIR * vertexCount ** 2) / 2) * Math.max(1, vertexCount / PROVABLE_VERTICES) ** 2;
  return Math.max(PEAK_PRIORITY * handiness(misfit, NEAR_MISFIT, 2) * fading(fruitlessWork, patience), STALLED);
}

function* run(context: StageContext): Work<StageEnd> {
  const { graph, known, random, replica, statistics } = context;
  const { vertexCount } = graph;
  if (vertexCount > VERTEX_LIMIT) return { skipped: `it takes graphs of up to ${VERTEX_LIMIT} vertices` };
  while (known.highestOpen * vertexCount > CELL_LIMIT) yield WAIT;
  const annealer = new Annealer(graph, yield* loadKernel(graph, random), random);
  const descent = new Descent(context, annealer);
  // Replicas are out of step, so that one or another is always about to release its state.
  let length = FIRST_LENGTH_PER_VERTEX * vertexCount * GROWTH ** ((replica * 0.618) % 1);
  let fruitlessWork = 0;
  context.priority = PEAK_PRIORITY;
  for (statistics.rounds = 1; ; statistics.rounds++) {
    const ceiling = known.highestOpen;
    yield* descent.round(length);
    const isGain = known.highestOpen < ceiling;
    fruitlessWork = isGain ? 0 : fruitlessWork + length;
    context.priority = priorityOf(descent.misfit, fruitlessWork, vertexCount);
    statistics.lastMisfit = descent.misfit;
    yield* dive(
      context,
      annealer,
      Math.max(Math.min(length / 2, EAGER_DIVE_PER_VERTEX * vertexCount), length * DIVE_SHARE),
    );
    length *= GROWTH;
  }
}

export const annealing: Stage = {
  name: "annealing",
  summary: "Simulated annealing over partial colourings with stable classes",
  run,
};
