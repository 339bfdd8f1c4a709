import { printableJson } from "../base/printable.js";

/** Text that is HTML already. Anything else that goes into a page is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Fragment = Markup | string | number | false | undefined | readonly Fragment[];

function sourceOf(fragment: Fragment): string {
  if (fragment instanceof Markup) return fragment.source;
  if (fragment === undefined || fragment === false) return "";
  if (typeof fragment === "object") return fragment.reduce<string>((source, item) => source + sourceOf(item), "");
  return (
    String(fragment)
      .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
      // A direction override would turn the rest of a sentence round, and a terminal would obey a control character.
      .replace(/(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd")
  );
}

export function html(parts: TemplateStringsArray, ...fragments: Fragment[]): Markup {
  // Indentation is dropped, as it would be most of a long table. Unlike join, + does not copy megabytes of names.
  return new Markup(
    parts.reduce((source, part, i) => source + part.replace(/\n\s+/g, "\n") + sourceOf(fragments[i]), ""),
  );
}

/** Data for a script. With no "<" left in it, no name can close the element or open a comment. */
export function jsonData(data: unknown): Markup {
  return new Markup(`<script type="application/json">${printableJson(data).replaceAll("<", "\\u003c")}</script>`);
}

export function section(title: string, ...content: Fragment[]): Markup {
  return html`<section>
    <h2>${title}</h2>
    ${content}
  </section>`;
}

export const note = (text: Fragment): Markup => html`<p class="note">${text}</p>`;

export function folded(summary: string, content: Fragment): Markup {
  return html`<details>
    <summary>${summary}</summary>
    ${content}
  </details>`;
}

/** Headline figures, each under its label. */
export function figures(values: Record<string, string | number>): Markup {
  const items = Object.entries(values).map(
    ([label, value]) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${typeof value === "number" ? formatNumber(value) : value}</dd>
      </div>`,
  );
  return html`<dl class="figures">${items}</dl>`;
}

/** Commas between thousands, without the start-up time of Intl. */
export const formatNumber = (value: number, decimals = 0): string =>
  value.toFixed(decimals).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));

/** Enough decimals, up to three, for every number in a column, so that their digits line up. */
function decimalsFor(column: readonly Fragment[]): number {
  const numbers = column.filter((cell) => typeof cell === "number");
  return [0, 1, 2].find((decimals) => numbers.every((value) => Number(value.toFixed(decimals)) === value)) ?? 3;
}

/** Content too wide for a phone scrolls in its own box, which the keyboard can reach. */
export function scrolling(label: string, content: Fragment): Markup {
  return html`<div class="scrolling" role="region" aria-label="${label}" tabindex="0">${content}</div>`;
}

export function table(title: string, headings: readonly string[], rows: readonly (readonly Fragment[])[]): Markup {
  const styles = headings.map((_, i) => (rows.some((row) => typeof row[i] === "number") ? "number" : "text"));
  const decimals = headings.map((_, i) => decimalsFor(rows.map((row) => row[i])));
  const cellOf = (cell: Fragment, i: number): Markup =>
    html`<td class="${styles[i]}">${typeof cell === "number" ? formatNumber(cell, decimals[i]) : cell}</td>`;
  return scrolling(
    title,
    html`<table>
      <thead>
        <tr>
          ${headings.map((heading, i) => html`<th scope="col" class="${styles[i]}">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${row.map(cellOf)}
            </tr>`,
        )}
      </tbody>
    </table>`,
  );
}
