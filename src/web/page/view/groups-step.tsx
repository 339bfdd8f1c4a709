import type { VNode } from "preact";
import { counted, decimal } from "../../../base/wording.js";
import { wishInWords } from "../../../result/rule-verdict.js";
import type { BrokenWish } from "../../../rules/rule-reports.js";
import { placeInWords } from "../model/plain-words.js";
import { Board } from "./board.js";
import { Sentence, type SessionProps, ShortList, Step } from "./parts.js";
import { SearchButtons } from "./search-buttons.js";
import { Standing } from "./standing.js";
import { TakeAway } from "./take-away.js";

function UnmetWishes({ wishes }: { wishes: readonly BrokenWish[] }): VNode {
  const asideOf = ({ place, cost }: BrokenWish): string =>
    [placeInWords(place), cost !== 1 && `counts ${decimal(cost)}`].filter(Boolean).join(", ");
  return (
    <div class="wishes screen-only">
      <h3>{counted(wishes.length, "wish is", "wishes are")} not met</h3>
      <ShortList items={wishes}>{(wish) => <Sentence text={wishInWords(wish)} aside={asideOf(wish)} />}</ShortList>
    </div>
  );
}

export function GroupsStep({ session }: SessionProps): VNode {
  const { run, work, derived } = session;
  const { problem } = derived;
  const review = run?.review ?? (work.outcome?.clash ? undefined : derived.review);
  return (
    <Step
      number={3}
      id="groups"
      title={work.rounds.length > 0 ? `Your groups, round ${work.rounds.length + 1}` : "Your groups"}
    >
      <Standing session={session}>
        <SearchButtons session={session} />
      </Standing>
      {problem && !run && <TakeAway session={session} problem={problem} groups={review} />}
      {problem && review && <Board session={session} review={review} />}
      {review && review.wishes.length > 0 && <UnmetWishes wishes={review.wishes} />}
    </Step>
  );
}
