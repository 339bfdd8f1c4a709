import { classSizes, type Coloring } from "../../core/coloring.js";
import type { Stage, StageContext, Work } from "../../core/stage.js";
import { supervise } from "../../core/supervise.js";
import { NO_SIDES } from "../obstacles.js";
import { rotateCounts, TOO_MANY_COLORS } from "../rotation.js";
import { AnchorSearch } from "./anchor-search.js";
import { type Mixture, MixtureSearch } from "./mixtures.js";
import { Profiles } from "./profiles.js";
import { type Side, sideOf } from "./side.js";
import { findSides } from "./sides.js";

/** No other stage gets far on a dense bipartite graph. */
const PEAK_PRIORITY = 8;
/** For sides of equal size. A very small side is a set of hubs, which other stages handle better. */
const PATIENCE = 2_000_000;
/** Until all mixtures are known, looking for more gets this share of a budget. */
const MIXTURE_SHARE = 0.7;
/** So many hard profiles fit in one budget. */
const PROFILES_PER_BUDGET = 4;
/** The search over profiles nests one call for each class. */
const MOST_CLASSES = 500;
/** Checking the anchors is a search as well. Unless certificates are asked for, `verify` is spared a longer one. */
const MOST_CHECKED_BUDGET = 10_000_000;

interface Progress {
  readonly mixtures: MixtureSearch;
  /** For each, whether the checker can refute it too. */
  readonly refutedProfiles: Map<string, boolean>;
}

export const twoSides: Stage = {
  name: "two-sides",
  summary: "Finds how a class can mix the sides of a dense bipartite graph, and combines the mixtures",
  *run(context) {
    const { graph, known } = context;
    const found = findSides(graph);
    if (!found) return { skipped: NO_SIDES };
    const sides = [sideOf(graph, found[0], found[1]), sideOf(graph, found[1], found[0])];
    const smallerSide = (context.statistics.smallerSide = Math.min(found[0].length, found[1].length));
    const claim = { peak: PEAK_PRIORITY, patience: (PATIENCE * 2 * smallerSide) / graph.vertexCount };
    yield graph.edgeCount / 30;
    const progress = new Map<number, Progress>();
    return yield* rotateCounts(context, claim, function* (k, budget) {
      for (const count of progress.keys()) if (!known.isOpen(count)) progress.delete(count);
      if (k > MOST_CLASSES) return TOO_MANY_COLORS;
      if (!progress.has(k)) progress.set(k, { mixtures: new MixtureSearch(sides, k), refutedProfiles: new Map() });
      yield 100;
      return yield* decide(context, sides, progress.get(k)!, k, budget);
    });
  },
};

function* decide(context: StageContext, sides: Side[], progress: Progress, k: number, budget: number): Work {
  const { graph, random } = context;
  const { mixtures, refutedProfiles } = progress;
  yield* mixtures.advance(MIXTURE_SHARE * budget);
  const { smallSize, largeCount } = classSizes(graph.vertexCount, k);
  const [small, large] = [mixtures.found(smallSize), largeCount > 0 ? mixtures.found(smallSize + 1) : []];
  const choices = Array.from({ length: k }, (_, color) => (color < largeCount ? large : small));
  const profiles = new Profiles(choices, sides[0].vertices.length);
  const [smallShares, largeShares] = [small, large].map((list) => list.map(({ share }) => share));
  const certificate = { kind: "two-sides" as const, vertices: [...sides[0].vertices], smallShares, largeShares };
  if (!(yield* profiles.tabulate())) return mixtures.isComplete ? context.ruleOut(k, k, certificate) : undefined;

  let isExhaustive = mixtures.isComplete;
  const coloring = yield* profiles.search(function* (profile: readonly Mixture[]): Work<Coloring | undefined> {
    const key = profile.map(({ share }) => share).join();
    if (refutedProfiles.has(key)) return undefined;
    let isCutShort = false;
    const search = new AnchorSearch(graph, sides, profile, random);
    const result = yield* supervise(search.run(), (spent) => !(isCutShort = spent > budget / PROFILES_PER_BUDGET));
    if (isCutShort) isExhaustive = false;
    else if (!result) refutedProfiles.set(key, search.isCheckable);
    yield 10;
    return result;
  });
  if (coloring) return context.reportColoring(coloring);
  if (!isExhaustive) return;
  const isCheckable =
    [...refutedProfiles.values()].every(Boolean) && (context.certify || budget <= MOST_CHECKED_BUDGET);
  const search = { kind: "search", description: "every way to mix the two sides" } as const;
  context.ruleOut(k, k, isCheckable ? { ...certificate, needsAnchors: true } : search);
}
