import { LEAST_PRIORITY } from "../core/priority.js";
import type { StageContext, Work } from "../core/stage.js";
import { supervise } from "../core/supervise.js";

/** About half of what the leading local search has on one thread. */
export const PEAK_PRIORITY = 8;
/** The work that closing the whole gap between the bounds is worth. A part of the gap is worth its share. */
const WORTH_OF_GAP = 60e6;
/** A job that is left half done gains nothing, so one that costs more than it is worth gets very little. */
const FALLOFF = 3;

type Setting = Pick<StageContext<unknown>, "known" | "priority">;

/** The work that it is worth to rule out every count up to `last`. */
export function worthOf({ lowestOpen, highestOpen }: Setting["known"], last: number): number {
  return (WORTH_OF_GAP * (Math.min(last, highestOpen) - lowestOpen + 1)) / (highestOpen - lowestOpen + 1);
}

/** The claim on time of a job that expects to rule out every count up to `last` after `remaining` more work. */
export function priorityToReach(known: Setting["known"], last: number, remaining: number): number {
  const yieldOfWork = Math.min(1, worthOf(known, last) / Math.max(remaining, 1));
  return Math.max(LEAST_PRIORITY, PEAK_PRIORITY * yieldOfWork ** FALLOFF);
}

/** Runs a job that is forecast to take `expected` work, for as long as some count up to `last` is open. */
export function pursue<Result>(
  context: Setting,
  job: Work<Result>,
  last: number,
  expected: number,
): Work<Result | undefined> {
  const { known } = context;
  return supervise(job, (spent) => {
    if (known.lowestOpen > last) return false;
    // Once a job overruns, the overrun is the best guess of what is left.
    context.priority = priorityToReach(known, last, Math.abs(expected - spent));
    return true;
  });
}
