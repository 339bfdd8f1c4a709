import { createLogUpdate } from "log-update";
import { printable } from "../../base/printable.js";
import { canRedraw, warn } from "./streams.js";

const WIDTH = 30;

export interface ProgressBar {
  advance(message: string): void;
  warn(message: string): void;
  close(): void;
}

/** A bar on a terminal, and a line for each step in a pipe. */
export function openProgressBar(done: number, total: number, isQuiet: boolean): ProgressBar {
  if (isQuiet) return { advance() {}, warn, close() {} };
  if (!canRedraw()) {
    return {
      advance: (message) => void process.stderr.write(`[${++done}/${total}] ${printable(message)}\n`),
      warn,
      close() {},
    };
  }
  const draw = createLogUpdate(process.stderr, { showCursor: true });
  const [doneAtStart, startTime] = [done, performance.now()];
  const redraw = (message: string): void => {
    const bar = "#".repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, "-");
    const minutesLeft = (((performance.now() - startTime) / (done - doneAtStart)) * (total - done)) / 60_000;
    const estimate = done > doneAtStart ? `, about ${Math.ceil(minutesLeft)} min left` : "";
    draw(`[${bar}] ${done} of ${total} runs${estimate}\n${printable(message)}`);
  };
  redraw("");
  return {
    advance(message) {
      done++;
      redraw(message);
    },
    warn(message) {
      draw.clear();
      warn(message);
    },
    close: () => draw.clear(),
  };
}
