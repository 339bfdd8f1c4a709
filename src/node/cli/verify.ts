import type { Command } from "commander";
import { OptionError } from "../../base/errors.js";
import { counted, decimal, listed } from "../../base/wording.js";
import type { Result } from "../../result/result.js";
import { groupRange } from "../../result/verdict.js";
import type { RuleBook } from "../../rules/rule-book.js";
import { summarizeRules } from "../../rules/summary.js";
import { extentOf, isUnfinished, statusInWords } from "../../verify/extent.js";
import type { CheckedStep, Findings, Verification } from "../../verify/verify.js";
import { parsePositiveNumber } from "./arguments.js";
import { EXIT } from "./exit-codes.js";
import { addGraphOptions, type GraphFlags, loadGraph } from "./graph-input.js";
import { printable } from "../../base/printable.js";
import { addRuleOptions, loadRequest, type RuleFlags } from "./rule-flags.js";
import { print, warn } from "./streams.js";

interface VerifyFlags extends GraphFlags, RuleFlags {
  timeLimit?: number;
  strict?: boolean;
  json?: boolean;
}

/** The answers that a bound on each objective speaks of. */
const RIVALS = { cost: "as many groups", unevenness: "as many groups and no more cost" };

function basisOf(step: Pick<CheckedStep, "kind" | "outcome"> & { stage?: string }): string {
  const search = `rests on a finished search by ${step.stage}, which was not repeated and is taken on trust`;
  const basis = {
    proved: step.kind === "named-groups" ? "the rules name the groups" : `the ${step.kind} certificate was checked`,
    false: `the ${step.kind} certificate is false`,
    "not-repeated": step.kind === "counting" ? "rests on a counting argument, which is taken on trust" : search,
    "out-of-time": `the ${step.kind} certificate was not checked in time; raise --time-limit`,
    "too-large": `the ${step.kind} certificate was not checked, as the graph is too large for its checker`,
  };
  return basis[step.outcome];
}

function describeExplanation({ takenOnTrust, explanationSteps }: Verification, { explanation }: Result): string[] {
  if (!explanation) return [];
  const minimal = explanation.isMinimal ? " That none of them can be spared was not checked." : "";
  const basis = takenOnTrust?.includes("explanation")
    ? "is taken on trust."
    : explanationSteps
      ? `has a proof of its own: ${listed([...new Set(explanationSteps.map(basisOf))])}.`
      : `was checked, as they are all the hard rules${explanation.unlisted ? " with those that it leaves unlisted" : ""}.`;
  return [`The explanation quotes real rules. That they cannot all hold ${basis}${minimal}`];
}

function describeRules(verification: Verification, result: Result, book: RuleBook): string[] {
  const { usedAddedRules, takenOnTrust = [] } = verification;
  const { classes, nearest, cost = 0, unevenness = 0, costLowerBound = 0, unevennessLowerBound = 0 } = result;
  const origins = book.added.map(({ file, places }) => file ?? places?.rules ?? "the library's options");
  const added = `It was checked under the rules that the result says were added, by ${listed(origins)}:`;
  const noAnswer =
    result.status === "unknown" ? "No answer was found or ruled out." : "The result says that there is no answer.";
  const trusted = {
    costLowerBound: `That no cost is below ${decimal(costLowerBound)} is taken on trust.`,
    unevennessLowerBound: `That no unevenness is below ${decimal(unevennessLowerBound)} is taken on trust.`,
  };
  return [
    ...(usedAddedRules ? [added, ...summarizeRules(book).map((line) => `- ${line}`)] : []),
    classes
      ? `The ${counted(classes.length, "group")} meet every hard rule, with a cost of ${decimal(cost)} and an unevenness of ${decimal(unevenness)}.`
      : `${noAnswer}${nearest ? " The nearest assignment breaks the rules that it lists." : ""}`,
    ...takenOnTrust.flatMap((claim) => (claim === "explanation" ? [] : trusted[claim])),
    ...describeExplanation(verification, result),
  ];
}

function describeColoring({ classes, nearest, status, options }: Result): string[] {
  const balanced = (count: number): string => `has ${counted(count, "group")}, conflict-free and balanced.`;
  if (classes) return [`The colouring ${balanced(classes.length)}`];
  const asked = `colouring with ${counted(options.colors!, "group")}`;
  return [
    status === "unknown" ? `No ${asked} was found or ruled out.` : `The result says that there is no ${asked}.`,
    ...(nearest ? [`The nearest colouring ${balanced(nearest.colors)}`] : []),
  ];
}

function describe({ verification, book }: Findings, result: Result, isPassed: boolean): string[] {
  const { valid, checkedInFull, faults, steps, scoreSteps = [], certifiedLowerBound } = verification;
  if (!valid) return ["Failed.", ...faults.map((fault) => `- ${fault}`)];
  const opening = isPassed ? "Passed:" : "Unfinished: no fault so far;";
  return [
    `${opening} ${extentOf(verification, result, book)}. ${statusInWords(verification, result, book)}`,
    ...(book ? describeRules(verification, result, book) : describeColoring(result)),
    ...scoreSteps.map(
      (step) =>
        `With ${RIVALS[step.objective]}, no ${step.objective} is below ${decimal(step.value)}: ${basisOf(step)}.`,
    ),
    ...steps.map((step) => `Not ${groupRange(step)}: ${basisOf(step)}.`),
    checkedInFull
      ? `The lower bound of ${result.lowerBound} is checked in full.`
      : `Of the lower bound of ${result.lowerBound}, certificates that were checked give ${certifiedLowerBound}.`,
  ];
}

async function runVerify(graphPath: string, resultPath: string, flags: VerifyFlags): Promise<number> {
  if (graphPath === "-" && resultPath === "-")
    throw new OptionError("only one of the two can come from standard input");
  if (/\.(csv|html?)$/i.test(resultPath)) {
    throw new OptionError(`${resultPath} holds no proof; give the graph and then a result saved by -o result.json`);
  }
  const [{ readResultFile }, { examine }] = await Promise.all([
    import("../files/read-result.js"),
    import("../../verify/verify.js"),
  ]);
  const result = await readResultFile(resultPath);
  const graph = await loadGraph(graphPath, flags);
  const findings = examine(graph, result, await loadRequest(graph, flags), flags.timeLimit);
  const { verification, book } = findings;
  const isPassed = flags.strict ? verification.checkedInFull : !isUnfinished(verification);
  book?.warnings.forEach(warn);
  const lines = flags.json ? [JSON.stringify(verification)] : describe(findings, result as Result, isPassed);
  await print(`${lines.map(printable).join("\n")}\n`);
  if (!verification.valid) return EXIT.refuted;
  return isPassed ? EXIT.success : EXIT.undecided;
}

export function addVerifyCommand(program: Command): void {
  const command = program
    .command("verify")
    .description("check a result's groups, rules and certificates without trusting the solver")
    .argument("<graph>", "a graph file, or - for standard input")
    .argument("<result>", "a JSON result, or - for standard input")
    .option("-t, --time-limit <seconds>", "Seconds for checking certificates. The default is 60.", parsePositiveNumber)
    .option("--strict", "Take nothing on trust: exit with 3 unless every claim was checked.")
    .option("--json", "Print the findings as JSON.");
  addGraphOptions(addRuleOptions(command))
    .addHelpText(
      "after",
      "\nExamples:\n  eqcol solve g.col -o result.json && eqcol verify g.col result.json\n  eqcol solve g.col --json | eqcol verify g.col -",
    )
    .action(async (graphPath: string, resultPath: string, flags: VerifyFlags) => {
      process.exitCode = await runVerify(graphPath, resultPath, flags);
    });
}
