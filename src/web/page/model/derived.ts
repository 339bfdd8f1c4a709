import { EqcolError } from "../../../base/errors.js";
import { type Notice, noticeOf, warningsOf } from "./notices.js";
import { poseProblem, type Problem } from "./problem.js";
import type { Reading } from "./reading.js";
import { type Review, reviewOf } from "./review.js";
import { type Settings, settingsOf } from "./settings.js";
import type { Work } from "./work.js";

/** What follows from the work and the reading of its input. Each part needs those above it. */
export interface Derived {
  readonly reading?: Reading;
  readonly settings?: Settings;
  readonly problem?: Problem;
  readonly review?: Review;
  /** What is wrong with the input, or doubtful. */
  readonly notices: readonly Notice[];
  /** Why the settings pose no problem. */
  readonly fault?: string;
}

export function derive(work: Work, reading: Reading | undefined): Derived {
  if (!reading) return { notices: [] };
  if (!reading.graph) return { reading, notices: [noticeOf(reading.error!, reading)] };
  const settings = { ...settingsOf(reading.graph), ...work.settings };
  try {
    const problem = poseProblem(reading.graph, settings, work);
    const review = work.arrangement && reviewOf(problem.book, work.arrangement);
    return { reading, settings, problem, review, notices: warningsOf(reading, problem) };
  } catch (error) {
    if (!(error instanceof EqcolError)) throw error;
    const notice = noticeOf(error, reading);
    const notices = [...(notice.line === undefined ? [] : [notice]), ...warningsOf(reading, undefined)];
    return { reading, settings, notices, fault: error.message };
  }
}
