import { type Coloring, compareScores, type Score } from "./coloring.js";
import { type Evidence, isTakenOnTrust } from "./evidence.js";

/** The colour counts `from` to `to`, both included. */
export interface ColorRange {
  readonly from: number;
  readonly to: number;
}

/** No valid assignment with `colorCount` groups and a cost of at most `withinCost` has the objective below `value`. */
export interface ScoreBound {
  readonly objective: keyof Score;
  readonly colorCount: number;
  readonly value: number;
  /** Only for the unevenness, and absent when the bound holds at any cost. */
  readonly withinCost?: number;
  /** A certificate of the bound, where there is one. */
  readonly evidence?: Evidence;
}

/** An assignment that breaks hard rules. The misfit is about how many. */
export interface NearMiss {
  readonly coloring: Coloring;
  readonly misfit: number;
}

export type Finding =
  | ({ readonly type: "bound" } & ScoreBound)
  | ({ readonly type: "near-miss" } & NearMiss)
  | { readonly type: "coloring"; readonly coloring: Coloring }
  | { readonly type: "clique"; readonly vertices: readonly number[] }
  | ({ readonly type: "refutation"; readonly evidence: Evidence } & ColorRange);

/** Whether the finding claims something that no checker could confirm. */
export function restsOnTrust(finding: Finding): boolean {
  if (finding.type === "refutation") return isTakenOnTrust(finding.evidence);
  return finding.type === "bound" && !hasCertificate(finding);
}

const hasCertificate = ({ evidence }: ScoreBound): boolean => evidence !== undefined && !isTakenOnTrust(evidence);

// A certificate is news even where a search came first, since anyone can check it.
const BY_SEARCH = 1;
const BY_CERTIFICATE = 2;

function strongestOf(
  bounds: readonly ScoreBound[],
  objective: keyof Score,
  colorCount: number | undefined,
  cost = Infinity,
): ScoreBound | undefined {
  let strongest: ScoreBound | undefined;
  for (const bound of bounds) {
    const applies =
      bound.objective === objective && bound.colorCount === colorCount && cost <= (bound.withinCost ?? Infinity);
    if (applies && bound.value > (strongest?.value ?? 0)) strongest = bound;
  }
  return strongest;
}

/**
 * What is known about one question: the fewest colours within `goal` and then, under rules, the best score.
 * Colourability is not monotone in k, so counts are ruled out one by one and the open ones may have gaps.
 */
export class Knowledge {
  /** The best colouring within the goal or, failing that, the one whose colour count is nearest to it. */
  best: Coloring | undefined;
  /** The largest clique found. */
  clique: readonly number[] = [];
  /** Under rules, the best that is known while there is no answer. */
  nearMiss: NearMiss | undefined;
  private readonly scoreBounds: ScoreBound[] = [];
  private readonly ruledOut: Uint8Array;
  private firstPossible = 1;
  private firstPossibleInGoal: number;

  constructor(
    vertexCount: number,
    readonly goal: ColorRange,
  ) {
    this.ruledOut = new Uint8Array(Math.max(vertexCount, goal.to) + 2);
    this.firstPossibleInGoal = goal.from;
  }

  /** The smallest colour count not ruled out, whatever the goal. */
  get lowerBound(): number {
    return this.firstPossible;
  }

  /** `best`, when it answers the question. */
  get answer(): Coloring | undefined {
    return this.best && this.distanceToGoal(this.best) === 0 ? this.best : undefined;
  }

  /** The smallest colour count that is still to be decided. */
  get lowestOpen(): number {
    return this.firstPossibleInGoal;
  }

  /** The largest colour count that is still to be decided. */
  get highestOpen(): number {
    let k = this.ceiling;
    while (k >= this.lowestOpen && this.ruledOut[k]) k--;
    return k;
  }

  /** Whether the number of colours is decided. */
  get isSettled(): boolean {
    return this.lowestOpen > this.ceiling;
  }

  /** Whether the answer's score is proved best for its number of colours. So it is when it has none. */
  get isScoreSettled(): boolean {
    const score = this.answer?.score;
    return !score || (score.cost <= this.boundOn("cost") && score.unevenness <= this.boundOn("unevenness"));
  }

  get isFinished(): boolean {
    return this.isSettled && this.isScoreSettled;
  }

  /** Whether a certificate stands behind each count ruled out below the answer, and each bound on its score. */
  get isCertified(): boolean {
    const isBacked = (objective: keyof Score): boolean =>
      this.boundOn(objective) === (this.certifiedBoundOn(objective)?.value ?? 0);
    return (
      !this.ruledOut.subarray(0, this.ceiling + 1).includes(BY_SEARCH) && isBacked("cost") && isBacked("unevenness")
    );
  }

  /** What is proved for assignments with `colorCount` groups that cost no more than `cost`: by default, the answer's. */
  boundOn(objective: keyof Score, colorCount = this.answer?.colorCount, cost = this.answer?.score?.cost): number {
    return strongestOf(this.scoreBounds, objective, colorCount, cost)?.value ?? 0;
  }

  /** The same, among the bounds that have a certificate. */
  certifiedBoundOn(
    objective: keyof Score,
    colorCount = this.answer?.colorCount,
    cost = this.answer?.score?.cost,
  ): ScoreBound | undefined {
    return strongestOf(this.scoreBounds.filter(hasCertificate), objective, colorCount, cost);
  }

  /** Knows the same, and goes on to learn by itself. */
  copy(): Knowledge {
    const own = { scoreBounds: [...this.scoreBounds], ruledOut: this.ruledOut.slice() };
    return Object.assign(new Knowledge(0, this.goal), this, own);
  }

  /** Whether a colouring with k colours would be a better answer, and may exist. */
  isOpen(k: number): boolean {
    return k >= this.lowestOpen && k <= this.ceiling && !this.ruledOut[k];
  }

  isRuledOut(k: number): boolean {
    return this.ruledOut[k] > 0;
  }

  /** Takes a finding in, and tells whether it was news. */
  learn(finding: Finding): boolean {
    if (finding.type === "coloring") return this.learnColoring(finding.coloring);
    if (finding.type === "refutation") return this.learnRefutation(finding);
    if (finding.type === "bound") return this.learnBound(finding);
    if (finding.type === "near-miss") return this.learnNearMiss(finding);
    if (finding.vertices.length <= this.clique.length) return false;
    this.clique = finding.vertices;
    return true;
  }

  private get ceiling(): number {
    return this.answer ? this.answer.colorCount - 1 : this.goal.to;
  }

  private distanceToGoal({ colorCount }: Coloring): number {
    return Math.max(this.goal.from - colorCount, colorCount - this.goal.to, 0);
  }

  private learnColoring(coloring: Coloring): boolean {
    const { best } = this;
    const gain =
      best &&
      (this.distanceToGoal(best) - this.distanceToGoal(coloring) ||
        best.colorCount - coloring.colorCount ||
        (best.score && coloring.score ? compareScores(best.score, coloring.score) : 0));
    if (gain !== undefined && gain <= 0) return false;
    this.best = coloring;
    return true;
  }

  private learnBound(bound: ScoreBound): boolean {
    const rivals = hasCertificate(bound) ? this.scoreBounds.filter(hasCertificate) : this.scoreBounds;
    if (bound.value <= (strongestOf(rivals, bound.objective, bound.colorCount, bound.withinCost)?.value ?? 0))
      return false;
    this.scoreBounds.push(bound);
    return true;
  }

  private learnNearMiss({ coloring, misfit }: NearMiss): boolean {
    if (this.answer || misfit >= (this.nearMiss?.misfit ?? Infinity)) return false;
    this.nearMiss = { coloring, misfit };
    return true;
  }

  private learnRefutation({ from, to, evidence }: ColorRange & { evidence: Evidence }): boolean {
    const basis = isTakenOnTrust(evidence) ? BY_SEARCH : BY_CERTIFICATE;
    let isNews = false;
    for (let k = from; k <= to; k++) {
      if (this.ruledOut[k] >= basis) continue;
      this.ruledOut[k] = basis;
      isNews = true;
    }
    while (this.ruledOut[this.firstPossible]) this.firstPossible++;
    while (this.ruledOut[this.firstPossibleInGoal]) this.firstPossibleInGoal++;
    return isNews;
  }
}
