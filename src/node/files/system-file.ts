import { readFileSync } from "node:fs";

/** What Linux says in a file under /proc or /sys. Empty where there is no such file. */
export function systemFile(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}
