import { Command, InvalidArgumentError } from "commander";
import type { Setting } from "../experiment/campaign.js";
import { integerFrom } from "./arguments.js";
import type { BenchFlags } from "./bench-action.js";
import { addGraphOptions } from "./graph-input.js";
import { addRuleOptions } from "./rule-flags.js";
import { addSolverOptions, ALL_OPTIONS, solverOptionsOf } from "./solver-options.js";

const EXAMPLES = `
Examples:
  eqcol bench graphs/*.col -o campaign --seeds 1-20 -t 60 --known bounds.csv
  eqcol bench graphs/*.col -o campaign --setting default --setting "bits=--stages greedy,bits"
  eqcol bench graphs/*.col -o campaign --shard 3/16
  eqcol bench graphs/*.col -o campaign --queue redis://localhost:6379
  eqcol bench -o campaign                            summarise everything in the folder`;

const MOST_SEEDS = 100_000;
const SETTING_OPTIONS = ALL_OPTIONS.filter((name) => name !== "seed");

function parseSeeds(text: string): number[] {
  const seeds = text.split(",").flatMap((part) => {
    const [, first, last = first] = /^\s*(\d{1,15})(?:-(\d{1,15}))?\s*$/.exec(part) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (length >= 1 && length <= MOST_SEEDS) return Array.from({ length }, (_, i) => Number(first) + i);
    throw new InvalidArgumentError(`It must list seeds or ranges of up to ${MOST_SEEDS}, such as 1-20 or 1,5,9.`);
  });
  return [...new Set(seeds)];
}

function parseShard(text: string): BenchFlags["shard"] {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be I/N, with I from 1 to N.");
}

function parseSetting(text: string, earlier: Setting[] = []): Setting[] {
  const [, name, flags] = /^([^=]*)=?(.*)$/s.exec(text)!;
  const command = addSolverOptions(new Command(), SETTING_OPTIONS).helpOption(false).exitOverride();
  try {
    command.configureOutput({ outputError() {} }).parse(flags.split(/\s+/).filter(Boolean), { from: "user" });
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message.replace(/^error: /, ""));
  }
  return [...earlier, { name, options: solverOptionsOf(command.opts()) }];
}

export function addBenchCommand(program: Command): void {
  const command = program
    .command("bench")
    .description("run graphs x seeds x settings as a resumable experiment, and summarise it")
    .argument("[graphs...]", "graph files; with none, the folder is only summarised")
    .option("-o, --output <folder>", "The experiment's folder.", "eqcol-bench")
    .option("--seeds <list>", "Seeds and ranges, such as 1-20. The default is 1.", parseSeeds)
    .option(
      "--setting <name=flags>",
      "A named set of solver flags, laid over the common ones. Repeatable.",
      parseSetting,
    )
    .option("-j, --jobs <count>", "Runs at once. The default fills the cores.", integerFrom(1))
    .option("--shard <I/N>", "Do only part I of N, and write no summary.", parseShard)
    .option("--queue <url>", "Hand the runs to eqcol workers through Redis.")
    .option("--known <file>", "A CSV or TSV table of known bounds to compare with.")
    .option("-q, --quiet", "Show no progress.");
  addGraphOptions(addRuleOptions(addSolverOptions(command, SETTING_OPTIONS)))
    .addHelpText("after", `\nEach run has one thread unless --threads is given.\n${EXAMPLES}`)
    .action(async (paths: string[], flags: BenchFlags) => {
      process.exitCode = await (await import("./bench-action.js")).runBench(paths, flags);
    });
}
