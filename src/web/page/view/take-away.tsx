import type { VNode } from "preact";
import { EqcolError } from "../../../base/errors.js";
import { groupsCsv, textCell } from "../../../output/groups-csv.js";
import { groupTitle } from "../model/plain-words.js";
import { problemFile } from "../model/problem-file.js";
import type { Problem } from "../model/problem.js";
import type { Session } from "../model/session.js";
import type { Arrangement } from "../model/work.js";
import type { SessionProps } from "./parts.js";

/** A browser needs the address only until the download has begun. */
const ADDRESS_MILLISECONDS = 60_000;

function download(name: string, type: string, parts: Iterable<BlobPart>): void {
  const href = URL.createObjectURL(new Blob([...parts], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_MILLISECONDS);
}

/** A line for each group, with tabs, so that it pastes into a message or a spreadsheet, and there as text. */
async function copy(session: Session, { classes, groupNames }: Arrangement): Promise<void> {
  const lines = classes.map((members, group) => [groupTitle(groupNames[group]), ...members].map(textCell).join("\t"));
  try {
    await navigator.clipboard.writeText(lines.join("\n"));
    session.tell("Copied.");
  } catch {
    session.tell("This browser does not let the page copy. Download the groups instead.");
  }
}

async function downloadWorkbook(
  session: Session,
  { classes, groupNames }: Arrangement,
  { book }: Problem,
): Promise<void> {
  const { groupsWorkbook } = await import("../../../output/groups-workbook.js");
  try {
    const bytes = groupsWorkbook(classes, groupNames, book.graph) as Uint8Array<ArrayBuffer>;
    download("groups.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", [bytes]);
  } catch (error) {
    if (!(error instanceof EqcolError)) throw error;
    session.tell(error.message);
  }
}

export function TakeAway({
  session,
  problem,
  groups,
}: SessionProps & { problem: Problem; groups?: Arrangement }): VNode {
  const save = (): void =>
    download("problem.json", "application/json", [JSON.stringify(problemFile(problem), null, 2), "\n"]);
  return (
    <div class="row screen-only">
      {groups && (
        <>
          <button onClick={() => print()}>Print</button>
          <button onClick={() => copy(session, groups)}>Copy</button>
          <button onClick={() => downloadWorkbook(session, groups, problem)}>Download Excel</button>
          <button onClick={() => download("groups.csv", "text/csv", groupsCsv(groups.classes, groups.groupNames))}>
            Download CSV
          </button>
        </>
      )}
      <button onClick={save}>Save the list and rules</button>
    </div>
  );
}
