import type { JoinCertificate } from "../../core/certificates/structural.js";
import type { Evidence } from "../../core/evidence.js";
import type { AnyStage, Stage, StageContext, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { obstacles } from "../obstacles.js";
import { rotateCounts } from "../rotation.js";
import { cheapestCombination, mayDivide } from "./combination.js";
import { Part } from "./part.js";
import { splitIntoParts } from "./parts.js";

const STEPS_PER_UNIT = 400;
/** The parts are far easier one by one than the whole that the other searches work on. */
const PEAK_PRIORITY = 4;
/** For parts of equal size. With one part that is nearly the whole graph, the other stages do the same work. */
const PATIENCE = 2_000_000;

/** The stage that splits a graph into parts which share no class, and runs `solvers` on each, with `certifiers` if need be. */
export const joinOf = (solvers: readonly AnyStage[], certifiers: readonly AnyStage[] = []): Stage => ({
  name: "join",
  summary: "Solves the components of the complement one by one, and combines their numbers of classes",
  *run(context) {
    const skipped = obstacles.join(context.graph, context.known);
    if (skipped) return { skipped };
    context.priority = PEAK_PRIORITY;
    return yield* new JoinSearch(context, context.certify ? [...solvers, ...certifiers] : solvers).run();
  },
});

const outline = (parts: readonly Part[]): Omit<JoinCertificate<number>, "kind"> => ({
  vertices: parts.map(({ vertices }) => [...vertices]),
  cliques: parts.map(({ vertices, clique }) => clique.map((v) => vertices[v])),
});

/** For a count at which every combination has a refuted part. */
function evidenceFrom(parts: readonly Part[], smallSize: number): Evidence {
  const lists = parts.map((part) => part.refutationsIn(part.span(smallSize)));
  if (lists.includes(undefined)) {
    return { kind: "search", description: `${parts.length} parts that share no class, each searched by itself` };
  }
  const refutations = lists.flatMap((list, part) => list!.map((refutation) => ({ part, ...refutation })));
  return { kind: "solved-join", ...outline(parts), refutations };
}

class JoinSearch {
  /** Parts only merge as the classes get smaller, so a first vertex and a size identify one. */
  private readonly partsSeen = new Map<string, Part>();
  private readonly splits: { parts: Part[]; sizesAbove: number; upToSize: number }[] = [];

  constructor(
    private readonly context: StageContext,
    private readonly solvers: readonly AnyStage[],
  ) {}

  *run(): Work {
    const { context } = this;
    const { graph, known } = context;
    while (!known.isSettled) {
      const parts = yield* this.partsFor(known.lowestOpen);
      if (parts.length === 1) return;
      context.statistics.parts = parts.length;
      const restShare =
        1 - parts.reduce((most, { vertices }) => Math.max(most, vertices.length), 0) / graph.vertexCount;
      const rounds = rotateCounts(context, { peak: PEAK_PRIORITY, patience: PATIENCE * restShare ** 2 }, (k) =>
        this.decide(k),
      );
      yield* supervise(rounds, () => (this.knownParts(known.lowestOpen) ?? parts).length > 1);
    }
  }

  private knownParts(k: number): Part[] | undefined {
    const size = Math.floor(this.context.graph.vertexCount / k);
    return this.splits.find(({ sizesAbove, upToSize }) => sizesAbove < size && size <= upToSize)?.parts;
  }

  private *partsFor(k: number): Work<Part[]> {
    const { graph } = this.context;
    const cached = this.knownParts(k);
    if (cached) return cached;
    const upToSize = Math.floor(graph.vertexCount / k);
    const steps = splitIntoParts(graph, upToSize);
    let step = steps.next();
    for (; !step.done; step = steps.next()) yield step.value / STEPS_PER_UNIT;
    const parts = step.value.parts.map((vertices) => {
      const key = `${vertices[0]} ${vertices.length}`;
      return (
        this.partsSeen.get(key) ?? this.partsSeen.set(key, new Part(graph, vertices, this.context.certify)).get(key)!
      );
    });
    this.splits.push({ parts, sizesAbove: step.value.sharedRoom, upToSize });
    return parts;
  }

  private *decide(k: number): Work {
    const { context } = this;
    const n = context.graph.vertexCount;
    const parts = yield* this.partsFor(k);
    while (parts.length > 1) {
      if (!mayDivide(parts, n, k)) return yield* this.refuteByCounting(parts, k);
      for (const part of parts) yield* part.extract();
      const counts = yield* cheapestCombination(parts, n, k);
      if (!counts) return context.ruleOut(k, k, evidenceFrom(parts, Math.floor(n / k)));
      const unsolved = [...parts.keys()].filter((index) => parts[index].costOf(counts[index]) > 0);
      if (unsolved.length === 0) return this.reportColoring(parts, counts, k);
      for (const index of unsolved) yield* parts[index].attempt(counts[index], this.solvers, context.random.int32());
    }
  }

  /** One certificate serves all the counts around k that fail with the same parts. */
  private *refuteByCounting(parts: Part[], k: number): Work {
    const { graph, known } = this.context;
    const fails = (count: number): boolean => !mayDivide(parts, graph.vertexCount, count);
    let [from, to] = [k, k];
    while (from > 1 && fails(from - 1)) from--;
    while (to < known.goal.to && this.knownParts(to + 1) === parts && fails(to + 1)) to++;
    this.context.ruleOut(from, to, { kind: "join", ...outline(parts) });
    yield ((to - from + 1) * parts.length) / 50;
  }

  private reportColoring(parts: Part[], counts: number[], colorCount: number): void {
    const colorOf = new Int32Array(this.context.graph.vertexCount);
    let firstColor = 0;
    for (const [index, part] of parts.entries()) {
      const colors = part.colorsFor(counts[index]);
      part.vertices.forEach((v, i) => (colorOf[v] = firstColor + colors[i]));
      firstColor += counts[index];
    }
    this.context.reportColoring({ colorCount, colorOf });
  }
}
