import type { EdgeWeightsCertificate } from "../../core/certificates/edge-weights.js";
import { Packer } from "../../core/certificates/packing.js";
import type { Graph } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import type { ThetaKernel } from "./kernel.js";

/** Rounding to so many levels costs about a thousandth of the bound. */
const TYPICAL_WEIGHT = 150;
const MAX_WEIGHT = 2 ** 16;
const MAX_ENTRY = 2 ** 50;
export const FACTOR_PRODUCTS_PER_UNIT = 3000;
const PRODUCTS_PER_CALL = 2000 * FACTOR_PRODUCTS_PER_UNIT;
const ENTRIES_PER_UNIT = 50;

const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + number, 0);

export interface Weighting {
  readonly vertices: number[];
  /** For each of them, pairs of an earlier position and the weight of the edge to it. */
  readonly rows: number[][];
  /** Integers that add up to no more than the edges weigh, counted at both ends. */
  readonly diagonal: number[];
}

/**
 * At a best vector colouring that still strains, the excesses are weights that prove it must. The matrix is then
 * semidefinite with a diagonal that leaves something over. Half of that is spread evenly, since the vertices with
 * little strain would otherwise have no room for the vectors being less than the best.
 */
export function* roundExcesses(graph: Graph, excesses: Float32Array, colorCount: number): Work<Weighting> {
  const { vertexCount, offsets, neighbors } = graph;
  const vertices: number[] = [];
  let [excessSum, squareSum] = [0, 0];
  for (let v = 0; v < vertexCount; v++) {
    const before = excessSum;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      if (!(excesses[i] > 0)) continue;
      excessSum += excesses[i];
      squareSum += excesses[i] ** 2;
    }
    if (excessSum > before) vertices.push(v);
  }
  yield neighbors.length / ENTRIES_PER_UNIT;
  const scale = (TYPICAL_WEIGHT * excessSum) / squareSum;
  const positionOf = new Int32Array(vertexCount).fill(-1);
  const rowSums = vertices.map(() => 0);
  const leftOver = vertices.map(() => 0);
  const rows: number[][] = [];
  for (const [position, v] of vertices.entries()) {
    const row: number[] = [];
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const earlier = positionOf[neighbors[i]];
      const weight = Math.min(Math.round(scale * excesses[i]), MAX_WEIGHT);
      if (earlier < 0 || !(weight > 0)) continue;
      row.push(earlier, weight);
      const spare = weight * excesses[i] * (colorCount - 1);
      rowSums[earlier] += weight;
      rowSums[position] += weight;
      leftOver[earlier] += spare;
      leftOver[position] += spare;
    }
    positionOf[v] = position;
    rows.push(row);
    yield (offsets[v + 1] - offsets[v]) / ENTRIES_PER_UNIT;
  }
  const meanLeftOver = sumOf(leftOver) / vertices.length;
  return { vertices, rows, diagonal: rowSums.map((sum, i) => Math.floor(sum + (meanLeftOver - leftOver[i]) / 2)) };
}

/** True only if the weighting is a certificate against that many colours, as shown in exact arithmetic. */
export function* refutes(kernel: ThetaKernel, { rows, diagonal }: Weighting, colorCount: number): Work<boolean> {
  const totalWeight = sumOf(rows.map((row) => sumOf(row.filter((_, i) => i % 2 === 1))));
  if (rows.length === 0 || !(sumOf(diagonal) <= 2 * totalWeight)) return false;
  const largest = Math.max(...diagonal, 1);
  const scale = Math.floor(MAX_ENTRY / largest);
  kernel.beginFactor(rows.length);
  for (let from = 0, to = 0; from < rows.length; from = to) {
    let products = 0;
    for (; to < rows.length && products < PRODUCTS_PER_CALL; to++) {
      const entries = new Float64Array(kernel.memory.buffer, kernel.lowerRow(to), to + 1);
      for (let i = 0; i < rows[to].length; i += 2) {
        const entry = (colorCount - 1) * rows[to][i + 1];
        if (entry > largest) return false;
        entries[rows[to][i]] = scale * entry;
      }
      entries[to] = scale * diagonal[to];
      products += to * (to / 2 + 50);
    }
    const isDefinite = kernel.factorRows(from, to);
    yield products / FACTOR_PRODUCTS_PER_UNIT;
    if (!isDefinite) return false;
  }
  return true;
}

/** `originals` gives each vertex's number in the whole graph. */
export function* certificateOf(
  { vertices, rows, diagonal }: Weighting,
  originals: Int32Array,
): Work<EdgeWeightsCertificate<number>> {
  const packer = new Packer();
  for (const row of rows) {
    packer.add(row.length / 2);
    for (let i = 0; i < row.length; i += 2) packer.addAll([row[i] - (i > 0 ? row[i - 2] : -1), row[i + 1]]);
    yield row.length / 5;
  }
  return { kind: "edge-weights", vertices: vertices.map((v) => originals[v]), diagonal, edges: packer.finish()! };
}
