import { quoted } from "../../base/wording.js";
import type { GraphDraft } from "../graph-draft.js";
import { parseInPieces } from "./json-pieces.js";

const STRING_OR_NON_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity/g;
const STRING_OR_BRACE = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;
const TOKENS_BETWEEN_PAUSES = 200_000;

const lineAt = (text: string, position: number): number => text.slice(0, position).split("\n").length;

/** Python writes a missing number as NaN, which JSON does not have. */
const parseLeniently = (text: string): unknown =>
  JSON.parse(
    /NaN|Infinity/.test(text)
      ? text.replace(STRING_OR_NON_NUMBER, (match) => (match[0] === '"' ? match : "null"))
      : text,
  );

/** Awaits `pause` now and then in a large text. */
export async function parseJson(text: string, draft: GraphDraft, pause?: () => Promise<void>): Promise<unknown> {
  try {
    const steps = parseInPieces(text, parseLeniently, (depth) => draft.checkNesting(depth));
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      await pause?.();
    }
  } catch (error) {
    if (error instanceof SyntaxError) return parseWhole(text, draft);
    throw error;
  }
}

/** Only this tells where a fault lies. */
function parseWhole(text: string, draft: GraphDraft): unknown {
  try {
    return parseLeniently(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? 0 : lineAt(text, Number(position));
    return draft.fail(`malformed JSON: ${message.replace(/( in JSON)? at position.*/, "").replace(/\s+/g, " ")}`, line);
  }
}

/** JSON.parse keeps only the last value of a key, which among rules would drop one without a word. */
export async function refuseRepeatedKeys(
  wellFormed: string,
  draft: GraphDraft,
  pause?: () => Promise<void>,
): Promise<void> {
  let tokenCount = 0;
  const open: Set<string>[] = [];
  for (const { 0: token, 1: literal, 2: colon, index } of wellFormed.matchAll(STRING_OR_BRACE)) {
    if (++tokenCount % TOKENS_BETWEEN_PAUSES === 0) await pause?.();
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon) {
      const [key, keys] = [JSON.parse(literal) as string, open.at(-1)!];
      if (keys.has(key))
        draft.fail(`${quoted(key)} is given twice in one object; join the two`, lineAt(wellFormed, index));
      keys.add(key);
    }
  }
}
