import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { counted } from "../../../base/wording.js";
import { groupOf } from "../model/moves.js";
import type { Review } from "../model/review.js";
import { type CardActions, GroupCards } from "./group-cards.js";
import { move } from "./move-actions.js";
import type { SessionProps } from "./parts.js";
import { PersonDialog } from "./person-dialog.js";

const FEWEST_SEARCHED = 60;
const MOST_SHOWN = 5000;

/** The groups in which a name has this text, cut short where the page would grow slow. */
function groupsToShow({ classes }: Review, sought: string): { shown: [number, string[]][]; hidden: number } {
  const isSought = (name: string): boolean => name.toLowerCase().includes(sought.trim().toLowerCase());
  const shown: [number, string[]][] = [];
  let room = MOST_SHOWN;
  for (const [group, members] of classes.entries()) {
    if (sought && !members.some(isSought)) continue;
    if (room > 0)
      shown.push([
        group,
        sought && members.length > room ? members.filter(isSought).slice(0, room) : members.slice(0, room),
      ]);
    room -= members.length;
  }
  return { shown, hidden: Math.max(0, -room) };
}

/** The cards, and the ways to find and move someone on them. */
export function Board({ session, review }: SessionProps & { review: Review }): VNode {
  const [sought, setSought] = useState("");
  const [opened, setOpened] = useState<string>();
  const lastOpened = useRef<string | undefined>(undefined);
  const actions = useMemo<CardActions>(
    () => ({
      open: setOpened,
      drop(name, group) {
        const home = groupOf(session.derived.review!, name);
        if (home >= 0 && home !== group) move(session, new Map([[name, group]]));
      },
    }),
    [session],
  );
  // The button that opened the dialog is gone if its person has moved, so the browser cannot return to it.
  useLayoutEffect(() => {
    const name = lastOpened.current;
    if (opened === undefined && name !== undefined)
      document.querySelector<HTMLElement>(`[data-name="${CSS.escape(name)}"]`)?.focus();
    lastOpened.current = opened;
  }, [opened]);

  const { book, pins } = session.derived.problem!;
  const isSearched = book.graph.vertices.length >= FEWEST_SEARCHED;
  const { shown, hidden } = groupsToShow(review, isSearched ? sought : "");
  return (
    <>
      <div class="row spaced screen-only">
        <p class="muted">
          {session.run
            ? "Stop whenever these are good enough."
            : "Choose a name to move or pin it, or drag it to another group."}
        </p>
        {isSearched && (
          <input
            type="search"
            aria-label="Find a name"
            placeholder="Find a name"
            value={sought}
            onInput={({ currentTarget }) => setSought(currentTarget.value)}
          />
        )}
      </div>
      <GroupCards
        review={review}
        shown={shown}
        pinned={new Set(pins.map(({ name }) => name))}
        isLocked={session.run !== undefined}
        actions={actions}
      />
      {shown.length === 0 && <p>Nobody has such a name.</p>}
      {hidden > 0 && (
        <p>{counted(hidden, "more name is", "more names are")} left out here. The downloads have them all.</p>
      )}
      {opened !== undefined && groupOf(review, opened) >= 0 && (
        <PersonDialog session={session} review={review} name={opened} onClose={() => setOpened(undefined)} />
      )}
    </>
  );
}
