import type { Options } from "../../problem/options.js";
import { REGISTRY, suits } from "../../pipeline/registry.js";
import { verify } from "../../verify/verify.js";
import { solve } from "../solve.js";
import type { Measurement, Method, Trial } from "./method.js";

type Variants = Record<string, Options["parameters"]>;

const rowsAndEquity = (rows: string, equity: string): Options["parameters"] => ({
  "representatives-lp.rows": rows,
  "representatives-lp.equity": equity,
});

const VARIANTS: Record<string, Variants> = {
  "representatives-lp": {
    ":edges": rowsAndEquity("edges", "off"),
    ":edges+equity": rowsAndEquity("edges", "on"),
    ":cliques": rowsAndEquity("cliques", "off"),
    ":cliques+equity": rowsAndEquity("cliques", "on"),
  },
};

/** Runs the pipeline with one stage on one thread, so that an LP solver that hangs can still be stopped. */
async function measureStage(trial: Trial, side: Method["side"], options: Options): Promise<Measurement> {
  const { graph, timeLimit, seed, lpSolver, signal } = trial;
  const stopAt = side === "upper" ? (trial.lowerBound ?? undefined) : undefined;
  const result = await solve(graph, { ...options, timeLimit, seed, lpSolver, signal, stopAt, threads: 1 });
  const [{ outcome: ending, note, seconds, statistics }] = result.stages;
  const wasStopped = result.stopReason === "time-limit" || result.stopReason === "interrupted";
  const outcome = ending === "skipped" || ending === "failed" ? ending : wasStopped ? "stopped" : "finished";

  const reached = side === "lower" ? result.lowerBound : result.upperBound;
  const start = result.timeline.findLast(({ stage }) => stage === "start");
  const hasMoved = reached !== (side === "lower" ? start?.lowerBound : start?.upperBound);
  const value = hasMoved || outcome === "finished" ? reached : null;
  const check = verify(graph, result, { timeLimit });
  if (!check.valid) throw new Error(`${options.stages} gave a result that fails its check: ${check.faults[0]}`);
  const certified = value !== null && (side === "upper" || check.certifiedLowerBound === value);
  return { value, certified, outcome, note, seconds, statistics };
}

/** A method for each stage that is not a complete search, and runs without rules. */
export function stageMethods(): Method[] {
  const stages = REGISTRY.filter((stage) => stage.kind !== "exact" && suits(stage, undefined));
  return stages.flatMap(({ name, kind }) => {
    const side = kind === "lower-bound" ? "lower" : "upper";
    return Object.entries(VARIANTS[name] ?? { "": {} }).map(([suffix, parameters]): Method => ({
      name: name + suffix,
      side,
      measure: (trial) => measureStage(trial, side, { stages: [name], parameters }),
    }));
  });
}
