import { counted, quoted } from "../base/wording.js";
import { chooseScaling, type Scaling } from "./decimals.js";
import { RULE_LIMITS } from "./limits.js";
import type { Category, Quantity } from "./rule-book.js";
import type { Spot } from "./spot.js";
import type { Statements } from "./statements.js";

const NUMERIC_TEXT = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** An attribute as numbers, with what turns its limits into the same integers. */
export interface ScaledQuantity extends Pick<Scaling, "toInteger"> {
  readonly quantity: Quantity;
  readonly missing: number;
}

function isMissing({ value }: Spot): boolean {
  return value === null || (typeof value === "string" && value.trim() === "");
}

function numberAt(cell: Spot, attribute: string): number {
  const { value } = cell;
  const number = typeof value === "string" && NUMERIC_TEXT.test(value.trim()) ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : cell.failExpecting(`a number for ${quoted(attribute)}`);
}

function scalingOf(numbers: Float64Array, limits: readonly number[]): Scaling | undefined {
  return chooseScaling([...numbers, ...limits], ({ toInteger }) =>
    Math.max(
      numbers.reduce((sum, number) => sum + Math.abs(toInteger(number)), 0),
      ...limits.map((limit) => Math.abs(toInteger(limit))),
    ),
  );
}

/** The attributes of all sources. A later value for a vertex overrides an earlier one. */
export class AttributeTable {
  /** For each attribute, the sources' parts that have it. */
  private readonly holders = new Map<string, Spot[]>();

  constructor(private readonly statements: Statements) {
    const { holders } = this;
    for (const part of statements.parts("attributes")) {
      for (const name of part.keys()) holders.set(name, [...(holders.get(name) ?? []), part]);
      if (holders.size <= RULE_LIMITS.attributes) continue;
      part.fail(`${counted(holders.size, "attribute")} are more than the limit of ${RULE_LIMITS.attributes}`);
    }
    for (const [name, parts] of holders) {
      if (parts.length === 1 && parts[0].isLazy(name)) continue;
      const { overridden } = this.cellsOf(name);
      if (overridden === 0) continue;
      const { place } = parts.at(-1)!.field(name);
      statements.warnings.push(`${place} overrides ${counted(overridden, "value")} of ${quoted(name)}`);
    }
  }

  category(name: string, use: Spot): Category {
    const labelOf = new Int32Array(this.statements.graph.vertices.length).fill(-1);
    const positions = new Map<string, number>();
    for (const [v, cell] of this.cellsNamed(name, use)) {
      const label = String(cell.value);
      if (!positions.has(label)) positions.set(label, positions.size);
      labelOf[v] = positions.get(label)!;
    }
    return { name, labels: [...positions.keys()], labelOf };
  }

  /** Rounding is left to an attribute with no `limits`, where it cannot break a hard rule. */
  quantity(name: string, use: Spot, limits: readonly number[]): ScaledQuantity {
    const numbers = new Float64Array(this.statements.graph.vertices.length);
    const cells = this.cellsNamed(name, use);
    for (const [v, cell] of cells) numbers[v] = numberAt(cell, name);
    const scaling = scalingOf(numbers, limits);
    if (!scaling?.isExact && scalingOf(numbers, [])?.isExact) {
      const limit = limits.find((one) => !scalingOf(numbers, [one])?.isExact) ?? limits.join(" or ");
      use.fail(
        `the limit ${limit} has too many digits to compare exactly with totals of ${quoted(name)}; shorten it, or leave it out`,
      );
    }
    if (!scaling) return use.fail(`the numbers for ${quoted(name)} are too large to add exactly; use a larger unit`);
    const { scale, isExact, toInteger } = scaling;
    if (!isExact) {
      const [cause, unit] = [`the numbers for ${quoted(name)} have too many decimals to add exactly`, 1 / scale];
      if (limits.length > 0) use.fail(`${cause}; round them to multiples of ${unit} or more`);
      this.statements.warnings.push(`${cause}, and are rounded to multiples of ${unit}`);
    }
    return {
      quantity: { name, values: numbers.map(toInteger), scale },
      toInteger,
      missing: numbers.length - cells.size,
    };
  }

  private cellsNamed(name: string, use: Spot): Map<number, Spot> {
    if (!this.holders.has(name)) use.failUnknown(name, "the attributes", this.holders.keys());
    const { cells } = this.cellsOf(name);
    if (cells.size === 0) this.statements.warnings.push(`${use.place}: no vertex has a value of ${quoted(name)}`);
    return cells;
  }

  private cellsOf(attribute: string): { cells: Map<number, Spot>; overridden: number } {
    const cells = new Map<number, Spot>();
    let overridden = 0;
    for (const column of this.holders.get(attribute)!.map((part) => part.field(attribute))) {
      for (const name of column.keys()) {
        const cell = column.field(name);
        const v = this.statements.vertexNamed(name, cell);
        const { value } = cell;
        if (!(value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))) {
          cell.failExpecting("text, a number, true, false or null");
        }
        if (cells.has(v) && String(cells.get(v)!.value) !== String(value)) overridden++;
        if (isMissing(cell)) cells.delete(v);
        else cells.set(v, cell);
      }
    }
    return { cells, overridden };
  }
}
