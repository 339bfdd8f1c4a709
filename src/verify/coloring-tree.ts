import type { ColoringTreeCertificate } from "../../core/certificates/coloring-tree.js";
import { inducedSubgraph } from "../../core/graph-builder.js";
import { type Claim, OUT_OF_TIME, PROVED, rejected, TOO_LARGE, treeFault, type Verdict } from "./certificate-check.js";
import { boardOf, PartialColoring } from "./partial-coloring.js";
import { unpack } from "./unpacking.js";

/** A step reads each word of its case at least once. */
const WORDS_BETWEEN_CLOCK_CHECKS = 2 ** 12;
/** The checker keeps an adjacency matrix, and a row for each colour in each case that waits. */
const MAX_VERTICES = 32_768;
const MOST_WAITING_WORDS = 2 ** 26;

/** An ordinary colouring with at most k colours stays one on the listed vertices, which then make a graph of their own. */
export function checkColoringTree(claim: Claim, certificate: ColoringTreeCertificate<number>): Verdict {
  const { vertices, isOrdinary } = certificate;
  if (!isOrdinary) return followTree(claim, certificate);
  if (new Set(vertices).size < vertices.length) return rejected("it lists a vertex twice");
  if (vertices.length <= claim.to) return rejected(`${vertices.length} vertices do not rule out ${claim.to} colours`);
  const graph = inducedSubgraph(claim.graph, vertices);
  const part = { ...claim, graph, from: claim.to, quote: (v: number) => claim.quote(vertices[v]) };
  return followTree(part, { ...certificate, vertices: [...vertices.keys()] });
}

/** Each supposition splits a case in two, and each end must come in a case that is impossible. */
function followTree(claim: Claim, certificate: ColoringTreeCertificate<number>): Verdict {
  const { graph, to: colorCount } = claim;
  const { vertices } = certificate;
  const n = graph.vertexCount;
  const fault = treeFault(claim, vertices);
  if (fault) return rejected(fault);
  if (n > MAX_VERTICES) return TOO_LARGE;

  const steps = unpack(certificate.steps);
  const board = boardOf(graph, colorCount, !certificate.isOrdinary);
  // Below the present case wait those in which a supposition is false.
  const cases = [new PartialColoring(board)];
  const stride = Math.ceil(WORDS_BETWEEN_CLOCK_CHECKS / (colorCount * board.width));
  for (let count = 1, depth = 0; (count - 1) % stride !== 0 || !claim.isOutOfTime(); count++) {
    const step = steps.nextWithin(-n * colorCount, n * colorCount, "a step");
    const current = cases[depth];
    current.deduce();
    if (step === 0) {
      if (current.isPossible) return rejected(`step ${count} ends a case that is not shown to be impossible`);
      if (depth-- === 0) return steps.isAtEnd ? PROVED : rejected("there are steps after the end of the tree");
      continue;
    }
    const choice = Math.abs(step) - 1;
    const v = vertices[Math.floor(choice / colorCount)];
    const color = choice % colorCount;
    if (++depth > n) return rejected(`step ${count} makes more suppositions than there are vertices`);
    if (depth * colorCount * board.width > MOST_WAITING_WORDS) return TOO_LARGE;
    const supposed = (cases[depth] ??= new PartialColoring(board));
    current.split(v, color, supposed);
    if (step > 0) continue;
    current.deduce();
    if (current.isPossible) return rejected(`step ${count} overlooks a choice for ${claim.quote(v)}`);
    cases[depth--] = current;
    cases[depth] = supposed;
  }
  return OUT_OF_TIME;
}
