/** Something wrong with what the caller supplied. The command line prints its message and exits with 2. */
export class EqcolError extends Error {
  override name = "EqcolError";
}

/** A graph or result that cannot be read. The message names the place and the cause. */
export class InputError extends EqcolError {
  override name = "InputError";
  /** The file's name, when the input came from one. */
  readonly file: string | undefined;
  /** The line, counted from 1, when one is at fault. */
  readonly line: number | undefined;

  constructor(cause: string, place: { file?: string; line?: number } = {}) {
    const where = [place.file, place.line === undefined ? undefined : `line ${place.line}`].filter(Boolean).join(", ");
    super(where ? `${where}: ${cause}` : cause);
    this.file = place.file;
    this.line = place.line;
  }
}

/** An option that is unknown, out of range or at odds with another. */
export class OptionError extends EqcolError {
  override name = "OptionError";
}

/** A file that cannot be written. */
export class OutputError extends EqcolError {
  override name = "OutputError";
}
