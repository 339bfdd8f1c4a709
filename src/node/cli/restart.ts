import { addressLimitFlags } from "../threads/address-limit.js";

/** Runs the same command in a new process, and ends as that does. */
async function restartWith(flags: readonly string[]): Promise<void> {
  const { fork } = await import("node:child_process");
  const [, script, ...args] = process.argv;
  // The C library reserves 64 MB of addresses for each arena, and by default makes one for each thread.
  const env = { MALLOC_ARENA_MAX: "2", ...process.env, EQCOL_RESTARTED: "1" };
  const child = fork(script, args, { env, execArgv: [...flags, ...process.execArgv] });
  const passOn = (signal: NodeJS.Signals): void => void child.kill(signal);
  process.on("SIGINT", passOn).on("SIGTERM", passOn);
  child.on("exit", (code, signal) => {
    process.off("SIGINT", passOn).off("SIGTERM", passOn);
    if (signal) process.kill(process.pid, signal);
    else process.exitCode = code!;
  });
}

/** Runs the command here or, where Node needs flags that it lacks, in a process that has them. */
export function runWithNeededFlags(command: () => Promise<unknown>): Promise<unknown> {
  if (process.env.EQCOL_RESTARTED) {
    // The channel closes when the first process dies, however it dies.
    process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
    process.channel?.unref();
    return command();
  }
  const flags = addressLimitFlags();
  return flags.length > 0 ? restartWith(flags) : command();
}
