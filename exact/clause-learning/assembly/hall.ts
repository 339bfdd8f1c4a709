// Finds sets of groups that too few items can still reach, or too many cannot leave. Clauses alone would need
// exponentially many conflicts to see that. Each flow keeps its items matched to groups, and mends the matching.
import { Table } from "../../../core/assembly/arena";
import { List, take } from "./memory";
import { FLOW_ENTRY, isRecording, record } from "./record";
import { spend, steps, values } from "./trail";

/** A flow may spend this many steps for each decision, and more for each of its items whenever it finds a conflict. */
const WAGE = 16;
const REWARD = 200;
const MOST_SAVINGS = 5000;

@unmanaged
class Group {
  min: i32;
  max: i32;
  count: i32;
  isReached: bool;
  /** The step by which the search for a path reached this group. */
  parent: i32;
  item: i32;
}

@unmanaged
class Flow {
  itemCount: i32;
  groupCount: i32;
  /** For each item, the literal that puts it in each group. */
  literals: Table<i32>;
  groupOf: Table<i32>;
  groups: usize;
  savings: i32;
  serial: i32;

  @inline
  group(index: i32): Group {
    return changetype<Group>(this.groups + usize(index) * offsetof<Group>());
  }

  @inline
  mayTake(item: i32, group: i32): bool {
    return values[this.literals[item * this.groupCount + group]] >= 0;
  }

  move(item: i32, to: i32): void {
    this.group(this.groupOf[item]).count--;
    this.group(to).count++;
    this.groupOf[item] = to;
  }
}

/** The false literals of which one would have to be true. */
export const hallClause = List.empty();
const flows = List.empty();
const reached = List.empty();
let draft = changetype<Flow>(0);

export function openFlow(itemCount: i32, groupCount: i32): void {
  draft = changetype<Flow>(take(offsetof<Flow>()));
  draft.itemCount = itemCount;
  draft.groupCount = groupCount;
  draft.literals = changetype<Table<i32>>(take((itemCount * groupCount) << 2));
  draft.groupOf = changetype<Table<i32>>(take(itemCount << 2));
  draft.groups = take(groupCount * offsetof<Group>());
  draft.savings = REWARD * itemCount;
  for (let item = 0; item < itemCount; item++) draft.group((draft.groupOf[item] = item % groupCount)).count++;
  draft.serial = flows.length;
  flows.push(changetype<i32>(draft));
}

export function setFlowLimits(group: i32, min: i32, max: i32): void {
  draft.group(group).min = min;
  draft.group(group).max = max;
}

export function setFlowLiteral(item: i32, group: i32, literal: i32): void {
  draft.literals[item * draft.groupCount + group] = literal;
}

/** Only after propagation, which leaves every item a group. On a conflict it fills `hallClause`. */
export function checkFlows(): bool {
  for (let i = 0; i < flows.length; i++) {
    const flow = changetype<Flow>(flows.items[i]);
    flow.savings += WAGE;
    if (flow.savings < 0) continue;
    const before = steps;
    const holds = mend(flow);
    flow.savings -= steps - before;
    if (holds) continue;
    flow.savings = min(flow.savings + REWARD * flow.itemCount, MOST_SAVINGS * flow.itemCount);
    return false;
  }
  spend(flows.length);
  return true;
}

function mend(flow: Flow): bool {
  spend(WAGE + flow.itemCount + flow.groupCount);
  for (let item = 0; item < flow.itemCount; item++) {
    if (!flow.mayTake(item, flow.groupOf[item])) flow.move(item, neediestFor(flow, item));
  }
  for (let root = 0; root < flow.groupCount; root++) {
    const group = flow.group(root);
    while (group.count > group.max || group.count < group.min) {
      const isOver = group.count > group.max;
      const isMended = augment(flow, root, isOver);
      if (!isMended) explain(flow, isOver);
      if (!isMended && isRecording) recordConflict(flow, isOver);
      while (reached.length > 0) flow.group(reached.items[--reached.length]).isReached = false;
      if (!isMended) return false;
    }
  }
  return true;
}

function neediestFor(flow: Flow, item: i32): i32 {
  let best = 0;
  let greatestNeed = i32.MIN_VALUE;
  for (let g = 0; g < flow.groupCount; g++) {
    const need = flow.group(g).min - flow.group(g).count;
    if (need <= greatestNeed || !flow.mayTake(item, g)) continue;
    best = g;
    greatestNeed = need;
  }
  spend(2 * flow.groupCount);
  return best;
}

function reach(flow: Flow, index: i32, parent: i32, item: i32): Group {
  const group = flow.group(index);
  group.isReached = true;
  group.parent = parent;
  group.item = item;
  reached.push(index);
  return group;
}

/** Shifts items along a path, from an overfull root to a group with room or from one with a surplus to the root. */
function augment(flow: Flow, root: i32, isOver: bool): bool {
  reach(flow, root, root, 0);
  for (let next = 0; next < reached.length; next++) {
    const from = reached.items[next];
    let end = isOver ? findRoom(flow, from) : findSurplus(flow, from);
    spend(flow.itemCount + (isOver ? flow.group(from).count * flow.groupCount : 0));
    if (end < 0) continue;
    for (; end != root; end = flow.group(end).parent) {
      flow.move(flow.group(end).item, isOver ? end : flow.group(end).parent);
    }
    return true;
  }
  return false;
}

function findRoom(flow: Flow, from: i32): i32 {
  for (let item = 0; item < flow.itemCount; item++) {
    if (flow.groupOf[item] != from) continue;
    for (let g = 0; g < flow.groupCount; g++) {
      if (flow.group(g).isReached || !flow.mayTake(item, g)) continue;
      if (reach(flow, g, from, item).count < flow.group(g).max) return g;
    }
  }
  return -1;
}

function findSurplus(flow: Flow, to: i32): i32 {
  for (let item = 0; item < flow.itemCount; item++) {
    const g = flow.groupOf[item];
    if (flow.group(g).isReached || !flow.mayTake(item, to)) continue;
    if (reach(flow, g, to, item).count > flow.group(g).min) return g;
  }
  return -1;
}

/** An item must leave the groups that were reached, or one must enter them. */
function explain(flow: Flow, isOver: bool): void {
  hallClause.length = 0;
  for (let item = 0; item < flow.itemCount; item++) {
    if (flow.group(flow.groupOf[item]).isReached != isOver) continue;
    for (let g = 0; g < flow.groupCount; g++) {
      if (flow.group(g).isReached != isOver) hallClause.push(flow.literals[item * flow.groupCount + g]);
    }
    spend(2 * flow.groupCount);
  }
}

/** The groups that are too few, and the items in them. */
function recordConflict(flow: Flow, isOver: bool): void {
  record.push(FLOW_ENTRY);
  record.push(flow.serial);
  record.push(isOver ? reached.length : flow.groupCount - reached.length);
  let itemCount = 0;
  for (let g = 0; g < flow.groupCount; g++) {
    if (flow.group(g).isReached != isOver) continue;
    record.push(g);
    itemCount += flow.group(g).count;
  }
  record.push(itemCount);
  for (let item = 0; item < flow.itemCount; item++) {
    if (flow.group(flow.groupOf[item]).isReached == isOver) record.push(item);
  }
}
