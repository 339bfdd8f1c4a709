/** How engines word a refused allocation, and a text, list or table that has reached their largest size. */
const REFUSAL =
  /allocation failed|out of memory|could not allocate|cannot allocate|failed to allocate|Invalid string length|string longer than|(Map|Set) maximum size exceeded/i;

/** A kernel runs into the instruction `unreachable` only when its memory cannot grow. */
const isKernelFull = ({ name, message }: Error): boolean => name === "RuntimeError" && /unreachable/i.test(message);

export const isMemoryFault = (error: unknown): boolean =>
  error instanceof Error && (REFUSAL.test(error.message) || isKernelFull(error));
