import type { VertexWeightsCertificate } from "../../core/certificates/vertex-weights.js";
import { type Claim, PROVED, rejected, unlessGivenUp, type Verdict } from "./certificate-check.js";
import { roundedDown } from "./integers.js";
import { MOST_TOTAL_WEIGHT, StableSets } from "./stable-sets.js";

interface Classes {
  readonly size: number;
  readonly count: number;
}

/**
 * The classes of a colouring weigh as much as the vertices, so there is none if the heaviest stable sets of the
 * class sizes, one for each class, weigh less. Only the largest count claimed needs checking: fewer classes are
 * larger, and the heaviest stable set of a larger size never weighs more a vertex.
 */
export function checkVertexWeights(claim: Claim, certificate: VertexWeightsCertificate<number>): Verdict {
  const n = claim.graph.vertexCount;
  const { vertices, weights } = certificate;
  if (weights.length !== vertices.length) return rejected(`${vertices.length} vertices have ${weights.length} weights`);
  const weightOf = new Float64Array(n);
  const seen = new Set<number>();
  for (const [i, v] of vertices.entries()) {
    if (seen.has(v)) return rejected(`${claim.quote(v)} has two weights`);
    if (!Number.isInteger(weights[i])) return rejected(`the weight of ${claim.quote(v)} is not an integer`);
    if (Math.abs(weights[i]) * n > MOST_TOTAL_WEIGHT)
      return rejected(`the weight of ${claim.quote(v)} is too large to add exactly`);
    seen.add(v);
    weightOf[v] = weights[i];
  }
  return unlessGivenUp(() => weighClasses(claim, weightOf));
}

/** One size is searched for sets too heavy whatever the other weighs, and then the other if that is still needed. */
function weighClasses(claim: Claim, weightOf: Float64Array): Verdict {
  const { graph, to: colorCount } = claim;
  const n = graph.vertexCount;
  const small = { size: Math.floor(n / colorCount), count: colorCount - (n % colorCount) };
  const large = { size: small.size + 1, count: n % colorCount };
  const total = sumOf(weightOf);
  const sets = new StableSets(claim);
  /** The most that each of the classes may weigh, if all are to fall short of `load`. */
  const allowance = ({ count }: Classes, load: number): number => Number(roundedDown(BigInt(load - 1), BigInt(count)));

  // If no small class exceeds its share of the total, no large one does.
  const smallShare = Number(roundedDown(BigInt(total) * BigInt(small.size) - 1n, BigInt(n)));
  const smallAtMost = sumOf(weightOf.toSorted().subarray(n - small.size));
  const largeShare = large.count > 0 ? allowance(large, total - small.count * smallAtMost) : undefined;
  // Below a floor of 0 every set counts, so no weight narrows the search.
  const isLargeFirst = largeShare !== undefined && (largeShare >= 0 || smallShare < 0);
  const [first, second, share] = isLargeFirst ? [large, small, largeShare] : [small, large, smallShare];

  const heaviest = sets.heaviest(first.size, weightOf, share);
  if (heaviest === share) return PROVED;
  let capacity = first.count * heaviest;
  if (second.count > 0) {
    capacity += second.count * sets.heaviest(second.size, weightOf, allowance(second, total - capacity));
  }
  if (total > capacity) return PROVED;
  return rejected(`the vertices weigh ${total}, and ${colorCount} classes can carry ${capacity}`);
}

const sumOf = (weights: Float64Array): number => weights.reduce((sum, weight) => sum + weight, 0);
