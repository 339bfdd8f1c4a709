import type { Coloring } from "../../core/coloring.js";
import type { NamedGraph } from "../problem/named-graph.js";
import type { ResolvedOptions } from "../problem/options.js";
import type { Ledger } from "../pipeline/ledger.js";
import type { Task } from "../pipeline/task.js";
import { SOLVER } from "../base/version.js";
import { graphHash } from "../result/graph-hash.js";
import { selectProof, selectScoreProof } from "./proof.js";
import type { GraphSummary, Result, StageRecord } from "../result/result.js";

export interface RunState {
  readonly ledger: Ledger;
  readonly options: ResolvedOptions;
  readonly tasks: readonly Task[];
  readonly warnings: readonly string[];
}

export function summarizeGraph(graph: NamedGraph): GraphSummary {
  const name = graph.name === undefined ? {} : { name: graph.name };
  return { ...name, vertices: graph.vertices.length, edges: graph.edgeCount, hash: graphHash(graph) };
}

/** Classes in the order of their first members, which is the order of the input. */
function nameClasses({ vertices }: NamedGraph, { colorCount, colorOf }: Coloring): string[][] {
  const classes: string[][] = [];
  const positionOf = new Int32Array(colorCount).fill(-1);
  for (let v = 0; v < vertices.length; v++) {
    const color = colorOf[v];
    if (positionOf[color] >= 0) classes[positionOf[color]].push(vertices[v]);
    else positionOf[color] = classes.push([vertices[v]]) - 1;
  }
  return classes;
}

function outcomeOf(task: Task): StageRecord["outcome"] {
  if (task.before === null) return "not-started";
  return task.state === "running" || task.state === "waiting" ? "stopped" : task.state;
}

/** The helpers' counters add to those of the copy that they help. */
function statisticsOf(main: Task, copies: readonly Task[]): Record<string, number> {
  const statistics = { ...main.statistics };
  for (const helper of copies.filter(({ isHelper }) => isHelper)) {
    for (const [name, count] of Object.entries(helper.statistics)) statistics[name] = (statistics[name] ?? 0) + count;
  }
  return Object.fromEntries(Object.entries(statistics).filter(([, value]) => Number.isFinite(value)));
}

function recordStage(copies: readonly Task[], { timeline }: Ledger): StageRecord {
  const started = copies.filter((task) => task.before !== null);
  const busiest = started.filter(({ isHelper }) => !isHelper).toSorted((a, b) => b.work - a.work)[0] ?? copies[0];
  const { name, note } = busiest;
  return {
    name,
    kind: busiest.plan.kind,
    outcome: outcomeOf(busiest),
    ...(note === undefined ? {} : { note }),
    seconds: Number(copies.reduce((sum, task) => sum + task.seconds, 0).toFixed(4)),
    work: copies.reduce((sum, task) => sum + task.work, 0),
    improvements: timeline.filter(({ stage }) => stage === name).length,
    before: (started[0] ?? busiest).before,
    after: started.toSorted((a, b) => b.lastActive - a.lastActive)[0]?.after ?? null,
    statistics: statisticsOf(busiest, copies),
  };
}

function statusOf({ known, bounds }: Ledger): Result["status"] {
  if (known.answer) return bounds.lowerBound === bounds.upperBound ? "optimal" : "feasible";
  return known.isSettled ? "infeasible" : "unknown";
}

function outcomeWithoutRules({ graph, known }: Ledger): Pick<Result, "classes" | "nearest"> {
  const classes = nameClasses(graph, known.best!);
  return known.answer ? { classes } : { classes: null, nearest: { colors: classes.length, classes } };
}

export function buildResult({ ledger, options, tasks, warnings }: RunState, stopReason: Result["stopReason"]): Result {
  const { graph, known, rules } = ledger;
  const stageNames = [...new Set(tasks.map(({ name }) => name))];
  return {
    schemaVersion: 1,
    solver: { ...SOLVER },
    options,
    graph: summarizeGraph(graph),
    status: statusOf(ledger),
    stopReason,
    ...ledger.bounds,
    ...(rules?.outcomeOf(known) ?? outcomeWithoutRules(ledger)),
    proof: selectProof(ledger),
    ...selectScoreProof(ledger),
    ...(options.certify && { certified: known.isCertified }),
    stages: stageNames.map((name) =>
      recordStage(
        tasks.filter((task) => task.name === name),
        ledger,
      ),
    ),
    timeline: [...ledger.timeline],
    warnings: [...warnings],
    seconds: ledger.elapsedSeconds(),
  };
}
