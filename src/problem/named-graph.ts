import type { Graph as Adjacency } from "../../core/graph.js";
import type { RuleSource } from "./rules.js";

/** @internal How a table was read. */
export interface TableReading {
  /** Numbered from 1. */
  readonly columns: readonly { number: number; heading: string; role: string }[];
  /** Such as "24 people from Name". */
  readonly statements: readonly string[];
  /** The headings of the columns that no rule of the table or the caller speaks of. */
  readonly unused: readonly string[];
  /** A flag that would put one of those to use. */
  readonly suggestion: string | undefined;
  /** The table's columns that say something of one vertex, for an output to repeat. */
  readonly ownHeadings: readonly string[];
  readonly ownCells: (vertex: number) => string[];
}

/** What a reader knows of a graph beside its vertices and edges. */
export interface GraphSource {
  name?: string;
  format?: string;
  warnings?: readonly string[];
  /** @internal */
  stated?: RuleSource;
  /** @internal */
  table?: TableReading;
  /** @internal */
  placeOfConflict?: (u: number, v: number) => string | undefined;
}

/** A graph with its vertices' names, as `readGraph` returns it. */
export class NamedGraph {
  /** @internal */
  readonly adjacency: Adjacency;
  /** The vertices' names, all different, as the input spells them. */
  readonly vertices: readonly string[];
  /** The file's name without its folder, when the graph came from one. */
  readonly name: string | undefined;
  /** The format that the graph was read as, when it came from a file. */
  readonly format: string | undefined;
  /** What the reader dropped or had to assume. */
  readonly warnings: readonly string[];
  /** @internal The attributes and rules that came with the graph. */
  readonly stated: RuleSource | undefined;
  /** @internal */
  readonly table: TableReading | undefined;
  /** @internal Where the input states a conflict, as in "row 2". */
  readonly placeOfConflict: (u: number, v: number) => string | undefined;
  #indexByName: Map<string, number> | undefined;

  /** @internal */
  constructor(adjacency: Adjacency, vertices: readonly string[], source: GraphSource = {}) {
    this.adjacency = adjacency;
    this.vertices = vertices;
    this.name = source.name;
    this.format = source.format;
    this.warnings = source.warnings ?? [];
    this.stated = source.stated;
    this.table = source.table;
    this.placeOfConflict = source.placeOfConflict ?? (() => undefined);
  }

  /** The number of distinct edges. */
  get edgeCount(): number {
    return this.adjacency.edgeCount;
  }

  /** @internal */
  indexOf(name: string): number | undefined {
    // Most large graphs are numbered from 1, and so need no table.
    const position = Number(name) - 1;
    if (this.vertices[position] === name) return position;
    if (!this.#indexByName) {
      this.#indexByName = new Map();
      for (let v = 0; v < this.vertices.length; v++) this.#indexByName.set(this.vertices[v], v);
    }
    return this.#indexByName.get(name);
  }
}
