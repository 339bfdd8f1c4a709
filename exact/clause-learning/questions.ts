import { hasCosts, type Problem } from "../../core/problem.js";
import type { StageContext, Work } from "../../core/stage.js";
import { priorityFor } from "../eqdsatur/priority.js";
import { decideCount } from "./count-search.js";
import { type CountPriority, type Effort, scorePriority } from "./priority.js";
import { formulaSize } from "./problem-model.js";
import { branchOnScore, learnScore } from "./score-search.js";

const MAX_BRANCHING_BLOCKS = 64;
/** An answer with fewer groups would make the work on the score void. */
const WORTH_OF_EARLY_SCORE = 0.25;

/** Something to settle with a formula of its own. */
export interface Question {
  /** An attempt goes on for as long as a question of this name is open. */
  readonly name: string;
  start(effort: Effort): Work<"too large" | void>;
  priorityAfter(effort: Effort): number;
}

/** The lowest and a high open count. Each count is a question of its own, since validity is not monotone. */
export function countQuestions(context: StageContext, problem: Problem, priority: CountPriority): Question[] {
  const { known } = context;
  const { answer, lowestOpen, highestOpen } = known;
  if (known.isSettled) return [];
  // The highest open count may have a group for nearly each vertex, which is as costly as it is useless.
  let high = Math.min(highestOpen, 2 * lowestOpen);
  while (!known.isOpen(high)) high--;
  // A larger clique breaks more symmetry, which is worth a fresh start.
  const cliqueSize = problem.domains.size > 0 ? 0 : known.clique.length;
  return [...new Set([lowestOpen, high])].flatMap((k): Question | [] => {
    const size = formulaSize(problem, k, answer ? "count" : "first answer");
    if (size === Infinity) return [];
    return {
      name: `${k} groups, from a clique of ${cliqueSize}`,
      start: (effort) => decideCount(context, problem, k, (glue) => (effort.glue = glue)),
      priorityAfter: (effort) => priority(effort, size, answer !== undefined),
    };
  });
}

/** The answer's cost or, once that is proved, its unevenness. */
export function scoreQuestions(context: StageContext, problem: Problem): Question[] {
  const { known } = context;
  if (!known.answer?.score || known.isScoreSettled) return [];
  const { colorCount, score } = known.answer;
  const size = formulaSize(problem, colorCount, "score");
  if (size === Infinity) return [];
  const objective = score.cost > known.boundOn("cost") ? "cost" : "unevenness";
  const worth = known.isSettled ? 1 : WORTH_OF_EARLY_SCORE;
  const byLearning: Question = {
    name: `the ${objective} of ${colorCount} groups`,
    start: () => learnScore(context, problem, objective),
    priorityAfter: (effort) => worth * scorePriority(effort, size),
  };
  if (!hasCosts(problem) || problem.graph.vertexCount > MAX_BRANCHING_BLOCKS) return [byLearning];
  const byBranching: Question = {
    name: `${byLearning.name}, by branching`,
    start: (effort) => branchOnScore(context, problem, objective, (progress) => (effort.progress = progress)),
    priorityAfter: ({ work, progress }) => worth * priorityFor(work, Math.min(progress, 1)),
  };
  return [byLearning, byBranching];
}
