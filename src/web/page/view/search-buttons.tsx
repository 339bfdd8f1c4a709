import type { VNode } from "preact";
import { isSound } from "../model/review.js";
import type { Manner } from "../model/session.js";
import type { Work } from "../model/work.js";
import { focusStep, type SessionProps } from "./parts.js";

/** The searches that make sense from the groups on show, or the button that stops one. */
export function SearchButtons({ session }: SessionProps): VNode | null {
  const { run, work } = session;
  const { review, problem } = session.derived;
  const button = (label: string, act: () => void, isPrimary = false): VNode => (
    <button
      key={label}
      class={isPrimary ? "primary" : undefined}
      onClick={() => {
        act();
        focusStep("groups");
      }}
    >
      {label}
    </button>
  );
  const searching = (manner: Manner, change?: Partial<Work>) => (): void => void session.solve(manner, change);
  if (run) return <div class="row">{button("Stop", () => run.controller.abort(), true)}</div>;
  if (!review || !problem || work.outcome?.clash) return null;
  const { outcome, rounds } = work;
  const seed = work.seed + 1;
  const nextRound = { seed, rounds: [...rounds, { classes: review.classes, groupNames: review.groupNames }] };
  return (
    <div class="row">
      {!outcome &&
        button(problem.pins.length > 0 ? "Solve again around the pins" : "Solve again", searching("improve"), true)}
      {!outcome && !isSound(review) && button("Mend with few moves", searching("repair"))}
      {outcome && outcome.standing !== "best" && button("Search for a minute more", searching("longer"))}
      {button("Shuffle again", searching("afresh", { seed }))}
      {button("Next round, new partners", searching("afresh", nextRound))}
    </div>
  );
}
