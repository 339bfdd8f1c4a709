import { Packer } from "../../core/certificates/packing.js";
import type { Evidence } from "../../core/evidence.js";
import { inducedSubgraph } from "../../core/graph-builder.js";
import { smallestLastOrder } from "../../core/smallest-last.js";
import type { Stage, StageContext, Work } from "../../core/stage.js";
import { toDenseGraph } from "../eqdsatur/dense-graph.js";
import { FixedCountSearch } from "../eqdsatur/fixed-count-search.js";
import { priorityFor } from "../eqdsatur/priority.js";
import { findStartingClique } from "../eqdsatur/starting-clique.js";

/** Beyond these a part is hardly quicker to search than the whole graph. */
const MAX_PART_SIZE = 2048;
const MAX_PART_SHARE = 0.5;
const PART_GROWTH = 1.2;
/** The shares of the parts under search, smallest first. The easiest to refute is little larger than a colourable one. */
const SHARES = [2, 1, 1];
/** The claim on time, as a multiple of what one search as near to its end would have. */
const EAGERNESS = 2;
const ENTRIES_PER_UNIT = 30;
const PACKING_WORK_PER_STEP = 0.15;

interface Part {
  /** In the search's own order. */
  readonly vertices: number[];
  readonly search: FixedCountSearch;
  /** Only when certificates are asked for. */
  readonly packer: Packer | undefined;
}

function* openPart({ graph, certify }: StageContext, vertices: Int32Array, colorCount: number): Work<Part> {
  const subgraph = inducedSubgraph(graph, vertices);
  yield (graph.vertexCount / 10 + subgraph.neighbors.length) / ENTRIES_PER_UNIT;
  const dense = yield* toDenseGraph(subgraph);
  const clique = yield* findStartingClique(dense);
  const search = new FixedCountSearch(dense, "ordinary");
  yield search.start({ colorCount, clique, listingBudget: 0, colorOrder: "smallest-first", isRecorded: certify });
  return {
    vertices: Array.from(dense.originalOf, (v) => vertices[v]),
    search,
    packer: certify ? new Packer() : undefined,
  };
}

function evidenceFrom({ vertices, packer }: Part, k: number): Evidence {
  const steps = packer?.finish();
  if (steps) return { kind: "coloring-tree", isOrdinary: true, vertices, steps };
  const description = `DSATUR found no ordinary colouring with ${k} colours of ${vertices.length} of the vertices`;
  return { kind: "search", description };
}

/** Moves a recorded search's latest steps into the packer, and returns the work that this took. */
function packSteps(search: FixedCountSearch, packer: Packer): number {
  const steps = search.takeSteps();
  packer.addAll(steps);
  if (packer.isOverfull) search.stopRecording();
  return steps.length * PACKING_WORK_PER_STEP;
}

/** Searches ever larger beginnings of `order` until k is closed. Tells whether it is, or all parts can be coloured. */
function* refute(context: StageContext, order: Int32Array, k: number): Work<boolean> {
  const { known, statistics } = context;
  const parts: Part[] = [];
  // Work on parts that turned out colourable counts too, so that the trial period comes to an end.
  for (let size = k, spent = 0; known.isOpen(k);) {
    const mayOpen = parts.length === 0 || (parts.length < SHARES.length && parts.at(-1)!.search.work > 0);
    if (mayOpen && size < order.length) {
      size = Math.min(Math.ceil(PART_GROWTH * size), order.length);
      parts.push(yield* openPart(context, order.subarray(0, size), k));
      continue;
    }
    if (parts.length === 0) return false;
    const leads = parts.map(({ search }, place) => search.work / SHARES[place]);
    const place = leads.indexOf(Math.min(...leads));
    const part = parts[place];
    const { outcome, work: searchWork } = part.search.advance();
    const work = searchWork + (part.packer ? packSteps(part.search, part.packer) : 0);
    statistics.coreVertices = part.vertices.length;
    if (outcome === "exhausted") context.ruleOut(1, k, evidenceFrom(part, k));
    if (outcome === "colored") parts.splice(0, place + 1);
    spent += work;
    const progress = Math.max(0, ...parts.map(({ search }) => search.progress));
    context.priority = EAGERNESS * priorityFor(spent, progress, known.highestOpen - k);
    yield work;
  }
  return true;
}

export const denseCore: Stage = {
  name: "dense-core",
  summary: "Rules out counts for which the densest part of the graph has not even an ordinary colouring",
  *run(context) {
    const { graph, known } = context;
    const most = Math.min(Math.floor(MAX_PART_SHARE * graph.vertexCount), MAX_PART_SIZE);
    const order = (yield* smallestLastOrder(graph)).slice(0, most);
    // Parts that can be coloured with k colours can be with more, so that ends the stage.
    while (!known.isSettled && (yield* refute(context, order, known.lowestOpen)));
  },
};
