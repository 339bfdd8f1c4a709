import type { VNode } from "preact";
import { useErrorBoundary, useLayoutEffect, useReducer } from "preact/hooks";
import { SOLVER } from "../../../base/version.js";
import type { Session } from "../model/session.js";
import { BLANK_WORK } from "../model/work.js";
import { ChoicesStep } from "./choices-step.js";
import { GroupsStep } from "./groups-step.js";
import { Keeping } from "./keeping.js";
import { ListStep, openFile } from "./list-step.js";
import type { SessionProps } from "./parts.js";

/** A file may be dropped anywhere, and the usual keys undo outside a text field. */
function listen(session: Session): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const takeFiles = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") void openFile(session, event.dataTransfer.files[0]);
  };
  const undoByKey = (event: KeyboardEvent): void => {
    const isTyping = (event.target as Element).matches("textarea, input:not([type=radio], [type=checkbox]), dialog *");
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    session.step(event.shiftKey ? "redo" : "undo");
  };
  addEventListener("dragover", takeFiles, { signal });
  addEventListener("drop", takeFiles, { signal });
  addEventListener("keydown", undoByKey, { signal });
  return () => listening.abort();
}

/** Stays in view, so that what an action did can be read and undone from anywhere on the page. */
function UndoBar({ session }: SessionProps): VNode {
  const { history, news, crash } = session;
  const button = (direction: "undo" | "redo", label: string, isPossible: boolean): VNode => (
    <button aria-disabled={!isPossible} onClick={() => session.step(direction)}>
      {label}
    </button>
  );
  return (
    <aside
      class={history.canUndo || history.canRedo || news || crash ? "undo-bar" : "undo-bar idle"}
      aria-label="Last action"
    >
      <p role="status">{crash ? `Something went wrong, through no fault of yours: ${crash}` : news}</p>
      <div class="row">
        {button("undo", "Undo", history.canUndo)}
        {button("redo", "Redo", history.canRedo)}
      </div>
    </aside>
  );
}

function Steps({ session }: SessionProps): VNode {
  const [error, retry] = useErrorBoundary();
  const { settings } = session.derived;
  const startAgain = async (): Promise<void> => {
    session.replace(BLANK_WORK);
    await session.settled();
    retry();
  };
  if (error) {
    return (
      <div class="notice error" role="alert">
        <p>Something went wrong, through no fault of yours: {String(error)}</p>
        <button onClick={startAgain}>Start again</button>
      </div>
    );
  }
  return (
    <>
      <ListStep session={session} />
      {settings && <ChoicesStep session={session} settings={settings} />}
      {settings && <GroupsStep session={session} />}
    </>
  );
}

export function App({ session }: SessionProps): VNode {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => {
    session.onChange = redraw;
    return listen(session);
  }, [session]);
  return (
    <>
      <header>
        <h1>Make fair groups</h1>
        <p>For classes, teams, tables and shifts. Your list never leaves this device.</p>
      </header>
      <main>
        <Steps session={session} />
      </main>
      <footer>
        <Keeping session={session} />
        <p>
          {SOLVER.name} {SOLVER.version}. This page is a single file that works offline, and you may pass it on.
        </p>
      </footer>
      <UndoBar session={session} />
    </>
  );
}
