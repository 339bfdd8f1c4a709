import type { Command } from "commander";
import { OptionError } from "../../base/errors.js";
import { checkWritable } from "../files/write-file.js";
import type { Result } from "../../result/result.js";
import { parsePositiveNumber } from "./arguments.js";
import { EXIT } from "./exit-codes.js";
import { addGraphOptions, fileBehind, type GraphFlags, loadGraph } from "./graph-input.js";
import { checkNotInput } from "./result-files.js";
import { addRuleOptions, loadRequest, type RuleFlags } from "./rule-flags.js";
import { complain, emit, warn } from "./streams.js";

interface ReportFlags extends GraphFlags, RuleFlags {
  output?: string;
  timeLimit: number;
}

async function checkPaths(inputs: readonly string[], output: string | undefined): Promise<void> {
  if (inputs[0] === "-" && inputs[1] === "-") throw new OptionError("the graph and the result cannot both be piped in");
  if (output === undefined) {
    if (process.stdout.isTTY) throw new OptionError("name a file for the page, as in -o report.html");
    return;
  }
  for (const input of inputs) await checkNotInput(output, fileBehind(input));
  await checkWritable(output);
}

async function runReport(graphPath: string, resultPath: string, flags: ReportFlags): Promise<number> {
  await checkPaths(
    [graphPath, resultPath, ...(flags.rules ?? []), ...(flags.avoid ?? []), ...(flags.keep ? [flags.keep] : [])],
    flags.output,
  );
  const claimed = await (await import("../files/read-result.js")).readResultFile(resultPath);
  const graph = await loadGraph(graphPath, flags);
  const { examine } = await import("../../verify/verify.js");
  const { verification, book } = examine(graph, claimed, await loadRequest(graph, flags), flags.timeLimit);
  const { valid, faults, steps } = verification;
  book?.warnings.forEach(warn);
  if (!valid) {
    complain(`${resultPath} fails its check, so no page was written`);
    faults.forEach(complain);
    return EXIT.refuted;
  }
  if (steps.some(({ outcome }) => outcome === "out-of-time")) {
    warn("part of the proof was not checked in time, and the page says so; raise --time-limit");
  }
  if (steps.some(({ outcome }) => outcome === "too-large")) {
    warn("the graph is too large for part of the proof to be checked, and the page says so");
  }
  const { resultPage } = await import("../../report/result-page.js");
  await emit(resultPage(claimed as Result, graph, book, verification), flags.output);
  return EXIT.success;
}

export function addReportCommand(program: Command): void {
  const command = program
    .command("report")
    .description("check a result and show it as one offline HTML page")
    .argument("<graph>", "the graph that was solved, or - for standard input")
    .argument("<result>", "its JSON result, or - for standard input")
    .option("-o, --output <file>", "Write the page here instead of to standard output.")
    .option("-t, --time-limit <seconds>", "Seconds for checking certificates.", parsePositiveNumber, 5);
  addGraphOptions(addRuleOptions(command))
    .addHelpText("after", "\nExample:\n  eqcol report g.col result.json -o report.html")
    .action(async (graphPath: string, resultPath: string, flags: ReportFlags) => {
      process.exitCode = await runReport(graphPath, resultPath, flags);
    });
}
