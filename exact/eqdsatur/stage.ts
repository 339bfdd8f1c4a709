import type { Stage } from "../../core/stage.js";
import { ColoringTree } from "./coloring-tree.js";
import { toDenseGraph } from "./dense-graph.js";
import { MOST_LISTING_BUDGET, searchBytes } from "./fixed-count-search.js";
import { COLOR_ORDERS, type PublishedRules } from "./published/all-counts-search.js";
import { PRUNING_RULES } from "./published/pruning-rules.js";
import { publishedBytes, runPublished } from "./published/run.js";
import { VERTEX_RULES } from "./published/vertex-rules.js";
import { findStartingClique } from "./starting-clique.js";
import { MEMORY_LIMIT, TunedSearch } from "./tuned-search.js";

/** "auto" tells a parameter that was left alone from one that was given, so that none is silently ignored. */
interface Parameters {
  readonly search: "auto" | "tuned" | "published";
  readonly pruning: "auto" | PublishedRules["pruning"];
  readonly "vertex-rule": "auto" | PublishedRules["vertexRule"];
  readonly "color-order": "auto" | PublishedRules["colorOrder"];
  readonly "listing-budget": number;
}

const PUBLISHED_PARAMETERS = ["pruning", "vertex-rule", "color-order"] as const;
const LISTING_BUDGET = 16_000;

const givenRule = (parameters: Parameters): string | undefined =>
  PUBLISHED_PARAMETERS.find((name) => parameters[name] !== "auto");

function choosesPublished(parameters: Parameters): boolean {
  return parameters.search === "auto" ? givenRule(parameters) !== undefined : parameters.search === "published";
}

function publishedRules({ pruning, "vertex-rule": vertexRule, "color-order": colorOrder }: Parameters): PublishedRules {
  return {
    pruning: pruning === "auto" ? "journal" : pruning,
    vertexRule: vertexRule === "auto" ? "pass" : vertexRule,
    colorOrder: colorOrder === "auto" ? "index" : colorOrder,
  };
}

export const eqdsatur: Stage<Parameters> = {
  name: "eqdsatur",
  summary: "Complete search that branches on the vertex with the fewest colours left",
  parameters: {
    search: {
      description:
        "One colour count at a time (tuned) or all at once (published); auto is tuned unless a rule is given",
      default: "auto",
      choices: ["auto", "tuned", "published"],
    },
    pruning: {
      description: "The published search's equity rule; auto is journal",
      default: "auto",
      choices: ["auto", ...Object.keys(PRUNING_RULES)],
    },
    "vertex-rule": {
      description: "How the published search breaks ties in saturation; auto is pass",
      default: "auto",
      choices: ["auto", ...VERTEX_RULES],
    },
    "color-order": {
      description: "The published search's order of colours, EqDS1 or EqDS2; auto is index",
      default: "auto",
      choices: ["auto", ...COLOR_ORDERS],
    },
    "listing-budget": {
      description:
        "The most stable sets that the tuned search may visit to list the completions of a class; 0 lists none",
      default: LISTING_BUDGET,
      min: 0,
      max: MOST_LISTING_BUDGET,
    },
  },
  parameterConflict(parameters) {
    const rule = givenRule(parameters);
    if (!choosesPublished(parameters)) return rule && `${rule} does not apply to search=tuned`;
    return parameters["listing-budget"] === LISTING_BUDGET
      ? undefined
      : "listing-budget does not apply to the published search";
  },
  *run(context) {
    const { graph, known, parameters } = context;
    context.statistics.nodes = 0;
    const isPublished = choosesPublished(parameters);
    if ((isPublished ? publishedBytes(graph) : searchBytes(graph, known.lowestOpen)) > MEMORY_LIMIT) {
      return { skipped: "the graph is too large for its memory" };
    }

    const dense = yield* toDenseGraph(graph);
    const clique = yield* findStartingClique(dense);
    context.reportClique(clique);
    if (isPublished) return yield* runPublished(context, dense, clique, publishedRules(parameters));
    return yield* new TunedSearch(context, dense, clique, Math.floor(parameters["listing-budget"])).run();
  },
  *createSearch(context) {
    context.statistics.nodes = 0;
    const listingBudget = Math.floor(context.parameters["listing-budget"]);
    return new ColoringTree(context, yield* toDenseGraph(context.graph), [], listingBudget);
  },
};
