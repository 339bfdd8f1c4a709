import type { GraphDraft } from "./graph-draft.js";
import { VertexNames } from "./vertex-names.js";
import { quoted } from "../base/wording.js";

/** The vertices of a format that declares each node with an id, before or after the edges that refer to it. */
export class DeclaredNodes {
  private readonly names: VertexNames;
  private readonly labels = new Map<number, string>();
  /** The vertices that edges have named ahead of their declaration, each with the line of its first use. */
  private readonly awaited = new Map<number, number>();

  constructor(private readonly draft: GraphDraft) {
    this.names = new VertexNames(draft);
  }

  declare(id: string | undefined): number {
    if (!id) this.draft.fail("a node has no id");
    const known = this.names.find(id);
    if (known === undefined) return this.names.add(id);
    if (!this.awaited.delete(known)) this.draft.fail(`two nodes have the id ${quoted(id)}`);
    return known;
  }

  setLabel(vertex: number, label: string | undefined): void {
    if (label?.trim()) this.labels.set(vertex, label.trim());
  }

  /** The vertex at one end of an edge. */
  refer(id: string | undefined): number {
    if (!id) this.draft.fail("an edge lacks its source or its target");
    const known = this.names.find(id);
    if (known !== undefined) return known;
    const vertex = this.names.add(id);
    this.awaited.set(vertex, this.draft.line);
    return vertex;
  }

  /** The ids, once every edge is known to join declared nodes. */
  ids(): string[] {
    for (const [vertex, line] of this.awaited) {
      this.draft.fail(`an edge names ${quoted(this.names.list[vertex])}, but no node has this id`, line);
    }
    return this.names.list;
  }

  /** The labels if they tell all the vertices apart, and otherwise the ids. */
  labelsOrIds(): string[] {
    const ids = this.ids();
    if (this.labels.size === 0) return ids;
    if (new Set(this.labels.values()).size === ids.length) return ids.map((id, v) => this.labels.get(v) ?? id);
    this.draft.warn("some labels are missing or repeated, so the vertices are named by their ids");
    return ids;
  }
}
