import { type Command, Option } from "commander";
import { OptionError } from "../../base/errors.js";
import { DECISION_FORMATS, type ExportChoices, MODEL_FORMATS, MODEL_NAMES } from "../../export/choices.js";
import { checkWritable } from "../files/write-file.js";
import { integerFrom } from "./arguments.js";
import { addGraphOptions, fileBehind, type GraphFlags, loadGraph } from "./graph-input.js";
import { checkNotInput } from "./result-files.js";
import { addRuleOptions, refuseRules, type RuleFlags } from "./rule-flags.js";
import { emit } from "./streams.js";

const EXAMPLES = `
Examples:
  eqcol export queen6_6.col -o queen.lp
  eqcol export queen6_6.col --model assignment -k 7 -o queen7.mps
  eqcol export queen6_6.col --model representatives-lf2 --as mps | gzip > queen.mps.gz
  eqcol export queen6_6.col -k 6 --as cnf | cadical`;

const FORMATS = [...MODEL_FORMATS, ...DECISION_FORMATS];

interface ExportFlags extends GraphFlags, RuleFlags, Omit<ExportChoices, "as"> {
  as?: (typeof FORMATS)[number];
  output?: string;
}

function formatOf({ as, output }: ExportFlags): (typeof FORMATS)[number] {
  const format = output === undefined ? "lp" : FORMATS.find((name) => output.toLowerCase().endsWith(`.${name}`));
  const chosen = as ?? format;
  if (chosen) return chosen;
  throw new OptionError(`cannot tell the format of ${output}: end its name in .lp, .mps, .cnf or .opb, or give --as`);
}

export function addExportCommand(program: Command): void {
  const command: Command = program
    .command("export")
    .description("write a model as LP or MPS for a MIP solver, or as CNF or OPB for a SAT or pseudo-Boolean one")
    .argument("<graph>", "a graph file, or - for standard input")
    .addOption(
      new Option("--model <name>", "The formulation, for lp and mps.").choices(MODEL_NAMES).default(MODEL_NAMES[0]),
    )
    .option(
      "-k, --colors <count>",
      "Model exactly this many colours, instead of the fewest. Needed for cnf and opb.",
      integerFrom(1),
    )
    .option("-o, --output <file>", "Write the model here instead of to standard output.")
    .addOption(
      new Option("--as <format>", "The model's format. The default is the file's ending, or lp.").choices(FORMATS),
    );
  addGraphOptions(addRuleOptions(command, { isHidden: true }))
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, flags: ExportFlags) => {
      const as = formatOf(flags);
      const isDecision = as === "cnf" || as === "opb";
      if (isDecision && flags.colors === undefined) {
        throw new OptionError(`${as} asks whether one number of colours works, so give that number with -k`);
      }
      if (isDecision && command.getOptionValueSource("model") === "cli") {
        throw new OptionError(`${as} has one model only, so leave out --model`);
      }
      if (flags.output !== undefined) {
        await checkNotInput(flags.output, fileBehind(path));
        await checkWritable(flags.output);
      }
      const { exportDecision, exportModel } = await import("../../export/export-model.js");
      const graph = await loadGraph(path, flags);
      await refuseRules("export", graph, flags);
      const text = isDecision ? exportDecision(graph, as, flags.colors!) : exportModel(graph, { ...flags, as });
      await emit(text, flags.output);
    });
}
