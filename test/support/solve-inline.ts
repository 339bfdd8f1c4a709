import { toNamedGraph } from "../../src/formats/plain-graph.js";
import { NamedGraph } from "../../src/problem/named-graph.js";
import { planStages } from "../../src/pipeline/plan.js";
import { loadStage } from "../../src/pipeline/registry.js";
import { resolveOptions } from "../../src/pipeline/resolve-options.js";
import { runSolver } from "../../src/pipeline/run.js";
import { StageHost } from "../../src/pipeline/stage-host.js";
import { resolveRules } from "../../src/rules/resolve.js";

export const named = (graph) =>
  new NamedGraph(
    graph,
    Array.from({ length: graph.vertexCount }, (_, v) => `v${v}`),
  );

/** The whole pipeline with every lane on this thread, which is far quicker than workers for many tiny graphs. */
export async function solveInline(graph, given = {}, extra = {}) {
  const options = resolveOptions({ workLimit: 3e6, ...given });
  const plan = await planStages(options);
  const createHost = (setup) => new StageHost(setup, loadStage);
  return runSolver({ graph: named(graph), options, plan, startTime: performance.now(), createHost, ...extra });
}

/** The same for a plain graph with rules. */
export function solveProblem(problem, given = {}, extra = {}) {
  const graph = toNamedGraph(problem);
  const limited = { workLimit: 3e6, ...given };
  return solveInline(graph.adjacency, limited, {
    graph,
    given: limited,
    book: resolveRules(graph, [], given),
    ...extra,
  });
}
