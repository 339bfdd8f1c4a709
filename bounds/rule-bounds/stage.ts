import { ORDINARY } from "../../core/priority.js";
import { type Problem, ruleSizeOf } from "../../core/problem.js";
import { type Stage, type StageContext, WAIT, type Work } from "../../core/stage.js";
import { costBound } from "./cost.js";
import { fillingArgument, impossibleRanges, quotaArgument } from "./counts.js";
import { findHeavyClique } from "./heavy-clique.js";
import { unevennessBound } from "./unevenness.js";

const ENTRIES_PER_UNIT = 4;
/** Counting is quick, and keeps the searches off impossible counts. */
const COUNTING_PRIORITY = 4;

function* checkCount(context: StageContext, problem: Problem, k: number): Work {
  let argument = fillingArgument(problem, k);
  for (const quota of problem.quotas) {
    if (argument) break;
    argument = quotaArgument(problem, quota, k);
    yield 3 + (k + quota.blocks.length) / ENTRIES_PER_UNIT;
  }
  if (argument && context.known.isOpen(k)) context.ruleOut(k, k, argument);
}

function* boundScore(context: StageContext, problem: Problem, colorCount: number): Work {
  const value = unevennessBound(problem, colorCount);
  context.reportBound({ objective: "unevenness", colorCount, value, evidence: { kind: "uneven-shares" } });
  yield ruleSizeOf(problem) / ENTRIES_PER_UNIT;
  context.reportBound({ objective: "cost", colorCount, ...(yield* costBound(problem, colorCount)) });
}

function* ruleOutRanges(context: StageContext, problem: Problem): Work {
  const { from, to } = context.known.goal;
  // Other counts than the one given are of no interest, and would have other groups.
  if (from === to) return;
  const tooMany = fillingArgument(problem, problem.graph.vertexCount + 1);
  if (tooMany) context.ruleOut(problem.graph.vertexCount + 1, to, tooMany);
  for (const quota of problem.quotas) {
    for (const range of impossibleRanges(quota, to)) context.ruleOut(range.from, range.to, range.evidence);
    yield quota.blocks.length / 50;
  }
}

export const ruleBounds: Stage = {
  name: "rule-bounds",
  summary: "Under rules: counting arguments against numbers of groups, and bounds on the cost and the unevenness",
  *run(context) {
    const { problem, known } = context;
    if (!problem) return { skipped: "there are no rules" };
    context.priority = COUNTING_PRIORITY;
    yield* ruleOutRanges(context, problem);
    const [checked, bounded] = [new Set<number>(), new Set<number>()];
    for (let hasSoughtClique = false; ;) {
      const k = known.isSettled ? undefined : [known.lowestOpen, known.highestOpen].find((open) => !checked.has(open));
      const answered = known.answer?.colorCount;
      if (answered !== undefined && !known.isScoreSettled && !bounded.has(answered)) {
        bounded.add(answered);
        yield* boundScore(context, problem, answered);
      } else if (k !== undefined) {
        checked.add(k);
        yield* checkCount(context, problem, k);
        yield 1;
      } else if (!hasSoughtClique && !known.isSettled) {
        hasSoughtClique = true;
        context.priority = ORDINARY;
        const clique = yield* findHeavyClique(problem, context.random);
        if (clique) context.ruleOut(1, clique.vertices.length - 1, clique);
      } else {
        yield WAIT;
      }
    }
  },
};
