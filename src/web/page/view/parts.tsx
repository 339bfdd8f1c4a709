import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../../../base/wording.js";
import type { Session } from "../model/session.js";

export interface SessionProps {
  readonly session: Session;
}

export function Step(props: { number: number; id: string; title: string; children: ComponentChildren }): VNode {
  return (
    <section class="step" id={props.id} aria-labelledby={`${props.id}-title`}>
      <h2 id={`${props.id}-title`} tabIndex={-1}>
        <span class="step-number">{props.number}</span> {props.title}
      </h2>
      {props.children}
    </section>
  );
}

/** Where the keyboard goes when the control that it was on has done its job and gone. */
export function focusStep(id: string): void {
  document.getElementById(`${id}-title`)?.focus({ preventScroll: true });
}

const FIRST_SHOWN = 6;
const MORE_SHOWN = 200;

/** A list that starts short and grows on request. */
export function ShortList<Item>(props: {
  items: readonly Item[];
  first?: number;
  children: (item: Item, index: number) => ComponentChildren;
}): VNode {
  const { items, first = FIRST_SHOWN, children: show } = props;
  const [extra, setExtra] = useState(0);
  const hidden = items.length - first - extra;
  return (
    <>
      {items.length > 0 && (
        <ul class="lines">
          {items.slice(0, first + extra).map((item, index) => (
            <li>{show(item, index)}</li>
          ))}
        </ul>
      )}
      {hidden > 0 && (
        <button class="quiet" onClick={() => setExtra(extra + MORE_SHOWN)}>
          Show {counted(Math.min(hidden, MORE_SHOWN), "more", "more")}
        </button>
      )}
    </>
  );
}

/** A sentence with an aside, such as the row that states it. */
export function Sentence({ text, aside }: { text: string; aside?: string }): VNode {
  return (
    <span class="sentence">
      <bdi>{text}</bdi> {aside && <span class="muted">({aside})</span>}
    </span>
  );
}
