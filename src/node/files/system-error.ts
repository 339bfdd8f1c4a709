import { getSystemErrorMap } from "node:util";

/** The cause of a failed file operation in plain words, without the call and path that Node adds. */
export function describeSystemError(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}
