import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Pipeline } from "../../pipeline/pipeline.js";
import type { Assistant } from "../../pipeline/run.js";
import { counted } from "../../base/wording.js";
import type { Result } from "../../result/result.js";
import { packGraph } from "../experiment/packed-graph.js";
import { JobBoard } from "./board.js";
import { BUILD } from "./build.js";
import { connectToQueue, type QueueConnection, whenAborted } from "./connection.js";
import { Crew } from "./crew.js";
import { Dealer } from "./dealer.js";
import type { SharedSolve } from "./jobs.js";
import { Journal } from "./journal.js";
import { announce, HEARTBEAT_MILLISECONDS, storedGraph } from "./protocol.js";

const DEALING_MILLISECONDS = 20;
const SAVING_MILLISECONDS = 250;
/** Workers give up a solve whose coordinator has been silent this long. */
const PRESENCE_MILLISECONDS = 5 * HEARTBEAT_MILLISECONDS;
/** For saving the last parts. While Redis is away, that must not hold up the result. */
const FAREWELL_MILLISECONDS = 300;
const LONGEST_TIMER = 2 ** 31 - 1;

export interface CoordinatorSetup {
  readonly address: string;
  readonly signal: AbortSignal;
  readonly warn: (message: string) => void;
  readonly log: (message: string) => void;
}

/** Shares a run with the queue's workers, and carries on from what an earlier coordinator left. */
export async function shareRun(
  run: (assistant: Assistant) => Promise<Result>,
  setup: CoordinatorSetup,
): Promise<Result> {
  const connection = await connectToQueue(setup.address, setup.warn);
  const ending = new AbortController();
  try {
    return await run((pipeline) => coordinate(connection, pipeline, setup, ending.signal));
  } finally {
    ending.abort();
    connection.redis.disconnect();
  }
}

/** Takes in the journal. Redis may have gone away since it was reached, so this too ends with the run's time. */
async function resume(journal: Journal, { setup: run }: Pipeline, { signal, log }: CoordinatorSetup): Promise<void> {
  const secondsLeft = Math.max((run.options.timeLimit ?? Infinity) - run.ledger.elapsedSeconds(), 0);
  const timeUp = sleep(Math.min(1000 * secondsLeft, LONGEST_TIMER), undefined, { ref: false });
  try {
    const saved = await Promise.race([journal.read(), whenAborted(signal), timeUp]);
    const partCount = saved ? journal.restore(...saved) : 0;
    if (partCount > 0) log(`Carrying on from ${counted(partCount, "finished part")}.`);
  } catch (error) {
    run.warn(`what an earlier run left in Redis cannot be used, and was discarded: ${(error as Error).message}`);
    journal.discard();
  }
  journal.follow();
}

async function coordinate(
  connection: QueueConnection,
  pipeline: Pipeline,
  setup: CoordinatorSetup,
  ending: AbortSignal,
): ReturnType<Assistant> {
  const { redis, onError } = connection;
  const { ledger, options, warn } = pipeline.setup;
  const graph = storedGraph(packGraph(ledger.graph, ledger.rules?.book));
  const { colors, maxSize, seed, lpSolver } = options;
  const solve: SharedSolve = {
    key: `eqcol:solve:${randomUUID()}`,
    build: BUILD,
    graphKey: graph.key,
    goal: ledger.known.goal,
    options: { colors, maxSize, seed, lpSolver },
  };
  const showPresence = (): Promise<unknown> => redis.set(solve.key, "", "PX", PRESENCE_MILLISECONDS).catch(onError);
  void showPresence();

  const journal = new Journal(connection, pipeline, solve);
  await resume(journal, pipeline, setup);

  const board = new JobBoard(connection);
  const dealer = new Dealer(pipeline, board, solve, graph);
  const crew = new Crew();
  let mostSlots = 0;
  let hasMetStranger = false;
  board.onNotice = (notice) => {
    if (notice.type !== "present" || crew.hear(notice) || hasMetStranger) return;
    hasMetStranger = true;
    warn("a worker runs another version of eqcol, and is given no work");
  };
  const deal = (): void => {
    for (const jobId of crew.dropSilent()) dealer.withdraw(jobId);
    mostSlots = Math.max(mostSlots, crew.slots);
    dealer.setSlots(crew.slots);
    dealer.deal();
  };
  let toldVersion = ledger.version;
  const spreadAndSave = (): void => {
    if (redis.status !== "ready") return;
    void showPresence();
    if (toldVersion < ledger.version)
      announce(connection, { type: "news", solveKey: solve.key, standing: dealer.standing });
    toldVersion = ledger.version;
    journal.save();
  };
  const timers = [setInterval(deal, DEALING_MILLISECONDS), setInterval(spreadAndSave, SAVING_MILLISECONDS)];
  const stopDealing = (): void => {
    timers.forEach(clearInterval);
    dealer.setSlots(0);
  };
  let isOver = false;
  ending.addEventListener("abort", stopDealing);
  const serving = board
    .serve(() => isOver, ending)
    .catch((error: Error) => {
      stopDealing();
      warn(`the run went on alone, as ${error.message}`);
    });

  return async (stopReason) => {
    stopDealing();
    isOver = true;
    if (mostSlots === 0 && stopReason !== "solved")
      warn("no worker answered on the queue, so the run was on this machine alone");
    if (stopReason === "solved") journal.discard();
    else journal.save();
    // Redis answers in order, so this also waits for the journal.
    const tidying = Promise.all([serving, redis.del(solve.key)]);
    await Promise.race([tidying.catch(onError), sleep(FAREWELL_MILLISECONDS, undefined, { ref: false })]);
  };
}
