import type { CombinatorialCertificate } from "../../core/certificates/combinatorial.js";
import { areAdjacent, neighborsOf } from "../../core/graph.js";
import { type Claim, OUT_OF_TIME, PROVED, rejected, type Verdict } from "./certificate-check.js";
import { checkCones } from "./cones.js";

export function checkCombinatorial(claim: Claim, certificate: CombinatorialCertificate<number>): Verdict {
  if (certificate.kind === "clique") return checkClique(claim, certificate.vertices);
  if (certificate.kind === "mycielski") {
    return findFlawInCliques(claim, [certificate.vertices]) ?? checkCones(claim, certificate);
  }
  const heads = certificate.kind === "hall" ? certificate.vertices : [certificate.vertex];
  return checkShortage(claim, heads, certificate.cliques);
}

function checkClique(claim: Claim, vertices: readonly number[]): Verdict {
  const flaw = findFlawInCliques(claim, [vertices]);
  if (flaw) return flaw;
  if (vertices.length > claim.to) return PROVED;
  return rejected(`a clique of ${vertices.length} vertices does not rule out ${claim.to} colours`);
}

/**
 * The heads form a clique, so they lie in different classes, and the cliques limit how many vertices those classes
 * hold together. What equity demands of them only grows as the colours get fewer, so checking the largest count does.
 */
function checkShortage(claim: Claim, heads: readonly number[], cliques: readonly (readonly number[])[]): Verdict {
  const { graph, to, quote } = claim;
  const flaw = findFlawInCliques(claim, [heads, ...cliques]);
  if (flaw) return flaw;
  if (heads.length > to) return PROVED;

  const cliqueOf = new Int32Array(graph.vertexCount).fill(-1);
  cliques.forEach((clique, index) => clique.forEach((v) => (cliqueOf[v] = index)));
  const adjacentHeads = new Int32Array(graph.vertexCount);
  const headsShutOut = new Int32Array(cliques.length);
  const adjacentMembers = new Int32Array(cliques.length);
  for (const head of heads) {
    if (claim.isOutOfTime()) return OUT_OF_TIME;
    for (const v of neighborsOf(graph, head)) {
      adjacentHeads[v]++;
      const index = cliqueOf[v];
      if (index >= 0 && ++adjacentMembers[index] === cliques[index].length) headsShutOut[index]++;
    }
    for (const v of neighborsOf(graph, head)) if (cliqueOf[v] >= 0) adjacentMembers[cliqueOf[v]] = 0;
  }
  const isHead = new Set(heads);
  const missing = cliqueOf.findIndex((index, v) => index < 0 && adjacentHeads[v] < heads.length && !isHead.has(v));
  if (missing >= 0) return rejected(`${quote(missing)} could join a capped class but is in none of the cliques`);

  const room = cliques.reduce((sum, { length }, i) => sum + Math.min(length, heads.length - headsShutOut[i]), 0);
  const most = heads.length + room;
  const smallClassCount = to - (graph.vertexCount % to);
  const least = heads.length * Math.floor(graph.vertexCount / to) + Math.max(0, heads.length - smallClassCount);
  if (most < least) return PROVED;
  return rejected(`the cliques leave room for ${most} vertices where ${to} colours need only ${least}`);
}

/** Undefined when the lists are cliques and no vertex appears twice. */
export function findFlawInCliques(claim: Claim, cliques: readonly (readonly number[])[]): Verdict | undefined {
  const { graph, quote } = claim;
  const listed = new Set<number>();
  for (const clique of cliques) {
    for (const [i, v] of clique.entries()) {
      if (listed.size % 256 === 0 && claim.isOutOfTime()) return OUT_OF_TIME;
      if (listed.has(v)) return rejected(`${quote(v)} is listed twice`);
      listed.add(v);
      for (let j = 0; j < i; j++) {
        if (areAdjacent(graph, clique[j], v)) continue;
        return rejected(`${quote(clique[j])} and ${quote(v)} are listed in one clique but are not adjacent`);
      }
    }
  }
  return undefined;
}
