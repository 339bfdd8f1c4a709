import { type Claim, OUT_OF_TIME, PROVED, rejected, type Verdict } from "./certificate-check.js";
import type { Unpacker } from "./unpacking.js";

/** Far deeper than any search goes, and yet little memory. */
const MAX_DEPTH = 2 ** 20;

/** The cases into which a tree splits a question. */
export interface Cases {
  /** The number of things to branch on. */
  readonly choices: number;
  /** Reads the rest of a branch and enters its first case. Gives a way to undo all since then, and enter the second. */
  branch(choice: number): () => void;
  /** Reads a leaf, and tells whether it shows that the present case is impossible. */
  isDeadEnd(): boolean;
}

/** Walks a binary tree in preorder. A node starts with 0 if it is a leaf, and else with one more than its choice. */
export function checkTree(claim: Claim, steps: Unpacker, cases: Cases): Verdict {
  // A second case holds memory too, until the branch above it is undone.
  const secondCases: { depth: number; enter: () => void }[] = [];
  for (let leaves = 1, depth = 0; !claim.isOutOfTime();) {
    const choice = steps.nextWithin(0, cases.choices, "the start of a node") - 1;
    if (choice >= 0) {
      if (++depth > MAX_DEPTH) return rejected("its tree is too deep");
      secondCases.push({ depth, enter: cases.branch(choice) });
      continue;
    }
    if (!cases.isDeadEnd()) return rejected(`leaf ${leaves} of its tree is no dead end`);
    leaves++;
    const next = secondCases.pop();
    if (!next) return steps.isAtEnd ? PROVED : rejected("its steps go on after the end of the tree");
    depth = next.depth;
    next.enter();
  }
  return OUT_OF_TIME;
}
