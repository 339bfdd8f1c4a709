import type { Highs, Model, SparseMatrix } from "highs";
import { instantiate } from "../../core/kernel.js";
import type { LpColumn, LpModel, LpRow, LpSolution, LpSolver, SparseVector } from "../../core/lp.js";
import { highsBinary } from "./highs-binary.js";

const SIMPLEX_STRATEGY = { dual: 1, primal: 4 };

function pack(vectors: readonly SparseVector[]): Pick<SparseMatrix, "starts" | "indices" | "values"> {
  const starts = new Int32Array(vectors.length + 1);
  vectors.forEach((vector, i) => (starts[i + 1] = starts[i] + vector.indices.length));
  const indices = new Int32Array(starts[vectors.length]);
  const values = new Float64Array(indices.length).fill(1);
  vectors.forEach((vector, i) => {
    indices.set(vector.indices, starts[i]);
    if (vector.values) values.set(vector.values, starts[i]);
  });
  return { starts, indices, values };
}

class HighsModel implements LpModel {
  private readonly model: Model;

  constructor(private readonly highs: Highs) {
    this.model = highs.createModel();
    // Presolve would discard the basis that makes a second solve cheap.
    this.model.options.set({ output_flag: false, presolve: "off", solver: "simplex" });
  }

  addRows(rows: readonly LpRow[]): void {
    if (rows.length === 0) return;
    this.model.addRows({
      lower: Float64Array.from(rows, (row) => row.lower),
      upper: Float64Array.from(rows, (row) => row.upper),
      matrix: { format: "csr", numRows: rows.length, numCols: this.model.getDimensions().numCols, ...pack(rows) },
    });
  }

  addColumns(columns: readonly LpColumn[]): void {
    if (columns.length === 0) return;
    this.model.addCols({
      cost: Float64Array.from(columns, (column) => column.cost),
      lower: Float64Array.from(columns, (column) => column.lower),
      upper: Float64Array.from(columns, (column) => column.upper),
      matrix: { format: "csc", numRows: this.model.getDimensions().numRows, numCols: columns.length, ...pack(columns) },
    });
  }

  deleteRows(rows: readonly number[]): void {
    if (rows.length > 0) this.model.deleteRows({ kind: "set", indices: rows });
  }

  deleteColumns(columns: readonly number[]): void {
    if (columns.length > 0) this.model.deleteCols({ kind: "set", indices: columns });
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.model.changeRowBounds(row, lower, upper);
  }

  setColumnBounds(columns: readonly number[], lower: number, upper: number): void {
    if (columns.length === 0) return;
    const repeated = (bound: number): Float64Array => new Float64Array(columns.length).fill(bound);
    this.model.changeColsBounds({ kind: "set", indices: columns }, repeated(lower), repeated(upper));
  }

  solve(iterationLimit: number, method: "dual" | "primal" = "dual"): LpSolution {
    const { model } = this;
    model.options.set({
      simplex_iteration_limit: Math.min(Math.ceil(iterationLimit), 2 ** 31 - 1),
      simplex_strategy: SIMPLEX_STRATEGY[method],
    });
    const status = this.statusOf(model.run().modelStatus);
    const { colValue, rowDual } = model.getSolution();
    const iterations = Math.max(0, Number(model.info.get("simplex_iteration_count")));
    return { status, objective: model.getObjectiveValue(), values: colValue, duals: rowDual, iterations };
  }

  dispose(): void {
    this.model.dispose();
  }

  private statusOf(code: number): LpSolution["status"] {
    const { optimal, infeasible, iterationLimit } = this.highs.constants.modelStatus;
    if (code === optimal) return "optimal";
    if (code === infeasible) return "infeasible";
    return code === iterationLimit ? "stopped" : "failed";
  }
}

export async function loadHighs(binary = highsBinary): Promise<LpSolver> {
  const [bytes, { default: load }] = await Promise.all([binary(), import("../../generated/highs-glue.generated.js")]);
  const instantiateWasm = (imports: object, done: (instance: object) => void): void =>
    done(instantiate(bytes, imports));
  const highs = (await load({ instantiateWasm })) as Highs;
  return { maxEntries: 5_000_000, createModel: () => new HighsModel(highs) };
}
