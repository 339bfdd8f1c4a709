import type { GraphDraft } from "../graph-draft.js";
import { integerOf, type VertexNames } from "../vertex-names.js";
import { quoted } from "../../base/wording.js";
import { isNumeric, LIST_SEPARATOR } from "./cells.js";
import type { Roster } from "./roster.js";
import { nameIn, type Table } from "./table.js";

/** Larger tables are written by programs, which do not make these slips. */
const MOST_NAMES_CHECKED = 50_000;
const PLACEHOLDER = /^([-–—?]+|none|null|nobody|n\/a|#n\/a|#[a-z/0]+[!?]|(grand |sub)?total\b.*)$/i;
const SENTENCE_WORDS = 5;
/** What UTF-8 becomes when it is read as Windows-1252, and what a decoder writes when it gives up. */
const MISREAD_BYTES = /[ÃÂÅÐÑ][\u0080-\u00bf€‚ƒ„…†‡ˆ‰‹‘’“”•–—˜™›œŸ]|â€|\ufffd/;
const NOTES_SEARCHED = 500;

/** Names are kept as they are spelled, so this warns of the slips in a typed table that make a vertex too many. */
export function warnOfOddNames(names: VertexNames, draft: GraphDraft, isRoster = false): void {
  if (names.list.length > MOST_NAMES_CHECKED) return;
  const words = names.list.filter((name) => !isNumeric(name));
  if (words.length > 0 && words.length <= 2 && names.list.length > 3 * words.length) {
    draft.warn(`${quoted(words[0])} is read as a name, though nearly all the others are numbers`, "placeholder");
  }
  const sentences = words.filter((name) => name.split(" ").length >= SENTENCE_WORDS);
  if (sentences.length > 0 && 4 * sentences.length < names.list.length) {
    draft.warn(`${quoted(sentences[0])} is read as a name; if it is a note, start its line with "# "`);
  }
  const halved = words.find((name) => /^[([][^)\]]*$|^[^([]+[)\]]$/.test(name));
  if (halved) draft.warn(`${quoted(halved)} is read as a name, bracket included; remove brackets around the pairs`);
  const garbled = words.find((name) => MISREAD_BYTES.test(name));
  if (garbled)
    draft.warn(
      `${quoted(garbled)} looks wrongly decoded; pass --encoding with the file's own, or export it again as UTF-8`,
    );
  if (!isRoster) warnOfLists(words, names, draft);
  const spellings = new Map<string, string>();
  for (const name of names.list) {
    const isInteger = integerOf(name) >= 0;
    const key = isInteger ? name : looseSpelling(name);
    const other = spellings.get(key);
    if (other === undefined) spellings.set(key, name);
    else draft.warn(`${quoted(other)} and ${quoted(name)} are spelled differently, so they count as two`, "spelling");
    if (isInteger) continue;

    if (PLACEHOLDER.test(name) || ["NA", "NaN", "nan"].includes(name)) {
      draft.warn(`${quoted(name)} is read as a name; leave a cell empty if it names nobody`, "placeholder");
    }
  }
}

/** A note such as "not with Bo" is a rule that only its reader can state. */
export function warnOfMentions(table: Table, roster: Roster): void {
  const isProse = (cell: string): boolean => / \p{Ll}|^\p{Ll}+ /u.test(cell);
  for (const column of table.withRole("attribute")) {
    if (table.given.has(column) || table.isInUse(column) || !column.values.slice(0, NOTES_SEARCHED).some(isProse))
      continue;
    const notes = table.layout.data.filter(({ cells }) => isProse(cells[column.index] ?? "")).slice(0, NOTES_SEARCHED);
    const mention = notes.find(({ cells }) => {
      const owner = roster.find(nameIn(cells, table.names));
      return cells[column.index]
        .match(/\p{Lu}[\p{L}-]+/gu)
        ?.some((word) => roster.knows(word) && roster.find(word) !== owner);
    });
    if (!mention) continue;
    const finding = `${quoted(mention.cells[column.index])} under ${column.quoted} names someone, but is not read as a rule`;
    table.draft.warn(
      `line ${mention.line}: ${finding}; put such names in a column headed "Apart from" or "Together with"`,
    );
  }
}

/** A part of a list is a name in its own right, or stands at another place in another list, as "Lee, Ann" does not. */
function warnOfLists(words: readonly string[], names: VertexNames, draft: GraphDraft): void {
  const places = new Map<string, number>();
  for (const name of words) {
    const parts = name.split(LIST_SEPARATOR);
    if (parts.length === 1) continue;
    const isPunctuated = /[,;|\t\n]/.test(name);
    const known = parts.filter((part) => names.find(part) !== undefined).length;
    const hasMoved = parts.some((part, place) => !isNumeric(part) && (places.get(part) ?? place) !== place);
    if (isPunctuated) parts.forEach((part, place) => places.set(part, place));
    if (isPunctuated ? known > 0 || hasMoved : known === parts.length) {
      draft.warn(`${quoted(name)} is read as one name; if it is several, give each a cell or a row of its own`, "list");
    }
  }
}

/** A name without case, markup or a final full stop, and a number in its usual form. */
export function looseSpelling(name: string): string {
  if (isNumeric(name) && name.length < 16) return String(Number(name.replace(",", ".")));
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/<\/?\w{1,9}>|&nbsp;|\p{Cc}\[[\d;]{0,9}m|\*\*|\.$/gu, "")
    .replace(/\s+/g, " ")
    .replaceAll("’", "'");
}
