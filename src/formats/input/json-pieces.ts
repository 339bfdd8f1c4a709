// JSON.parse cannot be paused, so a large document is cut at commas and parsed a piece at a time.
const PIECE_CHARACTERS = 2 ** 20;
const [QUOTE, BACKSLASH, COMMA, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('"\\,[]{}', (sign) =>
  sign.charCodeAt(0),
);

type Container = unknown[] | Record<string, unknown>;

/** An array or object that is open at the place reached. */
interface Level {
  readonly start: number;
  /** Its text that is yet to be parsed is `held`, and then the document from `from` on. */
  from: number;
  held: string;
  parsed?: Container;
}

function merge(whole: Container, piece: Container, restore: (item: unknown) => unknown): void {
  if (Array.isArray(whole)) return (piece as unknown[]).forEach((item) => whole.push(restore(item)));
  for (const [key, item] of Object.entries(piece)) {
    // Assigning to "__proto__" would not make it a key.
    Object.defineProperty(whole, key, { value: restore(item), enumerable: true, writable: true, configurable: true });
  }
}

/** Gives what `parse` would for the whole text, and yields between pieces. A fault's position is lost. */
export function* parseInPieces(
  text: string,
  parse: (piece: string) => unknown,
  checkDepth: (depth: number) => void,
  pieceLength = PIECE_CHARACTERS,
): Generator<void, unknown> {
  // In its parent's text, a container that is parsed already becomes [mark, its position here].
  const finished: Container[] = [];
  const mark = `${Math.random()}${Math.random()}`;
  const restore = (item: unknown): unknown => (Array.isArray(item) && item[0] === mark ? finished[item[1]] : item);
  const parseUpTo = (level: Level, end: number): void => {
    const items = level.held + text.slice(level.from, end);
    if (!/[^ \t\r\n]/.test(items)) throw new SyntaxError("an item is missing");
    const isArray = text[level.start] === "[";
    merge((level.parsed ??= isArray ? [] : {}), parse(isArray ? `[${items}]` : `{${items}}`) as Container, restore);
    [level.from, level.held] = [end + 1, ""];
  };

  const outside: Level = { start: -1, from: 0, held: "" };
  const levels = [outside];
  for (let i = 0, level = outside, pauseAt = pieceLength; i < text.length; i++) {
    const sign = text.charCodeAt(i);
    if (sign === QUOTE) {
      for (i++; i < text.length && text.charCodeAt(i) !== QUOTE; i++) if (text.charCodeAt(i) === BACKSLASH) i++;
    } else if (sign === OPEN_ARRAY || sign === OPEN_OBJECT) {
      checkDepth(levels.length);
      levels.push((level = { start: i, from: i + 1, held: "" }));
    } else if (sign === COMMA && level !== outside) {
      if (i - level.from > pieceLength) parseUpTo(level, i);
      if (i < pauseAt) continue;
      pauseAt = i + pieceLength;
      yield;
    } else if (sign === CLOSE_ARRAY || sign === CLOSE_OBJECT) {
      const closed = levels.pop()!;
      if (text[closed.start] !== (sign === CLOSE_ARRAY ? "[" : "{")) throw new SyntaxError("the brackets do not match");
      level = levels[levels.length - 1];
      if (!closed.parsed && !closed.held) continue;
      parseUpTo(closed, i);
      level.held += `${text.slice(level.from, closed.start)}["${mark}",${finished.push(closed.parsed!) - 1}]`;
      level.from = i + 1;
    }
  }
  if (levels.length > 1) throw new SyntaxError("a bracket is not closed");
  return restore(parse(outside.held + text.slice(outside.from)));
}
