import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../../../base/wording.js";
import { type GivenRole, type Role, ROLE_FIELDS } from "../../../formats/tables/roles.js";
import { givenRole, type Reading, withRole } from "../model/reading.js";
import { NoticeBox } from "./notice-box.js";
import type { SessionProps } from "./parts.js";

const FIRST_ROWS = 6;
const MORE_ROWS = 200;
const MOST_COLUMNS = 100;
const LONGEST_CELL = 200;

const ROLE_LABELS: Record<Role, string> = {
  name: "Name",
  apart: "Must be apart",
  together: "Must be together",
  "wish-apart": "Rather apart",
  "wish-together": "Rather together",
  allowed: "Must be in group",
  "wish-group": "Rather in group",
  attribute: "Detail",
  none: "Ignore",
  other: "Second name",
  kind: "The pair's rule",
  person: "Who takes it",
  item: "What is grouped",
};

type Props = SessionProps & { reading: Reading };

function RoleMenu({ session, reading, column }: Props & { column: number }): VNode {
  const { readOptions } = session.work;
  const found = reading.graph?.table?.columns.find(({ number }) => number === column)?.role as Role | undefined;
  const role = givenRole(readOptions, column) ?? found;
  const offered = Object.keys(ROLE_FIELDS) as Role[];
  return (
    <select
      aria-label={`Role of ${reading.header?.cells[column - 1] || `column ${column}`}`}
      value={role ?? ""}
      onChange={({ currentTarget }) =>
        session.edit({ readOptions: withRole(reading, column, currentTarget.value as GivenRole) })
      }
    >
      {!(role && offered.includes(role)) && (
        <option value={role ?? ""} disabled>
          {role ? ROLE_LABELS[role] : "Not decided"}
        </option>
      )}
      {offered.map((option) => (
        <option value={option}>{ROLE_LABELS[option]}</option>
      ))}
    </select>
  );
}

/** The first rows and every row that has a message, with the message under it. The other messages come first. */
export function ListTable({ session, reading }: Props): VNode {
  const [limit, setLimit] = useState(FIRST_ROWS);
  const { notices } = session.derived;
  const { header, rows, isTable } = reading;
  const noted = new Set(notices.map(({ line }) => line));
  const shown = rows.filter(({ line }, index) => (isTable && index < limit) || noted.has(line));
  const width = Math.max(header?.cells.length ?? 0, ...shown.map(({ cells }) => cells.length));
  const columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index) => index);
  const hasRoles = isTable && reading.graph?.format !== "matrix";
  const hidden = isTable ? rows.length - shown.length : 0;
  return (
    <>
      {notices
        .filter((notice) => !shown.some(({ line }) => line === notice.line))
        .map((notice) => (
          <NoticeBox session={session} notice={notice} />
        ))}
      {shown.length > 0 && (
        <div class="table-box" role="region" aria-label="Your list, as it is read" tabIndex={0}>
          <table>
            <thead>
              <tr>
                <th scope="col">{isTable ? "Row" : "Line"}</th>
                {columns.map((index) => (
                  <th scope="col">
                    <bdi>{header?.cells[index] || (isTable ? `Column ${index + 1}` : "Text")}</bdi>
                    {hasRoles && <RoleMenu session={session} reading={reading} column={index + 1} />}
                  </th>
                ))}
              </tr>
            </thead>
            {shown.map(({ cells, line }) => (
              <tbody key={line} class={noted.has(line) ? "noted" : undefined}>
                <tr>
                  <th scope="row">{line}</th>
                  {columns.map((index) => (
                    <td dir="auto">{cells[index]?.slice(0, LONGEST_CELL)}</td>
                  ))}
                </tr>
                {notices
                  .filter((notice) => notice.line === line)
                  .map((notice) => (
                    <tr>
                      <td colSpan={columns.length + 1}>
                        <NoticeBox session={session} notice={notice} />
                      </td>
                    </tr>
                  ))}
              </tbody>
            ))}
          </table>
        </div>
      )}
      {(hidden > 0 || limit > FIRST_ROWS) && (
        <button class="quiet" onClick={() => setLimit(hidden > 0 ? limit + MORE_ROWS : FIRST_ROWS)}>
          {hidden > 0 ? `Show ${counted(Math.min(hidden, MORE_ROWS), "more row")}` : "Show fewer rows"}
        </button>
      )}
    </>
  );
}
