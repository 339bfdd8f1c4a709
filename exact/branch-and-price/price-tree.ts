import { Master } from "../../bounds/stable-sets/master.js";
import type { Pricer } from "../../bounds/stable-sets/pricer.js";
import { sizesInUse } from "../../core/stable-sets/set-list.js";
import { classSizes } from "../../core/coloring.js";
import type { Path, Reduction, TreeEnd, TreeSearch } from "../../core/parts.js";
import type { StageContext, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { coloringOf } from "../exact-cover/cover-search.js";
import { taskOf } from "../exact-cover/set-paths.js";
import { TreeRecord } from "../exact-cover/tree-record.js";
import { Tree } from "./tree.js";

export interface Parameters {
  maxSets: number;
  maxSurvivors: number;
}

/** The first passes look all over the tree for a colouring, which a search that keeps to its part would not. */
const DISCREPANCIES_BEFORE_SPLITTING = 3;

/** Below a path it dives first, then searches again with ever more discrepancies until a pass is cut nowhere. */
export class PriceTree implements TreeSearch {
  readonly progress = 0;
  private path: Path = [];
  private record: TreeRecord | undefined;
  private discrepancies = 0;
  private preparedCount = 0;

  constructor(
    private readonly context: StageContext<Parameters>,
    private readonly pricer: Pricer,
  ) {}

  *search(colorCount: number, path: Path): Work<TreeEnd> {
    const { graph, parameters, lp } = this.context;
    const sizes = sizesInUse(classSizes(graph.vertexCount, colorCount));
    this.path = path;
    this.record = undefined;
    if (!Master.fits(lp, graph.vertexCount, sizes[0])) return { skipped: "the model is too large for the LP solver" };
    if (this.preparedCount !== colorCount) yield* this.pricer.prepare(sizes, parameters.maxSets);
    this.preparedCount = colorCount;
    const master = new Master(lp, graph.vertexCount, sizes[0]);
    try {
      for (this.discrepancies = 0; ;) {
        const end = yield* this.pass(master, colorCount);
        if (end) return end;
      }
    } finally {
      master.dispose();
    }
  }

  /** The pass then starts again, within the first branch. */
  shed(): Reduction | undefined {
    if (this.path.length === 0 && this.discrepancies < DISCREPANCIES_BEFORE_SPLITTING) return undefined;
    const reduction = this.record?.shed();
    if (!reduction) return undefined;
    this.path = [...this.path, ...reduction.branches[0].steps];
    this.record = undefined;
    return reduction;
  }

  private *pass(master: Master, colorCount: number): Work<TreeEnd | undefined> {
    const { graph, parameters, statistics, certify, replica } = this.context;
    const { vertexCount } = graph;
    const record = (this.record = new TreeRecord(vertexCount, certify));
    const shape = { vertexCount, colorCount, maxSurvivors: parameters.maxSurvivors };
    const tree = new Tree(master, this.pricer, shape, statistics, record, taskOf(graph, colorCount, this.path));
    if (!replica) statistics.discrepancies = this.discrepancies;
    const outcome = yield* supervise(tree.search(this.discrepancies), () => this.record === record);
    if (outcome === "found") return { coloring: coloringOf(tree.classes, vertexCount) };
    if (outcome === "refuted") return { refuted: true, piece: record.piece };
    if (outcome === "stuck") return { skipped: "the LP solver gave no usable solution" };
    if (outcome === "cut") this.discrepancies = 2 * this.discrepancies + 1;
    return undefined;
  }
}
