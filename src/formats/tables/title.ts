import type { GraphDraft } from "../graph-draft.js";
import { counted, quoted } from "../../base/wording.js";
import { isNumeric } from "./cells.js";
import { Meaning } from "./headings.js";
import type { Row } from "./rows.js";
import { TITLES } from "./vocabulary.js";
import { memberOf } from "./words.js";

const isUsualTitle = memberOf(TITLES);

export function skipTitle(rows: readonly Row[], draft: GraphDraft): void {
  const text = quoted(rows[0].cells.filter(Boolean).join(" "));
  draft.warn(`skipped ${counted(rows.length, "row")} above the table as a title, starting with ${text}`);
}

/**
 * Without a header, a first row of one cell is a title or else a vertex with no conflict. It is taken for a title if
 * it is a usual heading, a word above numbers, or set off by an empty row. Either way the user is told.
 */
export function withoutLoneTitle(rows: readonly Row[], draft: GraphDraft): readonly Row[] {
  const [top, ...below] = rows;
  const [text, ...others] = top.cells.filter(Boolean);
  const isUnique = below.every(({ cells }) => !cells.includes(text));
  if (others.length > 0 || isNumeric(text) || !isUnique || below.every(({ cells }) => cells.length < 2)) return rows;

  const isAboveNumbers = below.every(({ cells }) => cells.filter(Boolean).every(isNumeric));
  const isSetOff = below[0].line > top.line + 1 && below[1]?.line === below[0].line + 1;
  const meaning = new Meaning(text);
  const isUsual = isUsualTitle(text) || (!/\d/.test(text) && (meaning.isSubject || meaning.isRuleAlone));
  if (isAboveNumbers || isSetOff || isUsual) {
    draft.warn(`skipped ${quoted(text)} on line ${top.line} as a title; pass --no-header if it is a name`);
    return below;
  }
  draft.warn(
    `${quoted(text)} on line ${top.line} is read as a name; if it is a title, start the line with "# "`,
    "lone cell",
  );
  return rows;
}
