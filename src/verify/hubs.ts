import type { HubsCertificate, HubTreeCertificate } from "../../core/certificates/structural.js";
import { neighborsOf } from "../../core/graph.js";
import { checkTree } from "./branch-tree.js";
import { type Claim, PROVED, rejected, TOO_LARGE, type Verdict } from "./certificate-check.js";
import { findFlawInSeparation } from "./separation.js";
import { unpack } from "./unpacking.js";

/** Pairs of a vertex and a class. */
const MAX_PLACES = 2 ** 25;

/** Fewer colours only make the classes larger, so checking the largest count does. */
export function checkHubs(claim: Claim, { vertices: hubs, competing }: HubsCertificate<number>): Verdict {
  const { graph, to } = claim;
  const n = graph.vertexCount;
  if (!Number.isInteger(competing) || competing < 0 || competing > hubs.length) {
    return rejected(`${competing} of ${hubs.length} hubs cannot compete`);
  }
  const flaw = findFlawInSeparation(
    claim,
    hubs.map((hub) => [hub]),
  );
  if (flaw) return flaw;
  if (hubs.length > to) return PROVED;

  const refusals = new Int32Array(n);
  for (const hub of hubs.slice(0, competing)) for (const v of neighborsOf(graph, hub)) refusals[v]++;
  for (const hub of hubs) refusals[hub] = competing;
  const most = competing + refusals.filter((count) => count < competing).length;
  const least = competing * Math.floor(n / to) + Math.max(0, competing + (n % to) - to);
  return most < least ? PROVED : rejected(`the hubs have room for ${most} where ${to} colours need only ${least}`);
}

/** The hubs head the first classes. A case bans vertices from classes, and ends when some classes are left with too many. */
export function checkHubTree(claim: Claim, certificate: HubTreeCertificate<number>): Verdict {
  const { graph, from, to: k } = claim;
  const { vertices, hubs } = certificate;
  const n = graph.vertexCount;
  if (from !== k) return rejected("it speaks of one number of colours only");
  if (!Number.isInteger(hubs) || hubs < 0 || hubs > k) return rejected(`${hubs} hubs cannot head the classes`);
  if (n * k > MAX_PLACES) return TOO_LARGE;
  const heads = vertices.slice(0, hubs);
  const flaw = findFlawInSeparation(
    claim,
    heads.map((hub) => [hub]),
  );
  if (flaw) return flaw;

  const isBanned = new Uint8Array(n * k);
  const bans: number[] = [];
  const ban = (v: number, color: number): void => {
    if (!isBanned[v * k + color]) bans.push(v * k + color);
    isBanned[v * k + color] = 1;
  };
  const place = (v: number, color: number): void => {
    for (let other = 0; other < k; other++) if (other !== color) ban(v, other);
    for (const u of neighborsOf(graph, v)) ban(u, color);
  };
  heads.forEach(place);
  const steps = unpack(certificate.steps);
  const nextClass = (): number => steps.nextWithin(0, k - 1, "a class");
  return checkTree(claim, steps, {
    choices: vertices.length,
    branch(position) {
      const [v, color, earlier] = [vertices[position], nextClass(), bans.length];
      place(v, color);
      return () => {
        for (const lifted of bans.splice(earlier)) isBanned[lifted] = 0;
        ban(v, color);
      };
    },
    isDeadEnd() {
      const crowded = new Set(Array.from({ length: steps.nextWithin(0, k, "a number of classes") }, nextClass));
      const others = [...Array(k).keys()].filter((color) => !crowded.has(color));
      let confined = 0;
      for (let v = 0; v < n; v++) if (others.every((color) => isBanned[v * k + color])) confined++;
      return confined > crowded.size * Math.floor(n / k) + Math.min(crowded.size, n % k);
    },
  });
}
