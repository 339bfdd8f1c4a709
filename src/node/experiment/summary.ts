import { listed } from "../../base/wording.js";
import type { Progress, Result } from "../../result/result.js";
import type { ExperimentFolder } from "./folder.js";
import { type KnownBounds, knownBoundsOf } from "./known-bounds.js";

/** What the summaries need of one result. */
export interface RunRecord extends Pick<
  Result,
  "status" | "lowerBound" | "upperBound" | "seconds" | "cost" | "unevenness" | "warnings"
> {
  readonly graph: string;
  readonly setting: string;
  readonly seed: number;
  readonly work: number;
  /** The question was answered with a proof. */
  readonly isSolved: boolean;
  readonly timeline: readonly Progress[];
  readonly known: KnownBounds | undefined;
}

export interface Table {
  readonly title: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

/** Labels for keys of the form NAME.DIGEST: the bare name, with the digest only where two keys share a name. */
function labelsOf(names: ReadonlyMap<string, string>): (key: string) => string {
  const shared = new Set([...names.values()].sort().filter((name, i, sorted) => name === sorted[i + 1]));
  return (key) => (shared.has(names.get(key)!) ? `${names.get(key)} (${key.split(".").at(-1)})` : names.get(key)!);
}

export async function loadRecords(
  folder: ExperimentFolder,
  ids: readonly string[],
  known: ReadonlyMap<string, KnownBounds>,
): Promise<RunRecord[]> {
  const graphNames = new Map<string, string>();
  const settingNames = new Map<string, string>();
  const records: RunRecord[] = [];
  for (const id of ids) {
    const result = await folder.load(id);
    if (!result) continue;
    const [graph, setting] = id.split("/");
    const { status, lowerBound, upperBound, seconds, cost, unevenness, timeline, options } = result;
    graphNames.set(graph, result.graph.name ?? graph);
    settingNames.set(setting, setting.slice(0, setting.lastIndexOf(".")));
    records.push({
      graph,
      setting,
      seed: options.seed,
      status,
      lowerBound,
      upperBound,
      seconds,
      cost,
      unevenness,
      timeline,
      warnings: result.warnings,
      work: result.stages.reduce((sum, stage) => sum + stage.work, 0),
      isSolved: result.stopReason === "solved",
      known: knownBoundsOf(known, graphNames.get(graph)!),
    });
  }
  const [graphLabel, settingLabel] = [graphNames, settingNames].map(labelsOf);
  return records.map((record) => ({
    ...record,
    graph: graphLabel(record.graph),
    setting: settingLabel(record.setting),
  }));
}

function groupBy(records: readonly RunRecord[], keyOf: (record: RunRecord) => string): RunRecord[][] {
  const groups = new Map<string, RunRecord[]>();
  for (const record of records) {
    const key = keyOf(record);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(record);
  }
  return [...groups.values()];
}

const mean = (values: readonly number[]): number | "" =>
  values.length === 0 ? "" : Number((values.reduce((a, b) => a + b) / values.length).toFixed(3));
const answered = (runs: readonly RunRecord[]): RunRecord[] => runs.filter(({ upperBound }) => upperBound !== null);
const solvedCount = (runs: readonly RunRecord[]): number => runs.filter(({ isSolved }) => isSolved).length;
const meanSeconds = (runs: readonly RunRecord[]): number | "" => mean(runs.map(({ seconds }) => seconds));
const hasKnown = (records: readonly RunRecord[]): boolean => records.some(({ known }) => known !== undefined);
/** Only experiments with rules have these columns. */
const scoresIn = (records: readonly RunRecord[]): ("cost" | "unevenness")[] =>
  records.some(({ cost }) => cost !== undefined) ? ["cost", "unevenness"] : [];

export function settingsTable(records: readonly RunRecord[]): Table {
  const compared = hasKnown(records) ? ["runs at or below known", "runs below known"] : [];
  const rows = groupBy(records, ({ setting }) => setting).map((runs) => {
    const gaps = answered(runs).map(({ lowerBound, upperBound }) => 100 - (100 * lowerBound) / upperBound! || 0);
    const excesses = answered(runs).map(({ upperBound, known }) => upperBound! - (known?.upper ?? NaN));
    const comparison = [
      excesses.filter((excess) => excess <= 0).length,
      excesses.filter((excess) => excess < 0).length,
    ];
    return [
      runs[0].setting,
      runs.length,
      solvedCount(runs),
      mean(gaps),
      meanSeconds(runs),
      ...comparison.slice(0, compared.length),
    ];
  });
  return {
    title: "Settings",
    headings: ["setting", "runs", "solved", "mean gap %", "mean seconds", ...compared],
    rows,
  };
}

export function graphsTable(records: readonly RunRecord[]): Table {
  const compared = hasKnown(records) ? ["known lower", "known upper", "best minus known"] : [];
  const scores = scoresIn(records);
  const rows = groupBy(records, ({ graph, setting }) => JSON.stringify([graph, setting])).map((runs) => {
    const [{ graph, setting, known }] = runs;
    const uppers = answered(runs).map(({ upperBound }) => upperBound!);
    const best = uppers.length > 0 ? uppers.reduce((a, b) => Math.min(a, b)) : "";
    const lower = runs.reduce((bound, { lowerBound }) => Math.max(bound, lowerBound), 0);
    const excess = best === "" || known?.upper === undefined ? "" : best - known.upper;
    const comparison = [known?.lower ?? "", known?.upper ?? "", excess].slice(0, compared.length);
    return [
      graph,
      setting,
      runs.length,
      solvedCount(runs),
      lower,
      best,
      mean(uppers),
      meanSeconds(runs),
      ...comparison,
      ...scores.map((score) => mean(runs.flatMap((run) => run[score] ?? []))),
    ];
  });
  const headings = ["graph", "setting", "runs", "solved", "best lower", "best upper", "mean upper", "mean seconds"];
  return { title: "Graphs", headings: [...headings, ...compared, ...scores.map((score) => `mean ${score}`)], rows };
}

/** Each warning once for each setting. A run whose stages failed is weaker than its setting deserves. */
export function warningsTable(records: readonly RunRecord[]): Table {
  const single = records.flatMap((run) =>
    [...new Set(run.warnings)].map((warning) => ({ ...run, warnings: [warning] })),
  );
  const rows = groupBy(single, ({ setting, warnings }) => JSON.stringify([setting, warnings])).map((runs) => [
    runs[0].setting,
    runs.length,
    listed([...new Set(runs.map(({ graph }) => graph))]),
    runs[0].warnings[0],
  ]);
  return { title: "Warnings", headings: ["setting", "runs", "graphs", "warning"], rows };
}

export function runsTable(records: readonly RunRecord[]): Table {
  const fields = [
    "graph",
    "setting",
    "seed",
    "status",
    "lowerBound",
    "upperBound",
    "seconds",
    "work",
    ...scoresIn(records),
  ] as const;
  return { title: "Runs", headings: fields, rows: records.map((record) => fields.map((field) => record[field] ?? "")) };
}
