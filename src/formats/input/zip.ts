import { Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import { megabytes } from "../../base/wording.js";
import type { GraphDraft } from "../graph-draft.js";
import { LIMITS } from "../limits.js";

/** Deflate makes at most about a thousand bytes of one, so this bounds what is unpacked between two checks. */
const BYTES_PER_STEP = 8192;
const NEEDED_PART = /\.(xml|rels)$/i;

/** A workbook's XML parts in an archive without compression, so that its parser cannot be made to unpack more. */
export function unpackedWithinLimit(bytes: Uint8Array, draft: GraphDraft): Uint8Array {
  const declared = new Map<string, number>();
  const parts: Record<string, Uint8Array<ArrayBuffer>> = Object.create(null);
  let total = 0;
  try {
    unzipSync(bytes, { filter: ({ name, originalSize }) => !declared.set(name, originalSize) });
  } catch {
    draft.fail("this zip archive or workbook is damaged or cut short; save the sheet as CSV, or save it again");
  }
  if (!declared.has("xl/workbook.xml")) {
    draft.fail(
      "this is an OpenDocument sheet or another zip archive, which eqcol does not read; save the sheet as CSV or .xlsx, or unpack the archive",
    );
  }
  for (const [name, size] of declared) if (NEEDED_PART.test(name)) total += size;
  if (total > LIMITS.workbookBytes) {
    draft.fail(
      `the workbook unpacks to more than the limit of ${megabytes(LIMITS.workbookBytes)}; save the sheet as CSV`,
    );
  }

  let awaited = [...declared.keys()].filter((name) => NEEDED_PART.test(name)).length;
  const unzip = new Unzip((file) => {
    if (!NEEDED_PART.test(file.name) || !declared.has(file.name) || file.name in parts) return;
    const part = (parts[file.name] = new Uint8Array(declared.get(file.name)!));
    let filled = 0;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      // This throws as soon as a part outgrows its declared size.
      part.set(chunk, filled);
      filled += chunk.length;
      if (isLast && filled === part.length) awaited--;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += BYTES_PER_STEP) {
      unzip.push(bytes.subarray(at, at + BYTES_PER_STEP), at + BYTES_PER_STEP >= bytes.length);
    }
  } catch {
    awaited = Infinity;
  }
  if (awaited > 0) draft.fail("the workbook is damaged: its parts do not unpack to the sizes that it declares");
  return zipSync(parts, { level: 0 });
}
