import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { wishInWords } from "../../../result/rule-verdict.js";
import { groupOf } from "../model/moves.js";
import { groupTitle } from "../model/plain-words.js";
import type { Review } from "../model/review.js";
import { move, setPinned, swap } from "./move-actions.js";
import { NamePicker } from "./name-picker.js";
import { type SessionProps, ShortList } from "./parts.js";

type Props = SessionProps & { review: Review; name: string; onClose: () => void };

/** All that can be done to one person, by keyboard or touch as well as by mouse. */
export function PersonDialog({ session, review, name, onClose }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const { classes, groupNames, breaks, wishes } = review;
  const home = groupOf(review, name);
  const elsewhere = [...groupNames.keys()].filter((group) => group !== home);
  const others = useMemo(() => classes.filter((_, group) => group !== home).flat(), [classes, home]);
  const [target, setTarget] = useState(elsewhere[0]);
  const [partner, setPartner] = useState("");
  const { graph } = session.derived.problem!.book;
  const cells = graph.table?.ownCells(graph.indexOf(name)!) ?? [];
  const facts = [
    ...cells.flatMap((cell, column) => (cell ? `${graph.table!.ownHeadings[column]}: ${cell}` : [])),
    ...breaks.filter(({ vertices }) => vertices?.includes(name)).map(({ text }) => `Broken: ${text}`),
    ...wishes.filter(({ vertices }) => vertices.includes(name)).map((wish) => `Wish not met: ${wishInWords(wish)}`),
  ];
  const isPinned = session.derived.problem!.pins.some((pin) => pin.name === name);
  const closing = (act?: () => void) => (): void => {
    act?.();
    dialog.current!.close();
  };
  return (
    <dialog ref={dialog} aria-labelledby="person-title" onClose={onClose}>
      <h2 id="person-title">
        <bdi>{name}</bdi> <span class="muted">in {groupTitle(groupNames[home])}</span>
      </h2>
      <ShortList items={facts}>{(fact) => <bdi>{fact}</bdi>}</ShortList>
      {elsewhere.length > 0 && (
        <div class="dialog-grid">
          <span>Move to</span>
          <select
            aria-label="Move to"
            value={target}
            onChange={({ currentTarget }) => setTarget(Number(currentTarget.value))}
          >
            {elsewhere.map((group) => (
              <option value={group}>{groupTitle(groupNames[group])}</option>
            ))}
          </select>
          <button onClick={closing(() => move(session, new Map([[name, target]])))}>Move</button>
          <span>Swap with</span>
          <NamePicker label="Swap with" names={others} value={partner} onPick={setPartner} />
          <button disabled={!others.includes(partner)} onClick={closing(() => swap(session, name, partner))}>
            Swap
          </button>
        </div>
      )}
      <div class="row spaced">
        <button onClick={closing(() => setPinned(session, name, !isPinned))}>{isPinned ? "Unpin" : "Pin here"}</button>
        <button class="quiet" onClick={closing()}>
          Close
        </button>
      </div>
    </dialog>
  );
}
