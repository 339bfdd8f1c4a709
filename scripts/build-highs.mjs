// Embeds HiGHS. Its package finds its binary by a path and imports Node's modules, and neither survives bundling.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { constant, licenceOf, pathOf, refresh, writeModule } from "./generated.mjs";

const BINARY = "node_modules/highs/build/highs.wasm";

const { outputFiles } = await build({
  entryPoints: ["node_modules/highs/build/highs.mjs"],
  format: "esm",
  minify: true,
  write: false,
  define: { "globalThis.process": "undefined", "import.meta.url": '""' },
});
const glue = outputFiles[0].text.replace('import("node:module")', "undefined");
writeModule("highs-glue", `// @ts-nocheck\n${licenceOf("highs")}${glue}`);

await refresh(pathOf("highs-binary"), [BINARY], () =>
  constant("gzipBase64", "string", gzipSync(readFileSync(BINARY), { level: 9 }).toString("base64")),
);
