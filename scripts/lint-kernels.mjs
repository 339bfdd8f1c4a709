// The linter cannot parse AssemblyScript's decorators on functions, so it gets copies with those blanked out.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { kernelSources } from "./kernel-sources.mjs";

const folder = mkdtempSync(join(tmpdir(), "eqcol-lint-"));
for (const path of kernelSources) {
  mkdirSync(join(folder, dirname(path)), { recursive: true });
  writeFileSync(join(folder, path), readFileSync(path, "utf8").replace(/@(inline|lazy|unmanaged)\b/g, ""));
}
const config = JSON.parse(readFileSync(".oxlintrc.json", "utf8"));
const jsPlugins = config.jsPlugins.map((path) => resolve(path));
// In AssemblyScript, 64-bit literals are exact and == converts nothing.
Object.assign(config.rules, { "no-loss-of-precision": "off", eqeqeq: "off" });
writeFileSync(join(folder, ".oxlintrc.json"), JSON.stringify({ ...config, jsPlugins, ignorePatterns: [] }));
process.exitCode = spawnSync("oxlint --deny-warnings", { cwd: folder, stdio: "inherit", shell: true }).status ?? 1;
rmSync(folder, { recursive: true });
