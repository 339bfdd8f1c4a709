import type { Coloring } from "../../core/coloring.js";
import type { Evidence } from "../../core/evidence.js";
import type { Graph } from "../../core/graph.js";
import { type ColorRange, type Finding, Knowledge, restsOnTrust } from "../../core/knowledge.js";
import type { NamedGraph } from "../problem/named-graph.js";
import type { Options } from "../problem/options.js";
import type { Bounds, Progress } from "../result/result.js";
import { coloringFault } from "../verify/coloring.js";
import type { Rulings } from "./rulings.js";

export interface Refutation extends ColorRange {
  readonly stage: string;
  readonly evidence: Evidence;
}

export interface Question extends Pick<Options, "colors" | "maxSize" | "certify"> {
  readonly rules?: Rulings;
}

/** The one record of what is known and who showed it. Nothing enters it that contradicts a checked colouring. */
export class Ledger {
  readonly known: Knowledge;
  /** Only when certificates are asked for: what is known without taking any stage on trust. */
  readonly certain: Knowledge | undefined;
  readonly rules: Rulings | undefined;
  /** The graph that the stages colour: under rules, that of the blocks. */
  readonly searched: Graph;
  readonly refutations: Refutation[] = [];
  readonly timeline: Progress[] = [];
  onProgress: (progress: Progress) => void = () => {};
  private readonly log: (Finding | undefined)[] = [];
  private readonly achievedCounts = new Set<number>();
  private readonly latestEntry = { coloring: -1, "near-miss": -1 };

  constructor(
    readonly graph: NamedGraph,
    private readonly question: Question,
    readonly elapsedSeconds: () => number,
    goal: ColorRange = goalOf(graph.vertices.length, question),
  ) {
    const { rules } = question;
    const { vertexCount } = graph.adjacency;
    this.rules = rules;
    this.searched = rules?.problem.graph ?? graph.adjacency;
    this.known = new Knowledge(vertexCount, goal);
    this.certain = question.certify ? new Knowledge(vertexCount, goal) : undefined;
    const floor = rules?.book.hasNamedGroups
      ? "named-groups"
      : maxSizeOf(question) === undefined
        ? undefined
        : "max-size";
    if (floor && goal.from > 1) {
      this.refutations.push({ from: 1, to: goal.from - 1, stage: "start", evidence: { kind: floor } });
    }
    const singletons = (): Finding[] => {
      const colorOf = new Int32Array(vertexCount).map((_, v) => v);
      return [{ type: "coloring", coloring: { colorCount: vertexCount, colorOf } }];
    };
    for (const finding of rules?.firstFindings(goal) ?? singletons()) this.record("start", finding);
    this.noteProgress("start");
  }

  get bounds(): Bounds {
    const { known } = this;
    const isCountAsked = this.question.colors !== undefined && !this.rules?.book.hasNamedGroups;
    return {
      lowerBound: isCountAsked ? known.lowerBound : known.lowestOpen,
      upperBound: known.answer?.colorCount ?? null,
    };
  }

  /** Grows with each accepted finding. */
  get version(): number {
    return this.log.length;
  }

  /** What a thread that has seen `version` has yet to learn. */
  findingsSince(version: number): Finding[] {
    return this.log.slice(version).filter((finding) => finding !== undefined);
  }

  /** Tells whether the finding was news. */
  record(stage: string, reported: Finding): boolean {
    this.check(stage, reported);
    const finding = this.certain ? withinReach(reported, this.known.goal) : reported;
    if (!this.known.learn(finding)) return false;
    if (!restsOnTrust(finding)) this.certain?.learn(finding);
    this.checkScoreBounds(stage);
    if (finding.type === "coloring" || finding.type === "near-miss") {
      // A long descent on a large graph would otherwise keep every colouring alive.
      if (this.latestEntry[finding.type] >= 0) this.log[this.latestEntry[finding.type]] = undefined;
      this.latestEntry[finding.type] = this.log.length;
    }
    if (finding.type === "refutation") this.refutations.push({ ...finding, stage });
    this.log.push(finding);
    this.noteProgress(stage);
    return true;
  }

  /** Takes another colouring, with as many colours and no worse a score, as the answer. */
  replaceAnswer(stage: string, coloring: Coloring): void {
    if (!this.record(stage, { type: "coloring", coloring })) this.known.best = coloring;
  }

  private check(stage: string, finding: Finding): void {
    if (finding.type === "coloring") {
      const { colorCount } = finding.coloring;
      const fault = this.faultOf(finding.coloring);
      if (fault) throw new Error(`${stage} reported an invalid colouring: ${fault}`);
      if (this.known.isRuledOut(colorCount))
        throw new Error(`${stage} found ${colorCount} colours, which were ruled out`);
      this.achievedCounts.add(colorCount);
    } else if (finding.type === "refutation") {
      for (const count of this.achievedCounts) {
        if (finding.from <= count && count <= finding.to)
          throw new Error(`${stage} ruled out ${count} colours, which work`);
      }
    }
  }

  faultOf(coloring: Coloring): string | undefined {
    const { rules } = this;
    const { from, to } = this.known.goal;
    // The equitable stages also report colourings outside the goal, as stepping stones that never become answers.
    const isSteppingStone = rules?.problem.isEquitable && (coloring.colorCount < from || coloring.colorCount > to);
    return rules && !isSteppingStone
      ? rules.faultOf(coloring)
      : coloringFault({ vertices: this.graph.vertices, adjacency: this.searched }, coloring);
  }

  private checkScoreBounds(stage: string): void {
    const score = this.known.answer?.score;
    for (const objective of ["cost", "unevenness"] as const) {
      if (!score || score[objective] >= this.known.boundOn(objective)) continue;
      throw new Error(`after ${stage}, the ${objective} of the answer lies below its lower bound`);
    }
  }

  private noteProgress(stage: string): void {
    const score = this.known.answer?.score;
    const standing: Partial<Progress> & Bounds = { ...this.bounds, ...(score && this.rules?.inUserUnits(score)) };
    const last = this.timeline.at(-1);
    if ((["lowerBound", "upperBound", "cost", "unevenness"] as const).every((key) => last?.[key] === standing[key]))
      return;
    const progress = { seconds: this.elapsedSeconds(), stage, ...standing };
    this.timeline.push(progress);
    this.onProgress({ ...progress });
  }
}

/** No stage works on counts outside the goal, so what is said of them on trust would never get a certificate. */
function withinReach(finding: Finding, goal: ColorRange): Finding {
  if (finding.type !== "refutation" || !restsOnTrust(finding)) return finding;
  return { ...finding, from: Math.max(finding.from, goal.from) };
}

const maxSizeOf = ({ maxSize, rules }: Question): number | undefined =>
  rules ? rules.book.hardRules.find((rule) => rule.kind === "max-size")?.max : maxSize;

function goalOf(vertexCount: number, question: Question): ColorRange {
  const count = question.rules?.book.groupNames?.length ?? question.colors;
  if (count !== undefined) return { from: count, to: count };
  return { from: Math.ceil(vertexCount / (maxSizeOf(question) ?? Math.max(vertexCount, 1))), to: vertexCount };
}
