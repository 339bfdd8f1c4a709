import { EXIT } from "./exit-codes.js";
import { complain } from "./streams.js";

/** A short command ends before the first look, and so pays nothing for it. */
const FIRST_LOOK_MILLISECONDS = 150;
const LOOK_MILLISECONDS = 20;

let subject = "the task";
let windUp = (): void => process.exit(EXIT.outOfMemory);

/** Names what is too large if memory runs out from now on, and what to do then in place of exiting at once. */
export function blameMemoryOn(what: string, action = windUp): void {
  subject = what;
  windUp = action;
}

export function reportShortage(limit = "the memory that is left"): number {
  complain(`out of memory: ${subject} is too large for ${limit}`);
  return EXIT.outOfMemory;
}

/** Neither a full heap nor the system's verdict can be caught, so the command ends itself just before. */
export function watchMemory(): void {
  setTimeout(async () => {
    const { exhaustedLimit } = await import("../threads/memory-limits.js");
    const timer = setInterval(() => {
      const limit = exhaustedLimit();
      if (!limit) return;
      clearInterval(timer);
      reportShortage(limit);
      windUp();
    }, LOOK_MILLISECONDS).unref();
  }, FIRST_LOOK_MILLISECONDS).unref();
}
