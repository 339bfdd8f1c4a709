// The whole build. With --check, it stops at checking the types.
import { execSync } from "node:child_process";

const isCheck = process.argv.includes("--check");
const tsc = (flags) => execSync(`tsc ${flags}`, { stdio: "inherit" });

try {
  // These turn files into modules, so that the solver reads none and any bundler can take it whole.
  await import("./build-kernels.mjs");
  await import("./build-validators.mjs");
  await import("./build-highs.mjs");
  await import("./build-report-scripts.mjs");
  await import("./build-workers.mjs");
  if (isCheck) {
    for (const project of [".", "src/report/browser", "src/web/page"]) tsc(`--noEmit -p ${project}`);
  } else {
    tsc("--incremental --tsBuildInfoFile dist/.tsbuildinfo");
    await import("./build-page.mjs");
    await import("./build-commonjs.mjs");
    await import("./build-command.mjs");
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
