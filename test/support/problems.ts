import { compileRules } from "../../src/rules/compile.js";
import { toNamedGraph } from "../../src/formats/plain-graph.js";
import { resolveRules } from "../../src/rules/resolve.js";
import { Random } from "../../core/random.js";

const range = (n) => Array.from({ length: n }, (_, i) => i);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const span = (values) => (values.length === 0 ? 0 : Math.max(...values) - Math.min(...values));
const pairsOf = (list) => list.flatMap((u, i) => list.slice(i + 1).map((v) => [u, v]));

/** A plain graph with a random mixture of all rules, and the options to solve it with. Its numbers are halves. */
export function tinyProblem(seed, maxVertices = 7) {
  const random = new Random(`problem ${seed}`);
  const chance = (p) => random.fraction() < p;
  const pick = (list) => list[random.below(list.length)];
  const n = chance(0.1) ? 1 + random.below(maxVertices) : maxVertices - random.below(3);
  const vertices = range(n).map((v) => `v${v}`);
  const some = (list, count) => random.shuffle([...list]).slice(0, count);
  const density = pick([0, 0.1, 0.2, 0.4, 0.7]);
  const edges = pairsOf(vertices).filter(() => chance(density));
  const valuesOf = (draw) =>
    Object.fromEntries(vertices.filter((_, v) => v === 0 || chance(0.9)).map((name) => [name, draw()]));
  const attributes = {
    kind: valuesOf(() => pick(["x", "y", "y", "z"])),
    load: valuesOf(() => (1 + random.below(8)) * (seed % 3 === 0 ? 0.5 : 1)),
    skill: valuesOf(() => random.below(9) - (seed % 4 === 0 ? 3 : 0)),
  };
  const [rules, options] = [{ tolerance: pick([1, 1, 1, 0, 2, "any", "any"]) }, {}];
  const k = 1 + random.below(4);
  const mode = pick(["named", "named", "colors", "free", "max-size"]);
  const names = mode === "named" ? range(k).map((g) => `g${g}`) : range(k).map((g) => String(g + 1));
  if (mode === "colors") options.colors = k;
  if (mode === "max-size") options.maxSize = 1 + random.below(4);
  if (mode === "named") {
    const sized = pick([0, 0, 0.5, 1]);
    const sizeOf = () =>
      pick([
        { minSize: random.below(3) },
        { maxSize: 1 + random.below(5) },
        { minSize: random.below(2), maxSize: 2 + random.below(3) },
      ]);
    rules.groups = names.map((name) => ({ name, ...(chance(sized) && sizeOf()) }));
  }
  const hasCount = mode === "named" || mode === "colors";
  const list = () => some(vertices, pick([2, 2, 2, 3, 5]));
  if (n > 1 && chance(0.35)) rules.together = range(1 + random.below(2)).map(() => some(vertices, pick([2, 2, 3])));
  if (hasCount && chance(0.35))
    rules.allowed = Object.fromEntries(
      some(vertices, 1 + random.below(4)).map((name) => [name, some(names, 1 + random.below(2))]),
    );
  if (chance(0.3)) rules.spread = ["kind"];
  if (chance(0.3)) rules.capacity = { [pick(["load", "load", "skill"])]: 5 + random.below(14) };
  if (mode !== "free" && chance(0.3)) rules.softConflicts = true;
  if (n > 1 && chance(0.55)) {
    const wish = () => pick([{ together: list() }, { apart: list() }, { vertex: pick(vertices), group: pick(names) }]);
    rules.wishes = range(1 + random.below(9)).map(() => ({
      ...wish(),
      ...(chance(0.6) && { cost: pick([0, 0.5, 2, 3]) }),
    }));
  }
  if (chance(0.3)) rules.evenTotals = some(["load", "skill"], pick([1, 1, 2]));
  if (chance(0.2)) rules.evenMeans = [pick(["load", "skill"])].filter((name) => !rules.evenTotals?.includes(name));
  if (chance(0.2)) rules.within = { [rules.evenMeans?.[0] ?? "load"]: pick([0, 1, 1.5, 3, 6]) };
  return { problem: { vertices, edges, attributes, rules }, options };
}

/** The cost and unevenness of the classes, or undefined if they break a hard rule. Written from the manual alone. */
export function judge({ vertices, edges, attributes = {}, rules }, { colors, maxSize = Infinity }, classes) {
  const { groups, tolerance = 1, together = [], allowed = {}, spread = [], capacity = {}, within = {} } = rules;
  const { wishes = [], evenTotals = [], evenMeans = [], exempt = [] } = rules;
  if (classes.length !== (groups?.length ?? colors ?? classes.length)) return undefined;
  const sizes = classes.map((members) => members.length);
  if (
    sizes.some((size, g) => size < (groups?.[g].minSize ?? 1) || size > Math.min(groups?.[g].maxSize ?? size, maxSize))
  )
    return undefined;
  const isSized = (g) => groups?.[g].minSize !== undefined || groups?.[g].maxSize !== undefined || exempt.includes(g);
  if (tolerance !== "any" && span(sizes.filter((_, g) => !isSized(g))) > tolerance) return undefined;
  const groupOf = Object.fromEntries(classes.flatMap((members, g) => members.map((name) => [name, g])));
  const nameOf = (vertex) => groups?.[groupOf[vertex]].name ?? String(groupOf[vertex] + 1);
  const isWhole = (names) => names.every((name) => groupOf[name] === groupOf[names[0]]);
  const clashes = edges.filter(isWhole).length;
  if ((clashes > 0 && !rules.softConflicts) || !together.every(isWhole)) return undefined;
  if (Object.entries(allowed).some(([vertex, names]) => !names.includes(nameOf(vertex)))) return undefined;
  const totals = (valueOf) => classes.map((members) => sum(members.map(valueOf)));
  const totalsOf = (attribute) => totals((name) => attributes[attribute][name] ?? 0);
  const meansOf = (attribute) => totalsOf(attribute).flatMap((total, g) => (sizes[g] > 0 ? total / sizes[g] : []));
  const isSpread = (counts) =>
    sizes.some((_, g) => isSized(g))
      ? counts.every((count, g) => Math.abs(count * vertices.length - sum(counts) * sizes[g]) < vertices.length)
      : span(counts) <= 1;
  for (const attribute of spread) {
    for (const label of new Set(Object.values(attributes[attribute]))) {
      if (!isSpread(totals((name) => +(attributes[attribute][name] === label)))) return undefined;
    }
  }
  if (Object.entries(capacity).some(([attribute, most]) => Math.max(...totalsOf(attribute)) > most)) return undefined;
  for (const [attribute, most] of Object.entries(within)) {
    if (span((evenMeans.includes(attribute) ? meansOf : totalsOf)(attribute)) > most + 1e-9) return undefined;
  }
  const timesBroken = (wish) =>
    wish.together
      ? +!isWhole(wish.together)
      : wish.apart
        ? pairsOf(wish.apart).filter(isWhole).length
        : +(nameOf(wish.vertex) !== wish.group);
  return {
    cost: clashes + sum(wishes.map((wish) => timesBroken(wish) * (wish.cost ?? 1))),
    unevenness: sum(evenTotals.map((name) => span(totalsOf(name)))) + sum(evenMeans.map((name) => span(meansOf(name)))),
  };
}

/** The best score with k groups, or undefined when there is no valid assignment. */
export function bestWith(problem, options, k) {
  const { vertices, rules } = problem;
  const areLabelled = rules.groups || rules.allowed || rules.wishes?.some((wish) => wish.group);
  const classes = range(k).map(() => []);
  let best;
  const extend = (v, used) => {
    if (!rules.groups && k - used > vertices.length - v) return;
    if (v === vertices.length) {
      const score = judge(problem, options, classes);
      if (score && (!best || (score.cost - best.cost || score.unevenness - best.unevenness) < 0)) best = score;
      return;
    }
    for (let g = 0; g < (areLabelled ? k : Math.min(k, used + 1)); g++) {
      const size = classes[g].push(vertices[v]);
      extend(v + 1, used + (size === 1 ? 1 : 0));
      classes[g].pop();
    }
  };
  extend(0, 0);
  return best;
}

/** The fewest groups with their best score, or undefined when the problem is impossible. */
export function enumerate(problem, options) {
  const count = problem.rules.groups?.length ?? options.colors;
  for (let k = count ?? 1; k <= (count ?? problem.vertices.length); k++) {
    const best = bestWith(problem, options, k);
    if (best) return { groups: k, ...best };
  }
  return undefined;
}

/** A large problem with every kind of hard rule, built around the hidden `classes`, which are k of one size. */
export function plantedProblem(seed, k, size) {
  const random = new Random(`planted problem ${seed}`);
  const vertices = range(k * size).map((v) => `v${v}`);
  const order = random.shuffle([...vertices]);
  const classes = range(k).map((g) => order.slice(g * size, (g + 1) * size));
  const pick = (list) => list[random.below(list.length)];
  const deal = (values) =>
    Object.fromEntries(classes.flatMap((members) => random.shuffle([...members]).map((name, i) => [name, values[i]])));
  const loads = range(size).map(() => 1 + random.below(30));
  const attributes = { kind: deal(range(size).map((i) => `k${i % 3}`)), load: deal(loads) };
  const across = () =>
    random
      .shuffle([...classes])
      .slice(0, 2)
      .map(pick);
  const rules = {
    groups: range(k).map((g) => ({ name: `g${g}` })),
    together: classes.map((members) => members.slice(0, 2 + random.below(2))),
    allowed: Object.fromEntries(
      classes.map((members, g) => [members.at(-1), [...new Set([`g${g}`, `g${random.below(k)}`])]]),
    ),
    spread: ["kind"],
    capacity: { load: sum(loads) + 4 },
    wishes: range(k * size).map(() =>
      pick([
        { together: [pick(vertices)] },
        { apart: [pick(vertices)] },
        { vertex: pick(vertices), group: `g${random.below(k)}` },
      ]),
    ),
    evenTotals: ["load"],
  };
  for (const names of rules.wishes.map((wish) => wish.together ?? wish.apart).filter(Boolean)) {
    names.push(...random.shuffle(vertices.filter((name) => name !== names[0])).slice(0, pick([1, 1, 2, k + 2])));
  }
  return { problem: { vertices, edges: range(k * size).map(across), attributes, rules }, classes };
}

/** A class in which `wishCount` pairs wish to be together. */
export function pupils(n, k, wishCount, seed) {
  const random = new Random(`pupils ${seed}`);
  const vertices = range(n).map((v) => `p${v}`);
  const pair = () => random.shuffle([...vertices]).slice(0, 2);
  const wishes = range(wishCount).map(() => ({ together: pair(), cost: 1 + random.below(3) }));
  return {
    vertices,
    edges: range(n / 2).map(pair),
    rules: { groups: range(k).map((g) => ({ name: `g${g}` })), wishes },
  };
}

/** The compiled rules of a plain problem, or undefined if it states none. */
export function compiled(problem, options = {}) {
  const book = resolveRules(toNamedGraph(problem), [], options);
  return book && compileRules(book);
}
