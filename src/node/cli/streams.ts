import { fstatSync, writeFileSync } from "node:fs";
import { OutputError } from "../../base/errors.js";
import type { Content } from "../files/write-file.js";
import { describeSystemError } from "../files/system-error.js";
import { EXIT } from "./exit-codes.js";
import { printable } from "../../base/printable.js";

// Each write learns of its own failure; without these listeners the same failure would also crash the process.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});

let hasReader = true;

const STDOUT = 1;

/** Node's stream for a file takes a short write for a whole one, so a file is written directly. */
async function write(piece: string): Promise<NodeJS.ErrnoException | null | undefined> {
  try {
    const target = fstatSync(STDOUT);
    if (target.isFile() || target.isBlockDevice()) return void writeFileSync(STDOUT, piece);
  } catch (error) {
    return error as NodeJS.ErrnoException;
  }
  return new Promise((done) => process.stdout.write(piece, done));
}

/** Writes to standard output. Resolves to false once the reader has gone, as after `| head`, which is no error. */
export async function print(content: Content): Promise<boolean> {
  for (const piece of typeof content === "string" ? [content] : content) {
    if (!hasReader) break;
    const error = await write(piece);
    if (error?.code === "EPIPE" || error?.code === "ERR_STREAM_DESTROYED") hasReader = false;
    else if (error) throw new OutputError(`cannot write to standard output: ${describeSystemError(error)}`);
  }
  return hasReader;
}

/** Writes to the file if one is named, and otherwise to standard output. */
export async function emit(content: Content, path: string | undefined): Promise<void> {
  if (path === undefined) return void (await print(content));
  const { writeFileAtomically } = await import("../files/write-file.js");
  // A signal's default action would skip the exit handler that removes the unfinished file.
  const exit = (signal: NodeJS.Signals): never => process.exit(signal === "SIGINT" ? EXIT.SIGINT : EXIT.SIGTERM);
  process.on("SIGINT", exit).on("SIGTERM", exit);
  await writeFileAtomically(path, content).finally(() => process.off("SIGINT", exit).off("SIGTERM", exit));
}

/** Whether progress on standard error can be redrawn in place. */
export function canRedraw(): boolean {
  return process.stderr.isTTY && process.env.TERM !== "dumb";
}

export function warn(message: string): void {
  process.stderr.write(`warning: ${printable(message)}\n`);
}

/** Error messages may repeat an argument, and a mistyped one may be a queue's address. */
export const withoutCredentials = (message: string): string => message.replace(/(rediss?:\/*)\S*@/gi, "$1***@");

export function complain(message: string): void {
  process.stderr.write(`eqcol: ${printable(withoutCredentials(message))}\n`);
}
