import { expect, test } from "vitest";
import { degreeSumBound, maxDegreeBound } from "../../../src/node/compare/degree-bounds.js";
import { isColorable } from "../../support/brute-force.js";
import { smallGraph, star } from "../../support/graphs.js";

test("each theorem's number of colours is enough", () => {
  for (let seed = 0; seed < 100; seed++) {
    const graph = smallGraph(seed, 9);
    expect(isColorable(graph, maxDegreeBound(graph))).toBe(true);
    expect(isColorable(graph, degreeSumBound(graph))).toBe(true);
  }
});

test("degree sums are exact on a star, where the largest degree is far off", () => {
  expect([degreeSumBound(star(9)), maxDegreeBound(star(9))]).toEqual([6, 10]);
});
