import { createHash } from "node:crypto";
import { OptionError } from "../../base/errors.js";
import type { ReadOptions } from "../../formats/read-options.js";
import type { NamedGraph } from "../../problem/named-graph.js";
import type { Options } from "../../problem/options.js";
import { planStages } from "../../pipeline/plan.js";
import { resolveOptions } from "../../pipeline/resolve-options.js";
import { summarizeGraph } from "../../pipeline/build-result.js";
import type { GraphSummary } from "../../result/result.js";
import { rulesHash } from "../../result/rules-hash.js";
import { bookFor, type RuleRequest } from "../../result/request.js";
import { readGraph } from "../files/read-graph.js";
import { packGraph } from "./packed-graph.js";

export interface Setting {
  readonly name: string;
  readonly options: Options;
}

export interface CampaignGraph {
  readonly summary: GraphSummary;
  readonly packed: Buffer;
}

/** One graph, one setting and one seed. */
export interface Run {
  /** GRAPH.HASH/SETTING.DIGEST/seed-N, which is also its place in an experiment folder. HASH covers any rules. */
  readonly id: string;
  readonly graph: CampaignGraph;
  readonly options: Options;
}

/** Stored folders depend on this. It covers only what was given, so a release with new defaults still finds them. */
function digestOf({ stages, parameters = {}, ...limits }: Options): string {
  const entries = Object.entries({ ...limits, ...parameters, stages: stages?.toSorted() });
  const lines = entries.filter(([, value]) => value !== undefined).map(([key, value]) => `${key}=${value}`);
  return createHash("sha256").update(lines.sort().join("\n")).digest("hex").slice(0, 12);
}

/** Runs go side by side, so each has one thread unless its setting says otherwise. */
async function completeSetting({ name, options }: Setting): Promise<Setting> {
  if (!/^\w[\w.-]{0,59}$/.test(name)) {
    throw new OptionError(`the setting name "${name}" must be up to 60 letters, digits, dots, dashes or underscores`);
  }
  const resolved = resolveOptions({ threads: 1, ...options });
  await planStages(resolved);
  return { name, options: { ...options, threads: resolved.threads, timeLimit: resolved.timeLimit } };
}

export interface CampaignPlan {
  readonly paths: readonly string[];
  readonly readOptions: ReadOptions;
  readonly requestFor: (graph: NamedGraph) => Promise<RuleRequest | undefined>;
  readonly settings: readonly Setting[];
  readonly seeds: readonly number[];
  readonly warn: (message: string) => void;
}

/** The runs of one graph, still without their seeds. The rules depend on a setting's number of colours and size. */
async function runsOf(path: string, settings: readonly Setting[], plan: CampaignPlan): Promise<Run[]> {
  const graph = await readGraph(path, plan.readOptions);
  const request = (await plan.requestFor(graph)) ?? { sources: [] };
  const books = settings.map(({ options }) => bookFor(graph, request, options));
  const warnings = new Set([...graph.warnings, ...books.flatMap((book) => book?.warnings ?? [])]);
  for (const warning of warnings) plan.warn(`${path}: ${warning}`);
  const summary = summarizeGraph(graph);
  const slug = (summary.name ?? "graph").replace(/^\.|[^\w.-]/g, "_").slice(0, 80);
  const graphs = new Map<string, CampaignGraph>();
  return settings.map(({ name, options }, i) => {
    const book = books[i];
    if (!book && (options.colors ?? 0) > summary.vertices) {
      throw new OptionError(`${path} has fewer than ${options.colors} vertices`);
    }
    const folder = `${slug}.${summary.hash}${book ? `-${rulesHash(book)}` : ""}`;
    if (!graphs.has(folder)) graphs.set(folder, { summary, packed: packGraph(graph, book) });
    return { id: `${folder}/${name}.${digestOf(options)}`, graph: graphs.get(folder)!, options };
  });
}

/** Every run, seed by seed so that a partial campaign already covers every graph. All input is checked first. */
export async function listRuns(plan: CampaignPlan): Promise<Run[]> {
  const settings = await Promise.all(plan.settings.map(completeSetting));
  if (new Set(settings.map(({ name }) => name.toLowerCase())).size < settings.length) {
    throw new OptionError("two settings have the same name");
  }
  const unseeded = new Map<string, Run>();
  for (const path of plan.paths) for (const run of await runsOf(path, settings, plan)) unseeded.set(run.id, run);
  return plan.seeds.flatMap((seed) =>
    [...unseeded.values()].map(({ id, graph, options }) => ({
      id: `${id}/seed-${seed}`,
      graph,
      options: { ...options, seed },
    })),
  );
}
