import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { restoredWork, storedForm } from "../model/stored-work.js";
import { isBlank, type Work } from "../model/work.js";
import type { SessionProps } from "./parts.js";

const KEY = "eqcol-work";
/** Stands in the place of the work when its owner wants none kept. */
const DECLINED = "declined";
const PAUSE_MILLISECONDS = 500;
/** No browser stores much more, so a larger file is not even encoded. */
const MOST_BYTES = 3_000_000;

/** A browser may refuse storage altogether. */
function stored(): string {
  try {
    return localStorage.getItem(KEY) ?? "";
  } catch {
    return "";
  }
}

function store(text: string): boolean {
  try {
    localStorage.removeItem(KEY);
    if (text) localStorage.setItem(KEY, text);
    return true;
  } catch {
    return false;
  }
}

export const keptWork = (): Work | undefined => restoredWork(stored());

function keep(work: Work): boolean {
  const isTooLarge = "bytes" in work.input && work.input.bytes.length > MOST_BYTES;
  return store(isBlank(work) || isTooLarge ? "" : storedForm(work)) && !isTooLarge;
}

/** Keeps the work in the browser. Where that is declined or fails, the browser asks before the tab closes. */
export function Keeping({ session }: SessionProps): VNode {
  const [isWanted, setWanted] = useState(() => stored() !== DECLINED);
  const [hasFailed, setFailed] = useState(false);
  const { work } = session;
  useLayoutEffect(() => {
    let isPending = true;
    const save = (): void => {
      if (isPending && isWanted) setFailed(!keep(work));
      isPending = false;
    };
    const askIfUnkept = (event: Event): void => {
      save();
      // Another tab may have stored its own work since.
      if (session.run || (!isBlank(work) && !(isWanted && stored() !== "" && stored() === storedForm(work))))
        event.preventDefault();
    };
    const timer = setTimeout(save, PAUSE_MILLISECONDS);
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("beforeunload", askIfUnkept, { signal });
    // A phone closes tabs without any other notice.
    document.addEventListener("visibilitychange", save, { signal });
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, [session, work, isWanted]);
  return (
    <>
      <label class="check">
        <input
          type="checkbox"
          checked={isWanted}
          onChange={({ currentTarget: { checked } }) => {
            setWanted(checked);
            store(checked ? "" : DECLINED);
          }}
        />
        Remember my work in this browser. Turn this off on a shared computer.
      </label>
      {isWanted && hasFailed && <p>This browser cannot remember it, so save your work before you close the page.</p>}
    </>
  );
}
