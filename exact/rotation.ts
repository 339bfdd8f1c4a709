import { fading, LEAST_PRIORITY } from "../core/priority.js";
import type { StageContext, StageEnd, Work } from "../core/stage.js";
import { supervise } from "../core/supervise.js";

const FIRST_BUDGET = 4000;

/** The count, and every larger one, is more than the stage can handle. */
export const TOO_MANY_COLORS = { skipped: "too many colours for its memory" };

export interface TimeClaim {
  /** The stage's priority while it is closing counts. */
  readonly peak: number;
  /** The work since it last closed one at which the priority has halved. */
  readonly patience: number;
}

/**
 * Runs `decide` on the open colour counts until none is left, in rounds whose budget doubles. A round goes up from the
 * lowest, with a stride that doubles after each count that stays open, so that a hard count holds up no colouring.
 */
export function* rotateCounts(
  context: StageContext,
  claim: TimeClaim,
  decide: (colorCount: number, budget: number) => Work<StageEnd>,
): Work<StageEnd> {
  const { known } = context;
  let fruitless = 0;
  for (let budget = FIRST_BUDGET; !known.isSettled; budget *= 2) {
    for (let k = known.lowestOpen, stride = 1; k <= known.highestOpen;) {
      if (!known.isOpen(k)) {
        k++;
        continue;
      }
      let spent = 0;
      let wasClosedByOthers = false;
      const end = yield* supervise(decide(k, budget), (work) => {
        [spent, wasClosedByOthers] = [work, !known.isOpen(k)];
        context.priority = Math.max(LEAST_PRIORITY, claim.peak * fading(fruitless + work, claim.patience, 2));
        return work < budget && !wasClosedByOthers;
      });
      if (end && k === known.lowestOpen) return end;
      fruitless = known.isOpen(k) || wasClosedByOthers ? fruitless + spent : fruitless / 2;
      yield 1;
      if (!known.isOpen(k)) continue;
      k = Math.max(k + 1, Math.min(k + stride, known.highestOpen));
      stride *= 2;
    }
  }
}
