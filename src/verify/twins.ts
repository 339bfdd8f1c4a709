// docs/algorithms/decomposition.md derives the rows. Nothing here needs the vertices of a kind to be twins.
import type { TwinsCertificate } from "../../core/certificates/structural.js";
import { type Graph, neighborsOf } from "../../core/graph.js";
import { type Cases, checkTree } from "./branch-tree.js";
import {
  type Claim,
  GivenUp,
  OUT_OF_TIME,
  rejected,
  TOO_LARGE,
  unlessGivenUp,
  type Verdict,
} from "./certificate-check.js";
import { MalformedCertificate, unpack } from "./unpacking.js";

const [MAX_KINDS, MAX_TYPES, MAX_COEFFICIENTS] = [256, 10_000, 2 ** 26];

/** The sum over the classes of their types' coefficients is at least `need`. */
interface Row {
  readonly coefficients: Int32Array;
  readonly need: number;
}

/** For any two kinds, whether each vertex of one is adjacent to every other vertex of the other. */
function findRivals(graph: Graph, kinds: readonly number[][]): boolean[][] {
  const kindOf = new Int32Array(graph.vertexCount);
  kinds.forEach((members, kind) => members.forEach((v) => (kindOf[v] = kind)));
  return kinds.map((members, kind) => {
    const edges = kinds.map(() => 0);
    for (const v of members) for (const u of neighborsOf(graph, v)) edges[kindOf[u]]++;
    return kinds.map(({ length }, other) => edges[other] === members.length * (length - Number(other === kind)));
  });
}

/**
 * Undefined when any set of `candidates` without rivals lies within one of `types`. A set that does not must have a kind
 * that the best type lacks, so each of those is tried in turn.
 */
function findFlawInTypes(
  claim: Claim,
  rivals: boolean[][],
  types: Set<number>[],
  candidates: number[],
): Verdict | undefined {
  if (types.length === 0) return rejected("a class may hold kinds that lie within no type");
  if (claim.isOutOfTime()) return OUT_OF_TIME;
  const lacking = types.map((type) => candidates.filter((kind) => !type.has(kind)));
  let rest = candidates;
  for (const kind of lacking.reduce((fewest, list) => (list.length < fewest.length ? list : fewest))) {
    rest = rest.filter((other) => other !== kind);
    const holders = types.filter((type) => type.has(kind));
    const flaw = findFlawInTypes(
      claim,
      rivals,
      holders,
      rest.filter((other) => !rivals[kind][other]),
    );
    if (flaw) return flaw;
  }
  return undefined;
}

/** Whether k classes, with `least` to `most` of each type, fall short of the row even if they take the best types. */
function fallShort(k: number, least: number[], most: number[], gains: Float64Array, need: number): boolean {
  let left = least.reduce((rest, count) => rest - count, k);
  if (left < 0 || least.some((count, type) => count > most[type])) return true;
  let gained = 0;
  for (const type of [...gains.keys()].sort((a, b) => gains[b] - gains[a])) {
    const further = Math.min(left, most[type] - least[type]);
    gained += gains[type] * (least[type] + further);
    left -= further;
  }
  return left > 0 || gained < need;
}

export function checkTwins(claim: Claim, certificate: TwinsCertificate<number>): Verdict {
  const { graph, from, to: k } = claim;
  const { vertices: kinds } = certificate;
  const n = graph.vertexCount;
  if (from !== k) return rejected("it speaks of one number of colours only");
  const listed = kinds.flat();
  if (listed.length !== n || new Set(listed).size !== n) return rejected("the kinds do not hold each vertex once");
  if (kinds.length > MAX_KINDS || certificate.types.length > MAX_TYPES) return TOO_LARGE;
  if (certificate.types.flat().some((kind) => !kinds[kind])) return rejected("a type has a kind that is not listed");
  const types = certificate.types.map((type) => new Set(type));
  const rivals = findRivals(graph, kinds);
  const flaw = findFlawInTypes(claim, rivals, types, [...kinds.keys()]);
  if (flaw) return flaw;

  const q = Math.floor(n / k);
  const sizes = kinds.map(({ length }) => length);
  const limits = sizes.map((size, kind) => (rivals[kind][kind] ? Math.min(size, 1) : size));
  const totalIn = (type: Iterable<number>, values: number[]): number =>
    [...type].reduce((sum, kind) => sum + values[kind], 0);
  const least = types.map(() => 0);
  const most = types.map((type) => (totalIn(type, limits) < q ? 0 : Math.floor(totalIn(type, sizes) / q)));
  const steps = unpack(certificate.steps);
  const nextFlag = (): number => steps.nextWithin(0, 1, "a flag");
  const rows: Row[] = [];
  const changes: [bounds: number[], type: number, before: number][] = [];
  const change = (bounds: number[], type: number, count: number): void => {
    changes.push([bounds, type, bounds[type]]);
    bounds[type] = count;
  };

  function nextRow(): Row {
    if (rows.length * types.length > MAX_COEFFICIENTS) throw new MalformedCertificate("it has too many rows");
    const [counted, isRounded, isChosen] = [q + nextFlag(), nextFlag(), kinds.map(nextFlag)];
    const need = Math.min(counted * k, n) - sizes.reduce((sum, size, kind) => (isChosen[kind] ? sum : sum + size), 0);
    const offered = limits.map((limit, kind) => limit * isChosen[kind]);
    const coefficients = Int32Array.from(types, (type) => Math.min(counted, totalIn(type, offered)));
    if (!isRounded) return { coefficients, need };
    return { coefficients: coefficients.map(Math.sign), need: Math.ceil(need / Math.max(1, ...coefficients)) };
  }

  const cases: Cases = {
    choices: types.length,
    branch(type) {
      const [split, earlier] = [steps.nextWithin(1, k, "a number of classes"), changes.length];
      change(least, type, split);
      return () => {
        for (const [bounds, changed, before] of changes.splice(earlier).reverse()) bounds[changed] = before;
        change(most, type, split - 1);
      };
    },
    isDeadEnd() {
      const gains = new Float64Array(types.length);
      // Neither side of a row passes 2n, so within this allowance every sum is exact.
      let [need, allowance] = [0, Math.floor(2 ** 51 / n)];
      for (let left = steps.nextWithin(0, MAX_TYPES, "a number of rows"); left > 0; left--) {
        if (claim.isOutOfTime()) throw new GivenUp(OUT_OF_TIME);
        const multiplier = steps.nextWithin(0, allowance, "a multiplier");
        const row = (rows[steps.nextWithin(0, rows.length, "a row")] ??= nextRow());
        for (let type = 0; type < gains.length; type++) gains[type] += multiplier * row.coefficients[type];
        need += multiplier * row.need;
        allowance -= multiplier;
      }
      return fallShort(k, least, most, gains, need);
    },
  };
  return unlessGivenUp(() => checkTree(claim, steps, cases));
}
