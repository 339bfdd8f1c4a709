import type { LpSolver } from "../../core/lp.js";
import type { ResolvedOptions } from "../problem/options.js";

type LpSolverName = ResolvedOptions["lpSolver"];

const lpSolvers = new Map<string, Promise<LpSolver>>();

async function importLpSolver(name: LpSolverName, highsBinary?: () => Promise<Uint8Array>): Promise<LpSolver> {
  if (name === "highs") return (await import("../../bounds/lp/highs.js")).loadHighs(highsBinary);
  return (await import("../../bounds/lp/javascript-lp-solver.js")).loadJavascriptLpSolver();
}

/** Loads the solver once for each thread. */
export function loadLpSolver(name: LpSolverName, highsBinary?: () => Promise<Uint8Array>): Promise<LpSolver> {
  const solver = lpSolvers.get(name) ?? importLpSolver(name, highsBinary);
  lpSolvers.set(name, solver);
  return solver;
}
