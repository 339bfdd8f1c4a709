import { fading, STALLED } from "../../core/priority.js";
import type { Stage, StageContext, StageEnd, Work } from "../../core/stage.js";
import { AttemptRunner } from "./attempt.js";
import { fitsMemory, loadKernel, MEMORY_LIMIT } from "./kernel.js";
import { gallop } from "./lanes.js";
import { Portfolio } from "./portfolio.js";

type Parameters = { readonly mode: string };

const LONGEST_TURN = 30_000;
/** Beyond this, the first descent is left mostly to `core-search`, whose attempts start far sooner. */
const SLOW_VERTICES = 50_000;
/** The first descent gains colours faster than anything else. */
const DESCENT_PRIORITY = 4;
/** Where weights help, this search is the best there is. */
const WEIGHTED_PRIORITY = 3;
/** Where plain search leads, annealing does better still, and also finds any hidden colouring. */
const PLAIN_PRIORITY = 0.3;
/** The priority has halved with this many vertices left uncoloured, or after a stall of this many turns. */
const FAR_MISS = 200;
const PATIENCE_TURNS = 1000;

function priorityFor({ leader, weightsHelp }: Portfolio, shortestTurn: number): number {
  const { recentFewest, stalledWork } = leader;
  const promise = weightsHelp ? WEIGHTED_PRIORITY : PLAIN_PRIORITY;
  return Math.max(
    promise * fading(recentFewest, FAR_MISS, 2) * fading(stalledWork, PATIENCE_TURNS * shortestTurn),
    STALLED,
  );
}

function* run(context: StageContext<Parameters>): Work<StageEnd> {
  const { graph, random, parameters, statistics } = context;
  if (!fitsMemory(graph)) {
    return { skipped: `its tables would take more than ${MEMORY_LIMIT / 1e6} MB` };
  }
  Object.assign(statistics, { attempts: 0, weightedWork: 0, plainWork: 0 });
  context.priority = DESCENT_PRIORITY * fading(graph.vertexCount, SLOW_VERTICES, 2);
  const runner = new AttemptRunner(context, yield* loadKernel(graph, random));
  const modes = (["weighted", "plain"] as const).filter((mode) => ["auto", mode].includes(parameters.mode));
  // Long enough to outweigh the cost of switching attempts.
  const shortestTurn = 100 + 2 * graph.vertexCount + graph.edgeCount / 50;

  for (const attempt of gallop(context, modes[0], shortestTurn)) yield* runner.turn(attempt, shortestTurn);

  const portfolio = new Portfolio(context, modes, shortestTurn);
  for (let total = 0; ;) {
    const turn = portfolio.nextTurn();
    const work = yield* runner.turn(turn.attempt, Math.max(shortestTurn, Math.min(total / 100, LONGEST_TURN)));
    turn.finish(work);
    total += work;
    context.priority = priorityFor(portfolio, shortestTurn);
  }
}

export const weightedTabu: Stage<Parameters> = {
  name: "weighted-tabu",
  summary: "Tabu search over legal partial colourings, with learned vertex weights",
  parameters: {
    mode: {
      description: "weighted, plain (unit weights), or auto, which shifts time to the one that does better",
      default: "auto",
      choices: ["auto", "weighted", "plain"],
    },
  },
  run,
};
