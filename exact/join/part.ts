import type { Coloring } from "../../core/coloring.js";
import { type Evidence, isTakenOnTrust, type PartRefutation, renameVertices } from "../../core/evidence.js";
import { inducedSubgraph } from "../../core/graph-builder.js";
import type { Graph } from "../../core/graph.js";
import { type ColorRange, type Finding, Knowledge, restsOnTrust } from "../../core/knowledge.js";
import { ORDINARY } from "../../core/priority.js";
import { StageRunner } from "../../core/stage-runner.js";
import type { AnyStage, Work } from "../../core/stage.js";

const FIRST_BUDGET = 500;
/** Budgets stop doubling here, so that no number of failures adds up to the Infinity that stands for a refutation. */
const MOST_DOUBLINGS = 40;
/** When certificates are asked for, the budget doubles so often before a refutation without one is made to do. */
const DOUBLINGS_TO_CERTIFY = 8;
const SLICE = 2000;
const STEPS_PER_UNIT = 400;
const EDGES_PER_UNIT = 20;
const START_UP_WORK = 100;

/** One part of a join as a graph of its own, with what is known of its equitable colourings. */
export class Part {
  /** By the part's own numbering. */
  clique: readonly number[] = [];
  private subgraph: Graph | undefined;
  private readonly colorings = new Map<number, Coloring>();
  private readonly refuted: Uint8Array;
  private readonly certificates: (ColorRange & { evidence: Evidence })[] = [];
  private readonly attempts = new Map<number, number>();
  /** For a count that is refuted only on trust: by which solvers, and from which attempt on that is made to do. */
  private readonly trusted = new Map<number, { solvers: Set<AnyStage>; fromAttempt: number }>();

  constructor(
    private readonly whole: Graph,
    readonly vertices: readonly number[],
    private readonly certify: boolean,
  ) {
    this.refuted = new Uint8Array(vertices.length + 1);
  }

  /** Needed by all but `span`. Counting alone often settles a count, and a part may be nearly the whole graph. */
  *extract(): Work {
    if (this.subgraph) return;
    const { whole, vertices } = this;
    this.subgraph = inducedSubgraph(whole, vertices);
    yield 10 + (whole.vertexCount * (1 + vertices.length)) / STEPS_PER_UNIT + this.subgraph.edgeCount / EDGES_PER_UNIT;
  }

  /** The numbers of classes, of `smallSize` vertices or one more, that the part's size and its clique allow. */
  span(smallSize: number): { from: number; to: number } {
    const { length } = this.vertices;
    return {
      from: Math.max(Math.ceil(length / (smallSize + 1)), this.clique.length),
      to: Math.floor(length / smallSize),
    };
  }

  /** The budget of the next attempt at this count: 0 if it is known to work, and Infinity if it is known not to. */
  costOf(classCount: number): number {
    if (this.subgraph!.edgeCount === 0 || this.colorings.has(classCount)) return 0;
    return this.refuted[classCount]
      ? Infinity
      : FIRST_BUDGET * 2 ** Math.min(this.attempts.get(classCount) ?? 0, MOST_DOUBLINGS);
  }

  /** Only for a count that is known to work. */
  colorsFor(classCount: number): ArrayLike<number> {
    return this.colorings.get(classCount)?.colorOf ?? this.vertices.map((_, v) => v % classCount);
  }

  /** Gives each of the solvers in turn a fresh start on this count. One that is cut short counts for nothing. */
  *attempt(classCount: number, solvers: readonly AnyStage[], seed: number): Work {
    const graph = this.subgraph!;
    const budget = this.costOf(classCount);
    const attempt = (this.attempts.get(classCount) ?? 0) + 1;
    const learnt = new Knowledge(graph.vertexCount, { from: classCount, to: classCount });
    const onFinding = (finding: Finding): void => {
      if (this.certify && restsOnTrust(finding)) return;
      learnt.learn(finding);
      this.learn(finding);
    };
    const colorOf = new Int32Array(graph.vertexCount).map((_, v) => v);
    onFinding({ type: "coloring", coloring: { colorCount: graph.vertexCount, colorOf } });
    for (const solver of solvers) {
      if (this.trusted.get(classCount)?.solvers.has(solver)) continue;
      const known = learnt.copy();
      if (known.isSettled) return;
      yield* runFor(budget, new StageRunner(solver, { graph, known, seed, certify: this.certify, onFinding }));
      if (!known.isSettled || learnt.isSettled) continue;
      const doubt = this.trusted.get(classCount) ?? { solvers: new Set(), fromAttempt: attempt + DOUBLINGS_TO_CERTIFY };
      this.trusted.set(classCount, doubt);
      doubt.solvers.add(solver);
    }
    this.attempts.set(classCount, attempt);
    if (attempt >= (this.trusted.get(classCount)?.fromAttempt ?? Infinity)) this.refuted[classCount] = 1;
  }

  /** Certificates for all the refuted counts of a span, in the whole graph's vertices. Undefined if one has none. */
  refutationsIn({ from, to }: ColorRange): Omit<PartRefutation<number>, "part">[] | undefined {
    const used = new Set<(typeof this.certificates)[number]>();
    for (let count = from; count <= to; count++) {
      if (!this.refuted[count]) continue;
      const certificate = [...used, ...this.certificates].find((range) => range.from <= count && count <= range.to);
      if (!certificate) return undefined;
      used.add(certificate);
    }
    return [...used].map((range) => ({
      from: range.from,
      to: range.to,
      evidence: renameVertices(range.evidence, (v) => this.vertices[v]),
    }));
  }

  private learn(finding: Finding): void {
    if (finding.type === "coloring") this.colorings.set(finding.coloring.colorCount, finding.coloring);
    if (finding.type === "clique" && finding.vertices.length > this.clique.length) this.clique = finding.vertices;
    if (finding.type !== "refutation") return;
    this.refuted.fill(1, finding.from, finding.to + 1);
    if (!isTakenOnTrust(finding.evidence)) this.certificates.push(finding);
  }
}

function* runFor(budget: number, runner: StageRunner): Work {
  try {
    yield START_UP_WORK;
    for (let spent = 0, isRunning = true; isRunning && spent < budget && !runner.isDone;) {
      const { state, work, priority } = runner.advance(Math.min(SLICE, budget));
      isRunning = state === "running";
      // A solver that doubts its chances uses up its budget sooner.
      spent += work / Math.min(priority, ORDINARY);
      yield work;
    }
  } finally {
    runner.close();
  }
}
