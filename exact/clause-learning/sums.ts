import { type Formula, not, type Sum, type Term, TRUE } from "./formula.js";

/** Each digit of an integer is written in unary, so that bounds on the integer propagate and can be learned. */
const RADIX = 16;

export const constant = (weight: number): Term => ({ literal: TRUE, weight });

export const scaled = (sum: Sum, factor: number): Sum =>
  sum.map(({ literal, weight }) => ({ literal, weight: weight * factor }));

export const difference = (first: Sum, second: Sum): Sum => first.concat(scaled(second, -1));

/** New literals, each of which implies the one before. */
export function newLadder(formula: Formula, length: number): number[] {
  const rungs = Array.from({ length }, () => formula.newLiteral());
  for (let i = 1; i < length; i++) formula.addClause([not(rungs[i]), rungs[i - 1]]);
  return rungs;
}

/** A new integer from `min` to `max`. The formula is unsatisfiable if there is none. */
export function newInteger(formula: Formula, min: number, max: number): Sum {
  const sum = [constant(min)];
  let topWeight = 1;
  while (topWeight * RADIX < max - min) topWeight *= RADIX;
  const lengths: number[] = [];
  for (let weight = topWeight; weight >= 1; weight /= RADIX) {
    const length = weight === topWeight ? Math.max(Math.floor((max - min) / weight), 0) : RADIX - 1;
    for (const literal of newLadder(formula, length)) sum.push({ literal, weight });
    lengths.push(length);
  }
  formula.log?.note([min, lengths.length, ...lengths]);
  if (topWeight > 1 || max < min) formula.addAtMost(sum, max);
  return sum;
}

/** Infinite limits cost nothing. */
export function addRange(formula: Formula, sum: Sum, min: number, max: number, condition = TRUE): void {
  let [least, most] = [0, 0];
  for (const { weight } of sum) {
    if (weight < 0) least += weight;
    else most += weight;
  }
  if (max < most) formula.addAtMost(sum, max, condition);
  if (min > least) formula.addAtMost(scaled(sum, -1), -min, condition);
}
