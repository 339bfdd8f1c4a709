import { nearestSpelling, spellingDistance } from "../../base/spelling.js";
import type { VertexNames } from "../vertex-names.js";
import { isBlank, LIST_SEPARATOR, splitLabels, waysToSplit } from "./cells.js";
import { loosely } from "./words.js";

/** Several people answer to this. */
const SHARED = -1;
const MOST_WORDS_IN_NAME = 5;
const LETTERS_PER_SLIP = 4;
const MOST_TYPED_BY_HAND = 5000;

/** The people in a table's name column, and the ways in which its other cells may call them. */
export class Roster {
  private others: Map<string, number> | undefined;

  /** `aliasesOf` gives what else stands for a person, such as an id. Without it, names count only as they are spelled. */
  constructor(
    readonly names: VertexNames,
    private readonly arePeople = false,
    private readonly aliasesOf?: (name: string) => readonly string[],
  ) {}

  /** The one person who is called so: exactly, or else but for case, accents and order, by an alias or by a first name. */
  find(text: string): number | undefined {
    const vertex = this.names.find(text) ?? this.findLoosely(text);
    return vertex === SHARED ? undefined : vertex;
  }

  /** For looking through whole columns, where a large roster should not pay for an index of other spellings. */
  get quick(): Roster {
    return this.names.list.length > MOST_TYPED_BY_HAND ? new Roster(this.names) : this;
  }

  /** The same people in another numbering. */
  over(names: VertexNames): Roster {
    return names === this.names ? this : new Roster(names, this.arePeople, this.aliasesOf);
  }

  /** The last resort, since a surname in a cell is as often a family as a person. */
  findBySurname(text: string): number | undefined {
    const { list } = this.names;
    const found =
      this.arePeople && list.length <= MOST_TYPED_BY_HAND ? list.filter((name) => name.endsWith(` ${text}`)) : [];
    return found.length === 1 && !/\d/.test(text) ? this.names.find(found[0]) : undefined;
  }

  isShared(text: string): boolean {
    return this.names.find(text) === undefined && this.findLoosely(text) === SHARED;
  }

  knows(text: string): boolean {
    return (this.names.find(text) ?? this.findLoosely(text)) !== undefined;
  }

  /** The names in a cell, known or not, without placeholders and remarks in brackets or after a dash. */
  namesIn(cell: string): string[] {
    if (this.names.find(cell) !== undefined) return [cell];
    const isListed = (part: string): boolean => this.names.find(part) !== undefined;
    const quick = cell.split(LIST_SEPARATOR).filter(Boolean);
    if (quick.length > 0 && quick.every(isListed)) return quick;
    if (isBlank(cell) || this.knows(cell)) return isBlank(cell) ? [] : [cell];
    const bare = cell.replace(/\s*\([^()]*\)| [-–] \p{Ll}.*/gu, "") || cell;
    const parts = quick.length % 2 === 0 ? bare.split(/\s*,\s*/) : [];
    // "Lee, Ann, Wu, Bo" is how a form lists two who are written surname first.
    const pairs = parts.flatMap((part, i) => (i % 2 === 1 ? [`${parts[i - 1]}, ${part}`] : []));
    const ways = [[bare], pairs, ...waysToSplit(bare)].map((way) => way.filter((p) => isListed(p) || !isBlank(p)));
    const finest = ways.at(-1)!;
    const words = finest.flatMap((part) => (this.knows(part) ? [part] : part.split(" ")));
    const whole = [...ways, words].find((way) => way.length > 0 && way.every((part) => this.knows(part)));
    const hasCommas = this.names.list[0]?.includes(",");
    return (
      whole ??
      (hasCommas
        ? ways[2]
        : finest.some((part) => this.knows(part))
          ? finest
          : splitLabels(bare).filter((part) => !isBlank(part)))
    );
  }

  /** The name most like this one among the first `count`, and whether a slip of the fingers would explain it. */
  nearest(text: string, count: number): { name: string; isClose: boolean } | undefined {
    const name = nearestSpelling(text, this.names.list.slice(0, count));
    if (name === undefined) return undefined;
    const isClose = LETTERS_PER_SLIP * spellingDistance(text, name) <= Math.max(text.length, name.length);
    return { name, isClose: isClose && !/\d/.test(text) };
  }

  private findLoosely(text: string): number | undefined {
    if (!this.aliasesOf) return undefined;
    const others = (this.others ??= this.indexOtherNames());
    const lookUp = (name: string): number | undefined => others.get(keyOf(loosely(name).split(" ")));
    // A roster may keep the "van" of a surname in a column of its own.
    return (
      lookUp(text) ??
      (this.arePeople
        ? lookUp(
            text.replace(/(?<=\S)( \p{Ll}{2,3})+(?= \p{Lu})/u, (words) =>
              LIST_SEPARATOR.test(`${words} `) ? words : "",
            ),
          )
        : undefined)
    );
  }

  /** A whole name outranks a part of another, so that "ann" is Ann although there is an Ann Lee. */
  private indexOtherNames(): Map<string, number> {
    const [wholes, parts] = [new Map<string, number>(), new Map<string, number>()];
    const note = (index: Map<string, number>, words: readonly string[], vertex: number): void => {
      const key = keyOf(words);
      if (key) index.set(key, (index.get(key) ?? vertex) === vertex ? vertex : SHARED);
    };
    for (const [vertex, name] of this.names.list.entries()) {
      for (const spelling of [name, ...this.aliasesOf!(name)]) {
        const words = loosely(spelling.replace(/^([^,]+), ([^,]+)$/, "$2 $1")).split(" ");
        note(wholes, words, vertex);
        if (!this.arePeople || words.length < 2 || words.length > MOST_WORDS_IN_NAME || /[\d@]|^[^ ]+$/.test(spelling))
          continue;
        const [first, last] = [words[0], words.at(-1)!];
        for (const short of [[first], [first, last[0]], [first[0], last], [first, last]]) note(parts, short, vertex);
      }
    }
    for (const [key, vertex] of wholes) parts.set(key, vertex);
    return parts;
  }
}

/** Words count in any order, but numbers and the characters of a Chinese name do not. */
function keyOf(words: readonly string[]): string {
  const isOrdered = words.length === 1 || words.some((word) => /^[\d\u3040-\ud7af]/.test(word));
  return (isOrdered ? words : words.toSorted()).join(" ");
}
