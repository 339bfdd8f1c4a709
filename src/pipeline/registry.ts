import { density, type Graph, maxDegree, meanDegree } from "../../core/graph.js";
import type { Problem } from "../../core/problem.js";
import type { AnyStage, Scope } from "../../core/stage.js";
import { hasUnevenDegrees } from "../../exact/clause-learning/priority.js";
import type { Obstacle, obstacles } from "../../exact/obstacles.js";
import type { StageRecord } from "../result/result.js";

export interface RegistryEntry {
  readonly name: string;
  readonly kind: StageRecord["kind"];
  /** What it is sound for. By default, only for equitable colourings. */
  readonly scope?: Scope;
  /**
   * `each` runs a copy with a different seed on every thread. `own` is for a stage that calls an LP solver: it gets a
   * thread to itself, which can be stopped if the solver hangs. Other stages run once, on a shared thread.
   */
  readonly thread?: "each" | "own";
  /** It declares `createSearch`, and gets a helping copy for each further thread. */
  readonly splits?: boolean;
  /** Loaded on demand, so that a run pays only for the stages that it reaches. */
  readonly load: () => Promise<AnyStage>;
  /** A cheap test for the structure that the stage needs, asked first: where it is absent, the stage is never loaded. */
  readonly loadObstacle?: () => Promise<Obstacle>;
  /** Until the first colouring exists, only stages with a role run. */
  readonly role?: "first-coloring" | "first-bound";
  /** How much work each other ordinary stage gets before this one's first turn. */
  readonly delay?: number | ((graph: Graph, problem: Problem | undefined) => number);
  /** It writes no certificates, so it has nothing to add once the question is settled without one. */
  readonly onTrust?: boolean;
  /** Runs only when named in the `stages` option. */
  readonly onRequest?: boolean;
}

/** Most graphs are settled within milliseconds, and should not pay for loading and setting up stages that they never need. */
const DELAY = {
  /** The cones of `chromatic-core` settle at once what no other stage can. */
  cones: 2000,
  /** So do the stages for a special structure, which test for it before they are loaded. */
  structure: 3000,
  /** These must first set up a search for stable sets. */
  stableSets: 5000,
  /** `weighted-tabu` makes the first descent faster, and `annealing` starts from its result. */
  secondSearch: 10_000,
  /** The searches of the literature seldom lead. */
  publishedSearch: 20_000,
  /** A prover that is slow to start, with a formula, an LP solver or a list to build, where it is likely to help. */
  likelyProver: 50_000,
  /** The same, where a quicker one should have its chance first. */
  secondProver: 100_000,
  /** Clause learning where the degrees are even, and EqDSatur mostly does better. */
  unlikelyProver: 150_000,
  /** `set-packing` works at one count for seconds, so it waits for the others' first descent. */
  lastSearch: 200_000,
  /** A bound that seldom closes the gap, and so matters only in a run that stays open. */
  lastBound: 300_000,
  /** Only a long run gets to a stage on a graph that it is not made for. */
  unsuited: 5_000_000,
};

/** For the sparse stages, on the smallest graph that counts as large: one pass first, then sweeps, then a search. */
const SPARSE_DELAY = { onePass: 60_000, sweeps: 200_000, search: 600_000 };
const LARGE_VERTEX_COUNT = 1000;
const SPARSE_DENSITY = 0.05;

/** The delay shrinks as the graph grows, since the other searches slow down. */
const ifLargeAndSparse =
  (delay: number) =>
  (graph: Graph): number =>
    graph.vertexCount >= LARGE_VERTEX_COUNT && density(graph) <= SPARSE_DENSITY
      ? (delay * LARGE_VERTEX_COUNT) / graph.vertexCount
      : DELAY.unsuited;

const obstacle = (name: keyof typeof obstacles) => async (): Promise<Obstacle> =>
  (await import("../../exact/obstacles.js")).obstacles[name];

/** What `join` runs on each part, in this order. */
// prettier-ignore
const PART_SOLVERS = [
  "greedy", "clique", "lih-chen", "eqdsatur", "weighted-tabu", "two-colors", "matching", "twins", "two-sides", "hubs",
  "clique-cover", "stability", "exact-cover", "chromatic-core", "annealing",
];

const HUGE_VERTEX_COUNT = 200_000;
const HUGE_DELAY = 20_000;

/** Merely setting up large tables takes as long there as the first attempt of `core-search`, which goes first. */
const ifHuge = (graph: Graph): number => (graph.vertexCount >= HUGE_VERTEX_COUNT ? HUGE_DELAY : 0);

const SPOT_VERTEX_COUNT = 400;
/** The largest degree, as a multiple of the mean, from which some part is likely to be much denser than the whole. */
const SPOT_DEGREE = 4;

const hasDenseSpot = (graph: Graph): boolean =>
  graph.vertexCount >= SPOT_VERTEX_COUNT && maxDegree(graph) >= SPOT_DEGREE * meanDegree(graph);

/** The stages with an LP solver are quick on smaller graphs, and sparser ones have too many stable sets to list. */
const LEAST_LISTED = { vertexCount: 200, density: 0.25 };

const isLargeAndDense = (graph: Graph): boolean =>
  graph.vertexCount >= LEAST_LISTED.vertexCount && density(graph) >= LEAST_LISTED.density;

/** From here on, the stable sets of a random graph are few enough to list, and too many for an exact search. */
const LEAST_PACKED = { vertexCount: 300, density: 0.75 };

const hasSmallClasses = (graph: Graph): boolean =>
  graph.vertexCount >= LEAST_PACKED.vertexCount && density(graph) >= LEAST_PACKED.density;

/** The exact searches pass the theta bound on smaller and on thinner graphs, and the stable sets do on denser ones. */
const THETA_RANGE = { leastVertices: 300, mostVertices: 10_000, leastDensity: 0.01, mostDensity: 0.3 };

const suitsTheta = (graph: Graph): boolean =>
  graph.vertexCount >= THETA_RANGE.leastVertices &&
  graph.vertexCount <= THETA_RANGE.mostVertices &&
  density(graph) >= THETA_RANGE.leastDensity &&
  density(graph) <= THETA_RANGE.mostDensity;

/** Under rules it is the only complete search. */
const clauseDelay = (graph: Graph, problem: Problem | undefined): number =>
  problem ? 0 : hasUnevenDegrees(graph) ? DELAY.likelyProver : DELAY.unlikelyProver;

/** Every stage, in the order of a round: first answers, local search, lower bounds, exact search. */
// prettier-ignore
export const REGISTRY: readonly RegistryEntry[] = [
  { name: "greedy", kind: "upper-bound", role: "first-coloring",
    load: async () => (await import("../../heuristics/greedy/stage.js")).greedy },
  { name: "clique", kind: "lower-bound", scope: "conflicts", role: "first-bound",
    load: async () => (await import("../../bounds/clique/stage.js")).clique },
  { name: "lih-chen", kind: "lower-bound", role: "first-bound",
    load: async () => (await import("../../bounds/lih-chen/stage.js")).lihChen },
  { name: "rule-bounds", kind: "lower-bound", scope: "rules", role: "first-bound",
    load: async () => (await import("../../bounds/rule-bounds/stage.js")).ruleBounds },
  { name: "assignment-search", kind: "upper-bound", scope: "rules", thread: "each",
    load: async () => (await import("../../heuristics/assignment-search/stage.js")).assignmentSearch },
  { name: "naive", kind: "upper-bound", onRequest: true,
    load: async () => (await import("../../heuristics/naive.js")).naive },
  { name: "subgraph", kind: "upper-bound", onRequest: true,
    load: async () => (await import("../../heuristics/subgraph.js")).subgraph },
  { name: "kierstead-kostochka", kind: "upper-bound",
    load: async () => (await import("../../heuristics/kierstead-kostochka/stage.js")).kiersteadKostochka },
  { name: "dsatur", kind: "upper-bound", delay: ifLargeAndSparse(SPARSE_DELAY.onePass),
    load: async () => (await import("../../heuristics/sparse/dsatur.js")).dsatur },
  { name: "core-search", kind: "upper-bound", thread: "each", delay: ifLargeAndSparse(SPARSE_DELAY.search),
    load: async () => (await import("../../heuristics/sparse/core-search.js")).coreSearch },
  { name: "belief-propagation", kind: "upper-bound", delay: (graph) => ifLargeAndSparse(SPARSE_DELAY.sweeps)(graph) + ifHuge(graph),
    load: async () => (await import("../../heuristics/sparse/belief-propagation.js")).beliefPropagation },
  { name: "weighted-tabu", kind: "upper-bound", thread: "each", delay: ifHuge,
    load: async () => (await import("../../heuristics/weighted-tabu/stage.js")).weightedTabu },
  { name: "annealing", kind: "upper-bound", thread: "each", delay: DELAY.secondSearch,
    load: async () => (await import("../../heuristics/annealing/stage.js")).annealing },
  { name: "set-packing", kind: "upper-bound", thread: "each", delay: (graph) => (hasSmallClasses(graph) ? DELAY.lastSearch : DELAY.unsuited),
    load: async () => (await import("../../heuristics/set-packing/stage.js")).setPacking },
  { name: "tabueqcol", kind: "upper-bound", thread: "each", delay: DELAY.publishedSearch,
    load: async () => (await import("../../heuristics/tabueqcol.js")).tabueqcol },
  { name: "bits", kind: "upper-bound", thread: "each", delay: DELAY.publishedSearch,
    load: async () => (await import("../../heuristics/bits.js")).bits },
  { name: "stability", kind: "lower-bound", delay: DELAY.stableSets,
    load: async () => (await import("../../bounds/stability/stage.js")).stability },
  { name: "set-weights", kind: "lower-bound", delay: (graph) => (isLargeAndDense(graph) ? DELAY.secondProver : DELAY.unsuited),
    load: async () => (await import("../../bounds/set-weights/stage.js")).setWeights },
  { name: "theta", kind: "lower-bound", scope: "conflicts", delay: (graph) => (suitsTheta(graph) ? DELAY.lastBound : DELAY.unsuited),
    load: async () => (await import("../../bounds/theta/stage.js")).theta },
  { name: "clique-cover", kind: "lower-bound", scope: "conflicts", delay: DELAY.structure, loadObstacle: obstacle("clique-cover"),
    load: async () => (await import("../../bounds/clique-cover/stage.js")).cliqueCover },
  { name: "representatives-lp", kind: "lower-bound", thread: "own", delay: DELAY.lastBound,
    load: async () => (await import("../../bounds/representatives-lp/stage.js")).representativesLp },
  { name: "stable-set-lp", kind: "lower-bound", thread: "own", delay: DELAY.likelyProver,
    load: async () => (await import("../../bounds/stable-set-lp.js")).stableSetLp },
  { name: "eqdsatur", kind: "exact", splits: true,
    load: async () => (await import("../../exact/eqdsatur/stage.js")).eqdsatur },
  { name: "exact-cover", kind: "exact", splits: true, delay: DELAY.stableSets,
    load: async () => (await import("../../exact/exact-cover/stage.js")).exactCover },
  { name: "chromatic-core", kind: "exact", scope: "conflicts", delay: DELAY.cones,
    load: async () => (await import("../../exact/chromatic-core/stage.js")).chromaticCore },
  { name: "dense-core", kind: "exact", delay: (graph) => (hasDenseSpot(graph) ? DELAY.likelyProver : DELAY.unsuited),
    load: async () => (await import("../../exact/dense-core/stage.js")).denseCore },
  { name: "two-colors", kind: "exact", delay: DELAY.structure, loadObstacle: obstacle("two-colors"),
    load: async () => (await import("../../exact/two-colors.js")).twoColors },
  { name: "matching", kind: "exact", delay: DELAY.structure, loadObstacle: obstacle("matching"),
    load: async () => (await import("../../exact/matching/stage.js")).matching },
  { name: "join", kind: "exact", delay: DELAY.structure, loadObstacle: obstacle("join"),
    load: async () => (await import("../../exact/join/stage.js")).joinOf(await Promise.all(PART_SOLVERS.map(loadStage)), [await loadStage("clause-learning")]) },
  { name: "twins", kind: "exact", delay: DELAY.structure, loadObstacle: obstacle("twins"),
    load: async () => (await import("../../exact/twins/stage.js")).twins },
  { name: "two-sides", kind: "exact", delay: DELAY.structure, loadObstacle: obstacle("two-sides"),
    load: async () => (await import("../../exact/two-sides/stage.js")).twoSides },
  { name: "hubs", kind: "exact", delay: DELAY.structure, loadObstacle: obstacle("hubs"),
    load: async () => (await import("../../exact/hubs/stage.js")).hubs },
  { name: "clause-learning", kind: "exact", scope: "any", delay: clauseDelay,
    load: async () => (await import("../../exact/clause-learning/stage.js")).clauseLearning },
  { name: "branch-and-price", kind: "exact", splits: true, thread: "own", delay: DELAY.secondProver,
    load: async () => (await import("../../exact/branch-and-price/stage.js")).branchAndPrice },
  { name: "branch-and-cut", kind: "exact", thread: "own", onRequest: true, onTrust: true,
    load: async () => (await import("../../exact/branch-and-cut/stage.js")).branchAndCut },
];

export const STAGE_NAMES = REGISTRY.map(({ name }) => name);
/** For a graph without rules. */
export const DEFAULT_STAGES = REGISTRY.filter((stage) => !stage.onRequest && suits(stage, undefined)).map(
  ({ name }) => name,
);

export function suits({ scope = "equitable" }: RegistryEntry, problem: Problem | undefined): boolean {
  return problem ? scope !== "equitable" || problem.isEquitable : scope !== "rules";
}

/** Whether the stage, when certificates are asked for, is to prove again what others showed without one. */
export const seeksCertificates = ({ kind, onTrust }: RegistryEntry): boolean => kind !== "upper-bound" && !onTrust;

export function loadObstacle(name: string): Promise<Obstacle> | undefined {
  return REGISTRY[STAGE_NAMES.indexOf(name)]?.loadObstacle?.();
}

export function loadStage(name: string): Promise<AnyStage> {
  return REGISTRY[STAGE_NAMES.indexOf(name)].load();
}
