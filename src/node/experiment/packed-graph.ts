import { deflateSync, inflateSync } from "node:zlib";
import { GraphBuilder } from "../../../core/graph-builder.js";
import { NamedGraph } from "../../problem/named-graph.js";
import type { RuleRequest } from "../../result/request.js";
import type { RuleBook } from "../../rules/rule-book.js";

/** A graph, with the rules that were added to its own. */
export interface Unpacked {
  readonly graph: NamedGraph;
  readonly request: RuleRequest;
}

/** A graph and its rules as bytes, to hold many at once and to send to another process or machine. */
export function packGraph({ adjacency, vertices, name, warnings, stated }: NamedGraph, book?: RuleBook): Buffer {
  const { vertexCount, edgeCount, offsets, neighbors } = adjacency;
  const heading = Buffer.from(
    `${JSON.stringify({ vertices, name, warnings, ...(book && { stated, added: book.added }) })}\n`,
  );
  const edges = Buffer.alloc(8 * edgeCount);
  for (let v = 0, end = 0; v < vertexCount; v++) {
    for (let i = offsets[v]; i < offsets[v + 1] && neighbors[i] < v; i++) {
      end = edges.writeInt32LE(neighbors[i], edges.writeInt32LE(v, end));
    }
  }
  return deflateSync(Buffer.concat([heading, edges]), { level: 1 });
}

export function unpackGraph(packed: Uint8Array): Unpacked {
  const bytes = inflateSync(packed);
  const headingEnd = bytes.indexOf("\n");
  const { vertices, added = [], ...source } = JSON.parse(bytes.toString("utf8", 0, headingEnd));
  const builder = new GraphBuilder();
  for (let at = headingEnd + 1; at < bytes.length; at += 8)
    builder.addEdge(bytes.readInt32LE(at), bytes.readInt32LE(at + 4));
  return { graph: new NamedGraph(builder.build(vertices.length), vertices, source), request: { sources: added } };
}
