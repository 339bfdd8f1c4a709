import { Command, CommanderError } from "commander";
import { EqcolError } from "../../base/errors.js";
import { isMemoryFault } from "../../base/memory-fault.js";
import { SOLVER } from "../../base/version.js";
import { EXIT } from "./exit-codes.js";
import { reportShortage, watchMemory } from "./memory-watch.js";
import { printableLines } from "../../base/printable.js";
import { runWithNeededFlags } from "./restart.js";
import { complain, print, withoutCredentials } from "./streams.js";

const EXAMPLES = `
Examples:
  eqcol solve pupils.csv --colors 6 -o teams.csv
  eqcol generate queen 8 | eqcol solve -
  eqcol solve graph.col -t 60 -o result.json && eqcol verify graph.col result.json

"eqcol COMMAND --help" describes each command.`;

const COMMANDS = new Map<string, () => Promise<(program: Command) => void>>([
  ["solve", async () => (await import("./solve.js")).addSolveCommand],
  ["app", async () => (await import("./app.js")).addAppCommand],
  ["verify", async () => (await import("./verify.js")).addVerifyCommand],
  ["report", async () => (await import("./report.js")).addReportCommand],
  ["info", async () => (await import("./info.js")).addInfoCommand],
  ["bounds", async () => (await import("./bounds.js")).addBoundsCommand],
  ["export", async () => (await import("./export.js")).addExportCommand],
  ["generate", async () => (await import("./generate.js")).addGenerateCommand],
  ["bench", async () => (await import("./bench.js")).addBenchCommand],
  ["worker", async () => (await import("./worker.js")).addWorkerCommand],
  ["stages", async () => (await import("./stages.js")).addStagesCommand],
]);

async function createProgram(commandName: string): Promise<Command> {
  const program = new Command("eqcol")
    .description("Split a graph's vertices into the fewest conflict-free groups whose sizes differ by at most one.")
    .version(SOLVER.version, "-V, --version", "Print the version.")
    .helpOption("-h, --help", "Show this help.")
    .helpCommand("help [command]", "describe a command")
    .addHelpText("after", EXAMPLES)
    .configureOutput({
      writeOut: (text) => void print(text).catch((error: unknown) => process.exit(reportFailure(error))),
      outputError: (text, write) => write(printableLines(withoutCredentials(text))),
    })
    .exitOverride();
  // Start-up counts against the time limit, so only the command named is loaded.
  const named = COMMANDS.get(commandName);
  if (!named) program.showHelpAfterError('Try "eqcol solve GRAPH", or "eqcol --help".');
  for (const load of named ? [named] : COMMANDS.values()) (await load())(program);
  return program;
}

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  if (error instanceof EqcolError) {
    complain(error.message);
    return EXIT.badInput;
  }
  if (isMemoryFault(error)) return reportShortage();
  complain(`internal error: ${error instanceof Error ? error.message : String(error)}`);
  if (process.env.EQCOL_DEBUG) console.error(error);
  else complain("this is a bug; run again with EQCOL_DEBUG=1 for the details to report");
  return EXIT.bug;
}

watchMemory();
process.on("uncaughtException", (error) => process.exit(reportFailure(error)));
runWithNeededFlags(async () => (await createProgram(process.argv[2])).parseAsync()).catch(
  (error: unknown) => (process.exitCode = reportFailure(error)),
);
