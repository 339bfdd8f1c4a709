import type { EdgeWeightsCertificate } from "../../core/certificates/edge-weights.js";
import { areAdjacent } from "../../core/graph.js";
import { type Claim, OUT_OF_TIME, PROVED, rejected, TOO_LARGE, type Verdict } from "./certificate-check.js";
import { MalformedCertificate, unpack } from "./unpacking.js";

/** The check keeps half a square matrix, and takes cubic time. */
const MAX_VERTICES = 4096;
const MAX_WEIGHT = 2 ** 20;
const MAX_DIAGONAL = 2 ** 32;
/** The bound on every entry and on the squared length of every row of the factor, which keeps all sums exact. */
const MAX_ENTRY = 2 ** 50;
const NOT_DEFINITE = rejected("its matrix is not positive definite, or too nearly singular to be shown so");

/**
 * Give the k colours the corners of a regular simplex: unit vectors with inner products of -1/(k - 1). Summed over the
 * coordinates of a colouring's vectors, the quadratic form of (k - 1) W + D is then the sum of D less that of W. If that is
 * not positive, the matrix is not positive definite. A colouring with fewer colours is one with k that leaves some unused.
 */
export function checkEdgeWeights(claim: Claim, certificate: EdgeWeightsCertificate<number>): Verdict {
  const { vertices, diagonal } = certificate;
  if (vertices.length === 0) return rejected("it lists no vertex");
  if (new Set(vertices).size < vertices.length) return rejected("it lists a vertex twice");
  if (diagonal.length !== vertices.length)
    return rejected(`${vertices.length} vertices have ${diagonal.length} diagonal entries`);
  if (!diagonal.every((entry) => Number.isInteger(entry) && entry > 0 && entry <= MAX_DIAGONAL)) {
    return rejected(`its diagonal entries must be integers from 1 to ${MAX_DIAGONAL}`);
  }
  if (vertices.length > MAX_VERTICES) return TOO_LARGE;
  return checkDefinite(readMatrix(claim, certificate), claim.isOutOfTime);
}

/** The rows up to the diagonal. */
function readMatrix(claim: Claim, { vertices, diagonal, edges }: EdgeWeightsCertificate<number>): Float64Array[] {
  const rows = vertices.map((_, i) => new Float64Array(i + 1));
  const numbers = unpack(edges);
  let balance = 0;
  for (const [i, v] of vertices.entries()) {
    for (let left = numbers.nextWithin(0, i, "a number of edges"), j = -1; left > 0; left--) {
      j += numbers.nextWithin(1, i - 1 - j, "the distance to an edge's end");
      if (!areAdjacent(claim.graph, v, vertices[j])) {
        throw new MalformedCertificate(`${claim.quote(v)} and ${claim.quote(vertices[j])} are not adjacent`);
      }
      const weight = numbers.nextWithin(1, MAX_WEIGHT, "a weight");
      rows[i][j] = (claim.to - 1) * weight;
      balance -= 2 * weight;
    }
    rows[i][i] = diagonal[i];
    balance += diagonal[i];
  }
  if (!numbers.isAtEnd) throw new MalformedCertificate("its packed data goes on after the last vertex");
  if (balance > 0) throw new MalformedCertificate(`its diagonal outweighs its edges by ${balance}`);
  return rows;
}

/**
 * Writes a multiple of the matrix as L Lᵀ + E in integers, by Cholesky's method with every entry of L rounded and the
 * remainder left in E. If each diagonal entry of E exceeds the rest of its row, E is positive definite, and so is the
 * sum. Division and roots only choose L, and any L would be sound. It overwrites the rows with those of L.
 */
function checkDefinite(rows: Float64Array[], isOutOfTime: () => boolean): Verdict {
  const largest = rows.reduce((most, row) => row.reduce((a, b) => Math.max(a, b), most), 1);
  if (largest > MAX_ENTRY) return NOT_DEFINITE;
  const scale = Math.floor(MAX_ENTRY / largest);
  // No remainder is more than half a diagonal entry of L.
  const reserve = (rows.length * Math.sqrt(MAX_ENTRY)) / 2;
  const surplus = new Float64Array(rows.length);
  for (const [i, row] of rows.entries()) {
    if (isOutOfTime()) return OUT_OF_TIME;
    let diagonal = scale * row[i];
    for (let j = 0; j < i; j++) {
      const earlier = rows[j];
      let rest = scale * row[j];
      for (let column = 0; column < j; column++) rest -= row[column] * earlier[column];
      row[j] = Math.round(rest / earlier[j]);
      diagonal -= row[j] * row[j];
      if (diagonal <= reserve) return NOT_DEFINITE;
      const remainder = Math.abs(rest - row[j] * earlier[j]);
      surplus[i] -= remainder;
      surplus[j] -= remainder;
    }
    if (diagonal < reserve + 1) return NOT_DEFINITE;
    row[i] = Math.floor(Math.sqrt(diagonal - reserve));
    surplus[i] += diagonal - row[i] * row[i];
  }
  return surplus.every((left) => left > 0) ? PROVED : NOT_DEFINITE;
}
