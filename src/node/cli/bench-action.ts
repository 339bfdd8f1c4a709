import { join } from "node:path";
import { listRuns, type Run, type Setting } from "../experiment/campaign.js";
import { ExperimentFolder } from "../experiment/folder.js";
import { type KnownBounds, readKnownBounds } from "../experiment/known-bounds.js";
import { type Collector, runLocally } from "../experiment/run-locally.js";
import { loadRecords, settingsTable } from "../experiment/summary.js";
import { writeSummaries } from "../experiment/summary-files.js";
import { counted } from "../../base/wording.js";
import { alignColumns } from "../../output/table.js";
import { usableCores } from "../threads/cores.js";
import { EXIT } from "./exit-codes.js";
import { type GraphFlags, readOptionsOf } from "./graph-input.js";
import { catchInterruption } from "./interruption.js";
import { printable } from "../../base/printable.js";
import { openProgressBar } from "./progress-bar.js";
import { checkNotInput } from "./result-files.js";
import { loadRequest, type RuleFlags } from "./rule-flags.js";
import { solverOptionsOf } from "./solver-options.js";
import { complain, print, warn } from "./streams.js";

export interface BenchFlags extends GraphFlags, RuleFlags {
  output: string;
  seeds?: number[];
  setting?: Setting[];
  jobs?: number;
  shard?: { index: number; count: number };
  queue?: string;
  known?: string;
  quiet?: boolean;
}

function settingsOf(flags: BenchFlags): Setting[] {
  const common = solverOptionsOf(flags);
  return (flags.setting ?? [{ name: "default", options: {} }]).map(({ name, options }) => ({
    name,
    options: { ...common, ...options, parameters: { ...common.parameters, ...options.parameters } },
  }));
}

/** Does the runs that the folder lacks, and gives those that failed. */
async function complete(
  runs: Run[],
  folder: ExperimentFolder,
  flags: BenchFlags,
  signal: AbortSignal,
): Promise<Set<Run>> {
  const missing = await folder.missingOf(runs);
  const failed = new Set<Run>();
  if (!flags.quiet) process.stderr.write(`${counted(missing.length, "run")} to do, of ${runs.length}\n`);
  if (missing.length === 0) return failed;

  const bar = openProgressBar(runs.length - missing.length, runs.length, Boolean(flags.quiet));
  const collect: Collector = async (run, reply) => {
    if ("fault" in reply) {
      failed.add(run);
      bar.warn(`${run.id} failed: ${reply.fault}`);
      return bar.advance(`${run.id} failed`);
    }
    const { lowerBound, upperBound, seconds } = reply.result;
    await folder.store(run.id, reply.result);
    bar.advance(`${run.id}: lower ${lowerBound}, upper ${upperBound ?? "-"}, ${seconds.toFixed(2)} s`);
  };
  try {
    if (flags.queue === undefined) {
      const threads = missing.reduce((most, { options }) => Math.max(most, options.threads ?? 1), 1);
      const jobs = flags.jobs ?? Math.max(Math.floor(usableCores() / threads), 1);
      await runLocally(missing, jobs, collect, signal);
    } else {
      const { connectToQueue } = await import("../queue/connection.js");
      const { runOnQueue } = await import("../queue/campaign.js");
      await runOnQueue(missing, await connectToQueue(flags.queue, bar.warn), collect, signal);
    }
  } finally {
    bar.close();
  }
  return failed;
}

async function summarize(folder: ExperimentFolder, ids: string[], known: Map<string, KnownBounds>): Promise<void> {
  const records = await loadRecords(folder, ids, known);
  const unlisted = new Set(records.filter((record) => known.size > 0 && !record.known).map(({ graph }) => graph));
  if (unlisted.size > 0) warn(`the table of known bounds has no row for ${[...unlisted].join(", ")}`);
  const names = await writeSummaries(folder.path, records);
  const warned = records.filter(({ warnings }) => warnings.length > 0).length;
  if (warned > 0) warn(`${counted(warned, "run has", "runs have")} warnings, which summary.md lists`);
  const { headings, rows } = settingsTable(records);
  const table = alignColumns([headings, ...rows.map((row) => row.map(String))], [...headings.keys()].slice(1));
  await print(`${[...table, "", `In ${folder.path}: ${names.join(", ")}`].map(printable).join("\n")}\n`);
}

/** Runs `eqcol bench` and gives its exit code. */
export async function runBench(paths: string[], flags: BenchFlags): Promise<number> {
  const folder = new ExperimentFolder(flags.output, warn);
  for (const input of flags.known === undefined ? paths : [...paths, flags.known]) {
    for (const name of ["summary.csv", "runs.csv"]) await checkNotInput(join(folder.path, name), input);
  }
  const known = flags.known === undefined ? new Map<string, KnownBounds>() : await readKnownBounds(flags.known, warn);
  if (paths.length === 0) {
    await summarize(folder, await folder.storedIds(), known);
    return EXIT.success;
  }

  const { seeds = [1], shard } = flags;
  const all = await listRuns({
    paths,
    readOptions: readOptionsOf(flags),
    requestFor: (graph) => loadRequest(graph, flags),
    settings: settingsOf(flags),
    seeds,
    warn,
  });
  // Sorted, so that shards agree however each one's shell ordered the graphs.
  const sortedIds = all.map(({ id }) => id).sort();
  const own = new Set(sortedIds.filter((_, position) => !shard || position % shard.count === shard.index - 1));
  const runs = all.filter(({ id }) => own.has(id));
  await folder.create();

  const interruption = catchInterruption();
  const failed = await complete(runs, folder, flags, interruption.signal);
  if (interruption.exitCode) {
    complain("interrupted; the same command carries on from here");
    return interruption.exitCode;
  }
  const finished = runs.filter((run) => !failed.has(run)).map(({ id }) => id);
  if (!shard) await summarize(folder, finished, known);
  if (failed.size > 0) complain(`${counted(failed.size, "run")} failed; the same command tries again`);
  return failed.size > 0 ? EXIT.refuted : EXIT.success;
}
