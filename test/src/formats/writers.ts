import { workbookOf } from "./workbooks.js";
import type { GraphFormat } from "../../../src/formats/read-options.js";

/** Edges are pairs u < v of vertices from 0 to n - 1, ordered by v. */
export interface Sketch {
  n: number;
  edges: [number, number][];
}

export interface Writer {
  format: GraphFormat;
  file: string;
  nameOf: (v: number) => string;
  write: (graph: Sketch) => string | Buffer;
  /** Whether the content alone tells the format. */
  isSelfEvident: boolean;
}

const range = (n: number) => Array.from({ length: n }, (_, i) => i);
const fromOne = (v: number) => String(v + 1);
const accented = (v: number) => `Zoë 张 ${v}`;
const padded = (v: number) => String(v).padStart(4, "0");
const lines = (...rows: (string | string[])[]) => `${rows.flat().join("\n")}\n`;

function matrixOf({ n, edges }: Sketch) {
  const matrix = range(n).map(() => range(n).fill(0));
  for (const [u, v] of edges) matrix[u][v] = matrix[v][u] = 1;
  return matrix;
}

const bitsOf = (value: number, width: number) => value.toString(2).padStart(width, "0");

function sixBitText(bits: string, padding: string) {
  const groups = bits.match(/.{1,6}/g) ?? [];
  return groups.map((group) => String.fromCharCode(63 + parseInt(group.padEnd(6, padding), 2))).join("");
}

const sizeText = (n: number) => (n < 63 ? sixBitText(bitsOf(n, 6), "0") : `~${sixBitText(bitsOf(n, 18), "0")}`);

function sparse6({ n, edges }: Sketch) {
  const width = Math.ceil(Math.log2(n));
  let bits = "";
  let current = 0;
  for (const [u, v] of edges) {
    if (v > current + 1) bits += `1${bitsOf(v, width)}`;
    bits += `${v === current + 1 ? 1 : 0}${bitsOf(u, width)}`;
    current = v;
  }
  // Padding with ones alone would spell a loop at the last vertex here.
  if (n === 2 ** width && current === n - 2 && (6 - (bits.length % 6)) % 6 > width) bits += "0";
  return `:${sizeText(n)}${sixBitText(bits, "1")}\n`;
}

function binaryDimacs({ n, edges }: Sketch) {
  const preamble = `c made by a test\np edge ${n} ${edges.length}\n`;
  const rows = range(n).map((v) => Buffer.alloc((v >> 3) + 1));
  for (const [u, v] of edges) rows[v][u >> 3] |= 0x80 >> (u & 7);
  return Buffer.concat([Buffer.from(`${preamble.length}\n${preamble}`), ...rows]);
}

function writer(
  format: GraphFormat,
  file: string,
  nameOf: Writer["nameOf"],
  write: (graph: Sketch, names: string[], pairs: string[][]) => string | Buffer,
): Writer {
  const pairsOf = ({ edges }: Sketch) => edges.map((edge) => edge.map(nameOf));
  const isSelfEvident = !["adjlist", "enrolments", "memberships"].includes(format);
  return {
    format,
    file,
    nameOf,
    isSelfEvident,
    write: (graph) => write(graph, range(graph.n).map(nameOf), pairsOf(graph)),
  };
}

/** One writer for each format, made from the format's description and sharing nothing with the readers. */
export const WRITERS = [
  writer("dimacs", "g.col", fromOne, ({ n }, _, pairs) =>
    lines(
      `p edge ${n} ${pairs.length}`,
      pairs.map(([u, v]) => `e ${u} ${v}`),
    ),
  ),
  writer("dimacs-binary", "g.col.b", fromOne, binaryDimacs),
  writer("pace", "g.gr", fromOne, ({ n }, _, pairs) =>
    lines(
      `p tw ${n} ${pairs.length}`,
      pairs.map((pair) => pair.join(" ")),
    ),
  ),
  writer(
    "edges",
    "g.txt",
    (v) => String(v * 2 ** 21),
    (_, names, pairs) =>
      lines(
        "# from to",
        pairs.map((pair) => pair.join(" ")),
        names,
      ),
  ),
  writer("csv", "g.csv", accented, (_, names, pairs) =>
    lines(
      "Source,Target",
      pairs.map(([u, v]) => `${u},"${v}"`),
      names.map((name) => `${name},`),
    ),
  ),
  writer("tsv", "g.tsv", accented, (_, names, pairs) =>
    lines(
      "from\tto",
      pairs.map((pair) => pair.join("\t")),
      names,
    ),
  ),
  writer("matrix", "g.csv", accented, (graph, names) =>
    lines(
      `;${names.join(";")}`,
      matrixOf(graph).map((row, v) => [names[v], ...row].join(";")),
    ),
  ),
  writer("enrolments", "g.stu", padded, (_, names, pairs) =>
    lines(
      pairs.map((pair) => pair.join(" ")),
      names,
    ),
  ),
  writer("memberships", "g.csv", accented, (_, names, pairs) =>
    lines(
      "Exam,Student",
      [...pairs, ...names.map((name) => [name])].flatMap((items, person) => items.map((item) => `${item},s${person}`)),
    ),
  ),
  writer("xlsx", "g.xlsx", accented, (_, names, pairs) =>
    workbookOf({ Sheet: [["Source", "Target"], ...pairs, ...names.map((name) => [name])] }),
  ),
  writer("mtx", "g.mtx", fromOne, ({ n }, _, pairs) =>
    lines(
      "%%MatrixMarket matrix coordinate real symmetric",
      `${n} ${n} ${pairs.length}`,
      pairs.map(([u, v]) => `${v} ${u} 1.0`),
    ),
  ),
  writer("adjlist", "g.adjlist", padded, (_, names, pairs) =>
    lines(names.map((name) => [name, ...pairs.filter(([u]) => u === name).map(([, v]) => v)].join(" "))),
  ),
  writer("metis", "g.graph", fromOne, (graph) =>
    lines(
      `${graph.n} ${graph.edges.length}`,
      matrixOf(graph).map((row) =>
        range(graph.n)
          .filter((u) => row[u])
          .map(fromOne)
          .join(" "),
      ),
    ),
  ),
  writer("graph6", "g.g6", String, (graph) =>
    lines(
      sizeText(graph.n) +
        sixBitText(
          matrixOf(graph)
            .flatMap((row, v) => row.slice(0, v))
            .join(""),
          "0",
        ),
    ),
  ),
  writer("sparse6", "g.s6", String, sparse6),
  writer("graphml", "g.graphml", accented, (_, names, pairs) =>
    lines(
      '<?xml version="1.0"?>',
      '<graphml><graph edgedefault="undirected">',
      names.map((name) => `<node id="${name}"/>`),
      pairs.map(([u, v]) => `<edge source="${u}" target="${v}"/>`),
      "</graph></graphml>",
    ),
  ),
  writer("gml", "g.gml", accented, ({ edges }, names) =>
    lines(
      "graph [",
      names.map((name, v) => `node [ id ${v} label "${name}" ]`),
      edges.map(([u, v]) => `edge [ source ${u} target ${v} ]`),
      "]",
    ),
  ),
  writer("dot", "g.dot", accented, (_, names, pairs) =>
    lines(
      "graph G {",
      `subgraph all { "${names.join('"; "')}" }`,
      pairs.map(([u, v]) => `"${u}":n -- { "${v}" } [color=red];`),
      "}",
    ),
  ),
  writer("json", "g.json", accented, (_, names, pairs) =>
    JSON.stringify(
      { nodes: names.map((id) => ({ id })), links: pairs.map(([source, target]) => ({ source, target })) },
      null,
      1,
    ),
  ),
];
