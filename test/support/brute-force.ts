import { neighborsOf } from "../../core/graph.js";

/** Whether the graph has an equitable colouring with exactly k colours, by plain enumeration. */
export function isColorable(graph, k) {
  const n = graph.vertexCount;
  const colorOf = Array(n).fill(-1);
  const sizes = Array(k).fill(0);
  const extend = (v, used) => {
    if (v === n) return Math.min(...sizes) >= Math.floor(n / k);
    for (let color = 0; color < Math.min(used + 1, k); color++) {
      if (sizes[color] === Math.ceil(n / k) || neighborsOf(graph, v).some((u) => colorOf[u] === color)) continue;
      colorOf[v] = color;
      sizes[color]++;
      if (extend(v + 1, Math.max(used, color + 1))) return true;
      sizes[color]--;
      colorOf[v] = -1;
    }
    return false;
  };
  return extend(0, 0);
}

export function fewestColors(graph, atLeast = 1) {
  let k = atLeast;
  while (!isColorable(graph, k)) k++;
  return k;
}

export function isEquitableColoring(graph, { colorCount, colorOf }) {
  const sizes = Array(colorCount).fill(0);
  for (const color of colorOf) sizes[color]++;
  const smallSize = Math.floor(graph.vertexCount / colorCount);
  return (
    colorOf.length === graph.vertexCount &&
    colorOf.every(
      (color, v) => color >= 0 && color < colorCount && neighborsOf(graph, v).every((u) => colorOf[u] !== color),
    ) &&
    sizes.every((size) => size > 0 && (size === smallSize || size === smallSize + 1))
  );
}

/** Ordinary colouring by backtracking on the vertex with the fewest colours left. */
export function hasOrdinaryColoring(graph, k) {
  const extend = (open, barred, used) => {
    if (open.length === 0) return true;
    const v = open.reduce((best, u) => (barred[u].length > barred[best].length ? u : best));
    const rest = open.filter((u) => u !== v);
    for (let color = 0; color < Math.min(k, used + 1); color++) {
      if (barred[v].includes(color)) continue;
      const next = [...barred];
      for (const u of neighborsOf(graph, v)) if (!next[u].includes(color)) next[u] = [...next[u], color];
      if (extend(rest, next, Math.max(used, color + 1))) return true;
    }
    return false;
  };
  return extend([...Array(graph.vertexCount).keys()], Array(graph.vertexCount).fill([]), 0);
}
