import { stat } from "node:fs/promises";
import { extname } from "node:path";
import { OptionError } from "../../base/errors.js";
import { printableJson } from "../../base/printable.js";
import type { NamedGraph } from "../../problem/named-graph.js";
import { checkWritable, type Content, writeFileAtomically } from "../files/write-file.js";
import type { Result } from "../../result/result.js";
import type { RuleBook } from "../../rules/rule-book.js";

interface Solved {
  readonly graph: NamedGraph;
  readonly book?: RuleBook;
}

type Renderer = (result: Result, solved: Solved) => Promise<Content | Uint8Array | undefined>;

const RENDERERS = new Map<string, Renderer>([
  [".json", async (result) => `${printableJson(result)}\n`],
  [
    ".csv",
    async ({ classes, groupNames }) =>
      classes ? (await import("../../output/groups-csv.js")).groupsCsv(classes, groupNames) : undefined,
  ],
  [
    ".xlsx",
    async ({ classes, groupNames }, { graph }) =>
      classes
        ? (await import("../../output/groups-workbook.js")).groupsWorkbook(classes, groupNames, graph)
        : undefined,
  ],
  [
    ".html",
    async (result, { graph, book }) => (await import("../../report/result-page.js")).resultPage(result, graph, book),
  ],
]);

/** Short runs save only at the end. */
const FIRST_SAVE_MILLISECONDS = 500;
/** Saving waits this many times as long as it took, so that it never crowds out the search. */
const PAUSE_FACTOR = 10;

async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all([first, second].map((path) => stat(path).catch(() => undefined)));
  return a !== undefined && a.ino !== 0 && a.ino === b?.ino && a.dev === b.dev;
}

export async function checkNotInput(output: string, input: string): Promise<void> {
  if (await isSameFile(output, input))
    throw new OptionError(`${output} is an input of this command, and would be lost`);
}

export async function checkResultPaths(paths: readonly string[], inputs: readonly string[]): Promise<void> {
  for (const path of paths) {
    if (!RENDERERS.has(extname(path).toLowerCase())) {
      throw new OptionError(
        `cannot tell what to write to ${path}: end the name in ${[...RENDERERS.keys()].join(", ")}`,
      );
    }
    for (const input of inputs) await checkNotInput(path, input);
    await checkWritable(path);
  }
}

/** The files named by -o, kept up to date during the run so that a killed run loses almost nothing. */
export class ResultFiles {
  private timer: NodeJS.Timeout | undefined;
  private saving: Promise<void> = Promise.resolve();
  private pause = FIRST_SAVE_MILLISECONDS;
  private hasWarned = false;

  constructor(
    private readonly paths: readonly string[],
    private readonly solved: Solved,
    private readonly warn: (message: string) => void,
  ) {}

  saveSoon(snapshot: () => Result): void {
    if (this.paths.length === 0 || this.timer) return;
    this.timer = setTimeout(
      () => (this.saving = this.saving.then(() => this.saveSnapshot(snapshot))),
      this.pause,
    ).unref();
  }

  /** Gives the paths written, and the errors of those that could not be. */
  async saveFinal(result: Result): Promise<{ saved: string[]; errors: Error[] }> {
    clearTimeout(this.timer);
    await this.saving;
    const outcome = await this.save(result);
    if (outcome.saved.length + outcome.errors.length < this.paths.length) {
      this.warn("there are no groups to list, so no .csv or .xlsx file was written");
    }
    return outcome;
  }

  private async saveSnapshot(snapshot: () => Result): Promise<void> {
    const start = performance.now();
    this.timer = undefined;
    const [error] = (await this.save(snapshot())).errors;
    if (error && !this.hasWarned) this.warn(`${error.message}; the run goes on`);
    this.hasWarned ||= error !== undefined;
    this.pause = PAUSE_FACTOR * (performance.now() - start);
  }

  private async save(result: Result): Promise<{ saved: string[]; errors: Error[] }> {
    const saved: string[] = [];
    const errors: Error[] = [];
    for (const path of this.paths) {
      try {
        const content = await RENDERERS.get(extname(path).toLowerCase())!(result, this.solved);
        if (content === undefined) continue;
        await writeFileAtomically(path, content);
        saved.push(path);
      } catch (error) {
        errors.push(error as Error);
      }
    }
    return { saved, errors };
  }
}
