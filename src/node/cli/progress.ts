import type { createLogUpdate } from "log-update";
import type { Progress } from "../../result/result.js";
import { decimal } from "../../base/wording.js";
import { canRedraw, warn } from "./streams.js";

const REDRAW_MILLISECONDS = 100;
const RECENT_CHANGES = 8;

export interface ProgressDisplay {
  show(progress: Progress): void;
  warn(message: string): void;
  close(): void;
}

function describe({ seconds, stage, lowerBound, upperBound, cost, unevenness }: Progress): string {
  const bounds = `lower ${String(lowerBound).padEnd(4)} upper ${String(upperBound ?? "-").padEnd(4)}`;
  const scores = Object.entries({ cost, unevenness }).map(([label, value]) =>
    value === undefined ? "" : ` ${label} ${decimal(value).padEnd(6)}`,
  );
  return `${seconds.toFixed(2).padStart(7)} s  ${bounds}${scores.join("")} ${stage}`;
}

/** The latest changes of the bounds above a running clock, redrawn in place. */
function liveDisplay(timeLimit: number | undefined): ProgressDisplay {
  let draw: ReturnType<typeof createLogUpdate> | undefined;
  let isClosed = false;
  let recent: string[] = [];
  const redraw = async (): Promise<void> => {
    // Loaded only now, so that a short run never waits for it.
    const logUpdate = await import("log-update");
    if (isClosed) return;
    // A hidden cursor would stay hidden if the process were killed.
    draw ??= logUpdate.createLogUpdate(process.stderr, { showCursor: true });
    const clock = `${(performance.now() / 1000).toFixed(1).padStart(6)}  s${timeLimit ? ` of ${timeLimit}` : ""}`;
    draw([...recent, `${clock}, searching. Ctrl-C stops and prints the best so far.`].join("\n"));
  };
  const timer = setInterval(redraw, REDRAW_MILLISECONDS).unref();
  return {
    show: (progress) => void (recent = [...recent, describe(progress)].slice(-RECENT_CHANGES)),
    warn(message) {
      draw?.clear();
      warn(message);
    },
    close() {
      isClosed = true;
      clearInterval(timer);
      draw?.clear();
      process.stderr.write(`${recent.join("\n")}\n\n`);
    },
  };
}

/** Progress on standard error: live on a terminal, a line for each change in a pipe, and only warnings when quiet. */
export function openProgressDisplay(isQuiet: boolean, timeLimit: number | undefined): ProgressDisplay {
  if (isQuiet) return { show() {}, warn, close() {} };
  if (canRedraw()) return liveDisplay(timeLimit);
  return { show: (progress) => void process.stderr.write(`${describe(progress)}\n`), warn, close() {} };
}
