import { constants, rmSync, type Stats } from "node:fs";
import { access, type FileHandle, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { OutputError } from "../../base/errors.js";
import { printableLines } from "../../base/printable.js";
import { describeSystemError } from "./system-error.js";

/** Text, whole or in pieces. Pieces should be large, since each is one write. */
export type Content = string | Iterable<string>;

const cannotWrite = (path: string, error: unknown): OutputError =>
  new OutputError(`cannot write ${path}: ${describeSystemError(error)}`);

/** Follows links, so that the rename replaces the file and not the link to it. */
async function locate(path: string): Promise<{ target: string; existing?: Stats }> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory() || path.endsWith("/")) throw new Error("it is a folder");
  if (existing) await access(path, constants.W_OK);
  return { target: existing?.isFile() ? await realpath(path) : path, existing };
}

const draftBeside = (target: string): string => join(dirname(target), `.eqcol-${crypto.randomUUID()}.tmp`);

/** Fails as `writeFileAtomically` would, and leaves the file as it is. */
export async function checkWritable(path: string): Promise<void> {
  try {
    const { target, existing } = await locate(path);
    if (existing && !existing.isFile()) return;
    const draft = draftBeside(target);
    await writeFile(draft, "", { flag: "wx" });
    await rm(draft);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

async function fill(file: FileHandle, content: Content | Uint8Array): Promise<void> {
  try {
    await writeFile(file, content);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** A device may be a terminal, which is to show users' text and not obey it. */
function* forTerminal(content: Content | Uint8Array): Generator<string> {
  const isWhole = typeof content === "string" || content instanceof Uint8Array;
  for (const piece of isWhole ? [Buffer.from(content).toString()] : content) yield printableLines(piece);
}

/** Whatever happens, the path holds either what it held before or all of the content. */
export async function writeFileAtomically(path: string, content: Content | Uint8Array): Promise<void> {
  let draft: string | undefined;
  const discardDraft = (): void => {
    if (draft) rmSync(draft, { force: true });
  };
  process.on("exit", discardDraft);
  try {
    const { target, existing } = await locate(path);
    // A device or a pipe cannot be replaced.
    if (existing?.isCharacterDevice()) return await writeFile(path, forTerminal(content));
    if (existing && !existing.isFile()) return await writeFile(path, content);
    draft = draftBeside(target);
    await fill(await open(draft, "wx", existing?.mode), content);
    await rename(draft, target);
  } catch (error) {
    if (draft) await rm(draft, { force: true }).catch(() => undefined);
    const isFromContent = draft !== undefined && (error as NodeJS.ErrnoException).errno === undefined;
    throw isFromContent ? error : cannotWrite(path, error);
  } finally {
    process.off("exit", discardDraft);
  }
}
