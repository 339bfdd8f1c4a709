import { degree, type Graph, maxDegree } from "./graph.js";

/**
 * The vertices by falling degree, in linear time. The first have the fewest vertices to share a class with.
 * Those of equal degree stand as in `tieOrder`, which lists all the vertices, or else by number.
 */
export function byFallingDegree(graph: Graph, tieOrder?: Int32Array): Int32Array {
  const largest = maxDegree(graph);
  const nextPlace = new Int32Array(largest + 2);
  for (let v = 0; v < graph.vertexCount; v++) nextPlace[largest - degree(graph, v) + 1]++;
  for (let rank = 1; rank <= largest; rank++) nextPlace[rank] += nextPlace[rank - 1];
  const order = new Int32Array(graph.vertexCount);
  for (let i = 0; i < graph.vertexCount; i++) {
    const v = tieOrder ? tieOrder[i] : i;
    order[nextPlace[largest - degree(graph, v)]++] = v;
  }
  return order;
}
