import { ulimit } from "./ulimits.js";

const NO_GUARD_REGIONS = "--disable-wasm-trap-handler";
const PAGE_BYTES = 2 ** 16;
const MOST_PAGES = 2 ** 16;
/** Eight threads hold about 40 WebAssembly memories at once, and Node needs addresses too. */
const SHARES = 64;

/**
 * The flags that Node must start with under `ulimit -v`; none without such a limit. It otherwise reserves 10 GB of
 * addresses for each WebAssembly memory, and with the first flag alone 4 GB, which leaves none for the threads.
 */
export function addressLimitFlags(): string[] {
  const limit = ulimit("-v");
  if (limit === Infinity || !process.allowedNodeEnvironmentFlags.has(NO_GUARD_REGIONS)) return [];
  const pages = Math.min(Math.floor(limit / SHARES / PAGE_BYTES), MOST_PAGES);
  return [NO_GUARD_REGIONS, `--wasm-max-mem-pages=${pages}`];
}
