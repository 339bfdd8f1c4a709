import type { VNode } from "preact";
import { type Choice, splitAdvice, withOptions } from "../model/advice.js";
import type { Notice } from "../model/notices.js";
import { capitalized, inPlainWords, withoutFlags } from "../model/plain-words.js";
import { focusStep, type SessionProps } from "./parts.js";

export const TEXT_BOX_ID = "list-text";

/** The case of a header is worded to follow the finding, and a button must read alone. */
function labelOf({ when, options }: Choice): string {
  const rest = inPlainWords(when).replace(/^they are(, and |$)/, "");
  return capitalized(options.header ? `they are headings${rest && `, and ${rest}`}` : rest);
}

function selectLine(line: number): void {
  const box = document.getElementById(TEXT_BOX_ID) as HTMLTextAreaElement;
  const lines = box.value.split("\n", line);
  const end = lines.join("\n").length;
  box.focus();
  box.setSelectionRange(end - lines.at(-1)!.length, end);
  box.scrollTop = (line - 1) * parseFloat(getComputedStyle(box).lineHeight);
}

/** A reader's message. Where the command line would advise flags, there is a button for each case. */
export function NoticeBox({ session, notice }: SessionProps & { notice: Notice }): VNode {
  const { isError, message, line } = notice;
  const { finding, choices } = splitAdvice(message);
  const { input, readOptions } = session.work;
  return (
    <div class={isError ? "notice error" : "notice"} role={isError ? "alert" : undefined}>
      <p>
        <strong>{isError ? "To fix:" : "Please check:"}</strong>{" "}
        <bdi>{isError ? withoutFlags(finding) : inPlainWords(finding)}</bdi>
      </p>
      <div class="row">
        {choices.length > 0 && <span>{isError ? "Which is right?" : "Read it differently if:"}</span>}
        {choices.map((choice) => (
          <button
            onClick={() => {
              session.edit({ readOptions: withOptions(readOptions, choice.options) });
              focusStep("list");
            }}
          >
            {labelOf(choice)}
          </button>
        ))}
        {line !== undefined && "text" in input && (
          <button class="quiet" onClick={() => selectLine(line)}>
            Edit line {line}
          </button>
        )}
      </div>
      {isError && choices.length > 0 && (
        <details>
          <summary>The whole message</summary>
          <p>{message}</p>
        </details>
      )}
    </div>
  );
}
