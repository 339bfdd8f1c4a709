import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { InputError } from "../../../src/base/errors.js";
import { readGraph } from "../../../src/node/files/read-graph.js";
import { canonical, contentOf } from "./reading.js";

const pathOf = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** Every readable fixture is a triangle, a pendant vertex and an isolated vertex. */
const NAMES = { numbered: ["1", "2", "3", "4", "5"], named: ["Zoë", "Bo Li", "O’Neil", "Di", "Eve"] };

/** A fixture that is not listed here gives no warning. */
const WARNINGS: Record<string, string[]> = {
  "allowed-colours-column.csv": ["allowed colours and is IGNORED"],
  "every-kind-of-weight.graph": ["edge weights", "vertex weights"],
  "explicit-zero.mtx": ["edge weights", "the value 0"],
  "hyperedge-and-second-graph.graphml": ["hyperedge", "only the first"],
  "imaginary-entries.mtx": ["edge weights"],
  "konect-size-uncommented.edges": ["taken to be 1 to 5"],
  "matrix-triangle-of-crosses.csv": ["skipped 1 row"],
  "networkx-attributes.edgelist": ["edge weights"],
  "ports-lists-and-second-graph.dot": ["only the first"],
  "repeated-labels.gml": ["named by their ids"],
  "size-line.txt": ["--no-header", "taken to be 1 to 5"],
  "title-above-header.csv": ["skipped 2 rows"],
  "weights-and-loops.col": ["edge weights", "vertex weights", "2 self-loops"],
  "windows-1252.csv": ["Windows-1252"],
  "wrong-edge-count.col": ["declares 7 edges but the file lists 4"],
};

/** The line at fault, and a part of the message. */
const REFUSALS: Record<string, [number | undefined, string]> = {
  "adjacency-lists.txt": [1, "--columns"],
  "binary-cut-short.col.b": [undefined, "cut short"],
  "both-zero-and-n.col": [3, "both 0 and 3"],
  "bracket-left-open.gml": [2, "never closed"],
  "edge-cut-short.col": [3, "expected a vertex number"],
  "edge-without-end.dot": [3, "the other end"],
  "edges-inside-an-end.dot": [3, "plain list of nodes"],
  "empty.col": [undefined, "is empty"],
  "entity-definition.graphml": [2, "undefined entity"],
  "entries-missing.mtx": [undefined, "cut short"],
  "gephi.gexf": [undefined, "a GEXF file"],
  "gzip-cut-short.col.gz": [undefined, "cut short"],
  "header-or-data.csv": [1, "--no-header"],
  "huge-size.s6": [1, "limit of 10 million"],
  "ids-or-positions.json": [undefined, "ids or their positions"],
  "konect-bipartite.txt": [1, "--format memberships"],
  "matrix-label-misspelt.csv": [4, '"d" is not among the column labels'],
  "matrix-row-missing.csv": [undefined, "3 columns but 2 rows"],
  "missing-comma.json": [3, "malformed JSON"],
  "names-with-blanks.txt": [1, "put quotes around"],
  "no-problem-line.col": [1, "must come first"],
  "not-square.mtx": [2, "square"],
  "pajek.net": [undefined, "a Pajek network"],
  "people-and-items.csv": [1, "--format memberships"],
  "quote-left-open.csv": [3, "never closed"],
  "size-line-mismatch.txt": [1, "--header"],
  "three-names-in-a-row.csv": [1, "--format enrolments"],
  "two-billion-edges.graph": [1, "limit of 120 million"],
  "two-billion-vertices.col": [1, "limit of 10 million"],
  "undeclared-node.graphml": [3, "no node has this id"],
  "unknown-edge-key.json": [undefined, 'no list of "edges"'],
  "unquoted-comma.csv": [2, "beyond the last heading"],
  "vertex-out-of-range.col": [3, "vertex 4 is out of range"],
  "workbook.xlsx": [undefined, "save the sheet as CSV"],
};

describe.each(Object.entries(NAMES))("%s vertices", (kind, names) => {
  const [a, b, c, d] = names;
  it.each(readdirSync(pathOf(kind)))("reads %s", async (file) => {
    const graph = await readGraph(pathOf(`${kind}/${file}`));
    expect(contentOf(graph)).toEqual(
      canonical(names, [
        [a, b],
        [a, c],
        [b, c],
        [c, d],
      ]),
    );
    expect(graph.warnings).toEqual((WARNINGS[file] ?? []).map((part) => expect.stringContaining(part)));
  });
});

it.each(readdirSync(pathOf("refused")))("refuses %s", async (name) => {
  const file = pathOf(`refused/${name}`);
  const [line, cause] = REFUSALS[name];
  const error = await readGraph(file).catch((reason) => reason);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ file, line, message: expect.stringContaining(cause) });
});
