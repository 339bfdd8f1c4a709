import type { RunRecord, Table } from "../experiment/summary.js";
import { counted } from "../../base/wording.js";
import type { Bounds } from "../../result/result.js";
import { figures, html, note, section, table } from "../../report/html.js";
import { page } from "../../report/page.js";
import type { Point, Series } from "../../report/page-data.js";
import { heldUntil, plotFigure } from "../../report/plot.js";

/** The running total of changes, each of `y` at the time `x`, with one point for each time. */
function accumulate(initial: Point, changes: readonly Point[]): Point[] {
  const points = [initial];
  for (const { x, y } of changes.toSorted((a, b) => a.x - b.x)) {
    const last = points.at(-1)!;
    if (last.x === x) points.pop();
    points.push({ x, y: last.y + y });
  }
  return points;
}

export function solvedOverTime(runs: readonly RunRecord[], start: number): Point[] {
  const changes = runs.filter(({ isSolved }) => isSolved).map(({ seconds }) => ({ x: seconds, y: 1 }));
  return accumulate({ x: start, y: 0 }, changes);
}

function gapOf(bounds: Bounds | undefined): number {
  if (!bounds || bounds.upperBound === null) return 100;
  return bounds.upperBound === 0 ? 0 : 100 - (100 * bounds.lowerBound) / bounds.upperBound;
}

/** Over the runs that end with a colouring, so that the line ends at the mean in the table of settings. */
export function meanGapOverTime(runs: readonly RunRecord[], start: number): Point[] {
  const answered = runs.filter(({ upperBound }) => upperBound !== null);
  if (answered.length === 0) return [];
  const changes = answered.flatMap(({ timeline }) =>
    timeline.map((entry, i) => ({ x: entry.seconds, y: (gapOf(entry) - gapOf(timeline[i - 1])) / answered.length })),
  );
  return accumulate({ x: start, y: 100 }, changes).map(({ x, y }) => ({ x, y: Number(y.toFixed(3)) }));
}

export function experimentPage(records: readonly RunRecord[], tables: readonly Table[]): string {
  const settings = [...new Set(records.map(({ setting }) => setting))];
  const runsOfEach = settings.map((name) => records.filter(({ setting }) => setting === name));
  const start = records.reduce((time, run) => Math.min(time, run.timeline[0]?.seconds ?? run.seconds), Infinity);
  const end = records.reduce((time, { seconds }) => Math.max(time, seconds), 0);
  const linesOf = (curve: typeof solvedOverTime): Series[] =>
    settings.map((label, i) => ({ label, points: heldUntil(end, curve(runsOfEach[i], start)) }));

  const solved = section(
    "Runs solved against time",
    note("A run is solved once its answer is proved. Higher is better."),
    plotFigure("Runs solved against time, for each setting", {
      yLabel: "runs solved",
      yMax: Math.max(1, ...runsOfEach.map((runs) => runs.length)),
      lines: linesOf(solvedOverTime),
      marks: [],
    }),
  );
  const gaps = section(
    "Mean gap against time",
    note("The gap is 1 − lower bound / best found. Lower is better."),
    plotFigure("Mean gap against time, for each setting", {
      yLabel: "mean gap %",
      yMax: 100,
      lines: linesOf(meanGapOverTime),
      marks: [],
    }),
  );
  const title = `${records.filter(({ isSolved }) => isSolved).length} of ${counted(records.length, "run")} solved`;
  const content = html`<header>
      ${note("Equitable colouring experiment")}
      <h1>${title}</h1>
      ${figures({
        Graphs: new Set(records.map(({ graph }) => graph)).size,
        Settings: settings.length,
        Seeds: new Set(records.map(({ seed }) => seed)).size,
      })}
    </header>
    <div class="pair">${solved} ${gaps}</div>
    ${tables.map((each) => section(each.title, table(each.title, each.headings, each.rows)))}`;
  return page(`eqcol bench: ${title}`, content, ["plots"]);
}
