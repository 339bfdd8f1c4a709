import { type Fragment, html, Markup } from "./html.js";
import { SCRIPTS } from "../../generated/report-scripts.generated.js";
import { STYLE } from "./style.js";

export type ScriptName = keyof typeof SCRIPTS;

/** A whole document. Its security policy lets it fetch nothing and run only the scripts named here. */
export function page(title: string, content: Fragment, scriptNames: readonly ScriptName[]): string {
  const scripts = scriptNames.flatMap((name) => SCRIPTS[name]);
  const allowed = scripts.map(({ hash }) => `'${hash}'`).join(" ");
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src ${allowed || "'none'"}`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>${title}</title>
        ${new Markup(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <main>
          <noscript><p class="warning">The groups and pictures on this page need JavaScript.</p></noscript>
          ${content}
        </main>
        ${scripts.map(({ type, source }) => new Markup(`<script type="${type}">${source}</script>\n`))}
      </body>
    </html> `.source;
}
