import { MalformedCertificate } from "../unpacking.js";

/** A literal is twice its variable, plus one for the negation. Variable 0 is true, and the places come next. */
export const ALWAYS = 0;
export const negation = (literal: number): number => literal ^ 1;

/** The weights of the true literals, added up. */
export type Sum = readonly (readonly [literal: number, weight: number])[];

interface Inequality {
  /** Heaviest first, and all positive. */
  readonly terms: Sum;
  /** The bound less the weights of the true literals that propagation has reached. */
  slack: number;
}

const MOST_DEFINED_VARIABLES = 2 ** 19;
/** In words of four bytes. */
const MOST_STORED = 2 ** 27;
const WORDS_PER_TERM = 24;
const NEVER = 2 ** 31 - 1;
// A stored clause is its end in the store, the last tick at which it is in use, and its literals. Two are watched.
const [END, EXPIRY, FIRST, SECOND] = [0, 1, 2, 3];

function resized(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/** Unit propagation over places, clauses and linear inequalities. It makes no choice and learns nothing. */
export class Propagator {
  /** Whether what was added is known to be contradictory. */
  isRefuted = false;
  /** Counts the lemmas. A clause whose time is up is dropped, which can only make less follow. */
  tick = 0;
  variableCount: number;
  private readonly lastPlace: number;
  /** By literal: 1 true, -1 false, 0 open. */
  private truth: Int32Array = new Int32Array();
  private trail: Int32Array = new Int32Array();
  private assigned = 0;
  private reached = 0;
  private store: Int32Array = new Int32Array();
  private storeEnd = 0;
  private reservedWords = 0;
  /** By literal: pairs of a clause and another of its literals. */
  private readonly watchers: number[][] = [];
  private readonly occurrences: { readonly inequality: Inequality; readonly weight: number }[][] = [];

  /** Each block is in exactly one of k groups, and in none with a neighbour. */
  constructor(
    private readonly neighbors: readonly Int32Array[],
    readonly k: number,
  ) {
    this.lastPlace = neighbors.length * k;
    for (this.variableCount = 0; this.variableCount <= this.lastPlace;) this.newLiteral();
    this.assign(ALWAYS);
    neighbors.forEach((_, block) => this.addClause(Array.from({ length: k }, (_, group) => this.place(block, group))));
  }

  place(block: number, group: number): number {
    return 2 * (1 + block * this.k + group);
  }

  newLiteral(): number {
    if (this.variableCount > this.lastPlace + MOST_DEFINED_VARIABLES)
      throw new MalformedCertificate("it defines too many variables");
    if (this.variableCount === this.trail.length) {
      this.trail = resized(this.trail, 2 * this.variableCount + 1);
      this.truth = resized(this.truth, 2 * this.trail.length);
    }
    this.watchers.push([], []);
    this.occurrences.push([], []);
    return 2 * this.variableCount++;
  }

  isFalse(literal: number): boolean {
    return this.truth[literal] < 0;
  }

  /** A point to undo to. */
  get mark(): number {
    return this.assigned;
  }

  /** Makes the literals true, and tells whether propagation then finds no contradiction. Undo it before adding more. */
  suppose(literals: readonly number[]): boolean {
    return literals.every((literal) => this.assign(literal)) && this.propagate();
  }

  undoTo(mark: number): void {
    while (this.assigned > mark) {
      const literal = this.trail[--this.assigned];
      this.truth[literal] = this.truth[negation(literal)] = 0;
      if (this.assigned >= this.reached) continue;
      for (const { inequality, weight } of this.occurrences[literal]) inequality.slack += weight;
    }
    this.reached = Math.min(this.reached, mark);
  }

  addClause(clause: readonly number[], expiry = NEVER): void {
    if (this.isRefuted || clause.some((literal) => this.truth[literal] > 0)) return;
    const open = clause.filter((literal) => this.truth[literal] === 0);
    if (open.length < 2) return void (this.isRefuted = open.length === 0 || !this.suppose(open));
    if (this.storeEnd + FIRST + open.length > this.store.length) this.renewStore(FIRST + open.length);
    this.keep(open, Math.min(expiry, NEVER));
  }

  /** If `condition` is true, the sum is at most `bound`. One whose numbers might be rounded is left out. */
  addAtMost(sum: Sum, bound: number, condition = ALWAYS): void {
    const magnitude = sum.reduce((all, [, weight]) => all + Math.abs(weight), 0);
    if (this.isRefuted || this.truth[condition] < 0 || !Number.isSafeInteger(2 * magnitude + Math.abs(bound))) return;
    const terms: [number, number][] = [];
    let [slack, reach] = [bound, 0];
    for (const [literal, weight] of sum) {
      if (this.truth[literal] > 0 || (this.truth[literal] === 0 && weight < 0)) slack -= weight;
      if (this.truth[literal] !== 0) continue;
      terms.push([weight < 0 ? negation(literal) : literal, Math.abs(weight)]);
      reach += Math.abs(weight);
    }
    if (slack >= reach) return;
    if (slack < 0) return this.addClause([negation(condition)]);
    // While the condition is not true there is room for every term.
    if (this.truth[condition] === 0) {
      terms.push([condition, reach - slack]);
      slack = reach;
    }
    this.reserve(WORDS_PER_TERM * terms.length);
    const inequality = { terms: terms.sort((a, b) => b[1] - a[1]), slack };
    for (const [literal, weight] of terms) this.occurrences[literal].push({ inequality, weight });
    this.isRefuted = !this.enforce(inequality) || !this.propagate();
  }

  /** Counts memory that is held for good, here or by a step, against the limit. */
  reserve(words: number): void {
    this.reservedWords += words;
    if (this.storeEnd + this.reservedWords > MOST_STORED)
      throw new MalformedCertificate("its constraints exceed 512 MiB");
  }

  private keep(literals: ArrayLike<number>, expiry: number): void {
    const start = this.storeEnd;
    this.store[start + END] = this.storeEnd += FIRST + literals.length;
    this.store[start + EXPIRY] = expiry;
    this.store.set(literals, start + FIRST);
    this.watchers[literals[0]].push(start, literals[1]);
    this.watchers[literals[1]].push(start, literals[0]);
  }

  /** Drops the clauses whose time is up, and leaves room for as much again. */
  private renewStore(needed: number): void {
    const [old, end] = [this.store, this.storeEnd];
    [this.store, this.storeEnd] = [new Int32Array(end), 0];
    for (const watchers of this.watchers) watchers.length = 0;
    for (let start = 0; start < end; start = old[start + END]) {
      if (old[start + EXPIRY] >= this.tick)
        this.keep(old.subarray(start + FIRST, old[start + END]), old[start + EXPIRY]);
    }
    this.reserve(0);
    this.store = resized(this.store.subarray(0, this.storeEnd), 2 * this.storeEnd + needed + this.watchers.length);
  }

  /** This and the methods below return false on a contradiction. */
  private assign(literal: number): boolean {
    if (this.truth[literal] !== 0) return this.truth[literal] > 0;
    this.truth[literal] = 1;
    this.truth[negation(literal)] = -1;
    this.trail[this.assigned++] = literal;
    return true;
  }

  private propagate(): boolean {
    while (this.reached < this.assigned) {
      const literal = this.trail[this.reached++];
      const occurrences = this.occurrences[literal];
      for (const { inequality, weight } of occurrences) inequality.slack -= weight;
      for (const { inequality } of occurrences) if (!this.enforce(inequality)) return false;
      const isPlace = literal % 2 === 0 && literal !== ALWAYS && literal <= 2 * this.lastPlace;
      if ((isPlace && !this.excludeRivals(literal / 2 - 1)) || !this.visitClauses(negation(literal))) return false;
    }
    return true;
  }

  private enforce({ terms, slack }: Inequality): boolean {
    if (slack < 0) return false;
    for (let i = 0; i < terms.length && terms[i][1] > slack; i++) {
      if (this.truth[terms[i][0]] === 0) this.assign(negation(terms[i][0]));
    }
    return true;
  }

  private excludeRivals(position: number): boolean {
    const group = position % this.k;
    const block = (position - group) / this.k;
    const neighbors = this.neighbors[block];
    for (let i = 0; i < neighbors.length; i++)
      if (!this.assign(negation(this.place(neighbors[i], group)))) return false;
    for (let g = 0; g < this.k; g++) if (g !== group && !this.assign(negation(this.place(block, g)))) return false;
    return true;
  }

  private visitClauses(falsified: number): boolean {
    const { store, truth } = this;
    const watchers = this.watchers[falsified];
    for (let i = watchers.length - 2; i >= 0; i -= 2) {
      if (truth[watchers[i + 1]] > 0) continue;
      const clause = watchers[i];
      if (store[clause + EXPIRY] >= this.tick) {
        const other = (watchers[i + 1] = store[clause + FIRST] ^ store[clause + SECOND] ^ falsified);
        if (truth[other] > 0) continue;
        const end = store[clause + END];
        let spare = clause + SECOND + 1;
        while (spare < end && truth[store[spare]] < 0) spare++;
        if (spare === end) {
          if (this.assign(other)) continue;
          return false;
        }
        store[clause + FIRST] = other;
        store[clause + SECOND] = store[spare];
        store[spare] = falsified;
        this.watchers[store[clause + SECOND]].push(clause, other);
      }
      watchers[i + 1] = watchers[watchers.length - 1];
      watchers[i] = watchers[watchers.length - 2];
      watchers.pop();
      watchers.pop();
    }
    return true;
  }
}
