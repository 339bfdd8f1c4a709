import { RULE_LIMITS } from "../../rules/limits.js";
import type { RuleSource } from "../../problem/rules.js";
import type { GraphDraft } from "../graph-draft.js";
import { bytesOf } from "../input/bytes.js";
import { END_OF_LINE, LineScanner } from "../input/line-scanner.js";
import type { Source } from "../input/source.js";
import { numberedNames } from "../vertex-names.js";
import { counted, quoted } from "../../base/wording.js";

const [EDGE, ARC] = bytesOf("ea");
const COMMENT_MARKS = bytesOf("cC#%");
/** Problem lines of the same family that do not describe a graph as "p KIND n m" and pairs. */
const OTHER_PROBLEMS = new Set(["cnf", "wcnf", "sat", "hs", "htd", "ocr"]);

/** Reads DIMACS text, and PACE, which differs only in having no "e" before an edge. */
export async function readDimacs({ chunks, format }: Source, draft: GraphDraft): Promise<string[]> {
  const lines = new DimacsLines(draft, format === "pace");
  await lines.scanner.scan(chunks, () => lines.read());
  return lines.finish();
}

/** The state of a DIMACS file between its lines. The binary format shares it for its preamble. */
export class DimacsLines {
  readonly scanner: LineScanner;
  private vertexCount = -1;
  private declaredEdges = -1;
  private usesZero = false;
  private usesLast = false;
  private readonly colorLists = new Map<number, { colors: number[]; line: number }>();

  constructor(
    private readonly draft: GraphDraft,
    private readonly hasBareEdges: boolean,
  ) {
    this.scanner = new LineScanner(draft);
  }

  read(): void {
    const { scanner } = this;
    const first = scanner.peek();
    if (scanner.takeLetter(EDGE) || scanner.takeLetter(ARC)) this.readEdge();
    else if (this.hasBareEdges && first >= 48 && first <= 57) this.readEdge();
    else if (first !== END_OF_LINE && !COMMENT_MARKS.includes(first)) this.readDescriptor(scanner.word());
  }

  declaredVertices(): number {
    if (this.vertexCount < 0) this.draft.fail('the problem line, "p edge VERTICES EDGES", must come first');
    return this.vertexCount;
  }

  finish(): string[] {
    const { draft, declaredEdges } = this;
    if (this.vertexCount < 0) draft.fail('there is no problem line, "p edge VERTICES EDGES"');
    // Benchmark files count an edge once or twice, whether they list it once or twice.
    const listed = draft.listedEdges;
    if (declaredEdges >= 0 && ![listed, 2 * listed, listed / 2, listed - draft.loops].includes(declaredEdges)) {
      const hint = listed < declaredEdges ? "; it may be cut short" : "";
      draft.warn(`the problem line declares ${counted(declaredEdges, "edge")} but the file lists ${listed}${hint}`);
    }
    const names = numberedNames(this.vertexCount);
    if (this.usesZero) {
      names[this.vertexCount - 1] = "0";
      draft.warn(`there is a vertex 0, so the vertices are taken to be 0 to ${this.vertexCount - 1}`);
    }
    if (this.colorLists.size > 0) draft.stated = this.allowedColors(names);
    return names;
  }

  private allowedColors(names: readonly string[]): RuleSource {
    const lists = [...this.colorLists];
    const used = new Set(lists.flatMap(([, { colors }]) => colors));
    return {
      rules: { allowed: Object.fromEntries(lists.map(([v, { colors }]) => [names[v], colors])) },
      places: Object.fromEntries(lists.map(([v, { line }]) => [`rules.allowed.${names[v]}`, `line ${line}`])),
      impliedGroups: Array.from(used, String),
    };
  }

  private readAllowedColors(): void {
    const { scanner, draft, colorLists } = this;
    const vertex = this.readVertex();
    if (colorLists.has(vertex)) draft.warn('a vertex with several "f" lines may take a colour from any of them');
    else colorLists.set(vertex, { colors: [], line: draft.line });
    while (!scanner.atEnd() && !COMMENT_MARKS.includes(scanner.peek())) {
      const color = scanner.integer("a colour number");
      if (color > RULE_LIMITS.groups)
        draft.fail(`colour ${color} is past the limit of ${counted(RULE_LIMITS.groups, "group")}`);
      colorLists.get(vertex)!.colors.push(color);
    }
  }

  private readEdge(): void {
    const { scanner, draft } = this;
    draft.addEdge(this.readVertex(), this.readVertex());
    if (scanner.atEnd() || COMMENT_MARKS.includes(scanner.peek())) return;
    scanner.number("a weight or the end of the line");
    draft.ignoreEdgeWeights();
    if (!scanner.atEnd() && !COMMENT_MARKS.includes(scanner.peek())) scanner.failExpecting("the end of the line");
  }

  private readVertex(): number {
    const id = this.scanner.integer("a vertex number");
    return id > 0 && id < this.vertexCount ? id - 1 : this.borderVertex(id);
  }

  /** A file numbered from 0 has no vertex n, so its vertex 0 takes that place and nothing needs renumbering. */
  private borderVertex(id: number): number {
    const n = this.declaredVertices();
    if (id > n || n === 0) {
      this.draft.fail(`vertex ${id} is out of range: the problem line declares ${counted(n, "vertex", "vertices")}`);
    }
    if (id === 0) this.usesZero = true;
    else this.usesLast = true;
    if (this.usesZero && this.usesLast) {
      this.draft.fail(`vertex ${id} is out of range: the file uses both 0 and ${n}, but declares only ${n} vertices`);
    }
    return n - 1;
  }

  private readDescriptor(word: string): void {
    switch (word.toLowerCase()) {
      case "p":
        return this.readProblem();
      case "e":
        return this.readEdge();
      case "n":
        return this.draft.ignoreVertexWeights();
      // The dimension, coordinates and parameters of a generated geometric graph.
      case "d":
      case "v":
      case "x":
        return;
      case "f":
        return this.readAllowedColors();
      default:
        this.draft.fail(
          `expected ${this.hasBareEdges ? "two vertex numbers" : "a c, p or e line"}, found ${quoted(word)}`,
        );
    }
  }

  private readProblem(): void {
    const { scanner, draft } = this;
    if (this.vertexCount >= 0) draft.fail("a second problem line; put each graph in a file of its own");
    let vertexCount = scanner.tryInteger();
    if (vertexCount < 0) {
      const kind = scanner.word().toLowerCase();
      if (OTHER_PROBLEMS.has(kind))
        draft.fail(`"p ${kind}" is not a graph problem that eqcol reads; it needs "p edge"`);
      vertexCount = scanner.integer("the number of vertices");
    }
    draft.checkVertexCount(vertexCount);
    this.vertexCount = vertexCount;
    if (!scanner.atEnd()) this.declaredEdges = scanner.integer("the number of edges");
    draft.checkEdgeCount(this.declaredEdges);
  }
}
