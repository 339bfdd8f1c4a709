import { InputError } from "../../base/errors.js";
import { readText } from "./read-text.js";

/** The longest text that Node can hold, less a margin. A result with large certificates may come near it. */
const MOST_RESULT_BYTES = 500 * 2 ** 20;

/** The JSON in a result file, still unchecked. Of the lines that --json-stream writes, the last is the result. */
export async function readResultFile(path: string): Promise<unknown> {
  const text = (await readText(path, MOST_RESULT_BYTES)).trimEnd();
  try {
    return JSON.parse(text.startsWith('{"type":') ? text.slice(text.lastIndexOf("\n") + 1) : text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split("\n").length;
    throw new InputError(`not a JSON result: ${message}`, { file: path, line });
  }
}
