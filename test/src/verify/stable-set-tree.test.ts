import { expect, test } from "vitest";
import { loadHighs } from "../../../bounds/lp/highs.js";
import { pack } from "../../../core/certificates/packing.js";
import { areAdjacent } from "../../../core/graph.js";
import { GraphBuilder } from "../../../core/graph-builder.js";
import { Random } from "../../../core/random.js";
import { branchAndPrice } from "../../../exact/branch-and-price/stage.js";
import { exactCover } from "../../../exact/exact-cover/stage.js";
import { evidenceOf, TreeRecord } from "../../../exact/exact-cover/tree-record.js";
import { checkStableSetTree } from "../../../src/verify/stable-set-tree.js";
import { isColorable } from "../../support/brute-force.js";
import { completeMultipartite, randomGraph, smallGraph } from "../../support/graphs.js";
import { claimOf, finish, runStage } from "../../support/run-stage.js";
import { checkTree, mirrored, stepsOf, tallyForgeries } from "../../support/trees.js";

const lp = await loadHighs();
const [END, TAKE, WEIGH] = [0, 1, 2];
const treeOf = (graph, steps) => ({
  kind: "stable-set-tree",
  vertices: [...Array(graph.vertexCount).keys()],
  steps: pack(steps),
});

const check = (graph, k, tree) => checkTree(checkStableSetTree, graph, k, tree);

// On these seeds' graphs the LP allows the last impossible count, so the searches must branch.
test.each([
  ["exact cover", exactCover, {}, [3, 5, 26, 29, 41, 47, 51, 64, 89]],
  ["branch and price", branchAndPrice, { maxSets: 0, maxSurvivors: 0 }, [3, 26]],
  ["the two together", branchAndPrice, { maxSurvivors: 60 }, [5, 41, 51]],
])("accepts the trees of %s, whatever the order of the vertices", (_, stage, parameters, seeds) => {
  for (const seed of seeds) {
    const n = 44 + (seed % 5);
    const graph = randomGraph(n, 0.5, seed);
    const colors = runStage(exactCover, graph).known.lowerBound - 1;
    const { evidence } = runStage(stage, graph, { colors, parameters, lp, certify: true, work: 1e8 }).refutations.at(
      -1,
    );
    expect(stepsOf(evidence).length).toBeGreaterThan(2 * n);
    expect(check(...mirrored(graph, colors, evidence))).toEqual({ outcome: "proved" });
  }
});

test("a large tree is kept only when a certificate is asked for", () => {
  const kindOf = (certify) => {
    const record = new TreeRecord(100, certify);
    for (let node = 0; node < 200; node++) record.weigh(new Float64Array(100));
    return finish(evidenceOf({ graph: randomGraph(100, 0, 1), certify }, record.piece, "a search")).kind;
  };
  expect([kindOf(false), kindOf(true)]).toEqual(["search", "stable-set-tree"]);
});

/** The tree of a plain enumeration, with random weights here and there. It holds if the count is impossible. */
function enumerated(graph, k, random) {
  const n = graph.vertexCount;
  const weigh = () => [WEIGH, ...Array.from({ length: n }, () => random.below(5) - 1)];
  const extensions = (set, rest, size) =>
    set.length === size
      ? [set]
      : rest.flatMap((v, i) =>
          set.some((u) => areAdjacent(graph, u, v)) ? [] : extensions([...set, v], rest.slice(i + 1), size),
        );
  const below = ([first, ...rest], sizes) => {
    const cases = [...new Set(sizes)].flatMap((size) =>
      extensions([first], rest, size).flatMap((set) => {
        const left = rest.filter((v) => !set.includes(v));
        const subtree = below(left, sizes.toSpliced(sizes.indexOf(size), 1));
        return [...(random.below(4) ? [] : weigh()), TAKE, size, ...set, ...subtree];
      }),
    );
    return [...cases, ...weigh(), END];
  };
  const sizes = Array.from({ length: k }, (_, color) => Math.floor((n + color) / k));
  return below([...Array(n).keys()], sizes);
}

test("accepts an enumeration exactly if its claim is true, and a mutated or transplanted one only then", () => {
  const random = new Random("mutations");
  const tally = { accepted: 0, falseClaims: 0 };
  for (let seed = 0; seed < 70; seed++) {
    const graph = smallGraph(seed, 9);
    const n = graph.vertexCount;
    for (let k = 2; k <= n / 2; k++) {
      const original = enumerated(graph, k, random);
      expect(check(graph, k, treeOf(graph, original)).outcome).toBe(isColorable(graph, k) ? "false" : "proved");
      if (!isColorable(graph, k)) tallyForgeries(check, graph, k, treeOf(graph, original), random, tally);
    }
  }
  expect(Math.min(tally.accepted, tally.falseClaims)).toBeGreaterThan(100);
});

test("refuses a malformed tree with its cause", () => {
  const graph = completeMultipartite(3, 3);
  const list = [WEIGH, 0, 0, 0, 0, 0, 0];
  const whole = [...list, TAKE, 2, 0, 1, END, END];
  const reason = (steps) => check(graph, 3, treeOf(graph, steps)).reason;
  expect(check(graph, 3, treeOf(graph, whole)).outcome).toBe("proved");
  expect(reason([...list, END])).toMatch(/step 2 ends a case that is not shown/);
  expect(reason(whole.slice(0, -1))).toMatch(/ends too soon/);
  expect(reason([...whole, END])).toMatch(/after the end/);
  expect(reason([3])).toMatch(/kind of a step is 3/);
  expect(reason([TAKE, 4])).toMatch(/size of a class is 4/);
  expect(reason([TAKE, 2, 1, 1])).toMatch(/position of a member is 1/);
  expect(reason([WEIGH, 2 ** 50])).toMatch(/a weight is/);
  expect(reason(Array(4).fill([TAKE, 2, 0, 1]).flat())).toMatch(/more than 3 classes/);
  const tree = treeOf(graph, whole);
  expect(check(graph, 3, { ...tree, vertices: [0, 1, 2, 3, 4, 4] }).reason).toMatch(/each vertex once/);
  expect(checkStableSetTree(claimOf(graph, { from: 2, to: 3 }), tree).reason).toMatch(/one number of colours/);
  const late = { ...claimOf(graph, { from: 3, to: 3 }), isOutOfTime: () => true };
  expect(checkStableSetTree(late, tree).outcome).toBe("out-of-time");
});

test("gives up on a tree whose waiting cases would fill the memory", () => {
  const graph = new GraphBuilder().build(40_000);
  const takes = Array(20_000).fill([TAKE, 2, 0, 1]).flat();
  expect(check(graph, 20_000, treeOf(graph, takes)).outcome).toBe("too-large");
});
