import { isFields, nameOf } from "../../rules/spot.js";
import type { GraphDraft } from "../graph-draft.js";
import { pause, type Source, wholeText } from "../input/source.js";
import { parseJson, refuseRepeatedKeys } from "../input/json-text.js";
import { isPlainForm, mayOmitEdges, placesIn, takePlainRules, warnOfForeignRules } from "../plain-rules.js";
import { refuseKeyedLists } from "../tables/keyed-lists.js";
import { VertexNames } from "../vertex-names.js";
import { quoted } from "../../base/wording.js";

type Fields = Record<string, unknown>;

interface List {
  key: string;
  items: unknown[];
}

const ITEMS_BETWEEN_PAUSES = 50_000;
const EXPECTED = 'expected node-link JSON, such as {"vertices": ["Ann", "Bo"], "edges": [["Ann", "Bo"]]}';

/** Reads node-link JSON as networkx, d3, graphology, vis.js and Cytoscape write it, and eqcol's own plain graph. */
export async function readJson(source: Source, draft: GraphDraft): Promise<string[]> {
  const text = await wholeText(source, draft);
  const { nodes, edges } = await findLists(await parseJson(text, draft, () => pause(source)), source, draft);
  if (draft.stated?.rules !== undefined) await refuseRepeatedKeys(text, draft, () => pause(source));
  draft.conflictPlaces.describe = placesIn(edges.key);
  const isListed = edges.key === "edges" || edges.key === "links";
  const names = new VertexNames(draft);
  if (nodes) await declareNodes(nodes, names, source, draft);
  const byPosition = nodes !== undefined && (await refersByPosition(nodes.items, edges.items, names, source, draft));

  const vertexOf = (end: unknown, index: number): number => {
    if (byPosition) return Number(end);
    const name = nameOf(idOf(end));
    if (name === undefined) draft.fail(`${edges.key}[${index}] must be a pair of names, or have a source and a target`);
    if (!nodes) return names.add(name);
    return (
      names.find(name) ?? draft.fail(`${edges.key}[${index}] names ${quoted(name)}, which is not in "${nodes.key}"`)
    );
  };
  await visit(edges.items, source, (edge, index) => {
    const [from, to] = endsOf(edge);
    draft.addEdge(vertexOf(from, index), vertexOf(to, index), isListed ? index + 1 : 0);
    if (!Array.isArray(edge)) noteAttributes("edge", edge, draft);
    else if (edge.length === 3 && typeof edge[2] === "number") draft.ignoreEdgeWeights();
    else if (edge.length === 3 && isFields(edge[2])) noteAttributes("edge", edge[2], draft);
    else if (edge.length > 2) draft.fail(`${edges.key}[${index}] has ${edge.length} items, but an edge has two ends`);
  });
  return names.list;
}

/** A walk over a list that may be long enough to hold up a time limit. */
async function visit<Item>(
  items: readonly Item[],
  source: Source,
  action: (item: Item, index: number) => void,
  pace = ITEMS_BETWEEN_PAUSES,
): Promise<void> {
  for (let index = 0; index < items.length; index++) {
    if (index % pace === pace - 1) await pause(source);
    action(items[index], index);
  }
}

async function findLists(document: unknown, source: Source, draft: GraphDraft): Promise<{ nodes?: List; edges: List }> {
  const graphs = isFields(document) ? document.graphs : document;
  if (Array.isArray(graphs) && isFields(graphs[0]) && (graphs[0].edges ?? graphs[0].links)) {
    if (graphs.length > 1) draft.ignoreFurtherGraphs();
    return findLists(graphs[0], source, draft);
  }
  if (Array.isArray(document)) return { edges: { key: "edges", items: document } };
  if (!isFields(document)) draft.fail(EXPECTED);

  const nodes = listIn(document, ["nodes", "vertices"], draft);
  const omitted = mayOmitEdges(document) && isPlainForm(document) ? { key: "edges", items: [] } : undefined;
  const edges = listIn(document, ["edges", "links"], draft) ?? omitted;
  if (edges && isPlainForm(document)) takePlainRules(document, draft);
  else if (edges || nodes || isFields(document.elements ?? document.graph)) warnOfForeignRules(document, draft);
  for (const key of Object.keys(document)) draft.ignoreAttribute("edge", key);
  if (edges) return { nodes, edges };
  const adjacency = await adjacencyIn(document, nodes, source);
  if (adjacency) return adjacency;
  // A misspelt or unknown key must not pass for a graph without edges.
  if (nodes) draft.fail(`there is "${nodes.key}" but no list of "edges" or "links"`);
  refuseKeyedLists(document, draft);
  return findLists(document.elements ?? document.graph, source, draft);
}

/** networkx's "adjacency" beside the nodes, or a list of neighbours under each name. */
async function adjacencyIn(
  document: Fields,
  nodes: List | undefined,
  source: Source,
): Promise<{ nodes: List; edges: List } | undefined> {
  const owners = nodes?.items ?? Object.keys(document);
  const lists = nodes ? document.adjacency : Object.values(document);
  if (!Array.isArray(lists) || lists.length !== owners.length || !lists.every(Array.isArray)) return undefined;
  const items: unknown[] = [];
  const names = new Set(nodes ? [] : owners);
  let namesAnOwner = false;
  const addList = (list: unknown[], v: number): void => {
    for (const end of list) {
      items.push(isFields(end) ? [nameOf(idOf(owners[v])), end, end] : [owners[v], String(end)]);
      if (nodes) continue;
      names.add(nameOf(end));
      namesAnOwner ||= Object.hasOwn(document, nameOf(end)!);
    }
  };
  const itemCount = lists.reduce((sum, list) => sum + list.length, 1);
  await visit(lists, source, addList, Math.ceil((ITEMS_BETWEEN_PAUSES * lists.length) / itemCount));
  if (nodes) return { nodes, edges: { key: "adjacency", items } };
  if (names.has(undefined) || !namesAnOwner) return undefined;
  return { nodes: { key: "names", items: [...names] }, edges: { key: "neighbours", items } };
}

function listIn(document: Fields, keys: string[], draft: GraphDraft): List | undefined {
  const [key, rival] = keys.filter((name) => document[name] !== undefined);
  if (rival) draft.fail(`there is both "${key}" and "${rival}"; remove one of them`);
  if (!key) return undefined;
  const items = document[key];
  return Array.isArray(items) ? { key, items } : draft.fail(`"${key}" must be an array; ${EXPECTED}`);
}

/** Nodes without ids go by their names or labels if those are all different, and otherwise by position. */
async function declareNodes(
  { key, items }: List,
  names: VertexNames,
  source: Source,
  draft: GraphDraft,
): Promise<void> {
  draft.checkVertexCount(items.length);
  const ids = items.map((node) => nameOf(idOf(node)));
  const hasIds = items.some((node) => !isFields(node) || (unwrap(node).id ?? unwrap(node).key) !== undefined);
  const usesPositions = !hasIds && (ids.includes(undefined) || new Set(ids).size < ids.length);
  if (usesPositions) draft.warn("the nodes have no ids or distinct names, so they are named by position, from 0");
  await visit(items, source, (node, v) => {
    const name = usesPositions ? String(v) : (ids[v] ?? draft.fail(`${key}[${v}] must be a name, or have an id`));
    if (names.add(name) !== v) draft.fail(`${key}[${v}] repeats the id ${quoted(name)}`);
    noteAttributes("vertex", node, draft);
  });
}

/** d3 and networkx 1 give the ends of a link as positions in the list of nodes, even when the nodes have names. */
async function refersByPosition(
  nodes: unknown[],
  edges: unknown[],
  names: VertexNames,
  source: Source,
  draft: GraphDraft,
): Promise<boolean> {
  const isPosition = (end: unknown): boolean => typeof end === "number" && nodes[end] !== undefined;
  if (!nodes.every((node) => isFields(node) && typeof idOf(node) !== "number")) return false;
  if (!edges.every((edge) => endsOf(edge).every(isPosition))) return false;
  let [isNoId, isAnotherId] = [false, false];
  await visit(edges, source, (edge) => {
    for (const end of endsOf(edge)) {
      const named = names.find(String(end));
      isNoId ||= named === undefined;
      isAnotherId ||= named !== end;
    }
  });
  if (isNoId) return true;
  if (isAnotherId) {
    draft.fail(
      "the numbers in the edges could be the nodes' ids or their positions; put them in quotes if they are ids",
    );
  }
  return false;
}

function endsOf(edge: unknown): [unknown, unknown] {
  if (Array.isArray(edge)) return [edge[0], edge[1]];
  const { source, from, target, to } = isFields(edge) ? unwrap(edge) : ({} as Fields);
  return [source ?? from, target ?? to];
}

function idOf(node: unknown): unknown {
  const { id, key, name, label } = isFields(node) ? unwrap(node) : ({ id: node } as Fields);
  const value = id ?? key ?? name ?? label;
  // networkx writes a tuple, such as a grid point, as an array.
  return Array.isArray(value) ? JSON.stringify(value) : value;
}

function noteAttributes(owner: "vertex" | "edge", item: unknown, draft: GraphDraft): void {
  if (!isFields(item)) return;
  for (const fields of [item, item.data, item.attributes]) {
    if (isFields(fields)) for (const key in fields) draft.ignoreAttribute(owner, key);
  }
}

/** Cytoscape puts the fields of a node or an edge under "data". */
function unwrap(item: Fields): Fields {
  return isFields(item.data) && (item.id ?? item.key ?? item.source ?? item.from) === undefined ? item.data : item;
}
