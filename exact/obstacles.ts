// Cheap tests for the structure that some stages need. They are asked before a stage is loaded, so that a graph
// without the structure pays for this module alone.
import { LEAST_CLIQUE_SHARE } from "../bounds/clique-cover/least-share.js";
import { areAdjacent, degree, density, type Graph, maxDegree, meanDegree, neighborsOf } from "../core/graph.js";
import type { StageContext } from "../core/stage.js";
import { splitIntoParts } from "./join/parts.js";
import { mayHaveTwins } from "./twins/kinds.js";
import { findSides } from "./two-sides/sides.js";

/** Why a stage is not worth starting, now or later; undefined if it may be. */
export type Obstacle = (graph: Graph, known: StageContext["known"]) => string | undefined;

export const NO_TWINS = "too few vertices have twins";
export const NO_SIDES = "the graph is not dense and nearly bipartite";
/** The matching takes quadratic time even where the graph is sparse. */
const MAX_MATCHED_VERTICES = 30_000;
/** A hub has at least this many times the mean degree. */
const HUB_FACTOR = 2;
const MOST_CLASSES_PER_HUB = 3;
/** A split that takes longer than this to find is left to its stage, which can be paused. */
const MAX_SPLIT_STEPS = 3_000_000;
const SAMPLED_EDGES = 6;

export const NO_HUBS = "too few vertices are hubs";
export const areEnoughHubs = (hubCount: number, k: number): boolean => hubCount * MOST_CLASSES_PER_HUB >= k;

/** Two vertices that both have a lower degree have room to share a class. */
const separatingDegree = ({ vertexCount }: Graph, k: number): number => (vertexCount - Math.floor(vertexCount / k)) / 2;

export const leastHubDegree = (graph: Graph, k: number): number =>
  Math.max(separatingDegree(graph, k), HUB_FACTOR * meanDegree(graph));

function maySplit(graph: Graph, k: number): boolean {
  if (maxDegree(graph) < separatingDegree(graph, k)) return false;
  const split = splitIntoParts(graph, Math.floor(graph.vertexCount / k));
  for (let steps = 0; steps < MAX_SPLIT_STEPS;) {
    const step = split.next();
    if (step.done) return step.value.parts.length > 1;
    steps += step.value;
  }
  return true;
}

/** In a cover by cliques that overlap little, the common neighbours of an edge are nearly a clique themselves. */
function hasDistinctCliques(graph: Graph, clique: readonly number[]): boolean {
  let [pairs, missing] = [0, 0];
  for (let i = 1; i < Math.min(clique.length, SAMPLED_EDGES + 1); i++) {
    const common = neighborsOf(graph, clique[i]).filter((v) => areAdjacent(graph, clique[i - 1], v));
    const half = common.length >> 1;
    for (let j = 0; j < half; j++, pairs++) if (!areAdjacent(graph, common[j], common[j + half])) missing++;
  }
  return 2 * missing <= pairs * (1 - density(graph));
}

export const obstacles = {
  "clique-cover"(graph, { clique, lowestOpen }) {
    const isLarge = clique.length === 0 || clique.length >= LEAST_CLIQUE_SHARE * lowestOpen;
    return isLarge && hasDistinctCliques(graph, clique) ? undefined : "the cliques are too small or overlap too much";
  },
  "two-colors": (_, known) => (known.isOpen(2) ? undefined : "two colours are not in question"),
  matching({ vertexCount }, known) {
    if (2 * known.highestOpen < vertexCount) return "the classes have more than two vertices";
    return vertexCount > MAX_MATCHED_VERTICES ? `the graph has more than ${MAX_MATCHED_VERTICES} vertices` : undefined;
  },
  join: (graph, known) => (maySplit(graph, known.lowestOpen) ? undefined : "the complement is connected"),
  twins: (graph) => (mayHaveTwins(graph) ? undefined : NO_TWINS),
  hubs(graph, { lowestOpen }) {
    const leastDegree = leastHubDegree(graph, lowestOpen);
    let hubCount = 0;
    for (let v = 0; v < graph.vertexCount; v++) if (degree(graph, v) >= leastDegree) hubCount++;
    return areEnoughHubs(hubCount, lowestOpen) ? undefined : NO_HUBS;
  },
  "two-sides": (graph) => (findSides(graph) ? undefined : NO_SIDES),
} satisfies Record<string, Obstacle>;
