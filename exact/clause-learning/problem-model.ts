import type { Graph } from "../../core/graph.js";
import type { Problem } from "../../core/problem.js";
import type { StageContext, Work } from "../../core/stage.js";
import { countChoices } from "./choices.js";
import { encodeColoring, type Model } from "./coloring-model.js";
import { MAX_VARIABLES } from "./placement.js";
import type { ProofLog } from "./proof-log.js";
import { encodeQuotas, quotaAtOdds } from "./quotas.js";

const MAX_EDGES = 2_000_000;
/** Of all linear constraints, and of the clauses for costs, before the pins are simplified away. */
const MAX_TERMS = 1_000_000;
/** A larger formula may still find a first answer under rules. It proves nothing, and local search improves faster. */
const MAX_TERMS_TO_PROVE = 300_000;

export const isGraphTooLarge = ({ vertexCount, edgeCount }: Graph): boolean =>
  edgeCount > MAX_EDGES || vertexCount > MAX_VARIABLES;

/** About how many terms the formula for k groups has. It is infinite where that is too many, and cheap to find out. */
export function formulaSize(problem: Problem, k: number, aim: "first answer" | "count" | "score"): number {
  const doesScoreCount = aim === "score";
  const { graph, domains, quotas, costs, evenness } = problem;
  const choices = countChoices(graph.vertexCount, k, domains);
  if (choices > (domains.size > 0 ? 2 : 1) * MAX_VARIABLES) return Infinity;
  let entries = 0;
  for (const { blocks, isMean } of doesScoreCount ? [...quotas, ...evenness] : quotas) {
    entries += blocks.length * (isMean ? 8 : 2);
  }
  if (doesScoreCount)
    entries += costs.sets.reduce((sum, { blocks }) => sum + 4 * blocks.length, 4 * costs.pairs.edgeCount);
  const terms = (entries * choices) / graph.vertexCount + k * quotas.length;
  return terms > (aim === "first answer" && !problem.isEquitable ? MAX_TERMS : MAX_TERMS_TO_PROVE) ? Infinity : terms;
}

/** A formula that admits every valid assignment with k groups, or a renaming of it that is as good. */
export function* encodeProblem(
  { known, statistics }: StageContext,
  problem: Problem,
  k: number,
  kinds: readonly number[][],
  log?: ProofLog,
): Work<Model | "refuted" | "too large"> {
  const { graph, domains, quotas, costs } = problem;
  yield (quotas.length * k + graph.vertexCount) / 20;
  if (quotaAtOdds(problem, k)) return "refuted";
  const rules = { domains, kinds, wishes: costs.pairs };
  const model = yield* encodeColoring({ graph, k, clique: known.clique, statistics, rules, log });
  if (typeof model !== "string") yield* encodeQuotas(model.placement, problem);
  return model;
}
