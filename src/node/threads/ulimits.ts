import { megabytes } from "../../base/wording.js";
import { systemFile } from "../files/system-file.js";

/** What a new thread, or one collection of garbage, may ask of the system. A refusal would end the process. */
const MARGIN_BYTES = 128 * 2 ** 20;

const PATTERNS = {
  "-v": { limit: /^Max address space +(\d+)/m, use: /^VmSize:\s+(\d+)/m },
  "-d": { limit: /^Max data size +(\d+)/m, use: /^VmData:\s+(\d+)/m },
};
const FLAGS = ["-v", "-d"] as const;

/** In bytes, and infinite where there is none. */
export const ulimit = (flag: keyof typeof PATTERNS): number =>
  Number(PATTERNS[flag].limit.exec(systemFile("/proc/self/limits"))?.[1] ?? Infinity);

export const hasUlimit = (): boolean => FLAGS.some((flag) => ulimit(flag) < Infinity);

/** The limit that this process is close to, in words. */
export function nearUlimit(): string | undefined {
  for (const flag of FLAGS) {
    const allowed = ulimit(flag);
    const used = allowed < Infinity ? 1024 * Number(PATTERNS[flag].use.exec(systemFile("/proc/self/status"))?.[1]) : 0;
    if (used > allowed - MARGIN_BYTES) return `the ${megabytes(allowed)} that ulimit ${flag} allows`;
  }
  return undefined;
}
