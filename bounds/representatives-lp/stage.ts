import { fading, handiness, LONG_SHOT } from "../../core/priority.js";
import { type Stage, type StageContext, type StageEnd, WAIT, type Work } from "../../core/stage.js";
import { CheckedLp } from "../lp/checked-lp.js";
import type { DualBound } from "../lp/dual-bound.js";
import type { IntegerRow } from "../models/integer-program.js";
import type { Representatives } from "../models/representatives.js";
import { certificateOf } from "./certificate.js";
import { CliqueRows } from "../models/clique-rows.js";
import { cliqueLedModel, rowsOfAllHeads, sizeObjection } from "./relaxation.js";

const MAX_COLUMNS = 70_000;
const IDLE_ROUNDS = 2;
/** Less than ordinary, since the LP of the stable sets is stronger wherever it can be solved. */
const PEAK_PRIORITY = 0.5;
/** Each iteration of a larger model takes longer, in proportion. */
const HANDY_COLUMNS = 2000;
/** The priority halves after this many iterations without a gain. */
const PATIENCE = 3000;

type Parameters = { rows: string; equity: string };

interface SizeRange {
  readonly smallest: number;
  readonly largest: number;
}

/** Minimises the number of classes under given class sizes, adding clique rows as they are violated. */
class CuttingPlanes {
  private readonly cuts: CliqueRows;
  private readonly lp: CheckedLp;
  private sizeRows = new Set<IntegerRow>();
  private iterationsAtGain = 0;

  constructor(
    private readonly context: StageContext<Parameters>,
    private readonly model: Representatives,
  ) {
    this.cuts = new CliqueRows(model, model.adjacent, context.parameters.rows === "edges" ? 2 : Infinity);
    this.lp = new CheckedLp(context.lp, model.columns(), model.coverRows());
  }

  *addStartingRows(): Work {
    this.lp.addRows(yield* rowsOfAllHeads(this.model, this.cuts, (head) => this.cuts.startingRows(head)), "cut");
  }

  /** Runs to the optimum, or until `isWanted` turns false. Returns the reason when it cannot go on. */
  *minimize(sizes: SizeRange, isWanted: () => boolean): Work<StageEnd> {
    const { context, model, cuts, lp } = this;
    lp.retireRows((row) => this.sizeRows.has(row));
    this.sizeRows = new Set(model.sizeRows(sizes.smallest, sizes.largest));
    lp.addRows([...this.sizeRows]);
    let proved = 0;
    const takeBound = (bound: DualBound): boolean => {
      if (bound.value > proved) this.report(bound, sizes);
      proved = Math.max(proved, bound.value);
      this.measure();
      return !isWanted();
    };

    for (let previous = 0; ;) {
      const { status, values, objective } = yield* lp.solve(takeBound);
      if (!isWanted()) return;
      if (status !== "optimal") return { skipped: "the LP solver failed" };
      const violated = yield* rowsOfAllHeads(model, cuts, (head) => cuts.violatedRows(head, values));
      if (violated.length === 0) return;
      // Dropping rows only after a rise keeps the loop from cycling.
      if (objective > previous + 1e-6) lp.dropIdleRows(values, IDLE_ROUNDS);
      previous = objective;
      lp.addRows(violated, "cut");
      context.statistics.cuts = (context.statistics.cuts ?? 0) + violated.length;
      if (lp.entryCount > context.lp.maxEntries) return { skipped: "the cuts made the model too large" };
    }
  }

  dispose(): void {
    this.lp.dispose();
  }

  /** Rules out the counts below the bound whose classes would obey the size rows that the bound rests on. */
  private report(bound: DualBound, { smallest, largest }: SizeRange): void {
    const { context, model } = this;
    const families = new Set(Array.from(bound.multipliers.keys(), (row) => row.family));
    const from = families.has("maxsize") ? Math.ceil(model.vertexCount / largest) : 1;
    const most = Math.floor(model.vertexCount / (families.has("minsize") ? smallest : 1));
    const to = Math.min(Math.ceil(bound.value) - 1, most);
    const { statistics } = context;
    statistics.fractionalBound = Math.max(statistics.fractionalBound ?? 0, Math.min(bound.value, most + 1));
    for (let k = from; k <= to; k++) {
      if (!context.known.isOpen(k)) continue;
      context.ruleOut(from, to, certificateOf(model, bound));
      this.iterationsAtGain = this.lp.iterations;
    }
  }

  private measure(): void {
    const { context, lp } = this;
    const columns = this.model.memberOf.length;
    Object.assign(context.statistics, { columns, rows: lp.rowCount, iterations: lp.iterations });
    const promise = PEAK_PRIORITY * handiness(columns, HANDY_COLUMNS);
    context.priority = Math.max(LONG_SHOT, promise * fading(lp.iterations - this.iterationsAtGain, PATIENCE));
  }
}

export const representativesLp: Stage<Parameters> = {
  name: "representatives-lp",
  summary: "the LP relaxation of the representatives model, with equity rows and clique cuts",
  usesLp: true,
  parameters: {
    rows: { description: "the rows that keep neighbours apart", default: "cliques", choices: ["cliques", "edges"] },
    equity: { description: "whether class sizes are bounded", default: "on", choices: ["on", "off"] },
  },

  *run(context) {
    const { graph, known, parameters } = context;
    const n = graph.vertexCount;
    const skipped = sizeObjection(graph, context.lp, MAX_COLUMNS);
    if (skipped) return { skipped };
    const planes = new CuttingPlanes(context, yield* cliqueLedModel(graph, known.clique));
    try {
      yield* planes.addStartingRows();
      // Without size rows one LP speaks for all counts, and its cuts give the later ones a start.
      const end = yield* planes.minimize({ smallest: 1, largest: n }, () => true);
      if (end || parameters.equity === "off") return end;

      for (;;) {
        const sizesNeeded = (): SizeRange => ({
          smallest: Math.floor(n / known.lowestOpen),
          largest: Math.ceil(n / known.lowestOpen),
        });
        const sizes = sizesNeeded();
        const isWanted = (): boolean =>
          sizes.smallest === sizesNeeded().smallest && sizes.largest === sizesNeeded().largest;
        const failure = yield* planes.minimize(sizes, isWanted);
        if (failure) return failure;
        while (isWanted()) yield WAIT;
      }
    } finally {
      planes.dispose();
    }
  },
};
