// The terms in which stages state their priority. docs/algorithms.md tells which stage claims what.

/** What every stage starts with. */
export const ORDINARY = 1;
/** A stage that has stalled, but may still succeed by luck. */
export const STALLED = 0.05;
export const LONG_SHOT = 0.02;
/** The scheduler gives no stage less, so that no proof is starved for good. */
export const LEAST_PRIORITY = 0.005;

/** A factor that falls from 1 as `amount` grows, and is a half at `halfAt`. The steeper, the more sudden the fall. */
export const fading = (amount: number, halfAt: number, steepness = 1): number =>
  1 / (1 + (amount / halfAt) ** steepness);

/** A factor that is 1 for a `size` up to `handy`, and beyond falls with a power of the size. */
export const handiness = (size: number, handy: number, power = 1): number => Math.min(1, (handy / size) ** power);
