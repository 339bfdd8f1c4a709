import type { Command } from "commander";
import type { Parameter } from "../../../core/stage.js";
import { REGISTRY, type RegistryEntry } from "../../pipeline/registry.js";
import { print } from "./streams.js";

function describeParameter(key: string, parameter: Parameter): string {
  const values = "choices" in parameter ? parameter.choices.join("|") : `${parameter.min}..${parameter.max}`;
  return `  --param ${key}=${values} (default ${parameter.default})\n      ${parameter.description}\n`;
}

async function describeStage({ name, kind, load, onRequest }: RegistryEntry): Promise<string> {
  const { summary, parameters = {} } = await load();
  const lines = Object.entries(parameters).map(([key, parameter]) => describeParameter(`${name}.${key}`, parameter));
  return `${name} (${kind}${onRequest ? "; runs only when named in --stages" : ""})\n  ${summary}\n${lines.join("")}`;
}

export function addStagesCommand(program: Command): void {
  program
    .command("stages")
    .description("list the stages of the pipeline and their parameters")
    .action(async () => void (await print((await Promise.all(REGISTRY.map(describeStage))).join("\n"))));
}
