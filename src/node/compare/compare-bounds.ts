import { OptionError } from "../../base/errors.js";
import type { NamedGraph } from "../../problem/named-graph.js";
import { summarizeGraph } from "../../pipeline/build-result.js";
import { SOLVER } from "../../base/version.js";
import { assignmentMethod } from "./assignment-method.js";
import type { Comparison, ComparisonOptions, MethodBound } from "./comparison.js";
import { DEGREE_METHODS } from "./degree-bounds.js";
import type { Measurement, Method } from "./method.js";
import { stageMethods } from "./stage-methods.js";

/** The methods named, or all of them, in the order of the table. A stage's name stands for all its variants. */
export function chooseMethods(names?: readonly string[]): Method[] {
  const all = [...DEGREE_METHODS, ...stageMethods(), assignmentMethod];
  const methods = ["lower", "upper"].flatMap((side) => all.filter((method) => method.side === side));
  const answersTo = ({ name }: Method, asked: string): boolean => name === asked || name.startsWith(`${asked}:`);
  const unknown = names?.find((name) => !methods.some((method) => answersTo(method, name)));
  if (unknown !== undefined) {
    throw new OptionError(`there is no method "${unknown}"; choose from ${methods.map(({ name }) => name).join(", ")}`);
  }
  return methods.filter((method) => names?.some((name) => answersTo(method, name)) ?? true);
}

function boundOf({ name, side }: Method, measurement: Measurement, bestColoring: number | null): MethodBound {
  const { value, certified, outcome, note, seconds, statistics } = measurement;
  const { fractionalBound, columns, rows } = statistics;
  // An LP for certain class sizes says nothing beyond the counts that have them.
  const fractional = fractionalBound === undefined || value === null ? null : Math.min(fractionalBound, value);
  return {
    method: name,
    side,
    value,
    fractional,
    gap: value === null || bestColoring === null ? null : (side === "lower" ? -1 : 1) * (value - bestColoring) || 0,
    certified,
    outcome,
    note,
    seconds: Number(seconds.toFixed(4)),
    model: columns === undefined || rows === undefined ? null : { columns, rows },
    statistics,
  };
}

/** Runs the methods one after another. After the signal, it returns those that have run. */
export async function compareBounds(
  graph: NamedGraph,
  methods: readonly Method[],
  options: ComparisonOptions,
  { signal, onStart }: { signal?: AbortSignal; onStart?: (method: Method, position: number) => void } = {},
): Promise<Comparison> {
  if (graph.vertices.length === 0) throw new OptionError("the graph has no vertices, so there is nothing to bound");
  const measured = new Map<Method, Measurement>();
  const best = (side: Method["side"], needsColoring: boolean = false): number | null => {
    const values = [...measured].flatMap(([method, { value, certified }]) =>
      method.side === side && value !== null && (certified || !needsColoring) ? [value] : [],
    );
    return values.length === 0 ? null : (side === "lower" ? Math.max : Math.min)(...values);
  };

  // Lower bounds tell a local search when it is done, and upper bounds keep the assignment model small.
  const schedule = methods.toSorted((a, b) => Number(a === assignmentMethod) - Number(b === assignmentMethod));
  for (const method of schedule) {
    if (signal?.aborted) break;
    onStart?.(method, measured.size + 1);
    const known = { lowerBound: best("lower"), upperBound: best("upper") };
    measured.set(method, await method.measure({ ...options, ...known, graph, signal }));
  }

  const bestColoring = best("upper", true);
  return {
    schemaVersion: 1,
    solver: { ...SOLVER },
    options,
    graph: summarizeGraph(graph),
    lowerBound: best("lower"),
    bestColoring,
    bounds: methods.filter((m) => measured.has(m)).map((m) => boundOf(m, measured.get(m)!, bestColoring)),
    warnings: [...graph.warnings],
  };
}
