import { fromBase64 } from "../../../../core/base64.js";
import { BLANK_WORK, type Work } from "./work.js";

/** Raise it when `Work` changes in a way that an older one would not fit. */
const VERSION = 1;

export function storedForm(work: Work): string {
  const { input } = work;
  if (!("bytes" in input)) return JSON.stringify({ version: VERSION, work });
  const bytes = btoa(Array.from(input.bytes, (byte) => String.fromCharCode(byte)).join(""));
  return JSON.stringify({ version: VERSION, work: { ...work, input: { name: input.name, bytes } } });
}

/** Undefined for anything that this version did not store. */
export function restoredWork(stored: string): Work | undefined {
  try {
    const { version, work } = JSON.parse(stored);
    const { name, text, bytes } = work.input;
    if (version !== VERSION) return undefined;
    if (typeof text === "string") return { ...BLANK_WORK, ...work };
    return {
      ...BLANK_WORK,
      ...work,
      input: { name, bytes: fromBase64(bytes) },
    };
  } catch {
    return undefined;
  }
}
