import { join } from "node:path";
import { textCell } from "../../output/groups-csv.js";
import { writeFileAtomically } from "../files/write-file.js";
import { experimentPage } from "./experiment-page.js";
import { graphsTable, type RunRecord, runsTable, settingsTable, type Table, warningsTable } from "./summary.js";

function toCsv({ headings, rows }: Table): string {
  return `\ufeff${[headings, ...rows].map((row) => `${row.map((cell) => textCell(String(cell))).join(",")}\r\n`).join("")}`;
}

const markdownCell = (cell: string | number): string =>
  String(cell)
    .replace(/[\\`*[\]<>|&~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&")
    .replace(/\p{Cc}/gu, " ");

function toMarkdown({ title, headings, rows }: Table): string {
  const lines = [headings, headings.map(() => "---"), ...rows].map(
    (row) => `| ${row.map(markdownCell).join(" | ")} |\n`,
  );
  return `## ${title}\n\n${lines.join("")}`;
}

/** Writes the summaries into an experiment folder, and gives their names. */
export async function writeSummaries(folder: string, records: readonly RunRecord[]): Promise<string[]> {
  const warnings = warningsTable(records);
  const tables = [settingsTable(records), graphsTable(records), ...(warnings.rows.length > 0 ? [warnings] : [])];
  const files = {
    "summary.csv": toCsv(tables[1]),
    "runs.csv": toCsv(runsTable(records)),
    "summary.md": tables.map(toMarkdown).join("\n"),
    "summary.html": experimentPage(records, tables),
  };
  for (const [name, content] of Object.entries(files)) await writeFileAtomically(join(folder, name), content);
  return Object.keys(files);
}
