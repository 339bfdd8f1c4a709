import { type Command, InvalidArgumentError, Option } from "commander";
import type { Options } from "../../problem/options.js";
import { OPTIONS_SCHEMA } from "../../../generated/package.generated.js";
import { integerFrom, parseList, parsePositiveNumber } from "./arguments.js";

interface OptionSchema {
  description: string;
  type: string;
  minimum?: number;
  enum?: string[];
}

/** The flag of each option. Its meaning and range come from the options schema. */
const FLAGS: Record<keyof Options, string> = {
  timeLimit: "-t, --time-limit <seconds>",
  colors: "-k, --colors <count>",
  maxSize: "--max-size <size>",
  stopAt: "--stop-at <count>",
  certify: "--certify",
  workLimit: "--work-limit <units>",
  seed: "--seed <number>",
  threads: "--threads <count>",
  stages: "--stages <a,b,c>",
  parameters: "--param <stage.name=value>",
  lpSolver: "--lp-solver <name>",
};

function parseAssignment(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const match = /^([^=]+)=(.*)$/.exec(text);
  if (!match) throw new InvalidArgumentError("It must have the form stage.name=value.");
  return { ...earlier, [match[1]]: match[2] };
}

function toOption(flags: string, schema: OptionSchema): Option {
  const option = new Option(flags, schema.description.replaceAll("\n", " "));
  if (schema.type === "boolean") return option;
  if (schema.enum) return option.choices(schema.enum);
  if (schema.type === "integer") return option.argParser(integerFrom(schema.minimum ?? 0));
  if (schema.type === "number") return option.argParser(parsePositiveNumber);
  return schema.type === "array" ? option.argParser(parseList) : option.argParser(parseAssignment);
}

export const ALL_OPTIONS = Object.keys(FLAGS) as (keyof Options)[];

export function addSolverOptions(command: Command, names: readonly (keyof Options)[] = ALL_OPTIONS): Command {
  const { properties } = OPTIONS_SCHEMA as { properties: Record<keyof Options, OptionSchema> };
  for (const name of names) command.addOption(toOption(FLAGS[name], properties[name]));
  return command;
}

/** The solver's options among a command's parsed flags. */
export function solverOptionsOf(flags: object): Options {
  const valueOf = (name: keyof Options): unknown =>
    (flags as Record<string, unknown>)[new Option(FLAGS[name]).attributeName()];
  return Object.fromEntries(
    ALL_OPTIONS.map((name) => [name, valueOf(name)]).filter(([, value]) => value !== undefined),
  );
}
