// Embeds each platform's worker as text. A worker that is a file of its own gets lost when the library is bundled.
import { build } from "esbuild";
import { constant, withLicences, writeModule } from "./generated.mjs";

async function embed(path, options) {
  const bundle = await build({
    entryPoints: [`${path}.ts`],
    bundle: true,
    write: false,
    metafile: true,
    legalComments: "none",
    // A worker is sent HiGHS's binary when it asks, so that the others need not hold it.
    external: ["node:*", "*/highs-binary.generated.js"],
    ...options,
  });
  writeModule(path, constant("workerSource", "string", withLicences(bundle)));
}

await Promise.all([
  // Names are kept, for profiles.
  embed("src/node/threads/worker", { format: "iife", minifyWhitespace: true, banner: { js: '"use strict";' } }),
  embed("src/web/worker", { format: "iife", minify: true, banner: { js: '"use strict";' } }),
]);
