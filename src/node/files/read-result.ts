import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { InputError } from "../../base/errors.js";
import { describeSystemError } from "./system-error.js";

/** A whole file, or standard input for "-". Windows shells redirect output as UTF-16 with a byte-order mark. */
export async function readTextFile(path: string): Promise<string> {
  try {
    const bytes = await (path === "-" ? buffer(process.stdin) : readFile(path));
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
    return new TextDecoder(encoding).decode(bytes);
  } catch (error) {
    throw new InputError(`cannot be read: ${describeSystemError(error)}`, { file: path });
  }
}

/** The JSON in a result file, still unchecked. Of the lines that --json-stream writes, the last is the result. */
export async function readResultFile(path: string): Promise<unknown> {
  const text = (await readTextFile(path)).trimEnd();
  try {
    return JSON.parse(text.startsWith('{"type":') ? text.slice(text.lastIndexOf("\n") + 1) : text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split("\n").length;
    throw new InputError(`not a JSON result: ${message}`, { file: path, line });
  }
}
