import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { counted, quoted } from "../../../base/wording.js";
import { type Relation, RELATIONS } from "../../../formats/tables/roles.js";
import { isOnList } from "../model/amend.js";
import { withoutPin, withPin } from "../model/moves.js";
import { groupTitle } from "../model/plain-words.js";
import type { Session } from "../model/session.js";
import type { Work } from "../model/work.js";
import { NamePicker } from "./name-picker.js";
import { focusStep, Sentence, type SessionProps, ShortList } from "./parts.js";

const VERBS: Record<Relation | "pin", string> = {
  apart: "must be apart from",
  together: "must be with",
  "wish-apart": "would rather not be with",
  "wish-together": "would like to be with",
  pin: "must be in",
};

function RuleForm({ session }: SessionProps): VNode {
  const [name, setName] = useState("");
  const [verb, setVerb] = useState<Relation | "pin">("apart");
  const [other, setOther] = useState("");
  const [fault, setFault] = useState("");
  const graph = session.derived.reading!.graph!;
  const groupNames = session.derived.problem?.book.groupNames ?? [];
  const add = (event: Event): void => {
    event.preventDefault();
    const group = groupNames.includes(other) ? other : groupNames[0];
    const stranger = (verb === "pin" ? [name] : [name, other]).find((picked) => !isOnList(graph, [picked]));
    if (stranger !== undefined) return setFault(stranger ? `${quoted(stranger)} is not on the list.` : "Pick a name.");
    if (verb === "pin" ? group === undefined : name === other)
      return setFault(verb === "pin" ? "Choose a number of groups, or name them." : "Pick two different names.");
    const { added, pins } = session.work;
    if (verb === "pin") session.edit({ pins: withPin(pins, { name, group }) });
    else session.edit({ added: [...added, { relation: verb, names: [name, other] }] });
    session.tell(`Added: ${name} ${VERBS[verb]} ${verb === "pin" ? groupTitle(group) : other}.`);
    for (const clear of [setName, setOther, setFault]) clear("");
  };
  return (
    <form class="row rule-form" onSubmit={add}>
      <NamePicker label="Who" names={graph.vertices} value={name} onPick={setName} />
      <select
        aria-label="Rule"
        value={verb}
        onChange={({ currentTarget }) => setVerb(currentTarget.value as Relation | "pin")}
      >
        {[...RELATIONS, "pin" as const].map((option) => (
          <option value={option}>{VERBS[option]}</option>
        ))}
      </select>
      {verb === "pin" ? (
        <select
          aria-label="Group"
          value={groupNames.includes(other) ? other : groupNames[0]}
          onChange={({ currentTarget }) => setOther(currentTarget.value)}
        >
          {groupNames.map((group) => (
            <option value={group}>{groupTitle(group)}</option>
          ))}
        </select>
      ) : (
        <NamePicker label="Whom" names={graph.vertices} value={other} onPick={setOther} />
      )}
      <button>Add rule</button>
      {fault && <strong role="alert">{fault}</strong>}
    </form>
  );
}

interface Entry {
  readonly text: string;
  readonly aside?: string;
  readonly action: string;
  readonly change: Partial<Work>;
}

/** What has been added to the input's rules or taken from them, each with the way back. */
function entriesOf({ work, derived: { reading, problem } }: Session): Entry[] {
  const { added, relaxed, pins, rounds } = work;
  const entries: Entry[] = [
    ...added.map(({ relation, names }, index) => ({
      text: `${names[0]} ${VERBS[relation]} ${names[1]}`,
      aside: isOnList(reading!.graph!, names) ? undefined : "not used: a name is no longer on the list",
      action: "Remove",
      change: { added: added.toSpliced(index, 1) },
    })),
    ...relaxed.map(({ text }, index) => ({
      text,
      aside: "relaxed, so no longer a must",
      action: "Restore",
      change: { relaxed: relaxed.toSpliced(index, 1) },
    })),
    ...pins.map((pin) => ({
      text: `${pin.name} ${VERBS.pin} ${groupTitle(pin.group)}`,
      aside: !problem || problem.pins.includes(pin) ? "pinned" : "not used: the name or the group is gone",
      action: "Unpin",
      change: { pins: withoutPin(pins, pin.name) },
    })),
  ];
  const partners = `Everyone would like other partners than in ${counted(rounds.length, "earlier round")}`;
  return rounds.length > 0 ? [{ text: partners, action: "Forget", change: { rounds: [] } }, ...entries] : entries;
}

export function RuleFields({ session }: SessionProps): VNode {
  return (
    <fieldset class="rules">
      <legend>Any other rules?</legend>
      <RuleForm session={session} />
      <ShortList items={entriesOf(session)}>
        {({ text, aside, action, change }) => (
          <>
            <Sentence text={text} aside={aside} />
            <button
              class="quiet"
              aria-label={`${action}: ${text}`}
              onClick={() => {
                session.edit(change);
                session.tell(`${action}: ${text}.`);
                focusStep("choices");
              }}
            >
              {action}
            </button>
          </>
        )}
      </ShortList>
    </fieldset>
  );
}
