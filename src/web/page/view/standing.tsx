import type { ComponentChildren, VNode } from "preact";
import { counted, listed } from "../../../base/wording.js";
import type { Outcome } from "../model/outcome.js";
import { inPlainWords, placeInWords, ruleSentence } from "../model/plain-words.js";
import { isSound, type Review } from "../model/review.js";
import type { Session } from "../model/session.js";
import { ClashList } from "./clash-list.js";
import { Sentence, type SessionProps, ShortList } from "./parts.js";

type Tone = "good" | "open" | "bad";

const MARKS: Record<Tone, string> = { good: "✓", open: "…", bad: "!" };
const STANDINGS: Record<Outcome["standing"], [Tone, string]> = {
  best: ["good", "This is the best possible."],
  good: ["good", "Every rule is met. Better groups may exist."],
  impossible: ["bad", "These rules cannot all hold. Relax one of them."],
  undecided: ["bad", "No way to meet every rule was found, though there may be one."],
};

function titleOf({ run, work: { outcome }, derived: { review, problem } }: Session): [Tone, string] | undefined {
  if (run) return ["open", run.outcome ? "Looking for better groups" : "Making groups"];
  if (outcome?.clash?.rules.length === 0) return ["bad", "This cannot be done."];
  if (outcome?.isRepair && review && isSound(review)) return ["good", "Mended. Every rule is met."];
  if (outcome?.standing === "best" && problem?.pins.length)
    return ["good", "This is the best possible with these pins."];
  if (outcome) return STANDINGS[outcome.standing];
  if (!review) return undefined;
  const { newcomers, breaks } = review;
  if (newcomers.length > 0) return ["bad", `Not in a group yet: ${listed(newcomers)}.`];
  if (breaks.length > 0) return ["bad", `These groups break ${counted(breaks.length, "rule")}.`];
  return ["good", "Every rule still holds after your changes."];
}

/** The solver's own verdict, and what its figures count. */
function Verdict({ outcome: { headline, remarks, isRepair } }: { outcome: Outcome }): VNode {
  const mentions = (figure: string): boolean => remarks.some((remark) => remark.startsWith(figure));
  return (
    <>
      <p>{[headline, ...remarks].join(" ")}</p>
      <p class="muted">
        {mentions("Cost") && `The cost counts the wishes that are not met${isRepair ? " and the people moved" : ""}. `}
        {mentions("Unevenness") && "The unevenness is the gap between the highest group and the lowest."}
      </p>
    </>
  );
}

function Breaks({ review: { breaks } }: { review: Review }): VNode {
  return (
    <ShortList items={breaks}>
      {(rule) => <Sentence text={ruleSentence(rule)} aside={placeInWords(rule.place)} />}
    </ShortList>
  );
}

function detailsOf(session: Session): ComponentChildren {
  const { run, work, derived } = session;
  const outcome = run ? run.outcome : work.outcome;
  if (outcome?.clash && derived.settings) {
    const { clash, headline, remarks } = outcome;
    return (
      <>
        <p>{clash.rules.length > 0 ? remarks.join(" ") : inPlainWords(headline)}</p>
        <ClashList session={session} clash={clash} />
      </>
    );
  }
  return (
    <>
      {outcome && <Verdict outcome={outcome} />}
      {!run && derived.review && !isSound(derived.review) && <Breaks review={derived.review} />}
    </>
  );
}

/** How good the groups on show are. Only its title is announced, so that a search does not chatter. */
export function Standing({ session, children }: SessionProps & { children: ComponentChildren }): VNode {
  const [tone, title] = titleOf(session) ?? [];
  return (
    <div class={tone ? `standing ${tone}` : undefined}>
      <p class="standing-title" role="status">
        {tone && (
          <span class="mark" aria-hidden="true">
            {MARKS[tone]}
          </span>
        )}
        {title}
      </p>
      {tone ? detailsOf(session) : <p class="muted">They will appear here.</p>}
      {children}
    </div>
  );
}
