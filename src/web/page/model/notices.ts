import { type EqcolError, InputError } from "../../../base/errors.js";
import type { Problem } from "./problem.js";
import type { Reading } from "./reading.js";

/** A message of the readers or the rules, with the line of the input that it is about. */
export interface Notice {
  readonly isError: boolean;
  readonly message: string;
  readonly line?: number;
}

/** On the page, a bare list of names is the usual case. */
const ONLY_NAMES = /^no row has two names/;
const QUOTATION = /"(?:[^"\\]|\\.)*"/g;

/** A fault in an attribute is placed by a path that ends in the person's name. */
function lineOfPerson(message: string, { graph, rows }: Reading): number | undefined {
  const path = /\battributes\.(.*?): expected/.exec(message)?.[1];
  const columns = graph?.table?.columns.filter(({ role }) => role === "name") ?? [];
  if (!path || columns.length === 0) return undefined;
  return rows.find(({ cells }) => {
    const parts = columns.map(({ number }) => cells[number - 1]).filter(Boolean);
    return [parts, parts.toReversed()].some((name) => path.endsWith(`.${name.join(" ")}`));
  })?.line;
}

function lineIn(message: string, reading: Reading): number | undefined {
  const stated = /\b(?:line|row) (\d+)/.exec(message.replace(QUOTATION, ""))?.[1];
  return stated ? Number(stated) : lineOfPerson(message, reading);
}

export function noticeOf(error: EqcolError, reading: Reading): Notice {
  const line = (error instanceof InputError ? error.line : undefined) ?? lineIn(error.message, reading);
  return { isError: true, message: error.message, line };
}

export function warningsOf(reading: Reading, problem: Problem | undefined): Notice[] {
  return [...(reading.graph?.warnings ?? []), ...(problem?.book.warnings ?? [])]
    .filter((message) => !ONLY_NAMES.test(message))
    .map((message) => ({ isError: false, message, line: lineIn(message, reading) }));
}
