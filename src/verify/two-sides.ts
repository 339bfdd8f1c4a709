import type { TwoSidesCertificate } from "../../core/certificates/structural.js";
import { AnchorCheck, type ClassPlan } from "./anchors.js";
import { type Claim, OUT_OF_TIME, PROVED, rejected, TOO_LARGE, type Verdict } from "./certificate-check.js";
import { findMixture } from "./mixtures.js";

/** The search keeps a matrix of one side against the other. */
const MAX_VERTICES = 6000;

/** The search over profiles nests a call for each class. */
const MAX_ANCHORED_CLASSES = 1000;

/** The classes of one size, and the numbers of the side that they may hold. */
interface ClassKind {
  readonly size: number;
  readonly shares: readonly number[];
}

/** For each class, bit t tells whether it and the later ones can hold t of the side. */
function totalsFrom(classes: readonly ClassKind[]): bigint[] {
  const totals = [1n];
  for (const { shares } of classes.toReversed()) {
    totals.unshift(shares.reduce((sums, share) => sums | (totals[0] << BigInt(share)), 0n));
  }
  return totals;
}

const holds = (totals: bigint, total: number): boolean => total >= 0 && ((totals >> BigInt(total)) & 1n) === 1n;

/** Undefined when no choice of shares that adds up to the side leaves anchors for every class. */
function findFlawInProfiles(
  claim: Claim,
  sides: number[][],
  classes: readonly ClassKind[],
  totals: bigint[],
): Verdict | undefined {
  if (classes.length > MAX_ANCHORED_CLASSES) return TOO_LARGE;
  const check = new AnchorCheck(claim, sides);
  const fairShare = Math.floor((classes.at(-1)!.size * sides[0].length) / claim.graph.vertexCount);
  const planFor = (size: number, share: number): ClassPlan =>
    share <= fairShare
      ? { side: 0, anchors: share, need: size - share }
      : { side: 1, anchors: size - share, need: share };
  function extend(plans: ClassPlan[], lastShare: number, left: number): Verdict | undefined {
    const [kind, previous] = [classes[plans.length], classes[plans.length - 1]];
    if (claim.isOutOfTime()) return OUT_OF_TIME;
    if (!kind) return check.findFlaw(plans.toSorted((a, b) => b.anchors - a.anchors));
    for (const share of kind.shares) {
      // Classes of one size are interchangeable, so their shares may be taken to fall.
      if ((kind === previous && share > lastShare) || !holds(totals[plans.length + 1], left - share)) continue;
      const plan = kind === previous && share === lastShare ? plans.at(-1)! : planFor(kind.size, share);
      const flaw = extend([...plans, plan], share, left - share);
      if (flaw) return flaw;
    }
    return undefined;
  }
  return extend([], Infinity, sides[0].length);
}

/** Undefined when no stable set of a class size holds an unlisted number of the side. */
function findFlawInShares(claim: Claim, [left, right]: number[][], kinds: Iterable<ClassKind>): Verdict | undefined {
  const unlisted = [...kinds].flatMap(({ size, shares }) =>
    [...Array(size + 1).keys()].filter((share) => !shares.includes(share)).map((share) => [share, size - share]),
  );
  // A mixture is looked for from the side of which it takes the smaller fraction.
  const isFromLeft = ([lefts, rights]: number[]): boolean => lefts * right.length <= rights * left.length;
  const fromRight = unlisted.filter((mixture) => !isFromLeft(mixture)).map(([lefts, rights]) => [rights, lefts]);
  const found =
    findMixture(claim, left, right, unlisted.filter(isFromLeft)) ??
    findMixture(claim, right, left, fromRight)?.toReversed();
  if (!found) return undefined;
  return found.length === 0 ? OUT_OF_TIME : rejected(`a class may hold ${found[0]} of the side and ${found[1]} others`);
}

/** A class holds one of the listed numbers of the side, and these do not add up to it, or leave the classes no anchors. */
export function checkTwoSides(claim: Claim, certificate: TwoSidesCertificate<number>): Verdict {
  const { graph, from, to: k } = claim;
  const n = graph.vertexCount;
  if (from !== k) return rejected("it speaks of one number of colours only");
  if (n > MAX_VERTICES) return TOO_LARGE;
  const side = new Set(certificate.vertices);
  const sides = [[...side], [...Array(n).keys()].filter((v) => !side.has(v))];
  const [small, large] = [certificate.smallShares, certificate.largeShares].map((listed, extra): ClassKind => {
    const [size, isListed] = [Math.floor(n / k) + extra, new Set(listed)];
    return { size, shares: [...Array(size + 1).keys()].filter((share) => isListed.has(share)) };
  });
  const classes = Array.from({ length: k }, (_, index) => (index < n % k ? large : small));
  const totals = totalsFrom(classes);
  if (!holds(totals[0], side.size)) return findFlawInShares(claim, sides, new Set(classes)) ?? PROVED;
  if (!certificate.needsAnchors) return rejected(`the shares of ${k} classes do add up to ${side.size}`);
  return (
    findFlawInShares(claim, sides, new Set(classes)) ?? findFlawInProfiles(claim, sides, classes, totals) ?? PROVED
  );
}
