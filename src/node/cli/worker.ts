import type { Command } from "commander";
import { usableCores } from "../threads/cores.js";
import { integerFrom, parsePositiveNumber } from "./arguments.js";
import { catchInterruption } from "./interruption.js";
import { printable } from "../../base/printable.js";
import { warn } from "./streams.js";

export function addWorkerCommand(program: Command): void {
  program
    .command("worker")
    .description("do the work that eqcol solve --queue and eqcol bench --queue hand out, until stopped")
    .requiredOption("--queue <url>", "The Redis server, as redis://HOST:PORT.")
    .option("-j, --jobs <count>", "Jobs at once. The default is the number of cores.", integerFrom(1))
    .option("--lease <seconds>", "How long a silent worker keeps its job.", parsePositiveNumber, 30)
    .addHelpText(
      "after",
      "\nExamples:\n  eqcol worker --queue redis://localhost:6379\n  eqcol worker --queue rediss://host:6380/2 --jobs 4",
    )
    .action(async ({ queue, jobs = usableCores(), lease }: { queue: string; jobs?: number; lease: number }) => {
      const interruption = catchInterruption();
      const { connectToQueue } = await import("../queue/connection.js");
      const { serveQueue } = await import("../queue/worker.js");
      const log = (message: string): void => void process.stderr.write(`${printable(message)}\n`);
      await serveQueue(await connectToQueue(queue, warn), {
        jobs,
        leaseSeconds: lease,
        signal: interruption.signal,
        log,
      });
      // While Redis is away, BullMQ's own connection would keep the process alive.
      process.exit(interruption.exitCode);
    });
}
