import type { GraphDraft } from "./graph-draft.js";
import { hexOf } from "./input/bytes.js";

const EXPORT_CSV = "save the sheet as CSV";
const EXPORT_GRAPH = "export it as GraphML, GML or a CSV edge table";
const unpack = (tool: string): string => `unpack it first, or pipe it in: ${tool} -dc FILE | eqcol solve -`;

/** A sign at the start of the input, what it marks, and what to do instead. */
type ForeignFormat = readonly [sign: RegExp, name: string, advice: string];

/** Matched against the first bytes written in hexadecimal. */
const BINARY_FORMATS: readonly ForeignFormat[] = [
  [/^d0cf11e0/, "an old (xls) or encrypted Excel workbook, or another Office file", `${EXPORT_CSV} or .xlsx`],
  [/^fd377a585a/, "xz-compressed", unpack("xz")],
  [/^425a683.314159/, "bzip2-compressed", unpack("bzip2")],
  [/^28b52ffd/, "Zstandard-compressed", unpack("zstd")],
  [/^.{514}7573746172(00|202000)/, "a tar archive", "unpack it first"],
  [/^255044462d/, "a PDF document", "export the table as CSV"],
  [/^5041523115/, "a Parquet table", "export it as CSV"],
];

const TEXT_FORMATS: readonly ForeignFormat[] = [
  [/^\*(vertices|network)\s/i, "a Pajek network", EXPORT_GRAPH],
  [/^<[^]*<gexf[\s>]/, "a GEXF file", `in Gephi, ${EXPORT_GRAPH}`],
  [/^<[^]*<Workbook[\s>]/, "an Excel XML workbook", EXPORT_CSV],
  [/^<(!doctype html|html|table)/i, "a web page", "download the raw file, or save the table as CSV"],
  [/^\[Exams:\d+\]/, "an ITC2007 exam problem", "list its enrolments as a table with the headings Exam,Student"],
  [/^Name: .*\nCourses: \d+\nRooms: \d+/, "an ITC2007 course problem", "list its conflicts as a table of pairs"],
  [/^nodedef>/i, "a GDF file", EXPORT_GRAPH],
  [/^dl\s+n\s*=/i, "a UCINET DL file", EXPORT_GRAPH],
  [/^\(tlp\s/, "a Tulip file", EXPORT_GRAPH],
  [/^LEDA\.GRAPH/, "a LEDA graph", EXPORT_GRAPH],
  [/^\{\\rtf/, "a rich-text document", "save it as plain text"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer", "fetch the real file with git lfs pull"],
];

export function refuseForeignBytes(head: Uint8Array, draft: GraphDraft): void {
  refuse(BINARY_FORMATS, hexOf(head, 270), draft);
}

/** `start` is the text after any leading comments. */
export function refuseForeignText(start: string, draft: GraphDraft): void {
  refuse(TEXT_FORMATS, start, draft);
}

function refuse(formats: readonly ForeignFormat[], start: string, draft: GraphDraft): void {
  for (const [sign, name, advice] of formats) {
    if (sign.test(start)) draft.fail(`this is ${name}, which eqcol does not read; ${advice}`);
  }
}
