import { byFallingDegree } from "../../core/degree-order.js";
import { areAdjacent, degree, type Graph, neighborsOf } from "../../core/graph.js";
import { constraint, type IntegerColumn, type IntegerRow, sumOf, type Term } from "./integer-program.js";

/** One variable for each vertex and one for each pair that may share a class. */
export const representativeColumnCount = ({ vertexCount, edgeCount }: Graph): number =>
  (vertexCount * (vertexCount + 1)) / 2 - edgeCount;

/** The clique leads, so that each of its vertices is sure to head a class. The rest follow by falling degree. */
export function representativeOrder(graph: Graph, clique: readonly number[]): number[] {
  const leading = new Set(clique);
  const rank = (v: number): number => degree(graph, v) + (leading.has(v) ? graph.vertexCount : 0);
  return Array.from({ length: graph.vertexCount }, (_, v) => v).sort((u, v) => rank(v) - rank(u));
}

/** A clique taken by falling degree, for when no better one is known. */
export function greedyClique(graph: Graph): number[] {
  const clique: number[] = [];
  for (const v of byFallingDegree(graph)) if (clique.every((u) => areAdjacent(graph, u, v))) clique.push(v);
  return clique;
}

/**
 * The formulation by representatives, in which the first vertex of a class heads it, so that colours have no symmetry.
 * x[u][u] says that u heads a class, and x[u][v], for a later non-neighbour v, that v is in it.
 * Vertices are numbered here by their place in `order`. Quadratic, so callers check the size first.
 */
export class Representatives {
  readonly vertexCount: number;
  /** `adjacent[u][v]` is 1 for an edge. */
  readonly adjacent: Uint8Array[];
  /** The column of each x[u][u]. The columns of u's possible members follow it. */
  readonly headColumn: number[] = [];
  /** The v of each column x[u][v]. */
  readonly memberOf: number[] = [];

  constructor(
    graph: Graph,
    readonly order: readonly number[],
  ) {
    this.vertexCount = order.length;
    const place = new Int32Array(order.length);
    order.forEach((vertex, v) => (place[vertex] = v));
    this.adjacent = order.map((vertex, u) => {
      const row = new Uint8Array(order.length);
      for (const neighbor of neighborsOf(graph, vertex)) row[place[neighbor]] = 1;
      this.headColumn.push(this.memberOf.length);
      for (let v = u; v < order.length; v++) if (!row[v]) this.memberOf.push(v);
      return row;
    });
  }

  /** The columns x[u][v], with the number of classes as the objective. */
  columns(): IntegerColumn[] {
    return this.memberOf.map((v, column) => ({ cost: Number(this.headColumn[v] === column), lower: 0, upper: 1 }));
  }

  /** The columns x[head][v] other than the head's own. */
  memberColumns(head: number): number[] {
    const columns: number[] = [];
    const end = this.headColumn[head + 1] ?? this.memberOf.length;
    for (let column = this.headColumn[head] + 1; column < end; column++) columns.push(column);
    return columns;
  }

  /** The column of x[head][v], if there is one. */
  columnOf(head: number, v: number): number | undefined {
    return v < head || this.adjacent[head][v] ? undefined : this.memberOf.indexOf(v, this.headColumn[head]);
  }

  /** Each vertex is in one class. */
  coverRows(): IntegerRow[] {
    const columnsOf = this.order.map((): number[] => []);
    this.memberOf.forEach((v, column) => columnsOf[v].push(column));
    return columnsOf.map((columns) => constraint("cover", sumOf(columns), "=", 1));
  }

  countRow(relation: "=" | ">=", count: number): IntegerRow {
    return constraint("count", sumOf(this.headColumn), relation, count);
  }

  /** The head's class takes at most `capacity` of the columns, and none unless it exists. The head's column is first. */
  packingRow(family: string, head: number, columns: readonly number[], capacity: number): IntegerRow {
    return constraint(family, [[this.headColumn[head], capacity], ...columns.map((c): Term => [c, -1])], ">=", 0);
  }

  /** The size of the head's class, less `offset` times x[head][head]. */
  sizeTerms(head: number, offset: number): Term[] {
    return [[this.headColumn[head], 1 - offset], ...sumOf(this.memberColumns(head))];
  }

  /** Every class has `smallest` to `largest` vertices. Rows that cannot bind are left out. */
  sizeRows(smallest: number, largest: number): IntegerRow[] {
    return this.order.flatMap((_, head) => [
      ...(smallest > 1 ? [constraint("minsize", this.sizeTerms(head, smallest), ">=", 0)] : []),
      ...(this.memberColumns(head).length >= largest
        ? [constraint("maxsize", this.sizeTerms(head, largest), "<=", 0)]
        : []),
    ]);
  }
}
