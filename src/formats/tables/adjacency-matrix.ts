import type { GraphDraft } from "../graph-draft.js";
import type { ReadOptions } from "../read-options.js";
import { numberedNames, VertexNames } from "../vertex-names.js";
import { counted, quoted } from "../../base/wording.js";
import { valueOf } from "./cells.js";
import { type Choice, relationChoices, stop } from "./doubt.js";
import { Meaning } from "./headings.js";
import type { MatrixShape } from "./matrix-shape.js";
import { flagOf, RELATIONS, type Relation, ROLE_FIELDS } from "./roles.js";
import type { RowSink } from "./rows.js";
import { StatedRules } from "./stated-rules.js";
import { skipTitle } from "./title.js";

type Sign = "positive" | "negative";

const SIGN_CHOICES: readonly Choice[] = [
  ["--apart positive --wish-together negative", "a negative number is a wish to be together"],
  ["--apart negative --wish-together positive", "a positive number is"],
  ["--format matrix", "every number but 0 is a conflict"],
];

/** A square table in which any entry but zero is a conflict, so one triangle is enough. Rows are matched by label. */
export class AdjacencyMatrix implements RowSink {
  readonly firstLine: number;
  private readonly names: VertexNames;
  private readonly seenRows = new Set<number>();
  private readonly seenSigns = new Set<Sign>();
  /** The rules that the caller gave to signs. The other sign then states none. */
  private readonly relations = new Map<string, Relation | "none">();
  private readonly ruled: { relation: Relation; pair: number[]; line: number }[] = [];

  constructor(
    private readonly shape: MatrixShape,
    private readonly options: ReadOptions,
    private readonly draft: GraphDraft,
  ) {
    this.firstLine = shape.firstLine;
    this.names = new VertexNames(draft);
    if (shape.title.length > 0) skipTitle(shape.title, draft);
    draft.line = 0;
    for (const role of [...RELATIONS, "none"] as const) {
      for (const sign of options.roles?.[ROLE_FIELDS[role]] ?? []) this.relations.set(sign, role);
    }
    const stray = Object.values(options.roles ?? {})
      .flat()
      .find((sign) => sign && (!this.relations.has(sign) || !/^(posi|nega)tive$/.test(sign)));
    if (stray)
      draft.fail(`this is a matrix, where a rule is given to "positive" or "negative" and not to ${quoted(stray)}`);
    const saying = shape.title
      .map(({ cells }) => cells.join(" "))
      .find((text) => (new Meaning(text).relation ?? "apart") !== "apart");
    if (saying && this.relations.size === 0 && options.format !== "matrix") {
      stop(
        draft,
        0,
        `under the title ${quoted(saying)}, the entries may be no conflicts`,
        relationChoices((relation) => `${flagOf(relation)} positive`),
      );
    }
    draft.checkVertexCount(shape.size);
    shape.labels?.forEach((label, v) => this.addLabel(label, v));
  }

  addRow(cells: string[]): void {
    const { draft } = this;
    const { size, firstColumn } = this.shape;
    const u = this.vertexOfRow(cells);
    if (cells.length > firstColumn + size) draft.fail(`this row has more than the matrix's ${size} entries`);
    for (let column = firstColumn; column < cells.length; column++) {
      const value = valueOf(cells[column]);
      if (value === 0) continue;
      if (Number.isNaN(value))
        draft.fail(`expected a number, x or nothing in column ${column + 1}, found ${quoted(cells[column])}`);
      const [v, sign] = [column - firstColumn, value < 0 ? "negative" : "positive"] as const;
      if (u !== v) this.seenSigns.add(sign);
      if (value !== 1) draft.ignoreEdgeWeights(value < 0 && this.relations.size === 0);
      const relation = this.relations.size > 0 ? (this.relations.get(sign) ?? "none") : "apart";
      if (relation === "apart") draft.addEdge(u, v);
      else if (relation !== "none" && u !== v) this.ruled.push({ relation, pair: [u, v], line: draft.line });
    }
  }

  finish(): string[] {
    const { size, labels, hasRowLabels } = this.shape;
    if (this.seenRows.size < size) {
      this.draft.fail(`the matrix has ${counted(size, "column")} but ${counted(this.seenRows.size, "row")}`);
    }
    if (
      this.seenSigns.size > 1 &&
      this.relations.size === 0 &&
      this.options.format !== "matrix" &&
      (labels || hasRowLabels)
    ) {
      stop(this.draft, 0, "the matrix has both positive and negative numbers", SIGN_CHOICES);
    }
    const names = labels || hasRowLabels ? this.names.list : numberedNames(size);
    const rules = new StatedRules(names, this.draft);
    for (const { relation, pair, line } of this.ruled) {
      this.draft.line = line;
      rules.relate(relation, pair);
    }
    this.draft.stated = rules.finish();
    return names;
  }

  private vertexOfRow(cells: string[]): number {
    const { size, labels, hasRowLabels, firstColumn } = this.shape;
    let vertex = this.seenRows.size;
    if (vertex === size) this.draft.fail(`the matrix has ${counted(size, "column")} but more rows`);
    const label = cells[firstColumn - 1] ?? "";
    if (hasRowLabels && !labels) this.addLabel(label, vertex);
    else if (hasRowLabels && labels?.[vertex] !== label) {
      vertex =
        this.names.find(label) ?? labels?.findIndex((other) => other.toLowerCase() === label.toLowerCase()) ?? -1;
      if (vertex < 0) this.draft.fail(`the row label ${quoted(label)} is not among the column labels`);
    }
    if (this.seenRows.has(vertex)) this.draft.fail(`a second row has the label ${quoted(label)}`);
    this.seenRows.add(vertex);
    return vertex;
  }

  private addLabel(label: string, vertex: number): void {
    const name = label || `(unnamed ${vertex + 1})`;
    if (!label)
      this.draft.warn(`vertex ${vertex + 1} of the matrix has no label, and is called ${quoted(name)}`, "unnamed");
    if (this.names.add(name) !== vertex) this.draft.fail(`the matrix has the label ${quoted(name)} twice`);
  }
}
