import { expect, test } from "vitest";
import { boundsPlot } from "../../../src/report/bounds-section.js";
import { meanGapOverTime, solvedOverTime } from "../../../src/node/experiment/experiment-page.js";
import { thinned } from "../../../src/report/plot.js";

const timelineOf = (...entries) =>
  entries.map(([seconds, stage, lowerBound, upperBound]) => ({ seconds, stage, lowerBound, upperBound }));
const pairs = (points) => points.map(({ x, y }) => `${x}:${y}`).join(" ");
const described = (series) => Object.fromEntries(series.map(({ label, points }) => [label, pairs(points)]));

test("the bounds run to the end, marked by stage, without the start of n colours", () => {
  const timeline = timelineOf([1, "start", 1, 5000], [2, "greedy", 1, 9], [3, "clique", 6, 9], [4, "bits", 6, 7]);
  const { lines, marks } = boundsPlot({ timeline, seconds: 5 });
  expect(described(lines)).toEqual({ "best found": "2:9 4:7 5:7", "lower bound": "1:1 3:6 5:6" });
  expect(described(marks)).toEqual({ greedy: "2:9", bits: "4:7", clique: "3:6" });
});

test("a bound that never moves keeps its start, and a missing one has no line", () => {
  const linesOf = (entry) => described(boundsPlot({ timeline: timelineOf(entry), seconds: 2 }).lines);
  expect(linesOf([1, "start", 1, 50])).toEqual({ "best found": "1:50 2:50", "lower bound": "1:1 2:1" });
  expect(linesOf([1, "start", 1, null])).toEqual({ "lower bound": "1:1 2:1" });
});

test("a long series is thinned and keeps its ends", () => {
  const kept = thinned(Array.from({ length: 50_000 }, (_, i) => i));
  expect([new Set(kept).size, kept[0], kept.at(-1)]).toEqual([400, 0, 49_999]);
});

const runs = [
  { isSolved: true, seconds: 4, upperBound: 5, timeline: timelineOf([1, "start", 1, 10], [4, "bits", 5, 5]) },
  { isSolved: false, seconds: 9, upperBound: 4, timeline: timelineOf([1, "start", 1, null], [2, "bits", 3, 4]) },
  { isSolved: true, seconds: 3, upperBound: null, timeline: timelineOf([1, "start", 1, null]) },
];

test("solved runs add up in the order of their times", () => {
  expect(pairs(solvedOverTime(runs, 1))).toBe("1:0 3:1 4:2");
});

test("the mean gap covers the runs that end with a colouring", () => {
  expect(pairs(meanGapOverTime(runs, 1))).toBe("1:95 2:57.5 4:12.5");
  expect(meanGapOverTime(runs.slice(2), 1)).toEqual([]);
});
