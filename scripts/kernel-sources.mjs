import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Every AssemblyScript file. */
export const kernelSources = ["core", "heuristics", "bounds", "exact", "src"]
  .flatMap((layer) => readdirSync(layer, { recursive: true }).map((path) => join(layer, path)))
  .filter((path) => basename(dirname(path)) === "assembly");
