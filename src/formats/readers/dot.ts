import type { ASTNode, EdgeTargetASTNode, parse as parseDot } from "@ts-graphviz/ast";
import type { GraphDraft } from "../graph-draft.js";
import { pause, type Source, wholeText } from "../input/source.js";
import { VertexNames } from "../vertex-names.js";
import { DotSkeletons, type Skeleton } from "./dot-skeleton.js";

const OPENING = "graph{";

/** Reads the first graph of a Graphviz file. Subgraphs only group statements, and ports are ignored. */
export async function readDot(source: Source, draft: GraphDraft): Promise<string[]> {
  // The package is only an ES module, which the bundled command can load in no other way.
  const { parse } = await import("@ts-graphviz/ast");
  const names = new VertexNames(draft);
  for (const skeleton of new DotSkeletons(await wholeText(source, draft), names, draft).batches()) {
    addEdges(parseSkeleton(parse, skeleton, draft), draft);
    await pause(source);
  }
  return names.list;
}

function parseSkeleton(parse: typeof parseDot, { tokens, lines }: Skeleton, draft: GraphDraft): ASTNode {
  try {
    return parse(`${OPENING}${tokens.join("")}}`, { maxInputSize: 0, maxASTNodes: 0 });
  } catch (error) {
    const { cause } = error as { cause?: { location?: { start: { offset: number } } } };
    let offset = (cause?.location?.start.offset ?? 0) - OPENING.length;
    const culprit = tokens.findIndex((token) => (offset -= token.length) < 0);
    return draft.fail(
      "this statement cannot be read: each end of an edge must be a node, or a plain list of nodes in { }",
      lines.at(culprit),
    );
  }
}

function addEdges(statement: ASTNode, draft: GraphDraft): void {
  if (statement.type !== "Edge") return statement.children.forEach((child) => addEdges(child, draft));
  const ends = statement.targets.map(verticesOf);
  for (let i = 1; i < ends.length; i++) {
    draft.checkEdgeCount(draft.listedEdges + ends[i - 1].length * ends[i].length);
    for (const u of ends[i - 1]) for (const v of ends[i]) draft.addEdge(u, v);
  }
}

function verticesOf(end: EdgeTargetASTNode): number[] {
  return (end.type === "NodeRef" ? [end] : end.children).map(({ id }) => Number(id.value));
}
