import { GraphBuilder } from "../../core/graph-builder.js";
import { InputError } from "../base/errors.js";
import { NamedGraph, type TableReading } from "../problem/named-graph.js";
import type { RuleSource } from "../problem/rules.js";
import { ConflictPlaces } from "./conflict-places.js";
import { LIMITS } from "./limits.js";
import { counted, quoted } from "../base/wording.js";

const WEIGHT_KEY = /^(weights?|value|cost|strength)$/i;
const COLOR_LIST_KEY =
  /^(allowed|permitted|forbidden|pre.?colou?r)|^(list|domain|palette|colou?rs)$|colou?r.?list|(available|possible|fixed|list).?(colou?r|group|slot)/i;

/** The graph that a reader is filling, with its place in the input and its warnings. It enforces the size limits. */
export class GraphDraft {
  /** The line being read, for messages. It is 0 when no single line is at fault. */
  line = 0;
  /** Self-loops seen so far. */
  loops = 0;
  /** The attributes and rules that the input states. */
  stated: RuleSource | undefined;
  table: TableReading | undefined;
  readonly conflictPlaces = new ConflictPlaces();
  private readonly builder = new GraphBuilder();
  private readonly warnings = new Map<string, string>();

  constructor(private readonly file?: string) {}

  /** Edges seen so far, repeats and loops included. */
  get listedEdges(): number {
    return this.builder.addedEdges + this.loops;
  }

  /** `place` is the number that `conflictPlaces` words. */
  addEdge(u: number, v: number, place = this.line): void {
    this.conflictPlaces.note(u, v, place);
    if (u === v) this.loops++;
    else if (this.builder.addedEdges < LIMITS.edges) this.builder.addEdge(u, v);
    else this.checkEdgeCount(LIMITS.edges + 1);
  }

  /** Makes all of `vertices`, which are distinct, conflict with each other. */
  addClique(vertices: readonly number[]): void {
    this.checkEdgeCount(this.builder.addedEdges + (vertices.length * (vertices.length - 1)) / 2);
    for (let i = 1; i < vertices.length; i++) {
      for (let j = 0; j < i; j++) this.addEdge(vertices[j], vertices[i]);
    }
  }

  checkVertexCount(count: number): void {
    if (count <= LIMITS.vertices) return;
    this.fail(`${counted(count, "vertex", "vertices")} are more than the limit of ${LIMITS.vertices / 1e6} million`);
  }

  checkEdgeCount(count: number): void {
    if (count <= LIMITS.edges) return;
    this.fail(`${counted(count, "listed edge")} are more than the limit of ${LIMITS.edges / 1e6} million`);
  }

  checkNesting(depth: number): void {
    if (depth > LIMITS.nesting) this.fail(`nested more than ${LIMITS.nesting} levels deep, which is the limit`);
  }

  /** Keeps the first warning on each topic. */
  warn(message: string, topic = message): void {
    if (!this.warnings.has(topic)) this.warnings.set(topic, message);
  }

  ignoreEdgeWeights(hasNegative = false): void {
    const topic = "edge weights are ignored: every edge is a conflict, whatever its weight";
    if (hasNegative) this.warnings.set(topic, `${topic}, even a negative one`);
    else this.warn(topic);
  }

  ignoreVertexWeights(): void {
    this.warn("vertex weights are ignored: every vertex counts as one");
  }

  /** Warns when a column or attribute that is not read seems to state more of the problem. */
  ignoreAttribute(owner: "vertex" | "edge", key: string, hasNegative = false): void {
    if (WEIGHT_KEY.test(key)) {
      if (owner === "edge") this.ignoreEdgeWeights(hasNegative);
      else this.ignoreVertexWeights();
    } else if (COLOR_LIST_KEY.test(key)) {
      const consequence = 'the answer may break these limits; for list colouring, state them as the rule "allowed"';
      this.warn(`${quoted(key)} looks like allowed colours and is IGNORED: ${consequence}`, "colour lists");
    }
  }

  ignoreFurtherGraphs(): void {
    this.warn("the input holds more than one graph; only the first is read");
  }

  fail(cause: string, line = this.line): never {
    throw new InputError(cause, { file: this.file, line: line || undefined });
  }

  finish(vertices: readonly string[], source: { name?: string; format?: string } = {}): NamedGraph {
    if (this.loops > 0) this.warn(`dropped ${counted(this.loops, "self-loop")}: a vertex cannot conflict with itself`);
    const warnings = [...this.warnings.values()];
    const { conflictPlaces } = this;
    return new NamedGraph(this.builder.build(vertices.length), vertices, {
      ...source,
      warnings,
      table: this.table,
      stated: this.stated && { file: this.file, ...this.stated },
      placeOfConflict: conflictPlaces.find.bind(conflictPlaces),
    });
  }
}
