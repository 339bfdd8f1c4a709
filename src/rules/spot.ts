import { InputError } from "../base/errors.js";
import { nearestSpelling } from "../base/spelling.js";
import { quoted, withoutFolder } from "../base/wording.js";
import type { RuleSource } from "../problem/rules.js";

/** An object of named fields, which a Map or an array is not. */
export const isFields = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]";

/** The name of a vertex or a group that a JSON value stands for, if it can stand for one. */
export function nameOf(value: unknown): string | undefined {
  if (typeof value === "string") return value || undefined;
  return Number.isFinite(value) ? String(value) : undefined;
}

function describe(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (value === undefined) return "nothing";
  if (Array.isArray(value)) return "a list";
  if (isFields(value)) return "an object";
  const isScalar = value === null || typeof value === "number" || typeof value === "boolean";
  return isScalar ? String(value) : `a ${Object.prototype.toString.call(value).slice("[object ".length, -1)}`;
}

/** A value in a source of rules, not yet trusted, that knows where the user stated it. */
export class Spot {
  private constructor(
    readonly value: unknown,
    private readonly origin: { readonly source: RuleSource; readonly namesFile: boolean },
    private readonly path: string,
    private readonly parent?: Spot,
  ) {}

  /** `namesFile` puts the file's name before each place, for a file that is not the graph's. */
  static of(source: RuleSource, namesFile: boolean): Spot {
    return new Spot(source, { source, namesFile }, "");
  }

  get isGiven(): boolean {
    return this.value !== undefined;
  }

  get place(): string {
    const { source, namesFile } = this.origin;
    const place = this.listedPlace() ?? this.path;
    return namesFile && source.file !== undefined ? `${withoutFolder(source.file)}, ${place}` : place;
  }

  fail(cause: string): never {
    throw new InputError(`${this.listedPlace() ?? this.path}: ${cause}`, { file: this.origin.source.file });
  }

  failExpecting(meaning: string): never {
    return this.fail(`expected ${meaning}, found ${describe(this.value)}`);
  }

  /** `among` is a plural, such as "the groups". */
  failUnknown(name: string, among: string, known: Iterable<string>): never {
    const nearest = nearestSpelling(name, known);
    const advice = nearest === undefined ? ", of which there are none" : `; the nearest is ${quoted(nearest)}`;
    return this.fail(`${quoted(name)} is not among ${among}${advice}`);
  }

  field(key: string): Spot {
    const { value, origin, path } = this;
    const own = isFields(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    return new Spot(own, origin, path === "" ? key : `${path}.${key}`, this);
  }

  /** Whether the field is only built when it is read, as a table's columns are. */
  isLazy(key: string): boolean {
    return Object.getOwnPropertyDescriptor(this.value, key)?.get !== undefined;
  }

  /** The keys that have a value. There are none when the object itself is absent. */
  keys(known?: readonly string[]): string[] {
    const { value } = this;
    if (value === undefined) return [];
    if (!isFields(value)) return this.failExpecting("an object");
    const keys = Object.keys(value).filter((key) => this.isLazy(key) || value[key] !== undefined);
    const stranger = known && keys.find((key) => !known.includes(key));
    return stranger === undefined ? keys : this.failUnknown(stranger, "the known keys", known!);
  }

  /** There are none when the list itself is absent. */
  items(): Spot[] {
    const { value, origin, path } = this;
    if (value === undefined) return [];
    if (!Array.isArray(value)) return this.failExpecting("a list");
    return Array.from(value, (item, i) => new Spot(item, origin, `${path}[${i}]`, this));
  }

  name(): string {
    return nameOf(this.value) ?? this.failExpecting("a name");
  }

  number(): number {
    return Number.isFinite(this.value) ? (this.value as number) : this.failExpecting("a number");
  }

  amount(): number {
    return this.number() >= 0 ? this.number() : this.failExpecting("a number that is not negative");
  }

  count(meaning = "a whole number that is not negative"): number {
    const { value } = this;
    return Number.isSafeInteger(value) && (value as number) >= 0 ? (value as number) : this.failExpecting(meaning);
  }

  private listedPlace(): string | undefined {
    const { places } = this.origin.source;
    if (places === undefined) return undefined;
    return Object.hasOwn(places, this.path) ? places[this.path] : this.parent?.listedPlace();
  }
}
