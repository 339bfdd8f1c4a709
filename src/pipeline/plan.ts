import type { Problem } from "../../core/problem.js";
import { type Parameter, type ParameterValues, withDefaults } from "../../core/stage.js";
import { OptionError } from "../base/errors.js";
import type { ResolvedOptions } from "../problem/options.js";
import { REGISTRY, type RegistryEntry, STAGE_NAMES, suits } from "./registry.js";

/** A stage as one run uses it. */
export interface PlannedStage extends RegistryEntry {
  readonly parameters: ParameterValues;
}

function parseValue(key: string, parameter: Parameter, given: string | number): string | number {
  if ("choices" in parameter) {
    if (parameter.choices.includes(String(given))) return String(given);
    throw new OptionError(`${key} must be one of ${parameter.choices.join(", ")}, not "${given}"`);
  }
  const value = String(given).trim() === "" ? NaN : Number(given);
  if (value >= parameter.min && value <= parameter.max) return value;
  throw new OptionError(`${key} must be a number from ${parameter.min} to ${parameter.max}, not "${given}"`);
}

async function parametersOf(stage: RegistryEntry, given: ResolvedOptions["parameters"]): Promise<ParameterValues> {
  const own = Object.entries(given).filter(([key]) => key.startsWith(`${stage.name}.`));
  if (own.length === 0) return {};
  const loaded = await stage.load();
  const declared = new Map(Object.entries(loaded.parameters ?? {}));
  const values = Object.fromEntries(
    own.map(([key, value]) => {
      const name = key.slice(stage.name.length + 1);
      const parameter = declared.get(name);
      if (parameter) return [name, parseValue(key, parameter, value)];
      throw new OptionError(
        `${stage.name} has no parameter "${name}"; it has ${[...declared.keys()].join(", ") || "none"}`,
      );
    }),
  );
  const conflict = loaded.parameterConflict?.(withDefaults(loaded, values) as never);
  if (conflict) throw new OptionError(`${stage.name}.${conflict}`);
  return values;
}

function checkStageName(name: string): void {
  if (!STAGE_NAMES.includes(name))
    throw new OptionError(`there is no stage "${name}"; choose from ${STAGE_NAMES.join(", ")}`);
}

/** The stages to run, in the registry's order, with their parameters checked. */
export async function planStages({ stages, parameters }: ResolvedOptions): Promise<PlannedStage[]> {
  stages.forEach(checkStageName);
  for (const key of Object.keys(parameters)) {
    if (!key.includes(".")) throw new OptionError(`the parameter "${key}" must have the form stage.name`);
    const [name] = key.split(".");
    checkStageName(name);
    if (!stages.includes(name)) throw new OptionError(`${key} is set, but ${name} is not among the stages to run`);
  }
  const chosen = REGISTRY.filter(({ name }) => stages.includes(name));
  return Promise.all(chosen.map(async (stage) => ({ ...stage, parameters: await parametersOf(stage, parameters) })));
}

/** The planned stages that are sound for the problem and, unless the user chose the stages, those that its rules need. */
export function fitPlan(
  plan: readonly PlannedStage[],
  problem: Problem | undefined,
  isChosen: boolean,
): PlannedStage[] {
  return REGISTRY.filter((stage) => suits(stage, problem)).flatMap(
    (stage) =>
      plan.find(({ name }) => name === stage.name) ??
      (stage.scope === "rules" && !isChosen ? { ...stage, parameters: {} } : []),
  );
}
