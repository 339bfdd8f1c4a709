import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, workspace } from "../../support/command.js";

const { path, run, write } = workspace();

test("a small solve loads no package from outside the command's bundle", () => {
  write(
    "watch.cjs",
    'process.on("exit", () => console.error(`loaded ${JSON.stringify(Object.keys(require.cache))}`));',
  );
  const { status, stderr } = run(["solve", join(ROOT, "examples/teams.csv")], {
    env: { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(path("watch.cjs"))}` },
  });
  const loaded = JSON.parse(stderr.match(/^loaded (.*)$/m)[1]);
  expect(status).toBe(0);
  expect(loaded.map((file) => file.split(/[\\/]/).at(-1))).toEqual(["watch.cjs", "main.js"]);
});
