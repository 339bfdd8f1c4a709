import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { summarizeRules } from "../../../rules/summary.js";
import { inPlainWords, placeInWords } from "../model/plain-words.js";
import type { Problem } from "../model/problem.js";
import { BalanceFields } from "./balance-fields.js";
import { GroupingFields, type SettingsProps } from "./grouping-fields.js";
import { focusStep, Step } from "./parts.js";
import { RuleFields } from "./rule-fields.js";

const LAST_BRACKET = / \(([^()]*)\)$/;

function AllRules({ problem: { book } }: { problem: Problem }): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>All the rules in short</summary>
      {isOpen && (
        <ul>
          <li>pairs to keep apart: {book.conflicts.edgeCount}</li>
          {summarizeRules(book).map((line) => (
            <li>{line.replace(LAST_BRACKET, (bracket, place) => (placeInWords(place) ? bracket : ""))}</li>
          ))}
        </ul>
      )}
    </details>
  );
}

export function ChoicesStep({ session, settings }: SettingsProps): VNode {
  const { problem, fault } = session.derived;
  const make = (): void => {
    void session.solve("afresh");
    focusStep("groups");
    requestAnimationFrame(() => document.getElementById("groups")?.scrollIntoView());
  };
  return (
    <Step number={2} id="choices" title="What you need">
      <div class="columns">
        <GroupingFields session={session} settings={settings} />
        <BalanceFields session={session} settings={settings} />
      </div>
      <RuleFields session={session} />
      {problem && <AllRules problem={problem} />}
      {fault && (
        <p class="notice error" role="alert">
          <strong>To fix:</strong> {inPlainWords(fault)}
        </p>
      )}
      <button class="primary large" disabled={!problem} onClick={make}>
        Make groups
      </button>
    </Step>
  );
}
