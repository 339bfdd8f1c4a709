import { largeCliques } from "../../bounds/clique-cover/large-cliques.js";
import { byFallingDegree } from "../../core/degree-order.js";
import type { Graph } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { narrowChoices } from "./choices.js";
import { addCliqueFlows } from "./flows.js";
import { Formula } from "./formula.js";
import { MAX_VARIABLES, Placement } from "./placement.js";
import type { ProofLog } from "./proof-log.js";
import { Symmetry } from "./symmetry.js";

const MAX_CLIQUE_LITERALS = 3_000_000;

export interface ColoringQuestion {
  readonly graph: Graph;
  readonly k: number;
  /** Any clique of the graph: the larger, the more symmetry is broken. */
  readonly clique: readonly number[];
  readonly statistics: Record<string, number>;
  readonly log?: ProofLog;
  /** Without them a vertex may take several colours, which is faster where no total counts them. */
  readonly rules?: {
    readonly domains: ReadonlyMap<number, ArrayLike<number>>;
    /** The groups, by kinds that are interchangeable. */
    readonly kinds: readonly number[][];
    readonly wishes: Graph;
  };
}

export interface Model {
  readonly placement: Placement;
  readonly symmetry: Symmetry;
  /** Each has a member in every group. */
  readonly fullCliques: readonly number[][];
}

/** A formula whose assignments are the proper colourings within the domains, up to a renaming of alike groups. */
export function* encodeColoring(question: ColoringQuestion): Work<Model | "refuted" | "too large"> {
  const { graph, k, rules, log } = question;
  const cliques = k > 2 ? yield* largeCliques(graph, byFallingDegree(graph), k) : [];
  const tooLarge = [question.clique, ...cliques].find(({ length }) => length > k);
  if (tooLarge) {
    log?.noteClique(tooLarge);
    return "refuted";
  }
  const fullCliques = cliques.slice(0, MAX_CLIQUE_LITERALS / (k * k));
  const clique = question.clique.length === k ? question.clique : (fullCliques[0] ?? question.clique);
  const kinds = rules?.kinds ?? [Array.from({ length: k }, (_, group) => group)];
  const symmetry = yield* Symmetry.along(kinds, clique, graph, rules?.wishes);
  if (log) symmetry.noteIn(log);
  // Groups can be all alike beside domains that are full or empty, and an empty one must stay.
  const domains = new Map(rules?.domains);
  for (const [block, pin] of symmetry.pins) if (domains.get(block)?.length !== 0) domains.set(block, pin);
  const choices = yield* narrowChoices(graph, k, domains);
  if (!choices) return "refuted";

  const formula = new Formula(question.statistics, log);
  const placement = new Placement(formula, graph, k, choices);
  if (placement.variableCount > MAX_VARIABLES) return "too large";
  yield* placement.encode(rules !== undefined);
  yield* symmetry.encode(placement);
  // A clique as large as the number of groups has a member in each.
  for (const members of fullCliques) {
    log?.noteClique(members);
    for (let group = 0; group < k; group++) formula.addClause(members.map((block) => placement.takes(block, group)));
    yield formula.takeWork() + (k * k) / 50;
  }
  if (rules && rules.domains.size > 0) yield* addCliqueFlows(placement, rules.domains, clique);
  return { placement, symmetry, fullCliques };
}
