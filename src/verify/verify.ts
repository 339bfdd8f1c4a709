import { EqcolError, OptionError } from "../base/errors.js";
import { type PlainGraph, toNamedGraph } from "../formats/plain-graph.js";
import type { NamedGraph } from "../problem/named-graph.js";
import type { ProofStep, ProvedExplanation, Result, ScoreStep } from "../result/result.js";
import { requestOf, type RuleOptions } from "../result/rule-options.js";
import { bookFor, type RuleRequest } from "../result/request.js";
import type { RuleBook } from "../rules/rule-book.js";
import { schemaFault } from "../base/schemas.js";
import { quoted } from "../base/wording.js";
import { coloringFaults, conclusionFaults, firstUncovered, identityFault, rulesFault } from "./claims.js";
import { excerptFor } from "./explanation.js";
import { historyFaults } from "./history.js";
import { checkProofStep, type StepSetting } from "./proof-step.js";
import { ruleFaults, strayRuleFaults, trustedBounds } from "./rule-claims.js";
import { checkScoreStep } from "./score-proof.js";

/** With none of the rule options, the rules that the result says were added to the graph's are used. */
export interface VerifyOptions extends RuleOptions {
  /** Seconds for checking certificates. The default is 60. */
  timeLimit?: number;
}

export interface CheckedStep extends Pick<ProofStep, "from" | "to" | "stage"> {
  kind: ProofStep["evidence"]["kind"];
  /**
   * `not-repeated` is a finished search or a counting argument, which is taken on trust. `out-of-time` and `too-large`
   * are certificates that were not checked, for want of time or because the graph is beyond their checker.
   */
  outcome: "proved" | "false" | "not-repeated" | "out-of-time" | "too-large";
}

export interface CheckedScoreStep
  extends Pick<ScoreStep, "objective" | "value">, Pick<CheckedStep, "kind" | "outcome"> {}

export interface Verification {
  /** No fault was found. That covers only what was checked: see `checkedInFull`. */
  valid: boolean;
  /** The result is valid, every step was proved here, and nothing is taken on trust. */
  checkedInFull: boolean;
  /** The result's options that narrow its question. The status and the bounds were checked only under these. */
  conditions: { colors?: number; maxSize?: number };
  /** Each fault, in words. */
  faults: string[];
  /** The lower bound that follows from checked certificates alone. */
  certifiedLowerBound: number;
  /** What became of each step of the proof. */
  steps: CheckedStep[];
  /** What became of each step of the result's `scoreProof`, if it has one. */
  scoreSteps?: CheckedScoreStep[];
  /** What became of each step of the explanation's own proof, if it has one. */
  explanationSteps?: CheckedStep[];
  /** Under rules: the result's further claims that have no certificate. */
  takenOnTrust?: ("costLowerBound" | "unevennessLowerBound" | "explanation")[];
  /** Under rules: whether some came from the result's own `addedRules`, rather than from the caller. */
  usedAddedRules?: boolean;
}

/** A verification, with the rules that the result was judged by. */
export interface Findings {
  readonly verification: Verification;
  readonly book?: RuleBook;
}

/** Rules that are bad in themselves are thrown, and those that only the result makes bad are its fault. */
function bookOrFault(graph: NamedGraph, result: Result, request?: RuleRequest): RuleBook | string | undefined {
  const { colors, maxSize } = result.options;
  try {
    return bookFor(graph, request ?? { sources: result.addedRules ?? [] }, { colors, maxSize });
  } catch (error) {
    if (!(error instanceof EqcolError)) throw error;
    bookFor(graph, request ?? { sources: [] }, { isPreview: true });
    return `the result's options or added rules do not fit this problem: ${error.message}`;
  }
}

function checkSteps(proof: readonly ProofStep[], setting: StepSetting, faults: string[]): CheckedStep[] {
  return proof.map((step) => {
    const { from, to, stage, evidence } = step;
    const verdict = checkProofStep(step, setting);
    if (verdict.outcome === "false") {
      faults.push(`the ${evidence.kind} evidence against ${from} to ${to} groups fails: ${verdict.reason}`);
    }
    return { from, to, stage, kind: evidence.kind, outcome: verdict.outcome };
  });
}

function checkScoreSteps(result: Result, setting: StepSetting, faults: string[]): CheckedScoreStep[] | undefined {
  return result.scoreProof?.map((step) => {
    const { objective, value, evidence } = step;
    const verdict = checkScoreStep(step, result, setting);
    if (verdict.outcome === "false") {
      faults.push(`the ${evidence.kind} evidence that no ${objective} is below ${value} fails: ${verdict.reason}`);
    }
    return { objective, value, kind: evidence.kind, outcome: verdict.outcome };
  });
}

/** Checks that the explanation quotes real rules and, if it has a proof, that this needs no others. */
function checkExplanation(
  explanation: ProvedExplanation,
  setting: StepSetting,
  faults: string[],
): { explanationSteps?: CheckedStep[]; isWhole: boolean } {
  const { book, invented, isWhole } = excerptFor(setting.book!, explanation);
  const { proof } = explanation;
  if (invented) faults.push(`the explanation quotes ${quoted(invented.text)}, which is no hard rule of this problem`);
  if (!proof) return { isWhole };
  const count = book.groupNames?.length;
  const isComplete =
    count === undefined
      ? firstUncovered(book.graph, proof) > book.graph.vertices.length
      : proof.some(({ from, to }) => from <= count && count <= to);
  const own = isComplete ? [] : ["its proof leaves a number of groups open"];
  const maxSize = book.hardRules.find((rule) => rule.kind === "max-size")?.max;
  const explanationSteps = checkSteps(proof, { ...setting, book, maxSize }, own);
  for (const fault of own) faults.push(`under the explanation's rules alone, ${fault}`);
  return { explanationSteps, isWhole };
}

export function examine(graph: NamedGraph, claimed: unknown, request?: RuleRequest, timeLimit = 60): Findings {
  const refused = (fault: string): Findings => ({
    verification: {
      valid: false,
      checkedInFull: false,
      conditions: {},
      faults: [fault],
      certifiedLowerBound: firstUncovered(graph, []),
      steps: [],
    },
  });
  const result = claimed as Result;
  const malformed = schemaFault("result", claimed);
  const mismatch = malformed ? `not a result: ${malformed}` : identityFault(graph, result);
  if (mismatch) return refused(mismatch);
  const book = bookOrFault(graph, result, request);
  if (typeof book === "string") return refused(book);
  const otherRules = rulesFault(book, result);
  const advice = request && result.addedRules ? "; give all the rules that were added to its run, or none" : "";
  if (otherRules) return refused(otherRules + advice);

  const faults = [
    ...coloringFaults(graph, result, book),
    ...(book ? ruleFaults(book, result) : strayRuleFaults(result)),
    ...conclusionFaults(graph, result, book),
    ...historyFaults(result, book),
  ];
  const { colors, maxSize } = result.options;
  // A size limit would otherwise pass for a proof that the number of colours is impossible.
  if (colors !== undefined && maxSize !== undefined) faults.push("the options set both colors and maxSize");
  const setting = { graph, book, maxSize, deadline: performance.now() + 1000 * timeLimit };
  const steps = checkSteps(result.proof, setting, faults);
  const scoreSteps = checkScoreSteps(result, setting, faults);
  const proved = steps.filter(({ outcome }) => outcome === "proved");
  const certifiedLowerBound = firstUncovered(graph, proved, book);
  const explained = book && result.explanation && checkExplanation(result.explanation, setting, faults);
  const explanationSteps = explained?.explanationSteps;
  // All the hard rules together are what the result's own proof is about.
  const isExplanationTrusted = explained && !explanationSteps && !(explained.isWhole && proved.length === steps.length);
  const underRules = book && {
    ...(scoreSteps && { scoreSteps }),
    ...(explanationSteps && { explanationSteps }),
    takenOnTrust: [...trustedBounds(result), ...(isExplanationTrusted ? ["explanation" as const] : [])],
    usedAddedRules: !request && book.added.length > 0,
  };
  const valid = faults.length === 0;
  const everyStep = [steps, scoreSteps ?? [], explanationSteps ?? []].flat();
  const checkedInFull =
    valid && everyStep.every(({ outcome }) => outcome === "proved") && !underRules?.takenOnTrust.length;
  const conditions = { ...(colors !== undefined && { colors }), ...(maxSize !== undefined && { maxSize }) };
  return {
    verification: { valid, checkedInFull, conditions, faults, certifiedLowerBound, steps, ...underRules },
    book,
  };
}

/** Checks a result against a graph and its rules without trusting the solver. A bad result is reported, not thrown. */
export function verify(input: PlainGraph | NamedGraph, claimed: unknown, options: VerifyOptions = {}): Verification {
  const { timeLimit = 60 } = options;
  if (typeof timeLimit !== "number" || !(timeLimit > 0)) throw new OptionError("timeLimit must be a number above 0");
  return examine(toNamedGraph(input), claimed, requestOf(options), timeLimit).verification;
}
