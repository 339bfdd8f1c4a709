import type { JoinCertificate, MatchingCertificate } from "../../core/certificates/structural.js";
import {
  type Evidence,
  type PartRefutation,
  renameVertices,
  scopeOf,
  type SolvedJoinCertificate,
} from "../../core/evidence.js";
import { inducedSubgraph } from "../../core/graph-builder.js";
import { neighborsOf } from "../../core/graph.js";
import { type Claim, OUT_OF_TIME, PROVED, rejected, type Verdict } from "./certificate-check.js";
import { findFlawInCliques } from "./combinatorial.js";
import { findFlawInSeparation } from "./separation.js";
import { MalformedCertificate } from "./unpacking.js";

type Parts = Omit<JoinCertificate<number>, "kind">;
type GraphChecker = (claim: Claim, evidence: Evidence) => Verdict;

function findFlawInParts(claim: Claim, { vertices: parts, cliques }: Parts): Verdict | undefined {
  if (cliques.length !== parts.length) return rejected(`${parts.length} parts have ${cliques.length} cliques`);
  const flaw = findFlawInSeparation(claim, parts) ?? findFlawInCliques(claim, cliques);
  if (flaw) return flaw;
  if (parts.flat().length < claim.graph.vertexCount) return rejected("the parts leave out a vertex");
  for (const [index, part] of parts.entries()) {
    const members = new Set(part);
    const outsider = cliques[index].find((v) => !members.has(v));
    if (outsider !== undefined) return rejected(`${claim.quote(outsider)} is not in the part of its clique`);
  }
  return undefined;
}

/** With classes of q or q + 1 vertices, each part takes a number of classes from a range. */
const rangesAt = (q: number, { vertices: parts, cliques }: Parts): { low: number; high: number }[] =>
  parts.map(({ length }, index) => ({
    low: Math.max(Math.ceil(length / (q + 1)), cliques[index].length),
    high: Math.floor(length / q),
  }));

/** The parts' numbers of classes add up to k. */
export function checkJoin(claim: Claim, certificate: JoinCertificate<number>): Verdict {
  const flaw = findFlawInParts(claim, certificate);
  if (flaw) return flaw;
  for (let k = claim.from; k <= claim.to; k++) {
    if (claim.isOutOfTime()) return OUT_OF_TIME;
    let [fewest, most, doAllDivide] = [0, 0, true];
    for (const { low, high } of rangesAt(Math.floor(claim.graph.vertexCount / k), certificate)) {
      doAllDivide &&= low <= high;
      fewest += low;
      most += high;
    }
    if (doAllDivide && fewest <= k && k <= most) return rejected(`the parts do divide into ${k} classes`);
  }
  return PROVED;
}

function checkPart(
  claim: Claim,
  part: readonly number[],
  refutation: PartRefutation<number>,
  check: GraphChecker,
): Verdict {
  const { from, to } = refutation;
  if (!Number.isInteger(from) || !Number.isInteger(to) || from < 1 || from > to || to >= part.length) {
    return rejected(`${from} to ${to} classes cannot be ruled out for a part of ${part.length}`);
  }
  if (scopeOf(refutation.evidence) === "rules") return rejected("a part has no rules");
  if (claim.isOutOfTime()) return OUT_OF_TIME;
  const positionOf = new Map(part.map((v, position) => [v, position]));
  const evidence = renameVertices(refutation.evidence, (v) => {
    if (positionOf.has(v)) return positionOf.get(v)!;
    throw new MalformedCertificate(`${claim.quote(v)} is not in the part of its refutation`);
  });
  const graph = inducedSubgraph(claim.graph, part);
  const verdict = check(
    { graph, from, to, quote: (v) => claim.quote(part[v]), isOutOfTime: claim.isOutOfTime },
    evidence,
  );
  return verdict.outcome === "false" ? rejected(`in the part of ${claim.quote(part[0])}, ${verdict.reason}`) : verdict;
}

/** The same without the numbers that are refuted. Bit c of `totals` tells whether the parts so far can make c classes. */
export function checkSolvedJoin(
  claim: Claim,
  certificate: SolvedJoinCertificate<number>,
  check: GraphChecker,
): Verdict {
  const { vertices: parts, refutations } = certificate;
  const { graph, to: k } = claim;
  if (claim.from !== k) return rejected("it speaks of one number of colours only");
  const flaw = findFlawInParts(claim, certificate);
  if (flaw) return flaw;
  const isRefuted = parts.map(({ length }) => new Uint8Array(length + 1));
  for (const refutation of refutations) {
    const verdict = checkPart(claim, parts[refutation.part] ?? [], refutation, check);
    if (verdict.outcome !== "proved") return verdict;
    isRefuted[refutation.part].fill(1, refutation.from, refutation.to + 1);
  }
  let totals = 1n;
  for (const [index, { low, high }] of rangesAt(Math.floor(graph.vertexCount / k), certificate).entries()) {
    const before = totals;
    totals = 0n;
    for (let count = low; count <= high; count++) {
      if (claim.isOutOfTime()) return OUT_OF_TIME;
      if (!isRefuted[index][count]) totals |= before << BigInt(count);
    }
  }
  return (totals >> BigInt(k)) & 1n ? rejected(`the parts may divide into ${k} classes`) : PROVED;
}

/** A pair without an edge holds a vertex of the barrier, or lies in one component of the rest of the complement. */
export function checkMatching(claim: Claim, { vertices }: MatchingCertificate<number>): Verdict {
  const { graph } = claim;
  const n = graph.vertexCount;
  const barrier = new Set(vertices);
  let mostPairs = barrier.size;
  let unreached = Array.from({ length: n }, (_, v) => v).filter((v) => !barrier.has(v));
  const seenFrom = new Int32Array(n).fill(-1);
  while (unreached.length > 0) {
    const component = [unreached.pop()!];
    for (const v of component) {
      if (claim.isOutOfTime()) return OUT_OF_TIME;
      for (const u of neighborsOf(graph, v)) seenFrom[u] = v;
      for (const u of unreached) if (seenFrom[u] !== v) component.push(u);
      unreached = unreached.filter((u) => seenFrom[u] === v);
    }
    mostPairs += component.length >> 1;
  }

  for (let k = claim.from; k <= claim.to; k++) {
    const q = Math.floor(n / k);
    const pairs = (n % k) * ((q + 1) >> 1) + (k - (n % k)) * (q >> 1);
    if (pairs <= mostPairs) return rejected(`the barrier allows ${mostPairs} pairs, and ${k} classes hold ${pairs}`);
  }
  return PROVED;
}
