import type { Attributes } from "../../problem/rules.js";
import { isNobody, isNumeric } from "./cells.js";
import type { Column } from "./column.js";

const MOST_ATTRIBUTES = 500;
/** Could be a thousand or so, or a little more than one. */
const GROUPED_DIGITS = /^[1-9]\d{0,2},\d{3}$/;

/** Each column under its heading, or else its number. Its values are worked out only if a rule asks for them. */
export function attributesOf(
  columns: readonly Column[],
  names: readonly string[],
  rows: readonly string[][],
): Attributes {
  const attributes: Attributes = Object.create(null);
  for (const { heading, index } of columns.slice(0, MOST_ATTRIBUTES)) {
    let values: Attributes[string] | undefined;
    const key = heading && !(heading in attributes) ? heading.replace(/\s+/g, " ") : String(index + 1);
    const get = (): Attributes[string] =>
      (values ??= valuesOf(
        names,
        Array.from(rows, (cells) => cells?.[index] ?? ""),
      ));
    Object.defineProperty(attributes, key, { enumerable: true, configurable: true, get });
  }
  return attributes;
}

/** Numbers lose their decimal commas and per cent signs, and categories the differences in their case. */
function valuesOf(names: readonly string[], cells: readonly string[]): Attributes[string] {
  const numberIn = (cell: string): string => cell.replace(/ ?%$/, "");
  const distinct = [...new Set(cells)].filter((cell) => cell !== "");
  const figures = distinct.map(numberIn).filter(isNumeric);
  const withCommas = figures.filter((figure) => figure.includes(","));
  const isAmbiguous = withCommas.length > 0 && withCommas.every((figure) => GROUPED_DIGITS.test(figure));
  const firstSpellings = new Map<string, string>();
  const normalize = (cell: string): string | undefined => {
    if (isNumeric(numberIn(cell))) return isAmbiguous ? cell : numberIn(cell).replace(",", ".");
    // Among words, "None" is a category like any other.
    if (isNobody(cell) && (2 * figures.length >= distinct.length || !/\p{L}{2}/u.test(cell))) return undefined;
    if (!firstSpellings.has(cell.toLowerCase())) firstSpellings.set(cell.toLowerCase(), cell);
    return firstSpellings.get(cell.toLowerCase());
  };
  const normal = new Map(distinct.map((cell) => [cell, normalize(cell)]));
  const values: Attributes[string] = Object.create(null);
  for (const [vertex, cell] of cells.entries())
    if (normal.get(cell) !== undefined) values[names[vertex]] = normal.get(cell)!;
  return values;
}
