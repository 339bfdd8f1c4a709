import { quoted } from "../../base/wording.js";
import type { GraphDraft } from "../graph-draft.js";

const STRING_OR_NON_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity/g;
const STRING_OR_BRACE = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;

const lineAt = (text: string, position: number): number => text.slice(0, position).split("\n").length;

export function parseJson(text: string, draft: GraphDraft): unknown {
  checkNesting(text, draft);
  try {
    // Python writes a missing number as NaN, which JSON does not have.
    return JSON.parse(
      /NaN|Infinity/.test(text)
        ? text.replace(STRING_OR_NON_NUMBER, (match) => (match[0] === '"' ? match : "null"))
        : text,
    );
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? 0 : lineAt(text, Number(position));
    return draft.fail(`malformed JSON: ${message.replace(/( in JSON)? at position.*/, "").replace(/\s+/g, " ")}`, line);
  }
}

function checkNesting(text: string, draft: GraphDraft): void {
  let depth = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') inString = !inString;
    else if (inString) i += Number(character === "\\");
    else if (character === "[" || character === "{") draft.checkNesting(++depth);
    else if (character === "]" || character === "}") depth--;
  }
}

/** JSON.parse keeps only the last value of a key, which among rules would drop one without a word. */
export function refuseRepeatedKeys(wellFormed: string, draft: GraphDraft): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: literal, 2: colon, index } of wellFormed.matchAll(STRING_OR_BRACE)) {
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
