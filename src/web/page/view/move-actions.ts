import { listed } from "../../../base/wording.js";
import { groupOf, moved, withoutPin, withPin } from "../model/moves.js";
import { groupTitle } from "../model/plain-words.js";
import { consequences } from "../model/review.js";
import type { Session } from "../model/session.js";

/** Moves people to groups, given by position, and tells what that breaks. */
export function move(session: Session, targets: ReadonlyMap<string, number>): void {
  const before = session.derived.review!;
  session.edit(moved(before, session.work.pins, targets));
  const moves = [...targets].map(([name, group]) => `${name} to ${groupTitle(before.groupNames[group])}`);
  const after = session.derived.review;
  session.tell(`Moved and pinned ${listed(moves)}. ${after ? consequences(before, after) : ""}`);
}

export function swap(session: Session, first: string, second: string): void {
  const review = session.derived.review!;
  move(
    session,
    new Map([
      [first, groupOf(review, second)],
      [second, groupOf(review, first)],
    ]),
  );
}

export function setPinned(session: Session, name: string, isPinned: boolean): void {
  const review = session.derived.review!;
  const { pins } = session.work;
  const group = review.groupNames[groupOf(review, name)];
  session.edit({ pins: isPinned ? withPin(pins, { name, group }) : withoutPin(pins, name) });
  session.tell(isPinned ? `Pinned ${name} to ${groupTitle(group)}.` : `Unpinned ${name}.`);
}
