import { ORDINARY } from "../../core/priority.js";
import { hasCosts, type Problem } from "../../core/problem.js";
import { type Stage, type StageContext, type StageEnd, WAIT, type Work } from "../../core/stage.js";
import { Assigner } from "./assigner.js";
import { Descent } from "./descent.js";
import { Polish } from "./polish.js";

/** A better score is lost as soon as fewer groups are found, so the count gets this many times its work. */
const DESCENT_SHARE = 2;
/** Where the hard rules ask only for equity, other stages lower the count faster. */
const EQUITABLE_DESCENT_SHARE = 0.1;

/** Each of the two has a kernel of its own, so that neither loses its state to the other. */
function* descend(context: StageContext, problem: Problem): Work {
  yield* new Descent(context, problem, yield* Assigner.load(context, problem)).run();
}

function* polish(context: StageContext, problem: Problem): Work {
  yield* new Polish(context, problem, yield* Assigner.load(context, problem)).run();
}

function* run(context: StageContext): Work<StageEnd> {
  const { problem, known, statistics } = context;
  if (!problem) return { skipped: "there are no rules" };
  Object.assign(statistics, { attempts: 0, coolings: 0 });
  const [descent, polishing] = [descend(context, problem), polish(context, problem)];
  const descentShare = problem.isEquitable ? EQUITABLE_DESCENT_SHARE : DESCENT_SHARE;
  const hasScore = hasCosts(problem) || problem.evenness.length > 0;
  for (let descentLead = 0; ;) {
    const canPolish = hasScore && !known.isScoreSettled;
    const isDescending = !known.isSettled && (!canPolish || descentLead <= 0);
    context.priority = problem.isEquitable && !canPolish ? EQUITABLE_DESCENT_SHARE : ORDINARY;
    const work = isDescending || canPolish ? ((isDescending ? descent : polishing).next().value ?? 1) : WAIT;
    if (canPolish && !known.isSettled) descentLead += isDescending ? work / descentShare : -work;
    yield work;
  }
}

export const assignmentSearch: Stage = {
  name: "assignment-search",
  summary: "Under rules: mends broken rules with learned weights, then anneals the cost and the unevenness",
  run,
};
