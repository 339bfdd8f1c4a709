import type { Coloring } from "../../core/coloring.js";
import type { StageContext, Work } from "../../core/stage.js";
import type { Annealer } from "./annealer.js";
import { openAtMost, roomierCount } from "./counts.js";
import { Harvest } from "./harvest.js";
import { soak } from "./phases.js";
import { Thermostat } from "./thermostat.js";

const MOST_CYCLES = 6;
/** In shorter cycles, changing the count would take much of the time. */
const SHORTEST_CYCLE_PER_VERTEX = 20;
/** The shares of a cycle for its soak, and for the release of its state. */
const SOAK_SHARE = 0.65;
const RELEASE_SHARE = 0.29;
/** The state is pressed one count lower for every so many classes, up to a limit. */
const CLASSES_PER_DEPTH = 45;
const DEEPEST = 2;
/** While the colouring gains it is pressed lower still, by up to this share of the count. */
const MOMENTUM_SHARE = 0.03;
/** The length of a probe, as a share of the round. */
const PROBE_SHARE = 0.03;
/** Probes go on down while they end within this misfit. */
const PROMISING_MISFIT = 3;
/** A probe has too little time to grow larger classes, so where they are allowed it may trail by this misfit. */
const ROOMIER_ALLOWANCE = 6;

/**
 * The choice of colour counts. One state is soaked for the whole run, a little below the highest open count, where
 * the crowd of uncoloured vertices presses it into more large classes than a search at that count would form.
 * Copies of it are released at the counts above, and spend those classes.
 */
export class Descent {
  /** The least of the last round's releases. */
  misfit = 0;
  private state: Coloring | undefined;
  /** A lower count that probes found easier, at which the state is pressed until a round gains nothing. */
  private detour: number | undefined;
  private momentum = 0;
  private readonly thermostat = new Thermostat();

  constructor(
    private readonly context: StageContext,
    private readonly annealer: Annealer,
  ) {}

  *round(length: number): Work {
    const { known, graph } = this.context;
    const ceiling = known.highestOpen;
    const cycles = Math.min(Math.ceil(length / (SHORTEST_CYCLE_PER_VERTEX * graph.vertexCount)), MOST_CYCLES);
    this.misfit = Infinity;
    for (let left = cycles; left > 0; left--) yield* this.cycle(length / cycles);
    const isStalled = known.highestOpen === ceiling;
    if (this.detour === undefined) this.detour = yield* this.probe(length * PROBE_SHARE, isStalled);
    else if (isStalled || this.detour >= this.aim) this.detour = undefined;
  }

  private *cycle(length: number): Work {
    const { known } = this.context;
    const ceiling = known.highestOpen;
    const pressed = yield* this.press(length * SOAK_SHARE);
    this.misfit = Math.min(this.misfit, yield* this.harvestOf(pressed).reap(length * RELEASE_SHARE));
    const gain = ceiling - known.highestOpen;
    this.momentum = Math.floor(Math.min(this.momentum / 2 + 2 * gain, MOMENTUM_SHARE * known.highestOpen));
  }

  /** The count at which the state is pressed, unless there is a detour. */
  private get aim(): number {
    const { highestOpen } = this.context.known;
    return highestOpen - Math.min(Math.round(highestOpen / CLASSES_PER_DEPTH), DEEPEST) - this.momentum;
  }

  private nearestStart(colorCount: number): Coloring {
    const { state } = this;
    const best = this.context.known.best!;
    return state && Math.abs(state.colorCount - colorCount) <= Math.abs(best.colorCount - colorCount) ? state : best;
  }

  /**
   * Soaks the state, and gives it as it was at its best. Whenever its count is settled, here or elsewhere, it goes on
   * lower, in strides that double.
   */
  private *press(length: number): Work<Coloring> {
    const { context, annealer, thermostat } = this;
    for (let limit = this.detour ?? Infinity, stride = 1; ;) {
      const count = openAtMost(context, Math.min(this.aim, limit));
      yield* annealer.startFrom(this.nearestStart(count), count);
      const earlier = annealer.snapshot();
      const best = yield* soak(context, annealer, thermostat.heat, length);
      this.state = annealer.snapshot();
      if (context.known.isOpen(count)) {
        thermostat.observe(annealer.mobilitySince(earlier));
        return best;
      }
      stride = Math.min(2 * stride, Math.ceil(count / 16));
      limit = count - stride;
    }
  }

  /** Short releases further down, since the highest open counts may be hard or impossible. Gives a detour, if any. */
  private *probe(length: number, isStalled: boolean): Work<number | undefined> {
    const { context, aim } = this;
    let detour: number | undefined;
    for (let depth = 1, count = aim; count > context.known.lowestOpen; depth *= 2) {
      count = openAtMost(context, count - depth);
      const misfit = yield* this.harvestOf(this.nearestStart(count)).releaseAt(count, length);
      if (isStalled && misfit < this.misfit) detour = count;
      if (misfit > PROMISING_MISFIT) break;
    }
    const roomier = roomierCount(context);
    if (!roomier || roomier >= aim) return detour;
    const misfit = yield* this.harvestOf(this.nearestStart(roomier)).releaseAt(roomier, 2 * length);
    return misfit <= this.misfit + ROOMIER_ALLOWANCE ? roomier : detour;
  }

  private harvestOf(state: Coloring): Harvest {
    return new Harvest(this.context, this.annealer, state, this.thermostat.heat);
  }
}
