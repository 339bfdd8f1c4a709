import type { ReadOptions } from "../../../formats/read-options.js";
import type { Relation } from "../../../formats/tables/roles.js";
import type { QuotedRule } from "../../../rules/rule-reports.js";
import type { Outcome } from "./outcome.js";
import type { Settings } from "./settings.js";

/** Text that can be edited, or the bytes of a file that is no plain text. What was pasted has no name. */
export type Input =
  | { readonly name?: string; readonly text: string }
  | { readonly name: string; readonly bytes: Uint8Array<ArrayBuffer> };

export interface AddedRule {
  readonly relation: Relation;
  readonly names: readonly [string, string];
}

export interface Pin {
  readonly name: string;
  readonly group: string;
}

/** Who is in which group. It may break rules, and may be older than the list. */
export interface Arrangement {
  readonly classes: readonly string[][];
  readonly groupNames: readonly string[];
}

/** All that a person has done on the page. Everything else is derived from it. */
export interface Work {
  readonly input: Input;
  readonly readOptions: ReadOptions;
  /** Only what was chosen. The rest follows the input. */
  readonly settings: Partial<Settings>;
  readonly added: readonly AddedRule[];
  readonly relaxed: readonly QuotedRule[];
  readonly pins: readonly Pin[];
  readonly rounds: readonly Arrangement[];
  readonly seed: number;
  readonly arrangement?: Arrangement;
  /** What the last search came to, until something changes. */
  readonly outcome?: Outcome;
}

export const BLANK_WORK: Work = {
  input: { text: "" },
  readOptions: {},
  settings: {},
  added: [],
  relaxed: [],
  pins: [],
  rounds: [],
  seed: 1,
};

export const isBlank = ({ input }: Work): boolean => "text" in input && input.text.trim() === "";

/** Longer text makes a text box slow. */
const LONGEST_EDITED = 500_000;

export function inputOfFile(name: string, bytes: Uint8Array<ArrayBuffer>): Input {
  if (bytes.length === 0 || bytes.length > LONGEST_EDITED || bytes.includes(0)) return { name, bytes };
  try {
    return { name, text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    return { name, bytes };
  }
}
