// Clauses, each watched through its first two literals. One of two literals lives in its watches alone.
import { Table } from "../../../core/assembly/arena";
import { grown, List, moved } from "./memory";
import { noteUse, stopTracking } from "./record";
import { assign, BY_PAIR, conflict, levelStarts, pairReason, spend, values } from "./trail";

export const SIZE = 0;
/** The decision levels that a learned clause spans. It is 0 for a given one. */
export const GLUE = 1;
/** The clean-ups that it may still outlive without taking part in a conflict. */
export const CREDIT = 2;
/** Where the last search for a literal to watch ended. */
const RESUME = 3;
/** Its number in the record. */
export const SERIAL = 4;
export const LITERALS = 5;

/** A clause is named by its offset in bytes, which is also the reason that it gives. */
let store: usize = 0;
let storeCapacity = 0;
export let storeEnd = 0;
export let learnedBytes = 0;
/** For each literal a list of pairs: a reason, and another literal whose truth spares the visit. */
let watchLists: usize = 0;

export function growWatches(used: i32, capacity: i32): void {
  watchLists = moved(watchLists, 2 * used * offsetof<List>(), 2 * capacity * offsetof<List>());
}

@inline
export function clauseAt(offset: i32): Table<i32> {
  return changetype<Table<i32>>(store + usize(offset));
}

@inline
export function bytesOf(size: i32): i32 {
  return (LITERALS + size) << 2;
}

@inline
export function watchesOf(literal: i32): List {
  return changetype<List>(watchLists + usize(literal) * offsetof<List>());
}

@inline
function watch(literal: i32, reason: i32, blocker: i32): void {
  const list = watchesOf(literal);
  const length = list.length;
  if (length == list.capacity) list.widen();
  list.items[length] = reason;
  list.items[length + 1] = blocker;
  list.length = length + 2;
}

/** Takes two literals or more, and returns the reason that the clause gives for the first. */
export function storeClause(literals: Table<i32>, size: i32, glue: i32, credit: i32, serial: i32): i32 {
  const first = literals[0];
  const second = literals[1];
  if (size == 2) {
    stopTracking(serial);
    watch(first, pairReason(first), second);
    watch(second, pairReason(second), first);
    return pairReason(second);
  }
  const offset = storeEnd;
  storeEnd += bytesOf(size);
  if (glue > 0) learnedBytes += bytesOf(size);
  if (storeEnd > storeCapacity) {
    storeCapacity = 2 * storeEnd;
    store = changetype<usize>(grown<u8>(changetype<Table<u8>>(store), offset, storeCapacity));
  }
  const clause = clauseAt(offset);
  clause[SIZE] = size;
  clause[GLUE] = glue;
  clause[CREDIT] = credit;
  clause[SERIAL] = serial;
  clause[RESUME] = LITERALS + 2;
  for (let i = 0; i < size; i++) clause[LITERALS + i] = literals[i];
  watch(first, offset, second);
  watch(second, offset, first);
  return offset;
}

/** Forgets all clauses of three literals or more. They stay readable until new ones take their place. */
export function emptyStore(literalCount: i32): void {
  storeEnd = learnedBytes = 0;
  for (let literal = 0; literal < literalCount; literal++) {
    const list = watchesOf(literal);
    const items = list.items;
    let kept = 0;
    for (let i = 0; i < list.length; i += 2) {
      if (!(items[i] & BY_PAIR) || values[items[i + 1]] > 0) continue;
      items[kept++] = items[i];
      items[kept++] = items[i + 1];
    }
    spend(2 + (list.length >> 1));
    list.length = kept;
  }
}

/** The place of an unwatched literal that is not false, or 0. Going on from the last one found is Gent's idea. */
@inline
function findSpare(clause: Table<i32>, truth: Table<i8>): i32 {
  const end = LITERALS + clause[SIZE];
  const resume = clause[RESUME];
  let spare = resume;
  while (spare < end && truth[clause[spare]] < 0) spare++;
  spend(6 + ((spare - resume) >> 1));
  if (spare == end) {
    spare = LITERALS + 2;
    while (spare < resume && truth[clause[spare]] < 0) spare++;
    spend((spare - LITERALS) >> 1);
    if (spare == resume) spare = 0;
  }
  return spare;
}

@inline
export function visitWatches(falsified: i32): bool {
  const list = watchesOf(falsified);
  const items = list.items;
  const end = list.length;
  const truth = values;
  let kept = 0;
  let isConsistent = true;
  spend(6 + (end >> 1));
  for (let next = 0; next < end; next += 2) {
    const reason = items[next];
    let blocker = items[next + 1];
    if (truth[blocker] <= 0 && isConsistent) {
      if (!(reason & BY_PAIR)) {
        const clause = clauseAt(reason);
        blocker = clause[LITERALS] ^ clause[LITERALS + 1] ^ falsified;
        if (truth[blocker] <= 0) {
          const spare = findSpare(clause, truth);
          clause[LITERALS] = blocker;
          if (spare != 0) {
            const replacement = clause[spare];
            clause[LITERALS + 1] = replacement;
            clause[spare] = falsified;
            clause[RESUME] = spare;
            watch(replacement, reason, blocker);
            continue;
          }
          clause[LITERALS + 1] = falsified;
          // No analysis looks at the reasons for what rests on no decision.
          if (levelStarts.length == 0) noteUse(clause[SERIAL]);
        }
      }
      if (truth[blocker] < 0) isConsistent = conflict(blocker, reason);
      else if (truth[blocker] == 0) assign(blocker, reason);
    }
    items[kept++] = reason;
    items[kept++] = blocker;
  }
  list.length = kept;
  return isConsistent;
}
