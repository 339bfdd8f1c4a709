import type { VertexWeightsCertificate } from "../../core/certificates/vertex-weights.js";

export function certificateOf(weights: Float64Array): VertexWeightsCertificate<number> {
  const vertices = Array.from(weights.keys()).filter((v) => weights[v] !== 0);
  return { kind: "vertex-weights", vertices, weights: vertices.map((v) => weights[v]) };
}

export function unitWeightsOn(vertices: readonly number[]): VertexWeightsCertificate<number> {
  return { kind: "vertex-weights", vertices: [...vertices], weights: vertices.map(() => 1) };
}
