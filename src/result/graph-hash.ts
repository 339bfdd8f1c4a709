import type { NamedGraph } from "../problem/named-graph.js";

function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

export function hashName(name: string, salt: number): number {
  let hash = salt;
  for (let i = 0; i < name.length; i++) hash = scramble(hash + name.charCodeAt(i) + salt);
  return hash;
}

/** A sum over names and over edges, so that their order does not matter and nothing has to be sorted. */
function hashWithSalt({ vertices, adjacency: { offsets, neighbors } }: NamedGraph, salt: number): number {
  const nameHashes = new Int32Array(vertices.length);
  let sum = salt;
  for (let v = 0; v < vertices.length; v++) {
    nameHashes[v] = hashName(vertices[v], salt);
    sum = (sum + nameHashes[v]) | 0;
    for (let i = offsets[v]; i < offsets[v + 1] && neighbors[i] < v; i++) {
      sum = (sum + scramble((nameHashes[v] + nameHashes[neighbors[i]]) ^ salt)) | 0;
    }
  }
  return sum;
}

/** Joins two 32-bit hashes, made with different salts. */
export const fingerprint = (hashWith: (salt: number) => number): string =>
  [0x243f6a89, 0x13198a2f].map((salt) => (hashWith(salt) >>> 0).toString(16).padStart(8, "0")).join("");

const hashes = new WeakMap<NamedGraph, string>();

/** Tells graphs apart that were mixed up by accident; it is not cryptographic. Stored results depend on it. */
export function graphHash(graph: NamedGraph): string {
  const hash = hashes.get(graph) ?? fingerprint((salt) => hashWithSalt(graph, salt));
  hashes.set(graph, hash);
  return hash;
}
