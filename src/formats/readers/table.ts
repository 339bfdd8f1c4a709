import type { GraphDraft } from "../graph-draft.js";
import { pause, type Source } from "../input/source.js";
import { AdjacencyMatrix } from "../tables/adjacency-matrix.js";
import { assignRoles, mayBeRoster } from "../tables/assign-roles.js";
import { EnrolmentSink } from "../tables/enrolment-sink.js";
import { findMatrixShape } from "../tables/matrix-shape.js";
import { PeopleSink } from "../tables/people-sink.js";
import { readRows, type RowSink, type Sample } from "../tables/rows.js";
import { findSizeLine } from "../tables/size-line.js";
import { Table } from "../tables/table.js";

const PEOPLE_BETWEEN_PAUSES = 20_000;
const MATRIX_ROWS_JUDGED = 5000;

/** Reads a roster, pairs, enrolments or an adjacency matrix, whichever the table's headings and cells show it to be. */
export async function readTable(source: Source, draft: GraphDraft): Promise<string[]> {
  let sink: RowSink | undefined;
  const plan = (sample: Sample): RowSink => (sink = sinkFor(sample, source, draft));
  const names = await readRows(source, draft, plan, (sample) => mayBeRoster(sample, source.options));
  for (const [person, items] of (sink instanceof EnrolmentSink ? sink.itemsByPerson : []).entries()) {
    if (person % PEOPLE_BETWEEN_PAUSES === 0) await pause(source);
    draft.addClique([...new Set(items)]);
  }
  return names;
}

function startOf(sample: Sample): Sample {
  return sample.rows.length > MATRIX_ROWS_JUDGED
    ? { ...sample, rows: sample.rows.slice(0, MATRIX_ROWS_JUDGED), isWhole: false }
    : sample;
}

function sinkFor(sample: Sample, source: Source, draft: GraphDraft): RowSink {
  source.options.onSample?.(sample);
  const options = sample.isConverted ? { ...source.options, header: true } : source.options;
  const { format, columns, roles, header } = options;
  const mayBeMatrix =
    format === "matrix" || (format !== "edges" && format !== "memberships" && !columns && !roles?.names);
  const shape = mayBeMatrix ? findMatrixShape(startOf(sample), options, draft) : undefined;
  const isOneLineEach =
    sample.delimiter && sample.rows.every(({ cells }) => !cells.some((cell) => cell.includes("\n")));
  if (source.rows || isOneLineEach) draft.conflictPlaces.describe = (row) => `row ${row}`;
  if (shape) {
    source.format = "matrix";
    return new AdjacencyMatrix(shape, options, draft);
  }
  const sizeLine = sample.delimiter || format === "memberships" ? undefined : findSizeLine(sample, header, draft);
  const table = new Table(sample, sizeLine ? { ...options, header: false } : options, draft);
  const roster = assignRoles(table);
  if (table.withRole("item").length > 0) {
    source.format = "memberships";
    return new EnrolmentSink(table);
  }
  source.format = source.rows
    ? "xlsx"
    : sample.delimiter === undefined
      ? "edges"
      : sample.delimiter === "\t"
        ? "tsv"
        : "csv";
  return new PeopleSink(table, roster, source, sizeLine);
}
