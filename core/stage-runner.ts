import type { Graph } from "./graph.js";
import type { Finding, Knowledge } from "./knowledge.js";
import type { LpSolver } from "./lp.js";
import { PartDesk } from "./part-desk.js";
import type { PartOrders, PartReport } from "./parts.js";
import { ORDINARY } from "./priority.js";
import type { Problem } from "./problem.js";
import { Random } from "./random.js";
import { scoreOf } from "./score.js";
import {
  type AnyStage,
  isDone,
  type ParameterValues,
  type Scope,
  type StageContext,
  type StageEnd,
  WAIT,
  withDefaults,
  type Work,
} from "./stage.js";

export interface StageSetup {
  readonly graph: Graph;
  readonly problem?: Problem;
  readonly scope?: Scope;
  readonly known: Knowledge;
  readonly certify?: boolean;
  readonly seed: number;
  readonly replica?: number;
  /** Values that differ from the stage's defaults. */
  readonly parameters?: ParameterValues;
  readonly lp?: LpSolver;
  /** Hears each finding that was news to `known`. */
  readonly onFinding: (finding: Finding) => void;
}

export interface SliceReport {
  readonly state: "running" | "waiting" | "finished" | "skipped";
  readonly work: number;
  readonly priority: number;
  readonly statistics: Record<string, number>;
  /** Why the stage stepped aside. */
  readonly note?: string;
  /** Only for a slice that had orders. */
  readonly parts?: PartReport;
}

function createContext(stage: AnyStage, setup: StageSetup): StageContext & { readonly parts: PartDesk } {
  const { graph, problem, known, seed, certify = false, replica = 0 } = setup;
  const statistics = {};
  const report = (finding: Finding): void => {
    if (known.learn(finding)) setup.onFinding(finding);
  };
  return {
    graph,
    problem,
    known,
    certify,
    replica,
    parts: new PartDesk(stage.name, statistics),
    parameters: withDefaults(stage, setup.parameters),
    random: new Random(`${seed}/${stage.name}/${replica}`),
    statistics,
    priority: ORDINARY,
    get lp(): LpSolver {
      if (!setup.lp) throw new Error(`${stage.name} was given no LP solver`);
      return setup.lp;
    },
    reportColoring({ colorCount, colorOf }) {
      const coloring = { colorCount, colorOf: colorOf.slice() };
      report({ type: "coloring", coloring: problem ? { ...coloring, score: scoreOf(problem, coloring) } : coloring });
    },
    reportNearMiss({ coloring: { colorCount, colorOf }, misfit }) {
      report({ type: "near-miss", coloring: { colorCount, colorOf: colorOf.slice() }, misfit });
    },
    reportBound(bound) {
      report({ type: "bound", ...bound });
    },
    reportClique(members) {
      const vertices = Array.from(members);
      report({ type: "clique", vertices });
      this.ruleOut(1, vertices.length - 1, { kind: "clique", vertices: vertices.toSorted((a, b) => a - b) });
    },
    ruleOut(from, to, evidence) {
      if (from <= to) report({ type: "refutation", from, to, evidence });
    },
  };
}

/** Advances one stage by slices of counted work. */
export class StageRunner {
  private readonly context: StageContext;
  private readonly steps: Work<StageEnd>;
  private readonly scope: Scope;
  private readonly desk: PartDesk;

  constructor(stage: AnyStage, setup: StageSetup) {
    this.scope = setup.scope ?? "equitable";
    const context = createContext(stage, setup);
    const helping = context.replica > 0 ? stage.createSearch?.(context as never) : undefined;
    this.context = context;
    this.desk = context.parts;
    this.steps = helping ? this.desk.help(helping, context) : stage.run(context as never);
  }

  get isDone(): boolean {
    return isDone(this.scope, this.context.known);
  }

  advance(budget: number, orders?: PartOrders): SliceReport {
    this.desk.receive(orders);
    let work = 0;
    while (work < budget && !this.isDone) {
      const step = this.steps.next();
      if (step.done)
        return step.value ? this.report("skipped", work, step.value.skipped) : this.report("finished", work);
      if (step.value === WAIT) return this.report("waiting", work);
      work += Math.max(step.value, 1);
    }
    return this.report("running", work);
  }

  close(): void {
    this.steps.return();
  }

  private report(state: SliceReport["state"], work: number, note?: string): SliceReport {
    const { priority, statistics } = this.context;
    const parts = this.desk.report();
    return { state, work: Math.max(Math.ceil(work), 1), priority, statistics: { ...statistics }, note, parts };
  }
}
