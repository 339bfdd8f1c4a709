import { existsSync } from "node:fs";
import { mkdir, readdir } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import { InputError, OutputError } from "../../base/errors.js";
import { checkWritable, writeFileAtomically } from "../files/write-file.js";
import { readResultFile } from "../files/read-result.js";
import type { Result } from "../../result/result.js";
import { schemaFault } from "../../base/schemas.js";
import { describeSystemError } from "../files/system-error.js";
import type { Run } from "./campaign.js";
import { runFault } from "./check-run.js";
import { unpackGraph } from "./packed-graph.js";

/** A stored result was verified in full before it was written, so a second look skips the slow certificates. */
const RECHECK_SECONDS = 0.01;

async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error: unknown) => {
    throw new OutputError(`cannot create ${path}: ${describeSystemError(error)}`);
  });
}

/** One result file for each finished run. The files are the only state, so any number of processes can share them. */
export class ExperimentFolder {
  constructor(
    readonly path: string,
    private readonly warn: (message: string) => void,
  ) {}

  async create(): Promise<void> {
    await makeFolder(join(this.path, "runs"));
    await checkWritable(join(this.path, "summary.csv"));
  }

  async store(id: string, result: Result): Promise<void> {
    await makeFolder(dirname(this.fileOf(id)));
    await writeFileAtomically(this.fileOf(id), `${JSON.stringify(result)}\n`);
  }

  /** Undefined when the run has no readable result. */
  async load(id: string): Promise<Result | undefined> {
    const file = this.fileOf(id);
    if (!existsSync(file)) return undefined;
    try {
      const result = await readResultFile(file);
      const fault = schemaFault("result", result);
      if (fault) throw new InputError(`not a result: ${fault}`, { file });
      return result as Result;
    } catch (error) {
      this.warn(`ignoring ${(error as Error).message}`);
      return undefined;
    }
  }

  /** The runs that have no sound result yet. */
  async missingOf(runs: readonly Run[]): Promise<Run[]> {
    const done = new Set<Run>();
    for (const source of new Set(runs.map(({ graph }) => graph))) {
      const stored = runs.filter((run) => run.graph === source && existsSync(this.fileOf(run.id)));
      if (stored.length === 0) continue;
      const problem = unpackGraph(source.packed);
      for (const run of stored) {
        const result = await this.load(run.id);
        const fault = result && runFault(problem, run.options, result, RECHECK_SECONDS);
        if (fault) this.warn(`ignoring ${this.fileOf(run.id)}: ${fault}`);
        else if (result) done.add(run);
      }
    }
    return runs.filter((run) => !done.has(run));
  }

  async storedIds(): Promise<string[]> {
    const paths = await readdir(join(this.path, "runs"), { recursive: true }).catch(() => {
      throw new InputError("it holds no experiment; name the graphs to run", { file: this.path });
    });
    const files = paths
      .map((path) => path.replaceAll(sep, "/"))
      .filter((path) => /^[^/]+\/[^/]+\/seed-\d+\.json$/.test(path));
    return files.map((path) => path.slice(0, -".json".length)).sort();
  }

  private fileOf(id: string): string {
    return join(this.path, "runs", `${id}.json`);
  }
}
