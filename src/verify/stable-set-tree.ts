import { type StableSetTreeCertificate, TREE_STEP } from "../../core/certificates/stable-set-tree.js";
import {
  type Claim,
  OUT_OF_TIME,
  PROVED,
  rejected,
  TOO_LARGE,
  treeFault,
  unlessGivenUp,
  type Verdict,
} from "./certificate-check.js";
import { banned, type Case, taken, weighed } from "./cover-case.js";
import { MOST_TOTAL_WEIGHT, StableSets } from "./stable-sets.js";
import { unpack, type Unpacker } from "./unpacking.js";

/** Of the vertices, bans and sets in all the cases that wait for their second half. */
const MOST_WAITING_ENTRIES = 2 ** 26;

const entriesOf = ({ classOf, bans, family = [] }: Case): number => classOf.length + bans.size + family.length;

/** Follows the tree. Each `take` splits a case in two, and each `end` must come in a case that is seen to be impossible. */
export function checkStableSetTree(claim: Claim, { vertices, steps }: StableSetTreeCertificate<number>): Verdict {
  const fault = treeFault(claim, vertices);
  if (fault) return rejected(fault);
  return unlessGivenUp(() => follow(claim, vertices, unpack(steps)));
}

function follow(claim: Claim, vertices: readonly number[], steps: Unpacker): Verdict {
  const { length: n } = vertices;
  const search = new StableSets(claim);
  const smallSize = Math.floor(n / claim.to);
  const largeCount = n % claim.to;
  const missing = new Map([[smallSize, claim.to - largeCount]]);
  if (largeCount > 0) missing.set(smallSize + 1, largeCount);
  const mostWeight = Math.floor(MOST_TOTAL_WEIGHT / n);

  let current: Case | undefined = { classOf: vertices.map(() => undefined), missing, bans: new Set() };
  const above: { before: Case | undefined; set: number[]; entries: number }[] = [];
  for (let count = 1; !claim.isOutOfTime(); count++) {
    const step = steps.nextWithin(TREE_STEP.end, TREE_STEP.weigh, "the kind of a step");
    if (step === TREE_STEP.weigh) {
      const weights = new Float64Array(n);
      for (const v of vertices) weights[v] = steps.nextWithin(-mostWeight, mostWeight, "a weight");
      current &&= weighed(current, weights, search);
    } else if (step === TREE_STEP.take) {
      if (above.length === claim.to) return rejected(`step ${count} takes more than ${claim.to} classes`);
      let position = -1;
      const set = Array.from(
        { length: steps.nextWithin(smallSize, smallSize + 1, "the size of a class") },
        () => vertices[(position = steps.nextWithin(position + 1, n - 1, "the position of a member"))],
      );
      const entries = (above.at(-1)?.entries ?? 0) + (current ? entriesOf(current) : 0);
      if (entries > MOST_WAITING_ENTRIES) return TOO_LARGE;
      above.push({ before: current, set, entries });
      current &&= taken(current, set);
    } else {
      if (current) return rejected(`step ${count} ends a case that is not shown to be impossible`);
      const last = above.pop();
      if (!last) return steps.isAtEnd ? PROVED : rejected("there are steps after the end of the tree");
      current = last.before && banned(last.before, last.set);
    }
  }
  return OUT_OF_TIME;
}
