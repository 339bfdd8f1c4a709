import type { Coloring, Score } from "../../core/coloring.js";
import type { ColorRange, Finding, Knowledge } from "../../core/knowledge.js";
import { hasCosts, type Problem } from "../../core/problem.js";
import { ruleOutcome } from "./rule-outcome.js";
import { type CompiledRules, compileRules, onBlocks, onVertices } from "../rules/compile.js";
import type { RuleBook } from "../rules/rule-book.js";
import { brokenRules, scoreUnder } from "../verify/rules.js";

/** The checker and the stages add up fractions in different orders. */
const UNEVENNESS_SLACK = 1e-9;

/** What the ledger needs of a run's rules. It judges the stages' assignments by the rules as the user gave them. */
export class Rulings {
  readonly compiled: CompiledRules;
  readonly problem: Problem;

  constructor(readonly book: RuleBook) {
    this.compiled = compileRules(book);
    this.problem = this.compiled.problem;
  }

  /** What holds before any stage runs. */
  firstFindings(goal: ColorRange): Finding[] {
    const { compiled, problem } = this;
    const { contradiction, blockOf } = compiled;
    if (contradiction) return [{ type: "refutation", from: 1, to: goal.to, evidence: contradiction }];
    if (blockOf.length > 0) {
      if (!problem.isEquitable) return [];
      return [{ type: "coloring", coloring: this.onBlocks({ colorCount: blockOf.length, colorOf: blockOf }) }];
    }
    // With no vertex there is one assignment, and no stage may run.
    const coloring = this.onBlocks({ colorCount: goal.from, colorOf: blockOf });
    if (!this.faultOf(coloring)) return [{ type: "coloring", coloring }];
    const description = "there is no vertex to fill the groups with";
    const tally = problem.quotas.find(({ max }) => typeof max === "number" && max < 0)?.tally;
    return [{ type: "refutation", ...goal, evidence: { kind: "totals", tally, description, vertices: [] } }];
  }

  onBlocks(coloring: Coloring): Coloring {
    return onBlocks(this.compiled, coloring);
  }

  outcomeOf(known: Knowledge): ReturnType<typeof ruleOutcome> {
    return ruleOutcome(this.compiled, known);
  }

  faultOf(assignment: Coloring): string | undefined {
    const coloring = onVertices(this.compiled, assignment);
    for (const { text } of brokenRules(this.book, coloring)) return `it breaks the rule "${text}"`;
    const { cost, unevenness } = scoreUnder(this.book, coloring);
    const claimed = assignment.score!;
    if (claimed.cost !== cost) return `its cost is ${cost}, not ${claimed.cost}`;
    const isRight = Math.abs(claimed.unevenness - unevenness) <= UNEVENNESS_SLACK * Math.max(unevenness, 1);
    return isRight ? undefined : `its unevenness is ${unevenness}, not ${claimed.unevenness}`;
  }

  /** The parts of a score that these rules can make other than 0. */
  inUserUnits({ cost, unevenness }: Score): Partial<Score> {
    const { costs, evenness } = this.problem;
    return {
      ...((hasCosts(this.problem) || costs.fixed > 0) && { cost: cost / costs.scale }),
      ...(evenness.length > 0 && { unevenness }),
    };
  }
}
