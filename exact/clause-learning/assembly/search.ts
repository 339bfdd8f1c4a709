// The search. It alternates between a mode that refutes, with frequent restarts, and one that seeks an assignment.
import { analyze, learned, traceToDecisions } from "./analysis";
import { learnedBytes, storeClause } from "./clauses";
import { forgetClauses } from "./forgetting";
import { List } from "./memory";
import { activity, decay, mostActiveOpen } from "./order";
import { literalToDecide, offerTarget, resetTarget } from "./phases";
import { backtrack, checkHall, propagate } from "./propagation";
import { isRecording, recordClause } from "./record";
import { assign, DECIDED, levels, levelStarts, steps, trail, trailLength, values } from "./trail";

const UNFINISHED = 0;
const SATISFIED = 1;
export const REFUTED = 2;
/** `learned` then holds the negations of assumptions that cannot all hold. */
const ASSUMPTIONS_FAIL = 3;

/** Intervals count conflicts. */
const FIRST_CLEAN_UP = 2000;
const CLEAN_UP_GROWTH = 100;
const FIRST_MODE = 1000;
const SEEKING_RESTART = 100;
const LEAST_RESTART = 2;
/** While refuting, a restart comes when the recent glue is this much above the usual, as in Glucose. */
const RESTART_MARGIN = 1.1;
const RECENT_WINDOW = 32;
const USUAL_WINDOW = 8192;
const ACTIVITY_DECAY = 0.96;
/** Bytes of learned clauses at which none is safe. At twice as many a clean-up comes early. */
const CROWDED = 16_000_000;

export const assumptions = List.empty();
export let conflicts: f64 = 0;
let isSeeking = false;
let alternates = false;
let modeCount = 0;
let nextMode: f64 = FIRST_MODE;
let lastRestart: f64 = 0;
let cleanUpInterval: f64 = FIRST_CLEAN_UP;
let nextCleanUp: f64 = FIRST_CLEAN_UP;
let recentGlue: f64 = 0;
export let usualGlue: f64 = 0;

/** Until this is called the search only refutes. */
export function alsoSeek(): void {
  isSeeking = alternates = true;
}

function learn(variableCount: i32): void {
  if (isSeeking) offerTarget(levelStarts.items[levelStarts.length - 1]);
  const glue = analyze();
  const literals = learned.items;
  const isUnit = learned.length == 1;
  const serial = isRecording ? recordClause(literals, learned.length) : 0;
  backtrack(isUnit ? 0 : levels[literals[1] >> 1]);
  assign(literals[0], isUnit ? DECIDED : storeClause(literals, learned.length, glue, 0, serial));
  decay(ACTIVITY_DECAY, variableCount);
  conflicts++;
  recentGlue += (glue - recentGlue) / min(conflicts, RECENT_WINDOW);
  usualGlue += (glue - usualGlue) / min(conflicts, USUAL_WINDOW);
}

@inline
function isRestartDue(): bool {
  if (isSeeking) return conflicts >= lastRestart + SEEKING_RESTART;
  return conflicts >= lastRestart + LEAST_RESTART && recentGlue > RESTART_MARGIN * usualGlue;
}

/** Keeps the decisions that would be made again. */
function restart(): void {
  const rival = activity[mostActiveOpen()];
  let level = min(assumptions.length, levelStarts.length);
  while (level < levelStarts.length && activity[trail[levelStarts.items[level]] >> 1] > rival) level++;
  backtrack(level);
  lastRestart = conflicts;
}

function cleanUp(variableCount: i32): void {
  backtrack(0);
  forgetClauses(2 * variableCount, learnedBytes > CROWDED);
  cleanUpInterval += CLEAN_UP_GROWTH;
  nextCleanUp = conflicts + cleanUpInterval;
}

function switchMode(): void {
  backtrack(0);
  modeCount++;
  isSeeking = !isSeeking;
  resetTarget();
  nextMode = conflicts + FIRST_MODE * (1 + (modeCount >> 1));
}

/** Goes on from where it stopped, for about `budget` steps. */
export function searchFor(budget: i32, variableCount: i32): i32 {
  while (steps < budget) {
    if (!propagate() || !checkHall()) {
      if (levelStarts.length == 0) return REFUTED;
      learn(variableCount);
    } else if (conflicts >= nextCleanUp || learnedBytes > 2 * CROWDED) {
      cleanUp(variableCount);
    } else if (alternates && conflicts >= nextMode) {
      switchMode();
    } else if (isRestartDue()) {
      restart();
    } else if (levelStarts.length < assumptions.length) {
      const literal = assumptions.items[levelStarts.length];
      if (values[literal] < 0) {
        traceToDecisions(literal ^ 1);
        return ASSUMPTIONS_FAIL;
      }
      levelStarts.push(trailLength);
      if (values[literal] == 0) assign(literal, DECIDED);
    } else {
      const variable = mostActiveOpen();
      if (variable == 0) return SATISFIED;
      levelStarts.push(trailLength);
      assign(literalToDecide(variable, isSeeking), DECIDED);
    }
  }
  return UNFINISHED;
}
