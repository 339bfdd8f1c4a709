import { equitableProblem } from "../../core/problem.js";
import { type Stage, type Work } from "../../core/stage.js";
import { countPriorityOf, type Effort } from "./priority.js";
import { isGraphTooLarge } from "./problem-model.js";
import { countQuestions, type Question, scoreQuestions } from "./questions.js";

const TOO_LARGE = { skipped: "the problem is too large for clause learning" };
const ROUND_WORK = 10;
const LEAST_TURN = 500;

interface Attempt extends Effort {
  steps?: Work<"too large" | void>;
  /** Its work over its priority, on a clock that all attempts share. The one that is furthest behind goes next. */
  time: number;
}

export const clauseLearning: Stage = {
  name: "clause-learning",
  summary: "Complete search that learns clauses from the conflicts, the group sizes and the rules",
  *run(context) {
    const { graph, known } = context;
    if (isGraphTooLarge(graph)) return TOO_LARGE;
    const problem = context.problem ?? equitableProblem(graph);
    const countPriority = countPriorityOf(problem);
    const tooLarge = new Set<string>();
    let attempts = new Map<string, Attempt>();
    let now = 0;
    context.statistics.conflicts = 0;
    while (!known.isFinished) {
      const asked = [...countQuestions(context, problem, countPriority), ...scoreQuestions(context, problem)];
      const questions = asked.filter(({ name }) => !tooLarge.has(name));
      attempts = new Map(
        questions.map(({ name }) => [name, attempts.get(name) ?? { work: 0, progress: 0, glue: 0, time: now }]),
      );
      // Later questions would be about as many groups as the lowest open count, or more.
      if (questions.length === 0) return TOO_LARGE;
      const attemptAt = ({ name }: Question): Attempt => attempts.get(name)!;
      const question = questions.reduce((first, other) =>
        attemptAt(other).time < attemptAt(first).time ? other : first,
      );
      const attempt = attemptAt(question);
      const { work, end } = advance((attempt.steps ??= question.start(attempt)));
      if (end === "too large") tooLarge.add(question.name);
      if (end) attempts.delete(question.name);
      now = attempt.time;
      attempt.work += work;
      attempt.time += work / question.priorityAfter(attempt);
      context.priority = questions.reduce(
        (sum, open) => sum + open.priorityAfter(attempts.get(open.name) ?? attempt),
        0,
      );
      yield work;
    }
    return undefined;
  },
};

/** Building a formula takes many small steps, which are not worth a round of the questions each. */
function advance(steps: Work<"too large" | void>): { work: number; end?: "too large" | "settled" } {
  let work = ROUND_WORK;
  while (work < LEAST_TURN) {
    const step = steps.next();
    if (step.done) return { work, end: step.value ?? "settled" };
    work += step.value;
  }
  return { work };
}
