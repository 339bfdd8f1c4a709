import type { Evidence } from "../../core/evidence.js";
import type { ResolvedOptions } from "../problem/options.js";
import type { RuleSource } from "../problem/rules.js";
import type { BrokenWish, Explanation, QuotedRule } from "../rules/rule-reports.js";

/**
 * A whole number that is not negative.
 * @asType integer
 * @minimum 0
 */
export type Count = number;

/** What a run found and what it proved. Later releases may add fields and kinds of evidence. */
export interface Result {
  /** The version of this format. */
  schemaVersion: 1;
  /** The program that wrote the result. */
  solver: {
    /** The package's name. */
    name: string;
    /** The package's version. */
    version: string;
  };
  /** The options of the run, with the defaults filled in. */
  options: ResolvedOptions;
  /** The graph that was solved. */
  graph: GraphSummary;
  /**
   * optimal: the bounds meet. feasible: there is a colouring, and fewer colours are not ruled out. Only with the
   * colors option or with rules, infeasible: what was asked is proved impossible, and unknown: the run did not find
   * out. Under rules it speaks of the number of groups alone; the cost and the unevenness have bounds of their own.
   */
  status: "optimal" | "feasible" | "infeasible" | "unknown";
  /** Why the run ended. stalled: under rules and with no time limit given, the answer had long stopped improving. */
  stopReason:
    "solved" | "time-limit" | "work-limit" | "target-reached" | "interrupted" | "stages-exhausted" | "stalled";
  /** Every smaller number of colours is proved impossible (within maxSize, when that is set). */
  lowerBound: Count;
  /** The number of classes, or null when there are none to report. */
  upperBound: Count | null;
  /** The colour classes as lists of vertex names, or null when the number of colours asked for was not reached. */
  classes: string[][] | null;
  /**
   * When the number of colours asked for was not reached: a colouring with the nearest number that was. Under rules,
   * when the status is unknown: the assignment that came nearest to meeting them.
   */
  nearest?: {
    /** The number of classes. */
    colors: Count;
    /** The colour classes as lists of vertex names. */
    classes: string[][];
    /** Under rules: the hard rules that it breaks. */
    breaks?: QuotedRule[];
  };
  /** Under rules: the name of each class, or of each of the nearest assignment's. */
  groupNames?: string[];
  /** Under rules, with an answer: the cost of its broken wishes and conflicts. */
  cost?: number;
  /** Under rules, with an answer: no answer with as many groups costs less. */
  costLowerBound?: number;
  /** Under rules, with an answer: the wishes and soft conflicts that it does not meet. */
  broken?: BrokenWish[];
  /** Under rules, with an answer: the largest total or mean less the smallest, summed over what is to be even. */
  unevenness?: number;
  /** Under rules, with an answer: no answer with as many groups and no higher cost is more even. */
  unevennessLowerBound?: number;
  /** Under rules, with an answer: the strongest certificate of each of those two bounds, where there is one. */
  scoreProof?: ScoreStep[];
  /** Under rules, when the status is infeasible: rules that cannot all hold. */
  explanation?: ProvedExplanation;
  /** Under rules: a fingerprint of all of them, with the values of the attributes that they use. */
  rulesHash?: string;
  /** The rules that flags, options and further files added to those of the graph. */
  addedRules?: RuleSource[];
  /** Why each number of colours below the lower bound, and an infeasible number asked for, is impossible. */
  proof: ProofStep[];
  /** With the certify option: whether every step of the proof, and each bound on the score, has a certificate. */
  certified?: boolean;
  /** What each stage did. */
  stages: StageRecord[];
  /** Every change of a bound, in order. */
  timeline: Progress[];
  /** What was dropped from the input or went wrong on the way without ending the run. */
  warnings: string[];
  /** Wall-clock seconds for the whole run. */
  seconds: number;
}

/** Identifies a graph without holding it. */
export interface GraphSummary {
  /** The name of the graph's file, when it had one. */
  name?: string;
  /** The number of vertices. */
  vertices: Count;
  /** The number of distinct edges, loops excluded. */
  edges: Count;
  /** A fingerprint of the vertex names and edges, the same in every file format and order. */
  hash: string;
}

/** No equitable colouring has a number of colours in this range. */
export interface ProofStep {
  /** The smallest number of colours ruled out. */
  from: Count;
  /** The largest number of colours ruled out. */
  to: Count;
  /** The stage that proved it, or "start" for what holds before any stage runs. */
  stage: string;
  /** A certificate, or the name of a finished search. */
  evidence: Evidence<string>;
}

/** Why there is no answer. */
export interface ProvedExplanation extends Explanation {
  /** Certificates that the listed rules alone cannot all hold. Where they are all the hard rules, the result's proof serves. */
  proof?: ProofStep[];
}

/** No answer with as many groups as the result's has its cost, or its unevenness, below a value. */
export interface ScoreStep {
  /** What is bounded. */
  objective: "cost" | "unevenness";
  /** The bound. */
  value: number;
  /** When it holds only for answers that cost no more than this. */
  withinCost?: number;
  /** A certificate. */
  evidence: Evidence<string>;
}

/** The bounds on the number of colours at one moment. */
export interface Bounds {
  /** Every smaller number of colours is ruled out. */
  lowerBound: Count;
  /** The number of colours of the best answer, or null while there is none. */
  upperBound: Count | null;
}

/** A change of a bound or, under rules, of the answer's cost or unevenness. */
export interface Progress extends Bounds {
  /** Wall-clock seconds since the run began. */
  seconds: number;
  /** The stage that made the change, "hint" for a given colouring, or "start" for what holds before any stage runs. */
  stage: string;
  /** Under rules that have costs: that of the best answer. */
  cost?: number;
  /** Under rules that even something out: the unevenness of the best answer. */
  unevenness?: number;
}

/** One stage's part in a run, summed over threads. */
export interface StageRecord {
  /** The stage's name. */
  name: string;
  /** Whether it finds colourings, rules out numbers of colours, or does both by complete search. */
  kind: "upper-bound" | "lower-bound" | "exact";
  /**
   * finished: it did all that it can. stopped: the run ended first. skipped: it stepped aside. failed: it crashed or
   * hung. not-started: the run ended before its turn.
   */
  outcome: "finished" | "stopped" | "skipped" | "failed" | "not-started";
  /** Why it stepped aside or failed. */
  note?: string;
  /** Wall-clock seconds spent in it. */
  seconds: number;
  /** Counted work, in units of about a microsecond. */
  work: Count;
  /** How many entries of the timeline are its own. */
  improvements: Count;
  /** The bounds when it first ran, or null if it never did. */
  before: Bounds | null;
  /** The bounds when it last ran, or null if it never did. */
  after: Bounds | null;
  /** The stage's own counters, which may differ between releases. With several threads, those of the busiest copy. */
  statistics: { [name: string]: number };
}
