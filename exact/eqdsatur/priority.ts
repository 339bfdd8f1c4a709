import { handiness, LONG_SHOT } from "../../core/priority.js";

/** The most, since a tree that is about to end settles its count. */
const END_IN_SIGHT = 4;
/** Until this much work is done the estimate says little, and a quick answer is still likely. */
const TRIAL_WORK = 50_000;
/** The remaining work at which the search has an ordinary claim on time. */
const ORDINARY_REMAINDER = 20_000_000;

/**
 * A claim on time that falls with the work that remains, judged by the work spent and the share of the tree done.
 * Finishing the tree is worth less when it would leave `countsLeft` other colour counts open. `lanes` share the work.
 */
export function priorityFor(work: number, progress: number, countsLeft = 0, lanes = 1): number {
  const remaining = (work * (1 - progress)) / Math.max(progress, Number.MIN_VALUE);
  const earned = Math.min(END_IN_SIGHT, ORDINARY_REMAINDER / Math.max(remaining / lanes, 1));
  const onTrial = handiness(work, TRIAL_WORK);
  return Math.max(LONG_SHOT, Math.max(earned, onTrial) / Math.max(countsLeft, 1));
}
