// Embeds each platform's worker as text. A worker that is a file of its own gets lost when the library is bundled.
import { build } from "esbuild";
import { constant, withLicences, writeModule } from "./generated.mjs";

async function embed(name, entry, options) {
  const bundle = await build({
    entryPoints: [entry],
    bundle: true,
    format: "iife",
    write: false,
    metafile: true,
    legalComments: "none",
    // A worker is sent HiGHS's binary when it asks, so that the others need not hold it.
    external: ["node:*", "*/highs-binary.generated.js"],
    ...options,
  });
  writeModule(name, constant("workerSource", "string", withLicences(bundle)));
}

await Promise.all([
  // Names are kept, for profiles.
  embed("node-worker", "src/node/threads/worker.ts", { minifyWhitespace: true }),
  embed("web-worker", "src/web/worker.ts", { minify: true }),
]);
