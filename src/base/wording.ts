const LONGEST_QUOTE = 60;
const MOST_LISTED = 12;

/** Text from the input as it appears in a message: quoted, short, and with control characters escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text);
}

/** "1 edge", "12,000 edges". Written by hand because the first use of Intl takes longer than reading a small file. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? singular : plural}`;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 2 ** 20)} MB`;
}

/** "Ada, Bea and Cal", or "Ada, Bea and 7 more". */
export function listed(names: readonly string[], conjunction = "and", most = MOST_LISTED): string {
  const shown = names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** A number as it was typed, and a recurring fraction such as a mean cut short. */
export function decimal(value: number): string {
  const short = Number(value.toPrecision(10));
  if (short === Number(value.toPrecision(15))) return String(short);
  return String(Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(3)));
}

export const withoutFolder = (path: string): string => path.replace(/^.*[/\\]/, "");
