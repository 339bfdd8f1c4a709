// Control characters can move the cursor or retitle a window, and direction overrides can reorder a line.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Users' text as one line that a terminal shows and does not obey. */
export const printable = (text: string): string => text.replace(UNSAFE, escaped);

/** The same for text that keeps its lines. */
export const printableLines = (text: string): string => text.split(/\r?\n/).map(printable).join("\n");

/** JSON that reads back the same, with nothing in it that a terminal would obey. */
export const printableJson = (value: unknown, indent?: number): string =>
  printableLines(JSON.stringify(value, null, indent));
