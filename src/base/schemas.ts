import type { ErrorObject, ValidateFunction } from "ajv";
import { VALIDATORS } from "../../generated/validators.generated.js";

const validators = new Map<string, ValidateFunction>();

function describe({ instancePath, keyword, params, message }: ErrorObject): string {
  const place = instancePath.slice(1).replaceAll("/", ".") || "it";
  if (keyword === "additionalProperties") return `"${params.additionalProperty}" is not known`;
  if (keyword === "enum") return `${place} must be one of ${params.allowedValues.join(", ")}`;
  if (keyword === "const" && place.endsWith(".kind")) return `${place} is no kind that this release knows`;
  if (keyword === "const") return `${place} must be ${JSON.stringify(params.allowedValue)}`;
  return `${place} ${message}`;
}

/** Why the value does not fit schemas/NAME.schema.json, or undefined when it does. */
export function schemaFault(name: string, value: unknown): string | undefined {
  const validator = validators.get(name) ?? (VALIDATORS[name]() as ValidateFunction);
  validators.set(name, validator);
  try {
    if (validator(value)) return undefined;
  } catch {
    // Certificates hold certificates, so the validator recurses as deep as the value goes.
    return "it is nested too deeply";
  }
  // Among the alternatives of a union, those that failed only on their kind are beside the point.
  const errors = validator.errors ?? [];
  const telling = errors.filter(({ keyword }) => keyword !== "const" && keyword !== "anyOf");
  const candidates = telling.length > 0 ? telling : errors;
  return describe(candidates.toSorted((a, b) => b.instancePath.length - a.instancePath.length)[0]);
}
