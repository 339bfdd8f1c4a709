import type { VNode } from "preact";
import { counted } from "../../../base/wording.js";
import type { Outcome } from "../model/outcome.js";
import { placeInWords, ruleSentence } from "../model/plain-words.js";
import { countRemedies, type Remedy, remedyFor } from "../model/remedies.js";
import { focusStep, Sentence, type SessionProps, ShortList } from "./parts.js";

const FIRST_SHOWN = 12;

/** The rules that cannot all hold, each with a button that relaxes it and searches again. */
export function ClashList({ session, clash }: SessionProps & { clash: NonNullable<Outcome["clash"]> }): VNode {
  const { work } = session;
  const { settings, reading } = session.derived;
  const lines = clash.rules.map((rule) => ({
    text: ruleSentence(rule),
    aside: placeInWords(rule.place),
    remedies: [remedyFor(rule, settings!, work)],
  }));
  if (clash.groupCount !== undefined) {
    const remedies = countRemedies(settings!, work, reading!.graph!.vertices.length);
    const aside = remedies.length > 0 ? undefined : "change the groups above";
    lines.unshift({ text: `There must be ${counted(clash.groupCount, "group")}`, aside, remedies });
  }
  const apply = ({ change }: Remedy): void => {
    void session.solve("afresh", change);
    focusStep("groups");
  };
  return (
    <>
      <ShortList items={lines} first={FIRST_SHOWN}>
        {({ text, aside, remedies }) => (
          <>
            <Sentence text={text} aside={aside} />
            {remedies.map((remedy) => (
              <button aria-label={`${remedy.label}: ${text}`} onClick={() => apply(remedy)}>
                {remedy.label}
              </button>
            ))}
          </>
        )}
      </ShortList>
      {clash.unlisted > 0 && <p>There are {counted(clash.unlisted, "more such rule")}.</p>}
    </>
  );
}
