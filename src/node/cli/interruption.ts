import { EXIT } from "./exit-codes.js";

/** A launcher such as npm passes on a Ctrl-C that the terminal has already delivered. */
const ECHO_MILLISECONDS = 100;

export interface Interruption {
  readonly signal: AbortSignal;
  /** The code to exit with, once a signal has come. */
  exitCode: number | undefined;
}

/** The first SIGINT or SIGTERM asks the command to wind up. The second ends the process at once. */
export function catchInterruption(): Interruption {
  const controller = new AbortController();
  const interruption: Interruption = { signal: controller.signal, exitCode: undefined };
  let firstTime: number | undefined;
  for (const name of ["SIGINT", "SIGTERM"] as const) {
    process.on(name, () => {
      firstTime ??= performance.now();
      if (performance.now() - firstTime > ECHO_MILLISECONDS) process.exit(EXIT[name]);
      interruption.exitCode ??= EXIT[name];
      controller.abort();
    });
  }
  return interruption;
}
