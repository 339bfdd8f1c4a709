// What a certificate needs from the search: each learned clause and flow conflict, and when each clause was last used.
import { Table } from "../../../core/assembly/arena";
import { List } from "./memory";

/** In place of a clause's length: then follow the flow's number, a list of groups and a list of items. */
export const FLOW_ENTRY = -1;
const UNUSED = 0;
/** The last use of a clause of one or two literals, which is not stored under its number. */
const UNTRACKED = -1;

export let isRecording = false;
/** The entries since the record was last taken. */
export const record = List.empty();
/** By a learned clause's number, from 1: the number that was next when it was last used. */
const lastUses = List.empty();
lastUses.push(UNTRACKED);

export function setRecording(isOn: bool): void {
  isRecording = isOn;
}

/** Returns its number. */
export function recordClause(literals: Table<i32>, size: i32): i32 {
  record.push(size);
  for (let i = 0; i < size; i++) record.push(literals[i]);
  lastUses.push(size > 2 ? UNUSED : UNTRACKED);
  return lastUses.length - 1;
}

/** A clause that was given, or learned without a record, has the number 0. */
@inline
export function noteUse(serial: i32): void {
  if (serial != 0) lastUses.items[serial] = lastUses.length;
}

export function stopTracking(serial: i32): void {
  if (serial != 0) lastUses.items[serial] = UNTRACKED;
}

export function clauseCount(): i32 {
  return lastUses.length - 1;
}

export function lastUseOf(serial: i32): i32 {
  return lastUses.items[serial];
}

export function recordAddress(): usize {
  return changetype<usize>(record.items);
}

/** Empties the record, which stays readable until the search goes on, and returns its length. */
export function takeRecord(): i32 {
  const length = record.length;
  record.length = 0;
  return length;
}
