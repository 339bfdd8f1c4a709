import type { Coloring } from "../../core/coloring.js";
import type { StageContext, Work } from "../../core/stage.js";
import { type Annealer, stepAndReport } from "./annealer.js";

/** A release cools between these shares of the soak's heat. */
const FIRST_HEAT = 0.8;
const LAST_HEAT = 0.35;
/** The last share of a release, in which the heat drops to nothing, so that the moves downhill can finish. */
const QUENCH = 0.1;
/** The share of the bonus for openness that is left at the end of a release. */
const LAST_OPENNESS = 0.4;

/** Searches at one heat, until the time is up or the count is settled. Gives the state with the fewest defects. */
export function* soak(context: StageContext, annealer: Annealer, heat: number, length: number): Work<Coloring> {
  let fewest = annealer.defects;
  let state = annealer.snapshot();
  for (let done = 0; done < length && context.known.isOpen(annealer.colorCount);) {
    const work = stepAndReport(context, annealer, heat);
    if (annealer.defects <= fewest) {
      fewest = annealer.defects;
      state = annealer.snapshot();
    }
    done += work;
    yield work;
  }
  return state;
}

/**
 * Turns a near miss into a colouring, if it can. The search is cold, so as to keep what it has, and the bonus for
 * openness fades: it keeps a soak moving, but also pays the last defects to stay where they open a class.
 * Gives the least misfit.
 */
export function* release(context: StageContext, annealer: Annealer, heat: number, length: number): Work<number> {
  let misfit = Infinity;
  for (let done = 0; done < length && context.known.isOpen(annealer.colorCount);) {
    const progress = done / length;
    const cooling = FIRST_HEAT * (LAST_HEAT / FIRST_HEAT) ** progress * Math.min(1, (1 - progress) / QUENCH) ** 2;
    const work = stepAndReport(context, annealer, heat * cooling, 1 - (1 - LAST_OPENNESS) * progress);
    misfit = Math.min(misfit, annealer.misfit);
    done += work;
    yield work;
  }
  return misfit;
}
