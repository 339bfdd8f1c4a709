import { clamp } from "../../core/clamp.js";

const HOTTEST = 0.03;
/** Even a graph that stays molten here is solved no sooner by a colder search. */
const COLDEST = 0.008;
/** The mobility wanted over one soak: neither molten nor frozen. */
const MOBILITY = 0.3;
const GAIN = 0.1;

function logOdds(share: number): number {
  const bounded = clamp(share, 0.05, 0.99);
  return Math.log(bounded / (1 - bounded));
}

/**
 * Keeps the search at the heat that is worth its time. Above it the colouring is molten and forgets whatever it gains;
 * below it is frozen. Soaks grow longer as the run goes on, so holding their mobility steady cools it ever more slowly.
 */
export class Thermostat {
  heat = 0.015;

  /** `mobility` is the share of the hard vertices that changed class during a soak. */
  observe(mobility: number): void {
    const error = logOdds(MOBILITY) - logOdds(mobility);
    this.heat = clamp(this.heat * Math.exp(GAIN * error), COLDEST, HOTTEST);
  }
}
