// Compiles each FOLDER/assembly/index.ts to WebAssembly and embeds it in FOLDER/kernel.generated.ts,
// so that no search has to read a file.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { constant, refresh } from "./generated.mjs";
import { kernelSources } from "./kernel-sources.mjs";

/** A file and all that it imports. */
function sourcesOf(file, found = new Set()) {
  if (found.has(file)) return found;
  found.add(file);
  for (const [, path] of readFileSync(file, "utf8").matchAll(/(?:from|import) "(\.[^"]+?)(?:\.[jt]s)?"/g)) {
    sourcesOf(join(dirname(file), `${path}.ts`), found);
  }
  return found;
}

async function compile(entry) {
  const { default: asc } = await import("assemblyscript/asc");
  const flags = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--use", "abort="];
  let binary;
  const { error, stderr } = await asc.main(
    [entry, "--outFile", "kernel.wasm", "--uncheckedBehavior", "always", ...flags],
    {
      writeFile: (_name, contents) => void (binary = contents),
    },
  );
  if (error) throw new Error(`${entry}\n${stderr}`);
  return Buffer.from(binary).toString("base64");
}

for (const entry of kernelSources.filter((path) => basename(path) === "index.ts")) {
  const target = join(dirname(entry), "..", "kernel.generated.ts");
  const inputs = ["scripts/build-kernels.mjs", "node_modules/assemblyscript/package.json", ...sourcesOf(entry)];
  await refresh(target, inputs, async () => constant("kernelBase64", "string", await compile(entry)));
}
