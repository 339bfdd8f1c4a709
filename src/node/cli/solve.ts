import { type Command, Option } from "commander";
import { collect } from "./arguments.js";
import { addGraphOptions } from "./graph-input.js";
import { addRuleOptions } from "./rule-flags.js";
import type { SolveFlags } from "./solve-action.js";
import { addSolverOptions } from "./solver-options.js";

const EXAMPLES = `
Examples:
  eqcol solve queen8_8.col                        the fewest groups, in up to 10 s
  eqcol solve pupils.csv --colors 6 -o teams.csv  exactly 6 groups, for a spreadsheet
  eqcol solve exams.stu --max-size 8 -o plan.html no group above 8, as a page
  eqcol solve pupils.csv --groups Oak,Elm --spread Gender --even-means Score
  eqcol solve guests.json --avoid round1.csv -o round2.csv
  eqcol solve big.col -t 600 --hint best.json -o best.json
  eqcol solve hard.col -t 3600 --queue redis://host:6379
  eqcol solve g.col --stages greedy,clique,eqdsatur --param eqdsatur.search=published

"eqcol stages" lists the stages and their parameters.`;

export function addSolveCommand(program: Command): void {
  const command = program
    .command("solve")
    .description("split a graph into the fewest conflict-free groups of equal size, or into groups that meet rules")
    .argument("<graph>", "a graph file, or - for standard input");
  addGraphOptions(addRuleOptions(addSolverOptions(command)))
    .option("--hint <file>", "Start from the colouring in an earlier .json, .csv or .xlsx result, after checking it.")
    .option(
      "-o, --output <file>",
      "Write a .json, .csv, .xlsx or .html file, kept up to date during the run. Repeatable.",
      collect,
    )
    .option("--queue <url>", "Share the work with eqcol workers through Redis, and carry on from an earlier run's.")
    .option("--json", "Print the result as JSON.")
    .addOption(
      new Option("--json-stream", "Print JSON lines: progress, warnings and last the result.").conflicts("json"),
    )
    .option("-q, --quiet", "Show no progress.")
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, flags: SolveFlags) => {
      process.exitCode = await (await import("./solve-action.js")).runSolve(path, flags);
    });
}
