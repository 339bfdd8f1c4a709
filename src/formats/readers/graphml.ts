import { SaxesParser } from "saxes";
import { DeclaredNodes } from "../declared-nodes.js";
import { refuseForeignText } from "../foreign-formats.js";
import type { GraphDraft } from "../graph-draft.js";
import { textOf } from "../input/bytes.js";
import type { Source } from "../input/source.js";
import { LIMITS } from "../limits.js";
import { megabytes, quoted } from "../../base/wording.js";

type Attributes = Record<string, string | undefined>;

/** The ids that igraph and yEd make up, keeping the real names as data. */
const GENERATED_ID = /^n\d+(::n\d+)*$/;

/** Reads the first graph of a GraphML document, nested graphs included. No DTD is fetched and no entity expanded. */
export async function readGraphml({ chunks, head }: Source, draft: GraphDraft): Promise<string[]> {
  refuseForeignText(head, draft);
  const parser = new SaxesParser();
  const document = new GraphmlDocument(draft);
  let bytesSinceTag = 0;
  parser.on("error", ({ message }) => draft.fail(`malformed XML: ${message.replace(/^\d+:\d+: /, "")}`, parser.line));
  parser.on("opentag", ({ name, attributes }) => {
    draft.line = parser.line;
    bytesSinceTag = 0;
    document.open(name.slice(name.indexOf(":") + 1), attributes);
  });
  parser.on("text", (text) => document.addText(text));
  parser.on("cdata", (text) => document.addText(text));
  parser.on("closetag", () => document.close());

  let hasBegun = false;
  for await (const chunk of chunks) {
    bytesSinceTag += chunk.length;
    if (bytesSinceTag > LIMITS.heldBytes) draft.fail(`an element is larger than ${megabytes(LIMITS.heldBytes)}`);
    // XML forbids blank lines above its declaration, but pasted files have them.
    const text = textOf(chunk);
    parser.write(hasBegun ? text : text.replace(/^(\s+)(<\?xml[^>]*>)/, "$2$1"));
    hasBegun = true;
  }
  parser.close();
  return document.finish();
}

class GraphmlDocument {
  private readonly nodes: DeclaredNodes;
  /** The attribute name that each `key` element declares. */
  private readonly keyNames = new Map<string | undefined, string>();
  /** The open elements. Those whose content is not part of the graph's structure are "". */
  private readonly path: string[] = [];
  private readonly openNodes: number[] = [];
  private endpoints = new Set<number>();
  private label: { text: string; depth: number } | undefined;
  private graphCount = 0;

  constructor(private readonly draft: GraphDraft) {
    this.nodes = new DeclaredNodes(draft);
  }

  open(name: string, attributes: Attributes): void {
    const parent = this.path.at(-1);
    if (parent === undefined && name !== "graphml") {
      this.draft.fail(
        `this is XML with the root ${quoted(name)}, not GraphML; export it as GraphML or a CSV edge table`,
      );
    }
    this.path.push(parent !== "" && this.enter(name, parent, attributes) ? name : "");
    this.draft.checkNesting(this.path.length);
    const isLabel =
      name === "NodeLabel" ||
      (name === "data" && parent === "node" && /^(name|label)$/i.test(this.keyNames.get(attributes.key) ?? ""));
    if (isLabel && this.openNodes.length > 0) this.label = { text: "", depth: this.path.length };
  }

  addText(text: string): void {
    if (this.label?.depth === this.path.length) this.label.text += text;
  }

  close(): void {
    if (this.label?.depth === this.path.length) {
      this.nodes.setLabel(this.openNodes[this.openNodes.length - 1], this.label.text);
      this.label = undefined;
    }
    const name = this.path.pop();
    if (name === "node") this.openNodes.pop();
    if (name === "hyperedge") this.draft.addClique([...this.endpoints]);
  }

  finish(): string[] {
    if (this.graphCount === 0) this.draft.fail("the document has no graph element", 0);
    const ids = this.nodes.ids();
    return ids.every((id) => GENERATED_ID.test(id)) ? this.nodes.labelsOrIds() : ids;
  }

  /** Takes what an element says, and tells whether its children matter. */
  private enter(name: string, parent: string | undefined, attributes: Attributes): boolean {
    const { draft, nodes } = this;
    switch (name) {
      case "graphml":
        return true;
      case "key":
        this.keyNames.set(attributes.id, attributes["attr.name"] ?? attributes.id ?? "");
        return false;
      case "graph":
        if (parent !== "graphml" || ++this.graphCount === 1) return true;
        draft.ignoreFurtherGraphs();
        return false;
      case "node":
        this.openNodes.push(nodes.declare(attributes.id));
        return true;
      case "edge":
        draft.addEdge(nodes.refer(attributes.source), nodes.refer(attributes.target));
        return true;
      case "hyperedge":
        draft.warn("the nodes of a hyperedge are taken to conflict in every pair");
        this.endpoints = new Set();
        return true;
      case "endpoint":
        this.endpoints.add(nodes.refer(attributes.node));
        return false;
      case "data":
        if (parent === "node" || parent === "edge") {
          const key = this.keyNames.get(attributes.key) ?? attributes.key ?? "";
          draft.ignoreAttribute(parent === "node" ? "vertex" : "edge", key);
        }
        return false;
      case "locator":
        return draft.fail("a locator points to content in another file, which eqcol does not follow");
      default:
        return false;
    }
  }
}
