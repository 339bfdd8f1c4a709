// Resolves a conflict back to its first unique implication point, and drops the literals that others imply.
import { unallocated } from "../../../core/assembly/arena";
import { clauseAt, CREDIT, GLUE, LITERALS, SERIAL, SIZE } from "./clauses";
import { creditFor } from "./forgetting";
import { hallClause } from "./hall";
import { explainTerm } from "./linear";
import { grown, List } from "./memory";
import { bump } from "./order";
import { noteUse } from "./record";
import { BY_CLAUSE, BY_FLOW, BY_PAIR, conflictLiteral, conflictReason, DECIDED, KIND_MASK } from "./trail";
import { levels, levelStarts, reasons, spend, trail, trailLength } from "./trail";

const UNSEEN: u8 = 0;
/** In the clause, or implied by literals that are. */
const COVERED: u8 = 1;
const NOT_IMPLIED: u8 = 2;
const MAX_DEPTH = 100;

/** The first literal is the only one of the conflict's level, and the second has the highest level among the rest. */
export const learned = List.empty();
/** The false literals of the reasons that are being read, as a stack. */
const causes = List.empty();
const marked = List.empty();
let marks = unallocated<u8>();
/** For each decision level, how many literals the clause has there. */
let countAtLevel = unallocated<i32>();
const levelsMet = List.empty();

export function growAnalysis(capacity: i32): void {
  marks = grown<u8>(marks, 0, capacity);
  // An assumption that already holds takes a level too.
  countAtLevel = grown<i32>(countAtLevel, 0, 2 * capacity);
}

@inline
function mark(variable: i32, state: u8): void {
  marks[variable] = state;
  marked.push(variable);
}

function clearMarks(): void {
  for (let i = 0; i < marked.length; i++) marks[marked.items[i]] = UNSEEN;
  for (let i = 0; i < levelsMet.length; i++) countAtLevel[levelsMet.items[i]] = 0;
  spend(100 + 10 * marked.length);
  marked.length = levelsMet.length = 0;
}

/** Every reason is a clause. This appends all its literals but the implied one. */
@inline
function pushCauses(reason: i32): void {
  if ((reason & KIND_MASK) == BY_PAIR) {
    causes.push(reason >> 2);
  } else if ((reason & KIND_MASK) == BY_CLAUSE) {
    const clause = clauseAt(reason);
    for (let i = LITERALS + 1, end = LITERALS + clause[SIZE]; i < end; i++) causes.push(clause[i]);
    noteUse(clause[SERIAL]);
    spend(clause[SIZE]);
  } else if (reason == BY_FLOW) {
    for (let i = 0; i < hallClause.length; i++) causes.push(hallClause.items[i]);
  } else {
    explainTerm(reason, causes);
  }
}

function resolve(): void {
  learned.length = 0;
  learned.push(0);
  causes.push(conflictLiteral);
  let unresolved = 0;
  let position = trailLength;
  for (let reason = conflictReason; ; reason = reasons[trail[position] >> 1]) {
    if ((reason & KIND_MASK) == BY_CLAUSE) clauseAt(reason)[CREDIT] = creditFor(clauseAt(reason)[GLUE]);
    pushCauses(reason);
    for (let i = 0; i < causes.length; i++) {
      const variable = causes.items[i] >> 1;
      const level = levels[variable];
      if (marks[variable] != UNSEEN || level == 0) continue;
      mark(variable, COVERED);
      bump(variable);
      if (countAtLevel[level]++ == 0) levelsMet.push(level);
      if (level == levelStarts.length) unresolved++;
      else learned.push(causes.items[i]);
    }
    causes.length = 0;
    do position--;
    while (marks[trail[position] >> 1] == UNSEEN);
    if (--unresolved == 0) break;
  }
  learned.items[0] = trail[position] ^ 1;
}

/** Whether the reasons of a variable lead back to literals of the clause alone. */
function isImplied(variable: i32, depth: i32): bool {
  const reason = reasons[variable];
  // A literal cannot follow without another of its own level.
  if (reason == DECIDED || depth > MAX_DEPTH || countAtLevel[levels[variable]] <= i32(depth == 0)) return false;
  const start = causes.length;
  pushCauses(reason);
  let holds = true;
  for (let i = start, end = causes.length; i < end && holds; i++) {
    const cause = causes.items[i] >> 1;
    if (levels[cause] == 0) continue;
    if (marks[cause] == UNSEEN) mark(cause, isImplied(cause, depth + 1) ? COVERED : NOT_IMPLIED);
    holds = marks[cause] == COVERED;
  }
  causes.length = start;
  return holds;
}

/** Fills `learned` from the conflict, and returns its glue. */
export function analyze(): i32 {
  resolve();
  const glue = levelsMet.length;
  const literals = learned.items;
  let kept = 1;
  for (let i = 1; i < learned.length; i++) {
    const literal = literals[i];
    if (isImplied(literal >> 1, 0)) continue;
    literals[kept++] = literal;
    if (levels[literal >> 1] <= levels[literals[1] >> 1]) continue;
    literals[kept - 1] = literals[1];
    literals[1] = literal;
  }
  learned.length = kept;
  clearMarks();
  return glue;
}

/** Fills `learned` with a true literal and the negations of the decisions that imply it. */
export function traceToDecisions(literal: i32): void {
  learned.length = 0;
  learned.push(literal);
  if (levels[literal >> 1] > 0) mark(literal >> 1, COVERED);
  for (let next = 0; next < marked.length; next++) {
    const variable = marked.items[next];
    if (reasons[variable] == DECIDED) learned.push(trail[levelStarts.items[levels[variable] - 1]] ^ 1);
    else pushCauses(reasons[variable]);
    for (let i = 0; i < causes.length; i++) {
      const cause = causes.items[i] >> 1;
      if (marks[cause] == UNSEEN && levels[cause] > 0) mark(cause, COVERED);
    }
    causes.length = 0;
  }
  clearMarks();
}
