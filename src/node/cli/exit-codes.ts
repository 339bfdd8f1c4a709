export const EXIT = {
  success: 0,
  /** Proved impossible, or a failed check. */
  refuted: 1,
  badInput: 2,
  undecided: 3,
  bug: 70,
  outOfMemory: 71,
  SIGINT: 130,
  SIGTERM: 143,
} as const;
