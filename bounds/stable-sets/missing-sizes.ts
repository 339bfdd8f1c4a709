import type { StageContext, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { certificateOf } from "./certificate.js";
import type { SetSource } from "../../core/stable-sets/set-source.js";

const PROBE_WORK = 30_000;

/**
 * Bisects for the smallest size that a short search shows no stable set to have, and rules out every count that needs
 * a class so large. That spares a stage the climb from a weak bound, one count at a time.
 */
export function* ruleOutMissingSizes(context: StageContext<unknown>, source: SetSource): Work {
  const n = context.graph.vertexCount;
  const noWeights = new Float64Array(n);
  let missing: number | undefined;
  let low = 2;
  let high = Math.ceil(n / context.known.lowestOpen);
  // The largest size goes first, since on most graphs it exists and ends the matter.
  for (let size = high; low <= high; size = (low + high) >> 1) {
    const searchForOne = source.visit(size, noWeights, -1, () => false);
    if (yield* supervise(searchForOne, (spent) => spent < PROBE_WORK)) [missing, high] = [size, size - 1];
    else low = size + 1;
  }
  if (missing) context.ruleOut(1, Math.ceil(n / (missing - 1)) - 1, certificateOf(noWeights));
}
