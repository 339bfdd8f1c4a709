// Writes the one file that `eqcol app` hands out.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { withLicences } from "./generated.mjs";

const embedExamples = {
  name: "examples",
  setup({ onResolve }) {
    onResolve({ filter: /^example:/ }, ({ path }) => ({ path: `${process.cwd()}/examples/${path.split(":")[1]}` }));
  },
};

const shared = { bundle: true, write: false, minify: true, metafile: true, legalComments: "none" };
const [code, style] = await Promise.all([
  build({
    ...shared,
    entryPoints: ["src/web/page/main.tsx"],
    format: "iife",
    banner: { js: '"use strict";' },
    loader: { ".csv": "text", ".stu": "text", ".json": "text" },
    // HiGHS would double the file, and most problems with rules have no use for an LP.
    external: ["*/highs-binary.generated.js", "*/highs-glue.generated.js"],
    plugins: [embedExamples],
  }),
  build({ ...shared, entryPoints: ["src/web/page/style/page.css"] }),
]);

// esbuild escapes the tag that would end the script, but "<!--" too changes how a browser looks for that end.
// A dash is escaped, since the "<" may be syntax, as in a regular expression's "(?<!".
const script = withLicences(code).replaceAll("<!--", "<!\\x2d-");
const policy = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
  "worker-src blob:",
  "style-src 'unsafe-inline'",
  "img-src data:",
  "form-action 'none'",
  "base-uri 'none'",
].join("; ");

const parts = { policy, style: `<style>${style.outputFiles[0].text}</style>`, script: `<script>${script}</script>` };
const page = readFileSync("src/web/page/page.html", "utf8").replace(/<!-- (\w+) -->/g, (_, name) => parts[name]);
mkdirSync("dist/src/web", { recursive: true });
writeFileSync("dist/src/web/eqcol.html", page);
