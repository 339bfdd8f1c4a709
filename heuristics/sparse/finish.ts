import type { Coloring } from "../../core/coloring.js";
import type { StageContext, Work } from "../../core/stage.js";
import { Attempt, AttemptRunner } from "../weighted-tabu/attempt.js";
import { fitsMemory, loadKernel } from "../weighted-tabu/kernel.js";
import { balance } from "./chain-balance.js";
import { repairByChains } from "./chain-repair.js";
import { colorThroughCore } from "./core-coloring.js";
import type { Kernel } from "./kernel.js";

/** How many open counts are tried. */
const MAX_COUNTS = 3;
const GAIN = 0.05;
/** The work without progress that each search gets: a fixed allowance, and so many passes over the graph. */
const REPAIR_PATIENCE = { work: 3000, passes: 2 };
const TABU_PATIENCE = { work: 50_000, passes: 20 };
/** Tabu search is slow, so the far higher priority of a pattern just found ends here. */
const TABU_PRIORITY = 3;

const workOf = ({ work, passes }: typeof REPAIR_PATIENCE, kernel: Kernel): number => work + passes * kernel.passWork;

function* complete(context: StageContext, kernel: Kernel, partial: Coloring): Work<Coloring | undefined> {
  if (yield* repairByChains(context.graph, partial)) return partial;
  kernel.colorOf.set(partial.colorOf);
  const effort = { gain: GAIN, interest: 0, patience: workOf(REPAIR_PATIENCE, kernel) };
  return yield* colorThroughCore(context, kernel, partial.colorCount, effort);
}

/** Tabu search holds the classes to their sizes. It starts from each colouring in turn, for as long as it succeeds. */
function* balanceBySearch(context: StageContext, colorings: readonly Coloring[], patience: number): Work {
  const { graph, known, random, statistics } = context;
  if (colorings.length === 0 || !fitsMemory(graph)) return;
  statistics.attempts ??= 0;
  statistics.plainWork ??= 0;
  context.priority = Math.min(context.priority, TABU_PRIORITY);
  const runner = new AttemptRunner(context, yield* loadKernel(graph, random));
  for (const coloring of colorings) {
    const k = coloring.colorCount;
    if (known.isOpen(k)) yield* runner.turn(new Attempt(k, "plain", coloring, patience), Infinity);
    if (known.isOpen(k)) return;
  }
}

/**
 * Turns a proper colouring, which may leave a few vertices out, into an equitable one.
 * Where a few edges spoil the pattern or its classes cannot be evened out, it takes a colour or two more.
 */
export function* finishPattern(
  context: StageContext,
  kernel: Kernel,
  pattern: Coloring,
  localOrder?: Int32Array,
): Work {
  const { graph, known } = context;
  const uneven: Coloring[] = [];
  for (let k = pattern.colorCount, tried = 0; k <= known.highestOpen && tried < MAX_COUNTS; k++) {
    if (!known.isOpen(k)) continue;
    tried++;
    const coloring = yield* complete(context, kernel, { colorCount: k, colorOf: pattern.colorOf.slice() });
    if (!coloring) continue;
    if (yield* balance(graph, coloring, localOrder)) context.reportColoring(coloring);
    else uneven.unshift(coloring);
  }
  yield* balanceBySearch(context, uneven, workOf(TABU_PATIENCE, kernel));
}
