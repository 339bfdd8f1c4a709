import { assignmentProgram, textbookProgram } from "../../bounds/models/assignment.js";
import type { IntegerProgram } from "../../bounds/models/integer-program.js";
import { representativesProgram } from "../../bounds/models/representatives-program.js";
import { greedyClique, representativeColumnCount } from "../../bounds/models/representatives.js";
import { type Graph, maxDegree } from "../../core/graph.js";
import type { ColorRange } from "../../core/knowledge.js";
import { OptionError } from "../base/errors.js";
import type { NamedGraph } from "../problem/named-graph.js";
import { inPieces } from "../output/pieces.js";
import type { DecisionFormat, ExportChoices } from "./choices.js";
import { CNF } from "./cnf-format.js";
import { coloringDecision } from "./decision.js";
import { lpLines } from "./lp-format.js";
import { ModelTable } from "./model-table.js";
import { mpsLines } from "./mps-format.js";
import { OPB } from "./opb-format.js";

const MAX_COLUMNS = 1_000_000;
const MAX_ENTRIES = 10_000_000;
const MAX_CONSTRAINTS = 10_000_000;
const LONGEST_NAME = 200;

interface ModelKind {
  /** The main variables, counted without building them. */
  countColumns(graph: Graph, counts: ColorRange): number;
  build(graph: Graph, counts: ColorRange): IntegerProgram;
  readonly legend: string;
}

const byRepresentatives = (linearization: "lf1" | "lf2"): ModelKind => ({
  countColumns: representativeColumnCount,
  build: (graph, { from, to }) =>
    representativesProgram(graph, { from: from === to ? from : greedyClique(graph).length, to }, linearization),
  legend: "x_u_u = 1: vertex u heads a class. x_u_v = 1: vertex v is in that class.",
});

const byAssignment = (build: ModelKind["build"]): ModelKind => ({
  countColumns: (graph, counts) => (graph.vertexCount + 1) * counts.to,
  build,
  legend: "x_v_c = 1: vertex v has colour c. w_c = 1: colour c is used.",
});

const MODELS: Record<ExportChoices["model"], ModelKind> = {
  "representatives-lf1": byRepresentatives("lf1"),
  "representatives-lf2": byRepresentatives("lf2"),
  assignment: byAssignment(assignmentProgram),
  textbook: byAssignment(textbookProgram),
};

function checkCount({ vertexCount: n }: Graph, colors: number | undefined): void {
  if (n === 0) throw new OptionError("the graph has no vertices, so there is no model to write");
  if (colors !== undefined && colors > n) throw new OptionError(`${colors} groups cannot be filled from ${n} vertices`);
}

function buildTable(graph: Graph, { model, colors }: ExportChoices): ModelTable {
  checkCount(graph, colors);
  // By the Hajnal-Szemerédi theorem, one colour more than the largest degree is always enough.
  const counts = { from: colors ?? 1, to: colors ?? maxDegree(graph) + 1 };
  const advice = colors === undefined && !model.startsWith("representatives") ? "; -k makes it smaller" : "";
  const tooLarge = (excess: string): Error => new OptionError(`the ${model} model would have ${excess}${advice}`);

  const columnCount = MODELS[model].countColumns(graph, counts);
  if (columnCount > MAX_COLUMNS) throw tooLarge(`${columnCount} variables, and the limit is ${MAX_COLUMNS}`);
  const { columns, rows } = MODELS[model].build(graph, counts);
  const table = new ModelTable(columns);
  for (const row of rows) {
    table.addRow(row);
    if (table.entryCount > MAX_ENTRIES) throw tooLarge(`more than the limit of ${MAX_ENTRIES} nonzero coefficients`);
  }
  return table;
}

/** A name as printable ASCII, which no reader takes for the end of a comment. */
function quoted(name: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = JSON.stringify(name).replace(/[^ -~]/g, escape);
  return text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}...` : text;
}

const vertexNames = ({ vertices }: NamedGraph): string[] =>
  vertices.flatMap((name, v) => (name === String(v + 1) ? [] : [`vertex ${v + 1} is ${quoted(name)}`]));

/** The text of a model file, in pieces. A model that is too large is refused before the first. */
export function exportModel(graph: NamedGraph, choices: ExportChoices): Iterable<string> {
  const table = buildTable(graph.adjacency, choices);
  const question = choices.colors === undefined ? "the fewest colours" : `exactly ${choices.colors} colours`;
  const comments = [
    `Equitable colouring with ${question}: the ${choices.model} model, written by eqcol.`,
    MODELS[choices.model].legend,
    ...vertexNames(graph),
  ];
  return inPieces((choices.as === "lp" ? lpLines : mpsLines)(table, comments));
}

/** Likewise, a formula that is satisfiable exactly when there is an equitable colouring with that many colours. */
export function exportDecision(graph: NamedGraph, format: DecisionFormat, colors: number): Iterable<string> {
  checkCount(graph.adjacency, colors);
  const encoding = format === "cnf" ? CNF : OPB;
  const tooLarge = (excess: string): Error => new OptionError(`the ${format} formula would have ${excess}`);
  const tooLong = tooLarge(`more than the limit of ${MAX_CONSTRAINTS} ${encoding.unit}`);
  const choiceCount = graph.vertices.length * colors;
  if (choiceCount > MAX_COLUMNS) throw tooLarge(`${choiceCount} variables, and the limit is ${MAX_COLUMNS}`);
  if (graph.edgeCount * colors > MAX_CONSTRAINTS) throw tooLong;
  const decision = coloringDecision(graph.adjacency, colors);
  const title = `Equitable colouring with exactly ${colors} colours, written by eqcol.`;
  const lines = encoding.lines(decision, [title, ...decision.legend, ...vertexNames(graph)], MAX_CONSTRAINTS);
  if (!lines) throw tooLong;
  return inPieces(lines);
}
