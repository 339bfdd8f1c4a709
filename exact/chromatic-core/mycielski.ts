import type { Cone, MycielskiCertificate } from "../../core/certificates/combinatorial.js";
import { byFallingDegree } from "../../core/degree-order.js";
import { renameVertices } from "../../core/evidence.js";
import { inducedSubgraph } from "../../core/graph-builder.js";
import { type Graph, neighborsOf } from "../../core/graph.js";
import type { Work } from "../../core/stage.js";
import { Shells } from "./cone-layers.js";
import { Reduction } from "./reduction.js";

type Tower = MycielskiCertificate<number>;

/**
 * Seeks a tower of cones that rules out k colours, from the top down: pick an apex, take the base that it can carry,
 * and rule out k - 1 there. Each step tries the `width` vertices of highest degree.
 * For k <= 2 it takes linear time and misses nothing.
 */
export function* findTower(graph: Graph, k: number, width: number): Work<Tower | undefined> {
  if (2 * graph.edgeCount < k * (k + 1)) return undefined;
  if (k === 1) return towerOn([graph.neighbors[0], neighborsOf(graph, graph.neighbors[0])[0]]);
  if (k === 2) return yield* findOddCycle(graph);
  const reduction = new Reduction(graph, k);
  yield* reduction.dropLowDegrees();
  for (const { vertices } of yield* reduction.components()) {
    const part = yield* reduction.partOn(vertices);
    for (const apex of byFallingDegree(part).subarray(0, width)) {
      const tower = yield* findTowerUnder(part, apex, k, width);
      if (tower) return renamed(tower, vertices);
    }
  }
  return undefined;
}

function* findOddCycle(graph: Graph): Work<Tower | undefined> {
  const shells = new Shells(graph);
  for (let apex = 0; apex < graph.vertexCount; apex++) {
    if (!shells.hasReached(apex)) yield* shells.explore(apex);
    if (!shells.firstEdge) continue;
    const { ends } = shells.firstEdge;
    return towerOn(ends, [{ vertex: apex, vertices: yield* shells.layersOver(ends) }]);
  }
  yield shells.meter.take();
  return undefined;
}

function* findTowerUnder(graph: Graph, apex: number, k: number, width: number): Work<Tower | undefined> {
  const shells = new Shells(graph);
  yield* shells.explore(apex);
  yield shells.meter.take();
  if (!shells.firstEdge) return undefined;
  const { distance } = shells.firstEdge;
  // The plain Mycielskian has its base at distance 2, whether or not the apex lies in triangles.
  const bases = distance === 1 ? [shells.at(2), shells.at(1)] : [shells.at(distance)];
  for (const candidates of bases.filter((base) => base.length >= k)) {
    const layers = yield* shells.layersOver(candidates);
    if (layers[0].length < k) continue;
    const base = inducedSubgraph(graph, layers[0]);
    yield 20 + base.edgeCount / 20;
    const inner = yield* findTower(base, k - 1, width);
    if (!inner) continue;
    const top = inner.cones.at(-1);
    const places = [...new Set(top ? [top.vertex, ...top.vertices.flat()] : inner.vertices)];
    const tower = renamed(inner, layers[0]);
    tower.cones.push({ vertex: apex, vertices: layers.map((layer) => places.map((place) => layer[place])) });
    return tower;
  }
  return undefined;
}

const towerOn = (vertices: number[], cones: Cone<number>[] = []): Tower => ({ kind: "mycielski", vertices, cones });

const renamed = (tower: Tower, names: readonly number[]): Tower => renameVertices(tower, (v) => names[v]) as Tower;
