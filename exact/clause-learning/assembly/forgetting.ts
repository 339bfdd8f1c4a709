// Which learned clauses are kept: those of low glue, those in recent use, and the better half of the others.
import { Table } from "../../../core/assembly/arena";
import { bytesOf, clauseAt, CREDIT, emptyStore, GLUE, LITERALS, SERIAL, SIZE, storeClause, storeEnd } from "./clauses";
import { List } from "./memory";
import { spend, values } from "./trail";

const ALWAYS_KEPT_GLUE = 2;
const LONG_KEPT_GLUE = 6;
const RANKS = 1024;
const SIZES_PER_GLUE = 16;

const countOfRank = Table.of<i32>(RANKS);
const open = List.empty();

@inline
export function creditFor(glue: i32): i32 {
  return glue <= LONG_KEPT_GLUE ? 2 : 1;
}

/** 0 for a clause that stays in any case. */
function rankOf(clause: Table<i32>, isCrowded: bool): i32 {
  const glue = clause[GLUE];
  if (glue == 0 || (!isCrowded && (glue <= ALWAYS_KEPT_GLUE || clause[CREDIT] > 0))) return 0;
  return min(glue * SIZES_PER_GLUE + min(clause[SIZE] / glue, SIZES_PER_GLUE - 1), RANKS - 1);
}

/** The rank from which clauses go, so that at most half of the doubtful ones stay. */
function firstForgottenRank(isCrowded: bool): i32 {
  memory.fill(changetype<usize>(countOfRank), 0, RANKS << 2);
  let doubtful = 0;
  for (let offset = 0; offset < storeEnd; offset += bytesOf(clauseAt(offset)[SIZE])) {
    const rank = rankOf(clauseAt(offset), isCrowded);
    countOfRank[rank]++;
    doubtful += i32(rank > 0);
  }
  let rank = 1;
  for (let kept = countOfRank[1]; rank < RANKS - 1 && 2 * kept <= doubtful; kept += countOfRank[rank]) rank++;
  return rank;
}

/**
 * Also simplifies the clauses that stay. The assignment must be fully propagated and rest on no decision, so that a
 * clause not yet true has two open literals. When memory is crowded, no learned clause is safe.
 */
export function forgetClauses(literalCount: i32, isCrowded: bool): void {
  const cutoff = firstForgottenRank(isCrowded);
  const end = storeEnd;
  emptyStore(literalCount);
  for (let offset = 0; offset < end; ) {
    const clause = clauseAt(offset);
    const size = clause[SIZE];
    offset += bytesOf(size);
    if (rankOf(clause, isCrowded) >= cutoff) continue;
    let isTrue = false;
    open.length = 0;
    for (let i = LITERALS; i < LITERALS + size; i++) {
      if (values[clause[i]] == 0) open.push(clause[i]);
      else if (values[clause[i]] > 0) isTrue = true;
    }
    if (!isTrue) storeClause(open.items, open.length, clause[GLUE], max(clause[CREDIT] - 1, 0), clause[SERIAL]);
    spend(20 + size);
  }
}
