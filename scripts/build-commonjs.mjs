// Bundles the library for `require`, where that cannot load an ES module: in Node before 20.19, and in some test runners.
import { build } from "esbuild";

/** Paths are relative to the bundle. */
const largeTextsApart = {
  name: "large-texts-apart",
  setup({ onResolve }) {
    onResolve({ filter: /(node-worker|highs-binary|highs-glue)\.generated\.js$/ }, ({ path }) => ({
      path: `../generated/${path.split("/").at(-1)}`,
      external: true,
    }));
  },
};

await build({
  entryPoints: ["dist/src/index.js"],
  outfile: "dist/src/index.cjs",
  bundle: true,
  platform: "node",
  packages: "external",
  plugins: [largeTextsApart],
});
