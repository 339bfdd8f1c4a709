import type { VNode } from "preact";
import { counted, listed } from "../../../base/wording.js";
import type { NamedGraph } from "../../../problem/named-graph.js";
import type { Session } from "../model/session.js";
import { BLANK_WORK, inputOfFile, isBlank } from "../model/work.js";
import { EXAMPLES } from "./examples.js";
import { ListTable } from "./list-table.js";
import { TEXT_BOX_ID } from "./notice-box.js";
import { focusStep, type SessionProps, Step } from "./parts.js";
import { ReadSettings } from "./read-settings.js";

const PLACEHOLDER = "Name\tKeep apart from\tFriends\nAmara\tBen\t\tChloé\nBen\nChloé\t\t\tAmara";

export async function openFile(session: Session, file: File | undefined): Promise<void> {
  if (!file) return;
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return session.tell(`${file.name} cannot be opened. If it is a folder, pick a file in it.`);
  session.replace({ ...BLANK_WORK, input: inputOfFile(file.name, new Uint8Array(bytes)) });
  session.tell(`Opened ${file.name}.`);
}

function takeText(session: Session, text: string, isPasted: boolean): void {
  const { input } = session.work;
  const firstLine = (lines: string): string => lines.trimStart().split(/[\r\n]/, 1)[0];
  // Roles and a file's format belong to the table that they were chosen for.
  const isOtherTable =
    isBlank(session.work) || (isPasted && "text" in input && firstLine(input.text) !== firstLine(text));
  const change = isOtherTable ? { input: { text }, readOptions: {} } : { input: { name: input.name, text } };
  session.edit(change, isPasted ? undefined : "typing");
}

function summaryOf({ table, format, stated, vertices, edgeCount }: NamedGraph): string {
  if (table && format === "memberships") return `Found ${table.statements.join(", kept ")}.`;
  const { together = [], allowed = {}, wishes = [] } = stated?.rules ?? {};
  const counts: [number, string, string][] = [
    [vertices.length, "name", "names"],
    [edgeCount, "pair to keep apart", "pairs to keep apart"],
    [together.length, "rule to keep together", "rules to keep together"],
    [Object.keys(allowed).length, "tied to certain groups", "tied to certain groups"],
    [wishes.length, "wish", "wishes"],
  ];
  const found = counts.filter(([count]) => count > 0).map((count) => counted(...count));
  return `Found ${listed(found) || "no names"}.`;
}

export function ListStep({ session }: SessionProps): VNode {
  const { input } = session.work;
  const { reading } = session.derived;
  const isEmpty = isBlank(session.work);
  return (
    <Step number={1} id="list" title="Your list">
      {"text" in input ? (
        <label class="field">
          {input.name ?? "Paste cells from a spreadsheet, or type one name on each line"}
          <textarea
            id={TEXT_BOX_ID}
            value={input.text}
            rows={reading?.isTable ? 4 : 6}
            wrap="off"
            spellcheck={false}
            autocomplete="off"
            autofocus={isEmpty}
            placeholder={PLACEHOLDER}
            onInput={(event) => takeText(session, event.currentTarget.value, event.inputType === "insertFromPaste")}
          />
        </label>
      ) : (
        <p class="file-name">{input.name}</p>
      )}
      <div class="row">
        <label class="button">
          Open a file
          <input
            type="file"
            class="unseen"
            onChange={async ({ currentTarget }) => {
              await openFile(session, currentTarget.files?.[0]);
              currentTarget.value = "";
            }}
          />
        </label>
        {isEmpty ? (
          <>
            <span class="muted">or drop one here. Or try an example:</span>
            {Object.entries(EXAMPLES).map(([title, work]) => (
              <button
                class="quiet"
                onClick={() => {
                  session.replace(work);
                  focusStep("list");
                }}
              >
                {title}
              </button>
            ))}
          </>
        ) : (
          <button
            onClick={() => {
              session.replace(BLANK_WORK);
              session.tell("Everything is cleared.");
              focusStep("list");
            }}
          >
            Start again
          </button>
        )}
      </div>
      <p class="summary" role="status">
        {reading?.graph && summaryOf(reading.graph)}
      </p>
      {reading && <ListTable session={session} reading={reading} />}
      {reading && <ReadSettings session={session} />}
    </Step>
  );
}
