import type { Coloring } from "../../core/coloring.js";
import type { StageContext, Work } from "../../core/stage.js";
import type { Annealer } from "./annealer.js";
import { openAtMost } from "./counts.js";
import { release } from "./phases.js";

/** The length of the trial of each count, as a share of the release at the easiest. */
const TRIAL_SHARE = 0.1;

/** Turns a state that was formed below the highest open count into colourings at the counts above its own. */
export class Harvest {
  constructor(
    private readonly context: StageContext,
    private readonly annealer: Annealer,
    private readonly state: Coloring,
    private readonly heat: number,
  ) {}

  /** Releases the state at the count that looks easiest, and again for as long as that succeeds. Gives the last misfit. */
  *reap(length: number): Work<number> {
    const { known } = this.context;
    while (known.highestOpen >= this.state.colorCount) {
      const count = yield* this.easiestCount(length * TRIAL_SHARE);
      if (!known.isOpen(count)) continue;
      const misfit = yield* this.releaseAt(count, length);
      if (known.isOpen(count)) return misfit;
    }
    return 0;
  }

  *releaseAt(colorCount: number, length: number): Work<number> {
    yield* this.annealer.startFrom(this.state, colorCount);
    return yield* release(this.context, this.annealer, this.heat, length);
  }

  /** By short releases at the highest open count, at the state's and halfway between. A success ends the trials. */
  private *easiestCount(length: number): Work<number> {
    const { context } = this;
    const { highestOpen } = context.known;
    const gap = highestOpen - this.state.colorCount;
    if (gap === 0) return highestOpen;
    let easiest = { misfit: Infinity, count: highestOpen };
    for (const depth of context.random.shuffle([...new Set([0, gap >> 1, gap])])) {
      const count = openAtMost(context, highestOpen - depth);
      const misfit = yield* this.releaseAt(count, length);
      if (!context.known.isOpen(count)) return count;
      if (misfit < easiest.misfit) easiest = { misfit, count };
    }
    return easiest.count;
  }
}
