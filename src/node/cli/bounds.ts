import type { Command } from "commander";
import { printableJson } from "../../base/printable.js";
import type { ComparisonOptions } from "../compare/comparison.js";
import type { Method } from "../compare/method.js";
import { parseList, parsePositiveNumber } from "./arguments.js";
import { addGraphOptions, type GraphFlags, loadGraph } from "./graph-input.js";
import { catchInterruption } from "./interruption.js";
import { plainComparison } from "./plain-comparison.js";
import { addRuleOptions, refuseRules, type RuleFlags } from "./rule-flags.js";
import { addSolverOptions } from "./solver-options.js";
import { print } from "./streams.js";

const EXAMPLES = `
Examples:
  eqcol bounds queen6_6.col
  eqcol bounds DSJC125.9.col -t 10 --json > bounds.json
  eqcol bounds DSJC125.9.col --methods greedy,clique,representatives-lp`;

interface BoundsFlags extends GraphFlags, RuleFlags, Partial<ComparisonOptions> {
  timeLimit: number;
  methods?: string[];
  json?: boolean;
  quiet?: boolean;
}

async function runBounds(path: string, flags: BoundsFlags): Promise<void> {
  const { chooseMethods, compareBounds } = await import("../compare/compare-bounds.js");
  const { resolveOptions } = await import("../../pipeline/resolve-options.js");
  const { seed, lpSolver } = resolveOptions({ seed: flags.seed, lpSolver: flags.lpSolver });
  const methods = chooseMethods(flags.methods);
  const graph = await loadGraph(path, flags);
  await refuseRules("bounds", graph, flags);

  const interruption = catchInterruption();
  const onStart = ({ name }: Method, position: number): void => {
    if (!flags.quiet) process.stderr.write(`${position}/${methods.length} ${name}\n`);
  };
  const options = { timeLimit: flags.timeLimit, seed, lpSolver };
  const comparison = await compareBounds(graph, methods, options, { signal: interruption.signal, onStart });
  await print(flags.json ? `${printableJson(comparison)}\n` : plainComparison(comparison));
  process.exitCode = interruption.exitCode;
}

export function addBoundsCommand(program: Command): void {
  const command = program
    .command("bounds")
    .description("run each lower and upper bound on its own, and compare them")
    .argument("<graph>", "a graph file, or - for standard input")
    .option("-t, --time-limit <seconds>", "Wall-clock seconds for each method.", parsePositiveNumber, 2)
    .option("--methods <a,b,c>", "Run only these methods.", parseList);
  addGraphOptions(addRuleOptions(addSolverOptions(command, ["seed", "lpSolver"]), { isHidden: true }))
    .option("--json", "Print the comparison as JSON.")
    .option("-q, --quiet", "Show no progress.")
    .addHelpText("after", EXAMPLES)
    .action(runBounds);
}
