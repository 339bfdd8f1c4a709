import type { GraphFormat, ReadOptions } from "../../../formats/read-options.js";
import { flagOf, type GivenRole, ROLE_FIELDS } from "../../../formats/tables/roles.js";

/** One way to read a doubtful table: the case in which it is right, and the options that its flags stand for. */
export interface Choice {
  readonly when: string;
  readonly options: ReadOptions;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const FLAG = String.raw`(--[a-z-]+)(?: (?!--|if )(${QUOTED}|[^\s;"]+))?`;
const CASE = new RegExp(String.raw`^(?:or )?(?<flags>(?:${FLAG} )+)if (?<when>.+)$`);
/** Anything in quotes is the user's own text, and so is no advice. */
const ADVICE = new RegExp(String.raw`^((?:${QUOTED}|[^"])*?)(?:;|, or) pass (--.*)$`);
const CASES = new RegExp(`(?:${QUOTED}|[^;"])+`, "g");

export function withOptions(options: ReadOptions, more: ReadOptions): ReadOptions {
  const roles = { ...options.roles };
  for (const field of Object.values(ROLE_FIELDS)) {
    if (more.roles?.[field]) roles[field] = [...(roles[field] ?? []), ...more.roles[field]];
  }
  return { ...options, ...more, ...(more.roles && { roles }) };
}

function optionsOfFlag(flag: string, written = ""): ReadOptions | undefined {
  const argument = written.startsWith('"') ? (JSON.parse(written) as string) : written;
  if (flag === "--header" || flag === "--no-header") return { header: flag === "--header" };
  if (flag === "--format") return { format: argument as GraphFormat };
  if (flag === "--columns") return { columns: argument.split(",") };
  const role = (Object.keys(ROLE_FIELDS) as GivenRole[]).find((candidate) => flagOf(candidate) === flag);
  return role && { roles: { [ROLE_FIELDS[role]]: argument.includes("=") ? [argument] : argument.split(",") } };
}

function choiceOf(text: string): Choice[] {
  const { flags, when } = CASE.exec(text.trim())?.groups ?? {};
  if (!flags) return [];
  const parts = [...flags.matchAll(new RegExp(FLAG, "g"))].map(([, flag, argument]) => optionsOfFlag(flag, argument));
  return parts.every((part) => part !== undefined) ? [{ when, options: parts.reduce(withOptions, {}) }] : [];
}

/** Parts a reader's message into what it found and the flags that it advises, which the page offers as buttons. */
export function splitAdvice(message: string): { finding: string; choices: Choice[] } {
  const [, finding, advice] = ADVICE.exec(message) ?? [];
  const choices = advice?.match(CASES)?.flatMap(choiceOf) ?? [];
  return { finding: choices.length > 0 ? finding : message, choices };
}
